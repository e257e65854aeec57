//! What proofs are made of, as plain data: the laws of a logic, and certificates.

mod certificate;
pub mod laws;

pub use certificate::{
    Binder, Certificate, End, Flattened, Hole, HoleKind, Layer, Logic, Nest, NestId, Opening, Resource, Step,
};
pub use laws::{Class, Law};

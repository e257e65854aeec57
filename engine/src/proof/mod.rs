//! What proofs are made of, as plain data: the laws of a logic, and certificates.

mod certificate;
pub mod laws;

pub use certificate::{
    Binder, Bunch, BunchId, Certificate, End, Flattened, Hole, HoleKind, Layer, Logic, Opening, Resource, Step,
};
pub use laws::{Class, Law};

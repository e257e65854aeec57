//! Specular's S-expressions, sertop client, plugin protocol and dump files.

mod child;
pub mod dump;
pub mod protocol;
pub mod saved;
pub mod sertop;
pub mod sexp;

pub use child::die_with_parent;

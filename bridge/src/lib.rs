//! Specular's S-expressions, clients for Coq's toplevels, plugin protocol and dump files.

mod child;
mod deprecated;
pub mod dump;
pub mod protocol;
pub mod saved;
pub mod sexp;
pub mod tokens;
pub mod toplevel;

pub use child::die_with_parent;
#[allow(deprecated)]
pub use deprecated::sertop;

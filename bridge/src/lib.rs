//! Specular's S-expressions, sertop client, plugin protocol and dump files.

pub mod sertop;
pub mod sexp;

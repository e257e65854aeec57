//! Specular's S-expressions, sertop client, plugin protocol and dump files.

pub mod sexp;

//! S-expressions in the syntax of OCaml's sexplib, which sertop and the plugin speak.
//!
//! Nothing here recurses, so depth cannot overflow a stack.
//!
//! ```
//! use specular_bridge::sexp::Document;
//!
//! let document = Document::parse(r#"(Pp_string"a b") ; a comment"#).unwrap();
//! assert_eq!(document.root().head(), Some("Pp_string"));
//! assert_eq!(document.root().get(1).unwrap().atom(), Some("a b"));
//! ```

mod document;
mod error;
mod input;
mod plain;
mod read;
mod write;

pub use document::{Document, Items, Sexp};
pub use error::{Error, ErrorKind, Position};
pub use read::{MAX_BYTES, MAX_DEPTH, Reader};
pub use write::write_atom;

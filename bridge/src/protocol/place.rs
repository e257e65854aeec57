//! The place of a goal in its file.

use super::read::{Malformed, atom, number};
use crate::sexp::Sexp;

/// Where a goal comes from. Lines and columns count from 1; empty or 0 is unknown.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub lemma: String,
    pub file: String,
    pub line: u64,
    pub column: u64,
}

impl Place {
    pub fn read(sexp: Sexp) -> Result<Place, Malformed> {
        let text = |name| sexp.field(name).map_or(Ok(""), atom).map(String::from);
        let count = |name| sexp.field(name).map_or(Ok(0), number);
        Ok(Place { lemma: text("lemma")?, file: text("file")?, line: count("line")?, column: count("column")? })
    }
}

//! Typed access to S-expressions, with errors that show the offending part.

use crate::sexp::Sexp;
use std::str::FromStr;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("expected {expected}, found {found}")]
pub struct Malformed {
    pub expected: &'static str,
    pub found: String,
}

impl Malformed {
    pub fn new(expected: &'static str, found: Sexp) -> Self {
        Malformed { expected, found: found.excerpt() }
    }
}

pub fn atom(sexp: Sexp<'_>) -> Result<&str, Malformed> {
    sexp.atom().ok_or_else(|| Malformed::new("a name", sexp))
}

pub fn number<T: FromStr>(sexp: Sexp) -> Result<T, Malformed> {
    sexp.parse().ok_or_else(|| Malformed::new("a number", sexp))
}

pub fn flag(sexp: Sexp) -> Result<bool, Malformed> {
    sexp.parse().ok_or_else(|| Malformed::new("true or false", sexp))
}

/// The `N` items after the head.
pub fn exactly<'a, const N: usize>(sexp: Sexp<'a>, expected: &'static str) -> Result<[Sexp<'a>; N], Malformed> {
    sexp.tail().exactly().ok_or_else(|| Malformed::new(expected, sexp))
}

pub fn list<'a, T>(
    items: impl ExactSizeIterator<Item = Sexp<'a>>,
    read: impl Fn(Sexp<'a>) -> Result<T, Malformed>,
) -> Result<Vec<T>, Malformed> {
    let mut values = Vec::with_capacity(items.len());
    for item in items {
        values.push(read(item)?);
    }
    Ok(values)
}

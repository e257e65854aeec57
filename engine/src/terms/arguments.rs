//! The arguments of an application.

use crate::Term;
use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::rc::Rc;

const INLINE: usize = 5;

/// A list of terms that is cloned in constant time, and needs no allocation if it is short.
#[derive(Clone)]
pub struct Arguments(Storage);

#[derive(Clone)]
enum Storage {
    Few(u8, [Term; INLINE]),
    Many(Rc<[Term]>),
}

impl Deref for Arguments {
    type Target = [Term];

    #[inline]
    fn deref(&self) -> &[Term] {
        match &self.0 {
            Storage::Few(length, terms) => &terms[..usize::from(*length)],
            Storage::Many(terms) => terms,
        }
    }
}

impl From<&[Term]> for Arguments {
    #[inline]
    fn from(terms: &[Term]) -> Self {
        Arguments(match terms.len() {
            length @ ..=INLINE => {
                Storage::Few(length as u8, std::array::from_fn(|at| terms.get(at).copied().unwrap_or(Term::PADDING)))
            }
            _ => Storage::Many(terms.into()),
        })
    }
}

impl Default for Arguments {
    fn default() -> Self {
        Arguments::from(&[][..])
    }
}

impl PartialEq for Arguments {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl Eq for Arguments {}

impl Hash for Arguments {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (**self).hash(state);
    }
}

impl std::fmt::Debug for Arguments {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        (**self).fmt(f)
    }
}

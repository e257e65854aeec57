//! Released items that the engine no longer uses.

use crate::{Class, Directive, Store, Term};

/// Deprecated: these types are in [`crate::goal`].
pub mod exec {
    pub use crate::verdict::{Doubt, Stuck};
}

impl Class {
    #[deprecated(note = "`Class::TABLE` has the classes that were added since")]
    pub const ALL: [Class; 14] = *Class::TABLE.first_chunk().expect("the released classes come first");
}

impl Store {
    #[deprecated(note = "the plugin checks all of a proof")]
    pub fn check(&mut self, term: Term, ty: Term) -> Term {
        self.directive(Directive::Check, &[term, ty])
    }

    #[deprecated(note = "the plugin checks all of a proof")]
    pub fn unchecked(&self, term: Term) -> Term {
        self.as_call(term, Directive::Check.family()).map_or(term, |[value, _]| value)
    }

    #[deprecated(note = "the plugin checks all of a proof")]
    pub fn typed(&mut self, term: Term) -> Term {
        self.directive(Directive::Typed, &[term])
    }
}

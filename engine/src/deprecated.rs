//! Released items that the engine no longer uses.

use crate::{Class, Directive, Store, Term};

/// Deprecated: these types are in [`crate::goal`].
pub mod exec {
    pub use crate::verdict::{Doubt, Stuck};
}

/// Deprecated: now [`crate::cancellation`], where a `Deed` is an `Inference`.
pub mod search {
    pub use crate::cancellation::{
        Builder, Difference, Finding, Inference as Deed, Miss, Part, Remainder, Root, Search, Snapshot, Strategy,
    };
}

// An alias could be marked as deprecated, but would not let a program import the variants or call the constructor.
/// Deprecated: now [`crate::Category`].
pub use crate::context::Category as Shelf;
/// Deprecated: now [`crate::Bunch`].
pub use crate::proof::Bunch as Nest;
/// Deprecated: now [`crate::BunchId`].
pub use crate::proof::BunchId as NestId;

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

//! Specular's engine: terms, unification, cancellation, hints and provers. It does no I/O.

mod context;
mod directive;
mod lemma;
mod oracle;
pub mod prover;
mod reduce;
mod subst;
mod symbol;
mod term;
mod unify;

pub use context::{Context, Mark, MetaInfo, UNRESTRICTED};
pub use directive::Directive;
pub use lemma::{Instance, Law};
pub use oracle::{Class, HintKind, Lemma, Method, Oracle, Question, Shelf};
pub use symbol::{Role, Slot, Symbol, SymbolInfo, TRANSIENT};
pub use term::{Meta, Node, Store, Summary, Term, deep};
pub use unify::Refusal;

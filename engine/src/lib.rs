//! Specular's engine: terms, unification, cancellation, hints and provers. It does no I/O.

mod arguments;
mod certificate;
mod compute;
mod context;
mod directive;
pub mod exec;
pub mod goal;
mod hint;
mod lemma;
mod logic;
mod memo;
mod oracle;
pub mod prover;
mod reduce;
pub mod search;
mod subst;
mod symbol;
mod term;
mod unify;

pub use arguments::Arguments;
pub use certificate::{Certificate, End, Flattened, Hole, HoleKind, Nest, NestId, Opening, Resource, Step};
pub use context::{Context, MOST_PARTS, Mark, MetaInfo, UNRESTRICTED};
pub use directive::Directive;
pub use hint::{Malformed, Reading, Rule, triggers};
pub use lemma::{Instance, Law};
pub use logic::{Binder, Binders, Layer, Logic, View};
pub use memo::Memo;
pub use oracle::{Class, HintKind, Lemma, Method, Oracle, Question, Shelf};
pub use symbol::{Role, Slot, Symbol, SymbolInfo, TRANSIENT};
pub use term::{Meta, Node, Store, Summary, Term, Terms, deep};
pub use unify::Refusal;

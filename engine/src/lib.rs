//! Specular's engine. It does no I/O.
//!
//! Its modules are floors, and each uses only those before it: `coq`, `terms`, `rule`, `proof`, `context`, `logic`,
//! `prover`, `sequent`, `cancellation`, `verdict`, `in_order`, `rewrite`, `driver`, `program`, `goal`.

pub mod cancellation;
mod context;
pub mod coq;
mod deprecated;
mod driver;
pub mod goal;
mod in_order;
mod logic;
mod program;
mod proof;
pub mod prover;
mod rewrite;
mod rule;
mod sequent;
mod terms;
mod triggers;
mod verdict;

pub use context::{
    Category, Context, HintKind, Lemma, Limit, MOST_PARTS, Mark, MetaInfo, Method, Oracle, Question, Refusal, Retry,
    UNRESTRICTED,
};
pub use deprecated::{Nest, NestId, Shelf, exec, search};
pub use logic::{Binders, Instance, Malformed, Reading, Rule, Spread, View};
pub use proof::{
    Binder, Bunch, BunchId, Certificate, Class, End, Flattened, Hole, HoleKind, Law, Layer, Logic, Opening, Resource,
    Step, laws,
};
pub use terms::{
    Arguments, Directive, Memo, Meta, Node, Role, Slot, Store, Summary, Symbol, SymbolInfo, TRANSIENT, Term, Terms,
    deep,
};
pub use triggers::triggers;

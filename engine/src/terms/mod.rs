//! The lowest floor: terms, and what can be done with them without a context.

mod arguments;
mod directive;
mod memo;
mod store;
mod subst;
mod symbol;
mod visited;

pub use arguments::Arguments;
pub use directive::Directive;
pub use memo::Memo;
pub use store::{Meta, Node, Store, Summary, Term, Terms, deep};
pub use symbol::{Role, Slot, Symbol, SymbolInfo, TRANSIENT};

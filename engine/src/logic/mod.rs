//! A logic as its laws describe it: its connectives, and lemmas read as rules.

mod conjoined;
mod connective;
mod fact;
mod lemma;
mod list;
mod rule;
mod view;

pub(crate) use connective::Connective;
pub(crate) use fact::FactForm;
pub use lemma::Instance;
pub use list::Spread;
pub use rule::{Malformed, Reading, Rule};
pub(crate) use rule::{RESTATEMENTS, curried};
pub use view::{Binders, View};

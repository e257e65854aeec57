//! Puts a proof under its `let`s in the way that costs the kernel least.
//!
//! The kernel substitutes each `let` into the type of its body. And unless a proof's type is its goal to the
//! letter, it compares the two afresh under each binder of the lemma. Restating the goal can avoid either.

use super::binders::bind;
use super::share::{Definition, Sharing};
use specular_engine::{Context, Role, SymbolInfo, Term};

/// Checking a leaf takes as long as substituting in, or comparing, this many. Measured on Coq 8.20.
const VISITS_PER_CHECK: u64 = 40;

pub struct Claim {
    pub goal: Term,
    /// Whether the proof's type is computed from a certificate, and so holds all of that.
    pub is_computed: bool,
    /// See [`crate::Request::context_weight`].
    pub context_weight: u64,
}

fn size(cx: &Context, term: Term) -> u64 {
    u64::from(cx.store.summary(term).size)
}

impl Claim {
    /// `lets in body`, or else `let goal := … in lets in (body : goal)`, whose type is the goal to the letter.
    pub fn enclose(&self, cx: &mut Context, sharing: &Sharing, body: Term) -> Term {
        let (lets, goal) = (sharing.outer().len() as u64, size(cx, self.goal));
        let (certificate, binders) = if self.is_computed { (size(cx, body), self.context_weight) } else { (0, 0) };
        let plain = lets * (goal + certificate + u64::from(sharing.largest(cx)));
        if plain.saturating_add(binders) <= VISITS_PER_CHECK * goal {
            return bind(cx, sharing.outer(), body);
        }
        let [stated, result] = ["goal", "proof"].map(|name| cx.store.fresh(SymbolInfo::new(name, Role::Constant)));
        let first = Definition { variable: stated, value: self.goal, ty: cx.store.type_of(self.goal) };
        let last = Definition { variable: result, value: body, ty: stated };
        bind(cx, &[&[first], sharing.outer(), &[last]].concat(), result)
    }
}

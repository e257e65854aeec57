//! Goals that cancellation alone does not prove, but that an instance of `SepSuffices` reduces to others.

use super::{Form, Proof};
use crate::search::Search;
use crate::{Class, Context, Method, Shelf, Term};

/// Bounds the nesting, in case a user's instances go in a circle.
const DEEPEST: u32 = 32;

#[derive(Clone, Copy)]
pub struct Splitter {
    budget: u64,
    sees_through: bool,
    /// The law that made this goal with the same left side and no smaller, and so would only repeat itself.
    spent: Option<Term>,
    depth: u32,
    /// Whether to try a law that only adds to the right side, which helps only if atoms were left over.
    may_widen: bool,
}

impl Splitter {
    pub fn after(failed: &Search, budget: u64, sees_through: bool) -> Self {
        Splitter { budget, sees_through, spent: None, depth: 0, may_widen: failed.has_met_leftovers() }
    }

    /// Proves a form that the search has failed on, or changes nothing.
    pub(super) fn split(self, cx: &mut Context, form: &Form) -> Option<Proof> {
        let goal = form.logic.make_entailment(cx, form.left, form.right);
        let laws = cx.lemmas(Shelf::Law(Class::Suffices), Some(goal));
        let outer = std::mem::take(&mut cx.scope);
        let found =
            laws.iter().filter(|lemma| self.spent != Some(lemma.proof) && self.depth < DEEPEST).find_map(|lemma| {
                cx.attempt(|cx| {
                    let law = cx.apply_law(lemma, &[(0, goal)])?;
                    let (first, second) = (law.arguments[1], law.arguments[2]);
                    let spent = cx.store.contains(first, form.right).then_some(lemma.proof);
                    (self.may_widen || spent.is_none()).then_some(())?;
                    let inner = Splitter { spent, may_widen: true, depth: self.depth + 1, ..self };
                    let (first, second) = (inner.prove(cx, first)?, inner.prove(cx, second)?);
                    let term = cx.use_law(&law, "Logic.sep_suffices", &[first.term, second.term]);
                    Some((term, [first.deeds, second.deeds].concat()))
                })
            });
        cx.scope = outer;
        Some(form.proof(cx, found?))
    }

    /// Proves an entailment in any of its forms, or else a class.
    fn prove(self, cx: &mut Context, goal: Term) -> Option<Proof> {
        let forms = Form::all(cx, goal);
        let Some(last) = forms.last() else {
            return cx.delegate(Method::Instance, goal).map(|term| Proof { term, deeds: Vec::new() });
        };
        forms.iter().find_map(|form| self.solve(cx, form)).or_else(|| self.split(cx, last))
    }

    pub(super) fn solve(self, cx: &mut Context, form: &Form) -> Option<Proof> {
        cx.attempt(|cx| {
            let mut search = form.search(cx);
            let found = search.solve(self.budget, self.sees_through).then(|| search.proof())?;
            cx.scope.clear();
            Some(form.proof(cx, found))
        })
    }
}

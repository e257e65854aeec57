//! Goals that cancellation alone does not prove, but that an instance of `SepSuffices` reduces to others.

use super::{Form, Proof};
use crate::search::Search;
use crate::{Class, Context, Method, Shelf, Term, View};
use std::cell::Cell;

/// Bounds the nesting, in case a user's instances go in a circle.
const DEEPEST: u32 = 32;
/// The budget divided by this is the most splits for one goal.
const BUDGET_PER_SPLIT: u64 = 100;

pub struct Splitter {
    budget: u64,
    sees_through: bool,
    has_met_leftovers: bool,
    splits: Cell<u64>,
}

/// How a goal came about.
#[derive(Clone, Copy, Default)]
struct Descent {
    /// The law that made it with the same left side and no smaller, and so would only repeat itself.
    spent: Option<Term>,
    depth: u32,
}

impl Splitter {
    pub fn after(failed: &Search, budget: u64, sees_through: bool) -> Self {
        Splitter { budget, sees_through, has_met_leftovers: failed.has_met_leftovers(), splits: Cell::new(0) }
    }

    /// Proves a form that the search has failed on, or changes nothing.
    pub(super) fn split(&self, cx: &mut Context, form: &Form) -> Option<Proof> {
        self.split_within(cx, form, Descent::default())
    }

    fn split_within(&self, cx: &mut Context, form: &Form, descent: Descent) -> Option<Proof> {
        let goal = form.logic.make_entailment(cx, form.left, form.right);
        let laws = cx.lemmas(Shelf::Law(Class::Suffices), Some(goal));
        let opened = std::mem::replace(&mut cx.scope, form.restated.scope.clone());
        let mut laws = laws.iter().filter(|lemma| descent.spent != Some(lemma.proof) && descent.depth < DEEPEST);
        let found = laws.find_map(|lemma| {
            cx.attempt(|cx| {
                let law = cx.apply_law(lemma, &[(0, goal)])?;
                let (first, second) = (law.arguments[1], law.arguments[2]);
                let wider = cx.store.split_last(first).map(|(_, sides)| sides);
                let wider = wider.filter(|&[left, right]| left == form.left && cx.store.contains(right, form.right));
                // A top element helps only if atoms were left over.
                let adds_top = wider.and_then(|[_, right]| cx.store.split_last(right));
                let adds_top = adds_top
                    .is_some_and(|(_, [last])| matches!(form.logic.view(cx, last), View::Top(_) | View::Pure { .. }));
                (!adds_top || self.has_met_leftovers || descent.depth > 0).then_some(())?;
                (self.splits.replace(self.splits.get() + 1) <= self.budget / BUDGET_PER_SPLIT).then_some(())?;
                let inner = Descent { spent: wider.map(|_| lemma.proof), depth: descent.depth + 1 };
                let (first, second) = (self.prove(cx, first, inner)?, self.prove(cx, second, inner)?);
                let term = cx.use_law(&law, "Logic.sep_suffices", &[first.term, second.term]);
                Some((term, [first.deeds, second.deeds].concat()))
            })
        });
        cx.scope = opened;
        Some(form.proof(cx, found?))
    }

    /// Proves an entailment in any of its forms, or else a class or a pure fact.
    fn prove(&self, cx: &mut Context, goal: Term, descent: Descent) -> Option<Proof> {
        let forms = Form::of_premise(cx, goal).0;
        let Some(last) = forms.last() else {
            let term = cx.delegate(Method::Instance, goal).or_else(|| crate::prover::prove_from_context(cx, goal))?;
            return Some(Proof { term, deeds: Vec::new() });
        };
        forms.iter().find_map(|form| self.solve(cx, form)).or_else(|| self.split_within(cx, last, descent))
    }

    pub(super) fn solve(&self, cx: &mut Context, form: &Form) -> Option<Proof> {
        let outer = cx.scope.clone();
        let found = cx.attempt(|cx| {
            let mut search = form.search(cx);
            search.solve(self.budget, self.sees_through).then(|| search.proof())
        });
        cx.scope = outer;
        Some(form.proof(cx, found?))
    }
}

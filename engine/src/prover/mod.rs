//! Provers for pure goals, side conditions and arguments.

use crate::{Context, Term};

/// The facts known on the current branch of the search.
#[derive(Default)]
pub struct Prover {
    /// Statements with their proofs.
    facts: Vec<(Term, Term)>,
}

/// Evidence that two terms are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Equal {
    /// They unified, so the kernel needs no proof.
    Same,
    By(Term),
}

/// Whether the user's decision procedures and `by` tactic may be tried. They are slow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    BuiltIn,
    Full,
}

impl Prover {
    /// Records a fact. This must be cheap: any work is left to the first query.
    pub fn assume(&mut self, _cx: &mut Context, statement: Term, proof: Term) {
        self.facts.push((statement, proof));
    }

    pub fn mark(&self) -> usize {
        self.facts.len()
    }

    /// Forgets what was assumed since `mark`.
    pub fn undo(&mut self, mark: usize) {
        self.facts.truncate(mark);
    }

    /// Keys taken under one value of this are comparable.
    pub fn version(&mut self, _cx: &mut Context) -> u64 {
        0
    }

    /// A key that ground terms share if they unify or the built-in provers make them equal.
    pub fn key(&mut self, cx: &mut Context, term: Term) -> Term {
        cx.skeleton(term)
    }

    /// Proves `left = right`, assigning metas as needed, or changes nothing.
    pub fn equate(&mut self, cx: &mut Context, left: Term, right: Term, _effort: Effort) -> Option<Equal> {
        cx.unify(left, right).then_some(Equal::Same)
    }

    /// Proves `goal`, or changes nothing. Metas are assigned only by equations among the goal's conjuncts.
    pub fn prove(&mut self, cx: &mut Context, goal: Term, effort: Effort) -> Option<Term> {
        let goal = cx.whnf(goal);
        if let Some([ty, left, right]) = cx.store.as_call(goal, "eq") {
            if cx.unify(left, right) {
                return Some(cx.store.call("eq_refl", &[ty, left]));
            }
        }
        let known = self.facts.iter().find(|fact| cx.identical(fact.0, goal)).map(|fact| fact.1);
        known.or_else(|| (effort == Effort::Full).then(|| cx.delegate(crate::Method::Tactic, goal))?)
    }

    /// Whether the facts show, cheaply, that `goal` is false whatever its metas become.
    pub fn refutes(&mut self, _cx: &mut Context, _goal: Term) -> bool {
        false
    }

    /// A proof of `False` from the facts, if one is cheap to find.
    pub fn contradiction(&mut self, _cx: &mut Context) -> Option<Term> {
        None
    }

    /// Known statements, conjuncts and mirrored equations included, that might unify with `goal`.
    pub fn candidates(&mut self, _cx: &mut Context, _goal: Term) -> Vec<Term> {
        self.facts.iter().map(|fact| fact.0).collect()
    }
}

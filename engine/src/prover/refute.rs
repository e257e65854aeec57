//! Proof by contradiction: suppose a statement, look for a conflict, and forget the supposition.

use super::Prover;
use super::arithmetic::{Apart, Seed, Sort};
use super::syntax::Statement;
use crate::{Context, Limit, Term, coq};

/// How many disequalities one refutation may split into `<` and `>`.
const MAX_SPLITS: usize = 3;
/// How many are considered for each split.
const MAX_CANDIDATES: usize = 4;
const SEEDS_PER_SEARCH: usize = 16;

impl Prover {
    /// A function from proofs of `statement` to what `work` proves under it.
    pub(super) fn suppose(
        &mut self,
        cx: &mut Context,
        statement: Term,
        work: impl FnOnce(&mut Self, &mut Context) -> Option<Term>,
    ) -> Option<Term> {
        let supposition = cx.transient("H", statement);
        let body = self.scratch(|prover| {
            prover.learn(cx, statement, supposition);
            prover.settle(cx);
            work(prover, cx)
        })?;
        Some(cx.lambda(&[supposition], body))
    }

    /// A proof of `statement -> False`.
    pub(super) fn deny(&mut self, cx: &mut Context, statement: Term) -> Option<Term> {
        let first_seed = self.system.seeds.len();
        self.suppose(cx, statement, |prover, cx| prover.find_absurd(cx, &[], first_seed, &[], MAX_SPLITS))
    }

    /// Searches the facts that have not been searched yet.
    pub(super) fn find_contradiction(&mut self, cx: &mut Context) -> Option<Term> {
        if let Some(proof) = self.explain_conflict(cx) {
            return Some(proof);
        }
        let end = self.system.seeds.len();
        let seeds = self.system.seeds[self.status.seeds_searched..].to_vec();
        let mut groups = seeds.chunks(SEEDS_PER_SEARCH);
        let proof = groups.find_map(|seeds| self.scratch(|prover| prover.find_absurd(cx, seeds, end, &[], MAX_SPLITS)));
        if proof.is_none() {
            self.status.seeds_searched = end;
        }
        proof
    }

    /// Starts from the `given` seeds and those sown since `first_seed`.
    fn find_absurd(
        &mut self,
        cx: &mut Context,
        given: &[Seed],
        first_seed: usize,
        split: &[Apart],
        splits_left: usize,
    ) -> Option<Term> {
        if let Some(proof) = self.explain_conflict(cx) {
            return Some(proof);
        }
        let seeds = [given, &self.system.seeds[first_seed..]].concat();
        let aparts = match self.system.refute(cx, &seeds) {
            Ok(absurdity) => return self.certify_absurd(cx, absurdity),
            Err(aparts) => aparts,
        };
        if split.len() == MAX_SPLITS && aparts.iter().any(|apart| !split.contains(apart)) {
            cx.reach(Limit::Disequalities(MAX_SPLITS));
        }
        let splits_left = splits_left.checked_sub(1)?;
        // One case must close with no further split, so the search does not branch.
        for apart in aparts.into_iter().filter(|apart| !split.contains(apart)).take(MAX_CANDIDATES) {
            let Apart { sort, left, right, proof } = apart;
            let cases = [sort.below(&mut cx.store, left, right), sort.below(&mut cx.store, right, left)];
            let split = [split, &[apart]].concat();
            let mut close = |prover: &mut Self, case: usize, splits: usize| {
                prover.suppose(cx, cases[case], |prover, cx| prover.find_absurd(cx, given, first_seed, &split, splits))
            };
            let [below, above] = match close(self, 0, 0) {
                Some(below) => [below, close(self, 1, splits_left)?],
                None => match close(self, 1, 0) {
                    Some(above) => [close(self, 0, splits_left)?, above],
                    None => continue,
                },
            };
            if let Sort::Word(word) = sort {
                return Some(word.call(&mut cx.store, coq::Modular::apart, &[left, right, proof, below, above]));
            }
            let code = sort.code(&mut cx.store);
            return Some(cx.store.call(coq::Arithmetic::apart, &[code, left, right, proof, below, above]));
        }
        None
    }

    /// Whether `goal` is false, with its metas taken for constants. No proof is built.
    pub(super) fn is_refuted(&mut self, cx: &mut Context, goal: Term) -> bool {
        match Statement::of(cx, goal) {
            Statement::False => true,
            Statement::True | Statement::Implies(..) => false,
            Statement::And(left, right) => crate::deep(|| self.is_refuted(cx, left) || self.is_refuted(cx, right)),
            Statement::Or(left, right) => crate::deep(|| self.is_refuted(cx, left) && self.is_refuted(cx, right)),
            Statement::Not(denied) => match Statement::of(cx, denied) {
                Statement::Equal(_, left, right) => self.are_equal(cx, left, right),
                _ => self.is_untenable(cx, goal),
            },
            Statement::Equal(_, left, right) => {
                cx.flex_head(left).is_none() && cx.flex_head(right).is_none() && self.is_untenable(cx, goal)
            }
            Statement::Order(_) | Statement::Other => self.is_untenable(cx, goal),
        }
    }

    fn is_untenable(&mut self, cx: &mut Context, statement: Term) -> bool {
        self.prepare(cx, statement);
        let (first_seed, unused) = (self.system.seeds.len(), cx.store.named(coq::I));
        self.scratch(|prover| {
            prover.learn(cx, statement, unused);
            prover.settle(cx);
            let seeds = prover.system.seeds[first_seed..].to_vec();
            prover.is_conflicted() || prover.system.refute(cx, &seeds).is_ok()
        })
    }

    /// Adds the sides of a comparison for good, so that the work on them outlasts a supposition.
    pub(super) fn prepare(&mut self, cx: &mut Context, statement: Term) {
        let sides = match Statement::of(cx, statement) {
            Statement::Equal(_, left, right) => [left, right],
            Statement::Order(comparison) => [comparison.left, comparison.right],
            _ => return,
        };
        for side in sides {
            if !cx.store.summary(side).has_meta {
                self.add(cx, side);
            }
        }
        self.settle(cx);
    }
}

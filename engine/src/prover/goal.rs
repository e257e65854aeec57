//! Proves a pure goal by its shape.

use super::arithmetic::{Comparison, Relation, Sort};
use super::syntax::Statement;
use super::{Effort, Prover};
use crate::{Context, Term, coq, deep};
use rustc_hash::FxHashMap;

impl Prover {
    pub(super) fn prove_goal(&mut self, cx: &mut Context, goal: Term, effort: Effort) -> Option<Term> {
        let goal = cx.resolve(goal);
        let statement = Statement::of(cx, goal);
        let proof = cx.attempt(|cx| deep(|| self.prove_statement(cx, goal, statement, effort)));
        proof.or_else(|| {
            if let Some(absurd) = cx.is_ground(goal).then(|| self.explain_conflict(cx)).flatten() {
                return Some(cx.store.call(coq::Equality::absurd, &[goal, absurd]));
            }
            let is_split = matches!(statement, Statement::And(..));
            (effort == Effort::Full && !is_split).then(|| self.consult(cx, goal))?
        })
    }

    /// Proves a goal without assigning a meta.
    pub(super) fn prove_fixed(&mut self, cx: &mut Context, goal: Term, effort: Effort) -> Option<Term> {
        cx.matching(cx.metas.len(), |cx| self.prove_goal(cx, goal, effort))
    }

    fn prove_statement(&mut self, cx: &mut Context, goal: Term, statement: Statement, effort: Effort) -> Option<Term> {
        match statement {
            Statement::True => Some(cx.store.named(coq::I)),
            Statement::False => self.find_contradiction(cx),
            Statement::And(..) => self.prove_conjunction(cx, goal, effort),
            Statement::Equal(ty, left, right) => self.prove_equal(cx, goal, [ty, left, right]),
            Statement::Not(denied) => self.prove_denial(cx, denied),
            Statement::Order(comparison) => {
                self.recall(cx, goal).or_else(|| self.prove_comparison(cx, goal, comparison))
            }
            Statement::Or(left, right) => self.recall(cx, goal).or_else(|| {
                [(coq::or_introl, left), (coq::or_intror, right)].into_iter().find_map(|(side, chosen)| {
                    let proof = self.prove_fixed(cx, chosen, effort)?;
                    Some(cx.store.call(side, &[left, right, proof]))
                })
            }),
            Statement::Implies(premise, conclusion) => self.recall(cx, goal).or_else(|| {
                self.suppose(cx, premise, |prover, cx| {
                    prover.reopen_rules();
                    prover.prove_fixed(cx, conclusion, Effort::BuiltIn)
                })
            }),
            Statement::Other => self.recall(cx, goal).or_else(|| {
                // An equation between types is kept out of the graph, but may still hold by reflexivity.
                let [ty, left, right] = cx.store.as_call(goal, coq::eq)?;
                cx.unify(left, right).then(|| cx.store.call(coq::eq_refl, &[ty, left]))
            }),
        }
    }

    /// A fact that is the goal, up to known equalities.
    fn recall(&mut self, cx: &mut Context, goal: Term) -> Option<Term> {
        let vertex = self.add(cx, goal);
        self.settle(cx);
        self.transport(cx, self.graph.class(vertex).holds?, vertex)
    }

    /// Equations go first, since they may fix the metas of the other conjuncts.
    fn prove_conjunction(&mut self, cx: &mut Context, goal: Term, effort: Effort) -> Option<Term> {
        let (mut pending, mut shapes) = (vec![goal], FxHashMap::default());
        let (mut equations, mut others) = (Vec::new(), Vec::new());
        while let Some(part) = pending.pop() {
            let statement = Statement::of(cx, part);
            match (shapes.insert(part, statement), statement) {
                (Some(_), _) => {}
                (None, Statement::And(left, right)) => pending.extend([right, left]),
                (None, Statement::Equal(..)) => equations.push(part),
                (None, _) => others.push(part),
            }
        }
        let mut proofs = FxHashMap::default();
        for &equation in &equations {
            proofs.extend(self.prove_goal(cx, equation, Effort::BuiltIn).map(|proof| (equation, proof)));
        }
        for part in equations.into_iter().chain(others) {
            if let std::collections::hash_map::Entry::Vacant(entry) = proofs.entry(part) {
                entry.insert(self.prove_goal(cx, part, effort)?);
            }
        }
        conjoin(cx, goal, &shapes, &mut proofs)
    }

    fn prove_equal(&mut self, cx: &mut Context, goal: Term, [ty, left, right]: [Term; 3]) -> Option<Term> {
        if let Some(evidence) = self.find_equal(cx, left, right, Effort::BuiltIn) {
            return Some(evidence.proof(&mut cx.store, ty, left));
        }
        // Inequalities may still force the equation. Those of nat and N need no stating.
        let sort = self.sort_of_equation(cx, ty, left, right)?;
        let may_be_forced = self.system.has_bounds() || matches!(sort, Sort::Nat | Sort::N);
        if !may_be_forced || !cx.is_ground(goal) || self.are_distinct(cx, left, right) {
            return None;
        }
        self.prove_comparison(cx, goal, Comparison::new(sort, Relation::Equal, left, right))
    }

    fn prove_comparison(&mut self, cx: &mut Context, goal: Term, comparison: Comparison) -> Option<Term> {
        self.prepare(cx, goal);
        let opposite = cx.store.call(coq::not, &[goal]);
        let denial = self.deny(cx, opposite)?;
        if let Sort::Word(word) = comparison.sort {
            let arguments = [comparison.left, comparison.right, denial];
            return Some(word.call(&mut cx.store, coq::Modular::by_contradiction, &arguments));
        }
        let (sort, relation) = (comparison.sort.code(&mut cx.store), comparison.relation.code(&mut cx.store));
        let proof = cx
            .store
            .call(coq::Arithmetic::by_contradiction, &[sort, relation, comparison.left, comparison.right, denial]);
        Some(proof)
    }

    fn prove_denial(&mut self, cx: &mut Context, denied: Term) -> Option<Term> {
        self.prepare(cx, denied);
        if let Statement::Equal(_, left, right) = Statement::of(cx, denied)
            && let Some(fact) = self.graph.separation(left, right)
        {
            match (self.graph.vertex(left), self.graph.vertex(right)) {
                sides if sides == (Some(fact.left), Some(fact.right)) => return Some(fact.proof),
                sides if sides == (Some(fact.right), Some(fact.left)) => {
                    return Some(cx.store.call(coq::Equality::mirror_apart, &[fact.ty, right, left, fact.proof]));
                }
                _ => {}
            }
        }
        let vertex = self.graph.vertex(denied);
        match vertex.and_then(|vertex| self.graph.class(vertex).fails) {
            Some((known, proof)) if Some(known) == vertex => Some(proof),
            _ => self.deny(cx, denied),
        }
    }
}

fn conjoin(
    cx: &mut Context,
    goal: Term,
    shapes: &FxHashMap<Term, Statement>,
    proofs: &mut FxHashMap<Term, Term>,
) -> Option<Term> {
    if let (None, Some(&Statement::And(left, right))) = (proofs.get(&goal), shapes.get(&goal)) {
        let first = deep(|| conjoin(cx, left, shapes, proofs))?;
        let second = deep(|| conjoin(cx, right, shapes, proofs))?;
        proofs.insert(goal, cx.store.call(coq::conj, &[left, right, first, second]));
    }
    proofs.get(&goal).copied()
}

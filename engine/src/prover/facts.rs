//! Takes a fact apart and files the pieces.

use super::Prover;
use super::arithmetic::{Apart, Comparison, Seed, Sort};
use super::closure::Conflict;
use super::evidence::Evidence;
use super::graph::{Disequality, Reason};
use super::syntax::{Statement, underlying_type};
use crate::{Context, Role, Term, coq};
use rustc_hash::FxHashSet;

impl Prover {
    /// The statement has no assigned meta.
    pub(super) fn learn(&mut self, cx: &mut Context, statement: Term, proof: Term) {
        let (mut pending, mut seen) = (vec![(statement, proof)], FxHashSet::default());
        while let Some((statement, proof)) = pending.pop() {
            self.note_scope(cx, statement);
            match Statement::of(cx, statement) {
                Statement::And(left, right) if seen.insert(statement) => {
                    pending.push((right, cx.store.call(coq::proj2, &[left, right, proof])));
                    pending.push((left, cx.store.call(coq::proj1, &[left, right, proof])));
                }
                Statement::And(..) | Statement::True => {}
                Statement::False => self.conflicts.push(Conflict::Absurd(proof)),
                Statement::Equal(ty, left, right) => self.learn_equal(cx, Evidence::by(ty, left, right, proof)),
                Statement::Not(denied) => self.learn_denial(cx, denied, proof),
                Statement::Order(comparison) => {
                    self.learn_bound(cx, comparison, proof);
                    self.learn_verdict(cx, statement, proof, true);
                }
                Statement::Other if cx.store.head_role(statement) == Some(Role::Datatype) => {}
                Statement::Or(..) | Statement::Implies(..) | Statement::Other => {
                    self.learn_verdict(cx, statement, proof, true);
                }
            }
        }
    }

    pub(super) fn learn_equal(&mut self, cx: &mut Context, evidence: Evidence) {
        if let Evidence::By { left, right, .. } = evidence {
            let equation = (self.add(cx, left), self.add(cx, right), Reason::Given(evidence));
            self.equations.push_back(equation);
            self.propagate(cx);
        }
    }

    fn learn_denial(&mut self, cx: &mut Context, denied: Term, proof: Term) {
        match Statement::of(cx, denied) {
            Statement::Equal(ty, left, right) => self.learn_apart(cx, ty, left, right, proof),
            Statement::True => {
                let trivial = cx.store.named(coq::I);
                self.conflicts.push(Conflict::Absurd(cx.store.app(proof, &[trivial])));
            }
            Statement::Order(comparison) => {
                self.learn_bound(cx, Comparison { negated: true, ..comparison }, proof);
                self.learn_verdict(cx, denied, proof, false);
            }
            _ => self.learn_verdict(cx, denied, proof, false),
        }
    }

    fn learn_verdict(&mut self, cx: &mut Context, statement: Term, proof: Term, holds: bool) {
        let vertex = self.add(cx, statement);
        self.propagate(cx);
        self.graph.update(vertex, |class| {
            (if holds { &mut class.holds } else { &mut class.fails }).get_or_insert((vertex, proof));
        });
        let class = self.graph.class(vertex);
        self.conflicts.extend(class.holds.zip(class.fails).map(|(holds, fails)| Conflict::Opposed(holds, fails)));
    }

    fn learn_bound(&mut self, cx: &mut Context, comparison: Comparison, proof: Term) {
        let [left, right] = [comparison.left, comparison.right].map(|side| self.reader.read(cx, side, comparison.sort));
        self.track_atoms(cx, &left);
        self.track_atoms(cx, &right);
        self.system.bound(comparison, comparison.claim(&left.linear, &right.linear), proof);
    }

    fn learn_apart(&mut self, cx: &mut Context, ty: Term, left: Term, right: Term, proof: Term) {
        let fact = Disequality { ty, left: self.add(cx, left), right: self.add(cx, right), proof };
        self.graph.disequalities.push(fact.left, fact);
        self.graph.disequalities.push(fact.right, fact);
        if let Some(sort) = self.sort_of_equation(cx, ty, left, right) {
            let [a, b] = [left, right].map(|side| self.reader.read(cx, side, sort));
            let (apart, difference) = (Apart { sort, left, right, proof }, a.linear.clone().minus(&b.linear));
            self.track(cx, a);
            self.track(cx, b);
            self.system.separate(apart, &difference);
            if self.suppositions > 0 || self.system.has_bounds() {
                self.system.seeds.push(Seed::Apart(apart));
            }
        }
        self.propagate(cx);
        if self.graph.equal(left, right) {
            self.conflicts.push(Conflict::Denied(fact));
        }
    }

    /// The type may be an alias that the engine cannot see through, so the sides are asked too.
    pub(super) fn sort_of_equation(&mut self, cx: &mut Context, ty: Term, left: Term, right: Term) -> Option<Sort> {
        if let Some(word) = self.reader.words.of_type(cx, ty) {
            return Some(Sort::Word(word));
        }
        let ty = underlying_type(cx, ty);
        let of_side = |side| self.graph.class(side).number.map(|number| self.system.sort_of(number));
        Sort::of_type(&mut cx.store, ty).or_else(|| of_side(left)).or_else(|| of_side(right))
    }
}

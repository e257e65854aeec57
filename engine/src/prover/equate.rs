//! Unification up to what is known: ground terms are looked up in the graph, and patterns are matched
//! against the members of a class.

use super::evidence::{Evidence, equation};
use super::syntax::{is_constructor, operands, same_head, with_arguments};
use super::{Effort, Prover};
use crate::{Context, Term, deep};

/// How much of a class is searched for terms that fit a pattern.
const MAX_MEMBERS: usize = 256;

impl Prover {
    /// Assigns metas only if it succeeds.
    pub(super) fn find_equal(&mut self, cx: &mut Context, left: Term, right: Term, effort: Effort) -> Option<Evidence> {
        if cx.unify(left, right) { Some(Evidence::Same) } else { self.reconcile(cx, left, right, effort) }
    }

    /// For terms that do not unify.
    pub(super) fn reconcile(&mut self, cx: &mut Context, left: Term, right: Term, effort: Effort) -> Option<Evidence> {
        let (left, right) = (cx.resolve(left), cx.resolve(right));
        let (left_open, right_open) = (cx.store.summary(left).has_meta, cx.store.summary(right).has_meta);
        if !left_open && !right_open {
            return match self.are_equal(cx, left, right) {
                true => self.explain(cx, left, right),
                false => (effort == Effort::Full).then(|| self.argue(cx, left, right))?,
            };
        }
        if let Some(evidence) = self.descend(cx, left, right, effort) {
            return Some(evidence);
        }
        // A term with metas is worth a vertex only if a fact or the other side may have the same metas.
        let has_open_facts = !self.watches.is_empty();
        if (has_open_facts || (left_open && right_open)) && self.are_equal(cx, left, right) {
            return self.explain(cx, left, right);
        }
        let forward = (has_open_facts || !left_open).then(|| self.fit(cx, left, right, effort)).flatten();
        forward
            .or_else(|| Some((has_open_facts || !right_open).then(|| self.fit(cx, right, left, effort))??.mirror()))
            .or_else(|| self.solve_sum(cx, left, right))
    }

    pub(super) fn are_equal(&mut self, cx: &mut Context, left: Term, right: Term) -> bool {
        self.add(cx, left);
        self.add(cx, right);
        self.settle(cx);
        self.graph.equal(left, right)
    }

    /// Whether two terms of the graph are plainly different.
    pub(super) fn are_distinct(&self, cx: &Context, left: Term, right: Term) -> bool {
        let (a, b) = (self.graph.class(left), self.graph.class(right));
        a.number.zip(b.number).is_some_and(|(a, b)| self.system.offset_apart(a, b))
            || a.constructor.zip(b.constructor).is_some_and(|(a, b)| !same_head(&cx.store, a, b))
            || self.graph.separation(left, right).is_some()
    }

    /// Matches `pattern` against the terms that are known to equal `known`.
    fn fit(&mut self, cx: &mut Context, known: Term, pattern: Term, effort: Effort) -> Option<Evidence> {
        let pattern = cx.whnf(pattern);
        cx.store.head_symbol(pattern).filter(|_| cx.store.summary(pattern).has_meta)?;
        let vertex = self.add(cx, known);
        self.settle(cx);
        let fits = |&member: &Term| member != known && same_head(&cx.store, member, pattern);
        let members: Vec<Term> = self.graph.members(vertex).take(MAX_MEMBERS).filter(fits).collect();
        members.into_iter().find_map(|member| {
            cx.spend(1).then_some(())?;
            cx.attempt(|cx| {
                let second = self.descend(cx, member, pattern, effort)?;
                Some(self.explain(cx, vertex, member)?.then(&mut cx.store, second))
            })
        })
    }

    /// Congruence: equates the operands of two applications of one head.
    fn descend(&mut self, cx: &mut Context, left: Term, right: Term, effort: Effort) -> Option<Evidence> {
        let (mut left, mut right) = (cx.head_reduce(left), cx.head_reduce(right));
        if !same_head(&cx.store, left, right) {
            (left, right) = (cx.whnf(left), cx.whnf(right));
            same_head(&cx.store, left, right).then_some(())?;
        }
        let (ours, theirs) = (cx.store.spine(left).1, operands(&cx.store, right));
        // Ground pairs fail soonest, and a bare meta may make another pair ground.
        let urgency = |&(position, theirs): &(usize, Term)| match [ours[position], theirs] {
            pair if pair.iter().all(|&side| !cx.store.summary(side).has_meta) => 0,
            pair if pair.iter().any(|&side| cx.flex_head(side).is_some()) => 1,
            _ => 2,
        };
        let mut order = theirs.clone();
        order.sort_by_key(urgency);
        let was_in_argument = std::mem::replace(&mut self.in_argument, true);
        let evidence = cx.attempt(|cx| {
            let mut changes = Vec::new();
            for (position, operand) in order {
                changes.push((position, operand, deep(|| self.find_equal(cx, ours[position], operand, effort))?));
            }
            let rewritten = with_arguments(&mut cx.store, left, &theirs);
            cx.unify(rewritten, right).then(|| Evidence::congruence(&mut cx.store, left, &changes))
        });
        self.in_argument = was_in_argument;
        evidence
    }

    /// Has the slow provers equate two ground terms of different classes.
    fn argue(&mut self, cx: &mut Context, left: Term, right: Term) -> Option<Evidence> {
        if self.are_distinct(cx, left, right) {
            return None;
        }
        let sides = [left, right].map(|side| cx.whnf(side));
        let sort = sides.iter().find_map(|&side| self.graph.class(side).number).map(|n| self.system.sort_of(n));
        if sort.is_none() && same_head(&cx.store, sides[0], sides[1]) {
            let in_argument = self.in_argument;
            let evidence = self.descend(cx, left, right, Effort::Full);
            // An equation between whole atoms is nothing to put to a tactic.
            if evidence.is_some() || is_constructor(&cx.store, sides[0]) || !in_argument {
                return evidence;
            }
        }
        let ty = match sort {
            Some(sort) => sort.ty(&mut cx.store),
            None => self.has_advisers(cx).then(|| cx.infer_type(left))??,
        };
        let goal = equation(&mut cx.store, ty, left, right);
        Some(Evidence::by(ty, left, right, self.prove_fixed(cx, goal, Effort::Full)?))
    }
}

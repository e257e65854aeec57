//! Splits on a fact: one that blocks a hint and is decidable, or a disjunction that is known.

use super::assertion::Wanted;
use super::state::{Driver, Position, Then};
use crate::cancellation::Part;
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::prover::Effort;
use crate::rule::Outcome;
use crate::{Class, Term, coq};
use rustc_hash::FxHashSet;
use std::cmp::Reverse;
use std::ops::Range;

impl Driver<'_, '_> {
    pub fn note_blocker(&mut self, fact: Term) {
        let fact = self.cx.resolve(fact);
        let is_ground = !self.cx.store.summary(fact).has_meta;
        self.notes.blockers.extend(is_ground.then_some((fact, self.derivation.inferences.len())));
    }

    pub fn by_cases(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let blockers = self.notes.blocks[self.block].first_blocker..self.notes.blockers.len();
        let Some(cases) = self.cases_for(&[blockers], &|_| true) else { return Outcome::Pass };
        let conjuncts = self.logic.operands(self.cx, goal.term);
        let is_rigid = |&conjunct: &Term| {
            !matches!(self.logic.connective(self.cx, conjunct), Connective::Top(_)) && self.cx.is_ground(conjunct)
        };
        let mut position = goal.position;
        let has_parts = conjuncts.iter().all(is_rigid) && (conjuncts.len() > 1 || self.hypotheses().len() > 1);
        if has_parts && self.is_informed() && !position.splits_whole && position.takes_rest.is_some() {
            let mut is_whole = false;
            if self.attempt(|driver| driver.split_parts(goal, &conjuncts, &mut is_whole, then)) {
                return Outcome::Proved(());
            }
            // Under a split, what was proved above it can no longer lend an atom or imply a fact.
            if !is_whole && self.attempt(|driver| driver.by_components(goal, &conjuncts, then)) {
                return Outcome::Proved(());
            }
            position.splits_whole = !is_whole;
        }
        let clash = if position.splits_whole { self.cases_for(&[], &|_| true) } else { None };
        let cases = clash.or_else(|| self.suspected_case(position)).unwrap_or(cases);
        Outcome::committed(self.split_on(&Wanted { position, ..goal.clone() }, cases, then))
    }

    /// Where a part of the goal has failed in some case, the whole is likely to fail there too.
    fn suspected_case(&mut self, position: Position) -> Option<(Term, Term)> {
        let suspects = if position.splits_whole { self.notes.failed_case.clone() } else { Vec::new() };
        suspects.into_iter().find_map(|fact| self.decision(fact))
    }

    /// A split on a local may only lead to another local, so that counts as depth.
    pub fn split_on(&mut self, goal: &Wanted, (cases, proof): (Term, Term), then: Then<Self, Part>) -> bool {
        let is_finite = self.cx.store.summary(cases).level == 0 || self.prover.has_fact(cases);
        let Some(position) = (if is_finite { Some(goal.position) } else { self.deeper(goal.position) }) else {
            return false;
        };
        self.notes.has_split = true;
        self.is_first_time(cases) && self.open_fact(&Wanted { position, ..goal.clone() }, cases, proof, then)
    }

    /// A disjunction to split on, with its proof: on the blocker that was met furthest into a proof, or a known one.
    pub fn cases_for(&mut self, blockers: &[Range<usize>], is_relevant: &dyn Fn(Term) -> bool) -> Option<(Term, Term)> {
        let mut seen = FxHashSet::default();
        for range in blockers {
            let mut blockers: Vec<(Term, usize)> = self.notes.blockers[range.clone()].iter().rev().copied().collect();
            blockers.sort_by_key(|&(fact, progress)| (self.cx.store.summary(fact).level, Reverse(progress)));
            let mut new = blockers.into_iter().filter(|blocker| seen.insert(blocker.0));
            if let found @ Some(_) = new.find_map(|(fact, _)| self.decision(fact)) {
                return found;
            }
        }
        self.useful_disjunctions()
            .into_iter()
            .filter(|&fact| is_relevant(fact))
            .find_map(|fact| Some((fact, self.prover.prove(self.cx, fact, Effort::BuiltIn)?)))
    }

    /// A derived fact that may only add a disequality is left until a hint asks for that.
    pub fn useful_disjunctions(&mut self) -> Vec<Term> {
        let mut facts = self.disjunctions();
        facts.retain(|&fact| {
            let is_derived = |driver: &mut Self| {
                let proof = driver.prover.prove(driver.cx, fact, Effort::BuiltIn);
                proof.is_some_and(|proof| driver.cx.store.summary(proof).level == crate::TRANSIENT)
            };
            let ends_in_denial = self.cx.store.arguments(fact).last().is_some_and(|&last| self.has_denial(last));
            !(self.is_done(fact) || (ends_in_denial && is_derived(self)))
        });
        facts
    }

    fn has_denial(&self, fact: Term) -> bool {
        match [coq::and, coq::or].iter().find_map(|name| self.cx.store.as_call::<2>(fact, name)) {
            Some(sides) => sides.into_iter().any(|side| crate::deep(|| self.has_denial(side))),
            None => self.cx.store.as_call::<1>(fact, coq::not).is_some(),
        }
    }

    /// That `fact` fails or holds, if that is decidable and not known.
    pub fn decision(&mut self, fact: Term) -> Option<(Term, Term)> {
        let fact = self.cx.whnf(fact);
        if let Some(sides) = [coq::and, coq::or].iter().find_map(|name| self.cx.store.as_call::<2>(fact, name)) {
            return sides.into_iter().find_map(|side| self.cx.spend(1).then(|| self.decision(side))?);
        }
        let fact = self.cx.store.as_call(fact, coq::not).map_or(fact, |[denied]| denied);
        self.cx.locals_of(&[fact]).iter().all(|local| self.cx.scope.contains(local)).then_some(())?;
        let proposition = self.cx.store.named("Prop");
        let law = self.cx.find_law(Class::Cases, fact, &[(laws::Cases::AT.ty, proposition)])?;
        let (cases, denial) = (laws::Cases::of(&law).cases, self.cx.store.call(coq::not, &[fact]));
        let is_open = !self.is_done(cases) && [fact, denial].into_iter().all(|side| !self.can_prove(side));
        is_open.then_some((cases, law.proof))
    }
}

//! Splits on a fact: one that blocks a hint and is decidable, or a disjunction that is known. What can be proved without
//! the split is proved once, above it, and only the part of the goal that is connected to the rest goes under it.

use super::Outcome;
use super::assertion::Wanted;
use super::state::{Driver, Position, Then};
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::prover::Effort;
use crate::search::Part;
use crate::{Class, Node, Resource, Role, Slot, Step, Term, coq};
use rustc_hash::FxHashSet;
use std::cmp::Reverse;
use std::ops::Range;

/// A conjunct that was not proved, and the blockers that it met.
struct Postponed {
    at: usize,
    blockers: Range<usize>,
}

impl Driver<'_, '_> {
    pub fn note_blocker(&mut self, fact: Term) {
        let fact = self.cx.resolve(fact);
        let is_ground = !self.cx.store.summary(fact).has_meta;
        self.notes.blockers.extend(is_ground.then_some((fact, self.derivation.deeds.len())));
    }

    pub fn by_cases(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let blockers = self.notes.blocks[self.block].first_blocker..self.notes.blockers.len();
        let Some(cases) = self.suspected_case(goal.position).or_else(|| self.cases_for(&[blockers], &|_| true)) else { return Outcome::Pass };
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
            position.splits_whole = !is_whole;
        }
        let cases = self.suspected_case(position).unwrap_or(cases);
        Outcome::committed(self.split_on(&Wanted { position, ..goal.clone() }, cases, then))
    }

    /// Where a part of the goal has failed in some case, the whole is likely to fail there too.
    fn suspected_case(&mut self, position: Position) -> Option<(Term, Term)> {
        let suspects = if position.splits_whole { self.notes.failed_case.clone() } else { Vec::new() };
        suspects.into_iter().find_map(|fact| self.decision(fact))
    }

    /// A split on a local may only lead to another local, so that counts as depth.
    fn split_on(&mut self, goal: &Wanted, (cases, proof): (Term, Term), then: Then<Self, Part>) -> bool {
        let is_finite = self.cx.store.summary(cases).level == 0 || self.prover.has_fact(cases);
        let Some(position) = (if is_finite { Some(goal.position) } else { self.deeper(goal.position) }) else {
            return false;
        };
        self.notes.has_split = true;
        self.is_first_time(cases) && self.open_fact(&Wanted { position, ..goal.clone() }, cases, proof, then)
    }

    /// A disjunction to split on, with its proof: on the blocker that was met furthest into a proof, or a known one.
    fn cases_for(&mut self, blockers: &[Range<usize>], is_relevant: &dyn Fn(Term) -> bool) -> Option<(Term, Term)> {
        let mut seen = FxHashSet::default();
        for range in blockers {
            let mut blockers: Vec<(Term, usize)> = self.notes.blockers[range.clone()].iter().rev().copied().collect();
            blockers.sort_by_key(|&(fact, progress)| (self.cx.store.summary(fact).level, Reverse(progress)));
            let mut new = blockers.into_iter().filter(|blocker| seen.insert(blocker.0));
            if let found @ Some(_) = new.find_map(|(fact, _)| self.decision(fact)) {
                return found;
            }
        }
        self.useful_disjunctions().into_iter().filter(|&fact| is_relevant(fact)).find_map(|fact| {
            Some((fact, self.prover.prove(self.cx, fact, Effort::BuiltIn)?))
        })
    }

    /// A derived fact that may only add a disequality is left until a hint asks for that.
    fn useful_disjunctions(&mut self) -> Vec<Term> {
        let mut facts = self.disjunctions();
        facts.retain(|&fact| {
            let mut last = fact;
            while let Some([_, right]) = self.cx.store.as_call(last, coq::or) {
                last = right;
            }
            let is_derived = |driver: &mut Self| {
                let proof = driver.prover.prove(driver.cx, fact, Effort::BuiltIn);
                proof.is_some_and(|proof| driver.cx.store.summary(proof).level == crate::TRANSIENT)
            };
            !self.is_done(fact) && !(self.cx.store.as_call::<1>(last, coq::not).is_some() && is_derived(self))
        });
        facts
    }

    /// That `fact` fails or holds, if that is decidable and not known.
    fn decision(&mut self, fact: Term) -> Option<(Term, Term)> {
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

    /// `is_whole` says that nothing would be gained over a split of the whole goal, and so nothing was tried.
    fn split_parts(&mut self, goal: &Wanted, conjuncts: &[Term], is_whole: &mut bool, then: Then<Self, Part>) -> bool {
        let (mut parts, mut postponed) = (vec![None; conjuncts.len()], Vec::new());
        let probe = Position { is_speculative: true, ..goal.position.before_others() };
        for (at, &conjunct) in conjuncts.iter().enumerate() {
            let first = self.notes.blockers.len();
            let mut keep = |_: &mut Self, part| parts[at].replace(part).is_none();
            if !self.attempt(|driver| driver.prove(conjunct, probe, &mut keep)) {
                postponed.push(Postponed { at, blockers: first..self.notes.blockers.len() });
            }
        }
        loop {
            let first = self.notes.blockers.len();
            let leftovers = self.drop_by_hints(goal.position);
            let last = self.notes.blockers.len();
            let seed = postponed.first().map(|first| conjuncts[first.at]);
            let Some(seed) = seed.or(leftovers.first().map(|&resource| self.sequent[resource].term)) else { break };
            let mut hypotheses = self.hypotheses();
            hypotheses.retain(|&resource| !self.is_reusable(resource));
            let mut assertions: Vec<Term> = postponed.iter().map(|conjunct| conjuncts[conjunct.at]).collect();
            assertions.extend(hypotheses.iter().map(|&resource| self.sequent[resource].term));
            assertions.extend(self.useful_disjunctions());
            let near = self.connected(seed, assertions);
            let (inside, outside): (Vec<Postponed>, _) =
                postponed.into_iter().partition(|conjunct| near.contains(&conjuncts[conjunct.at]));
            hypotheses.retain(|&resource| !near.contains(&self.sequent[resource].term));
            *is_whole = inside.len() == conjuncts.len() && hypotheses.is_empty();
            let blockers: Vec<_> = inside.iter().map(|conjunct| conjunct.blockers.clone()).chain(Some(first..last)).collect();
            let cases = if *is_whole { None } else { self.cases_for(&blockers, &|fact| near.contains(&fact)) };
            let wanted: Vec<Term> = inside.iter().map(|conjunct| conjuncts[conjunct.at]).collect();
            let Some(proved) = cases.and_then(|cases| self.split_part(&wanted, &hypotheses, cases, goal.position))
            else {
                return false;
            };
            inside.iter().zip(proved).for_each(|(conjunct, part)| parts[conjunct.at] = Some(part));
            if inside.is_empty() && leftovers.first().is_some_and(|&resource| self.sequent[resource].is_free) {
                return false;
            }
            postponed = outside;
        }
        let mut parts = parts.into_iter();
        self.nest_with(goal.term, &mut Vec::new(), &mut |_, _| parts.next()?).is_some_and(|whole| then(self, whole))
    }

    /// Proves some conjuncts by cases, without the `hidden` hypotheses.
    fn split_part(
        &mut self,
        conjuncts: &[Term],
        hidden: &[Resource],
        cases: (Term, Term),
        position: Position,
    ) -> Option<Vec<Part>> {
        hidden.iter().for_each(|&resource| self.sequent.consume(resource));
        let (term, mut proved) = (self.logic.make_stars(self.cx, conjuncts), None);
        let (goal, done) = (self.wanted(term, position), self.derivation.done.len());
        self.split_on(&Wanted { is_block: true, ..goal }, cases, &mut |_, part| proved.replace(part).is_none())
            .then_some(())?;
        self.derivation.done.truncate(done);
        hidden.iter().for_each(|&resource| self.sequent.set_free(resource, true));
        if conjuncts.len() == 1 {
            return Some(vec![proved?]);
        }
        let parts: Vec<Part> = conjuncts.iter().map(|&conjunct| self.reserve(conjunct)).collect();
        let (to, proof) = (self.stars(parts.clone()).nest.into(), self.logic.reflexivity(self.cx, term));
        self.push(Step::Rule { from: proved?.nest, premise: term, conclusion: term, proof, to });
        Some(parts)
    }

    /// Those of `terms` that a chain of shared variables links to `seed`.
    fn connected(&mut self, seed: Term, terms: Vec<Term>) -> FxHashSet<Term> {
        let mut others: Vec<(Term, Vec<Term>)> = terms.into_iter().map(|term| (term, self.variables(term))).collect();
        let (mut near, mut reached) = (FxHashSet::from_iter([seed]), FxHashSet::from_iter(self.variables(seed)));
        loop {
            let count = others.len();
            others.retain(|(term, variables)| {
                let is_near = variables.iter().any(|variable| reached.contains(variable));
                near.extend(is_near.then_some(*term));
                reached.extend(variables.iter().filter(|_| is_near));
                !is_near
            });
            if others.len() == count {
                return near;
            }
        }
    }

    /// One term for each class of equal variables among the arguments in `term`.
    fn variables(&mut self, term: Term) -> Vec<Term> {
        let (term, mut found) = (self.cx.resolve(term), Vec::new());
        let store = &self.cx.store;
        store.walk(term, |part| {
            let arguments = store.arguments(part).iter().enumerate();
            found.extend(arguments.filter(|&(at, _)| store.slot(part, at) != Slot::Soft).map(|(_, &argument)| argument));
            true
        });
        found.retain(|&part| {
            matches!(store.node(part), Node::Symbol(_))
                && matches!(store.head_role(part), Some(Role::Variable | Role::Local { .. }))
        });
        found.into_iter().map(|variable| self.prover.key(self.cx, variable)).collect()
    }
}

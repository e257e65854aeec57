//! Keeps a case split small. What can be proved without it is proved once, above it, and of the rest only what shares
//! variables with the blocked conjunct goes under it.

use super::assertion::Wanted;
use super::state::{Driver, Position, Then};
use super::subproof::Case;
use crate::cancellation::Part;
use crate::{Node, Resource, Role, Slot, Step, Term};
use rustc_hash::FxHashSet;
use std::ops::Range;

/// A conjunct that is still to be proved, and the blockers that it has met.
struct Postponed {
    at: usize,
    term: Term,
    blockers: Range<usize>,
}

/// Some conjuncts, and all that a chain of shared variables links to them.
struct Component {
    conjuncts: Vec<Postponed>,
    /// Its conjuncts, hypotheses and known disjunctions.
    terms: FxHashSet<Term>,
    /// The hypotheses of the other components.
    hidden: Vec<Resource>,
}

impl Driver<'_, '_> {
    /// `is_whole` says that nothing would be gained over a split of the whole goal, and so nothing was tried.
    pub fn split_parts(
        &mut self,
        goal: &Wanted,
        conjuncts: &[Term],
        is_whole: &mut bool,
        then: Then<Self, Part>,
    ) -> bool {
        let (mut parts, mut postponed) = (vec![None; conjuncts.len()], Vec::new());
        let probe = Position { is_speculative: true, ..goal.position.before_others() };
        for (at, &term) in conjuncts.iter().enumerate() {
            let first = self.notes.blockers.len();
            let mut keep = |_: &mut Self, part| parts[at].replace(part).is_none();
            if !self.attempt(|driver| driver.prove(term, probe, &mut keep)) {
                postponed.push(Postponed { at, term, blockers: first..self.notes.blockers.len() });
            }
        }
        let mut split = |driver: &mut Self, component: &Component, term, of_leftovers, then: Then<Self, Part>| {
            *is_whole = component.conjuncts.len() == conjuncts.len() && component.hidden.is_empty();
            let blockers = component.conjuncts.iter().map(|conjunct| conjunct.blockers.clone());
            let blockers: Vec<_> = blockers.chain([of_leftovers]).collect();
            let is_near = |fact| component.terms.contains(&fact);
            let cases = if *is_whole { None } else { driver.cases_for(&blockers, &is_near) };
            let part = Wanted { is_block: true, ..driver.wanted(term, goal.position) };
            cases.is_some_and(|cases| driver.split_on(&part, cases, then))
        };
        self.in_components(goal, parts, postponed, &mut split, then)
    }

    /// Proves each component in a block of its own, if there are several.
    pub fn by_components(&mut self, goal: &Wanted, conjuncts: &[Term], then: Then<Self, Part>) -> bool {
        let postponed = conjuncts.iter().enumerate().map(|(at, &term)| Postponed { at, term, blockers: 0..0 });
        let (mut is_first, is_exact) = (true, self.notes.blocks[self.block].is_exact);
        let mut block = |driver: &mut Self, component: &Component, term, _, then: Then<Self, Part>| {
            !(std::mem::take(&mut is_first) && component.hidden.is_empty())
                && driver.branches(
                    &[Case { is_exact, ..Case::of(term) }],
                    goal.position,
                    &mut |driver, (frame, proofs)| driver.conclude(frame, term, proofs[0], then),
                )
        };
        self.in_components(goal, vec![None; conjuncts.len()], postponed.collect(), &mut block, then)
    }

    /// Has `prove` find one proof for each component of what is postponed or left over. It also gets the star of the
    /// component's conjuncts, and the blockers that the leftovers have met.
    #[expect(clippy::type_complexity, reason = "a rule with its continuation")]
    fn in_components(
        &mut self,
        goal: &Wanted,
        mut parts: Vec<Option<Part>>,
        mut postponed: Vec<Postponed>,
        prove: &mut dyn FnMut(&mut Self, &Component, Term, Range<usize>, Then<Self, Part>) -> bool,
        then: Then<Self, Part>,
    ) -> bool {
        loop {
            let first = self.notes.blockers.len();
            let leftover = self.drop_by_hints(goal.position).first().copied();
            let blockers = first..self.notes.blockers.len();
            let seed = postponed.first().map(|conjunct| conjunct.term);
            let Some(seed) = seed.or(leftover.map(|resource| self.sequent[resource].term)) else { break };
            let component = self.component(seed, &mut postponed);
            let terms: Vec<Term> = component.conjuncts.iter().map(|conjunct| conjunct.term).collect();
            let (whole, done, mut proved) = (self.logic.make_stars(self.cx, &terms), self.derivation.done.len(), None);
            component.hidden.iter().for_each(|&resource| self.sequent.consume(resource));
            prove(self, &component, whole, blockers, &mut |_, part| proved.replace(part).is_none());
            let is_stuck = terms.is_empty() && leftover.is_some_and(|resource| self.sequent[resource].is_free);
            let Some(proved) = proved.filter(|_| !is_stuck) else { return false };
            component.hidden.iter().for_each(|&resource| self.sequent.set_free(resource, true));
            self.derivation.done.truncate(done);
            for (conjunct, part) in component.conjuncts.iter().zip(self.take_apart(proved, &terms)) {
                parts[conjunct.at] = Some(part);
            }
        }
        let mut parts = parts.into_iter();
        self.bunch_with(goal.term, &mut Vec::new(), &mut |_, _| parts.next()?).is_some_and(|whole| then(self, whole))
    }

    /// An atom for each of the `conjuncts` that `whole` is the star of.
    fn take_apart(&mut self, whole: Part, conjuncts: &[Term]) -> Vec<Part> {
        if conjuncts.len() == 1 {
            return vec![whole];
        }
        let parts: Vec<Part> = conjuncts.iter().map(|&conjunct| self.reserve(conjunct)).collect();
        let (to, proof) = (self.stars(parts.clone()).nest.into(), self.logic.reflexivity(self.cx, whole.term));
        self.push(Step::Rule { from: whole.nest, premise: whole.term, conclusion: whole.term, proof, to });
        parts
    }

    /// Takes the conjuncts of the component of `seed` out of `postponed`.
    fn component(&mut self, seed: Term, postponed: &mut Vec<Postponed>) -> Component {
        let mut hidden = self.hypotheses();
        hidden.retain(|&resource| !self.is_reusable(resource));
        let mut all: Vec<Term> = postponed.iter().map(|conjunct| conjunct.term).collect();
        all.extend(hidden.iter().map(|&resource| self.sequent[resource].term));
        all.extend(self.useful_disjunctions());
        let terms = self.connected(seed, all);
        hidden.retain(|&resource| !terms.contains(&self.sequent[resource].term));
        let conjuncts = postponed.extract_if(.., |conjunct| terms.contains(&conjunct.term)).collect();
        Component { conjuncts, terms, hidden }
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
    pub fn variables(&mut self, term: Term) -> Vec<Term> {
        let (term, mut found) = (self.cx.resolve(term), Vec::new());
        let store = &self.cx.store;
        store.walk(term, |part| {
            let arguments = store.arguments(part).iter().enumerate();
            found
                .extend(arguments.filter(|&(at, _)| store.slot(part, at) != Slot::Soft).map(|(_, &argument)| argument));
            true
        });
        found.retain(|&part| {
            matches!(store.node(part), Node::Symbol(_))
                && matches!(store.head_role(part), Some(Role::Variable | Role::Local { .. }))
        });
        found.into_iter().map(|variable| self.prover.key(self.cx, variable)).collect()
    }
}

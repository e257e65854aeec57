//! The rules that reason forwards from the hypotheses, when the goal of a block has no direct proof.

use super::assertion::Wanted;
use super::focus::{Path, Source};
use super::state::{Driver, Position, Then};
use super::subproof::Case;
use crate::cancellation::{Inference, Part};
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::rule::Outcome;
use crate::{Category, Class, HintKind, Reading, Resource, Term, coq};
use rustc_hash::FxHashSet;

impl Driver<'_, '_> {
    /// `False` itself is cheap to find, and spares the search for a direct proof.
    pub fn by_falsity(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let falsity = self.cx.store.named(coq::False);
        let has_falsity = self.prover.facts().iter().any(|&(fact, _)| fact == falsity);
        if has_falsity && self.cx.is_ground(goal.term) { self.contradiction(goal, then) } else { Outcome::Pass }
    }

    pub fn contradiction(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        match self.prover.contradiction(self.cx) {
            Some(absurdity) => Outcome::committed(self.absurd(goal, absurdity, then)),
            None => Outcome::Pass,
        }
    }

    pub fn absurd(&mut self, goal: &Wanted, absurdity: Term, then: Then<Self, Part>) -> bool {
        let from = self.take_all(&self.rest(goal.position));
        let entailment = self.logic.make_entailment(self.cx, from.term, goal.term);
        let proof = self.cx.store.call(coq::Equality::absurd, &[entailment, absurdity]);
        self.log(Inference::Absurd);
        self.conclude(from, goal.term, proof, then)
    }

    /// New parts and new cases often bring a contradiction, which is quicker to see than a failure.
    pub fn open_all_for_facts(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let has_opened = self.is_informed() && self.for_each_hypothesis(Self::open_for_facts);
        let is_case = self.is_informed() && self.notes.blocks[self.block].is_supposition;
        let position = if has_opened { self.deeper(goal.position) } else { is_case.then_some(goal.position) };
        let Some(position) = position else { return Outcome::Pass };
        let has_news = self.learn_facts() || has_opened;
        match self.contradiction(goal, then) {
            Outcome::Pass if has_news => Outcome::committed(self.prove_block(position, then)),
            outcome => outcome,
        }
    }

    /// Learns what the hypotheses imply, for as long as that makes more of them share an argument.
    pub fn learn_facts(&mut self) -> bool {
        let known = self.prover.mark();
        while self.cx.spend(1) && (self.observe_all() | self.resolve_disjunctions()) {}
        self.prover.mark() > known
    }

    /// Applies `SepImplies` to the known facts from the `first` on. Says whether anything is new.
    pub fn learn_consequences(&mut self, first: usize) -> bool {
        let (known, mut pending, mut seen) =
            (self.prover.mark(), self.prover.facts()[first..].to_vec(), FxHashSet::default());
        while let Some((fact, proof)) = pending.pop() {
            if !seen.insert(fact) {
                continue;
            } else if let Some(sides) = self.cx.store.as_call::<2>(fact, coq::and) {
                let side = |(side, field)| (side, self.cx.store.call(field, &[sides[0], sides[1], proof]));
                pending.extend(sides.into_iter().zip([coq::proj1, coq::proj2]).map(side));
            } else if let Some(law) = self.cx.find_law(Class::Implies, fact, &[])
                && self.is_first_time(law.proof)
            {
                let proof = self.cx.store.app(law.proof, &[proof]);
                self.prover.assume(self.cx, laws::Implies::of(&law).consequence, proof);
            }
        }
        self.prover.mark() > known
    }

    /// Takes all the steps that lose nothing.
    pub fn saturate(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let mut position = goal.position;
        let has_changed = self.open_from(Resource(0))
            || self.for_each_hypothesis(Self::eliminate)
            || (self.is_informed() && (self.learn_facts() || self.learn_consequences(0)));
        if !has_changed {
            let has_news = self.is_informed() && self.for_each_hypothesis(Self::expose);
            if !(has_news | self.derive_kept(position) | self.reduce_facts()
                || (self.is_informed() && self.for_each_hypothesis(Self::promote)))
            {
                return Outcome::Pass;
            }
            let Some(deeper) = self.deeper(position) else { return Outcome::Pass };
            position = deeper;
        }
        Outcome::committed(self.prove_block(position, then))
    }

    /// A block's own hypotheses show and lose their modalities before it goes under its goal's. Finding that out by
    /// failure would multiply the work at each level.
    pub fn before_modality(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let own = if goal.connective.is_modality() { self.rest(goal.position) } else { Vec::new() };
        let apply = |driver: &mut Self, step: fn(&mut Self, Resource) -> bool| {
            own.iter().filter(|&&resource| driver.attempt(|driver| step(driver, resource))).count() > 0
        };
        let run_update = |driver: &mut Self, resource| {
            let shape = driver.shape(resource);
            matches!(driver.logic.connective(driver.cx, shape), Connective::Update(..)) && driver.eliminate(resource)
        };
        if apply(self, run_update) {
            return Outcome::committed(self.prove_block(goal.position, then));
        }
        // A rule may want the definition as it is.
        let unfold = |driver: &mut Self, resource| driver.hides_modality(resource) && driver.expose(resource);
        Outcome::or_pass(self.is_informed() && apply(self, unfold) && self.prove_block(goal.position, then))
    }

    fn hides_modality(&mut self, resource: Resource) -> bool {
        let mut shape = self.shape(resource);
        let is_atom = |driver: &mut Self, term| matches!(driver.logic.connective(driver.cx, term), Connective::Atom);
        if !is_atom(self, shape) || self.is_resource(shape) {
            return false;
        }
        while is_atom(self, shape) {
            let Some(reduct) = self.cx.spend(1).then(|| self.reduced(shape)).flatten() else { return false };
            shape = reduct.term;
        }
        self.logic.connective(self.cx, shape).is_modality()
    }

    /// Says whether `step` applied to any.
    pub fn for_each_hypothesis(&mut self, step: fn(&mut Self, Resource) -> bool) -> bool {
        self.hypotheses().into_iter().filter(|&resource| self.attempt(|driver| step(driver, resource))).count() > 0
    }

    pub fn eliminate(&mut self, resource: Resource) -> bool {
        let shape = self.shape(resource);
        let Some((law, proof)) = self.elimination(shape) else { return false };
        self.cx.identical(law.goal, law.next) && {
            let from = self.retire(resource);
            self.log(Inference::Eliminated(shape));
            self.trade(from, law.content, proof, Some(law.next), self.sequent[resource].origin.name);
            true
        }
    }

    /// Replaces a hypothesis by what a definition or a law about any head makes of it, unless it is wanted as it is
    /// or the user has said by hints how it opens.
    fn expose(&mut self, resource: Resource) -> bool {
        let shape = self.shape(resource);
        let is_atom = match self.logic.connective(self.cx, shape) {
            Connective::Atom => true,
            Connective::Monoidal(..) => false,
            _ => return false,
        };
        if !self.cx.lemmas(Category::Hint(HintKind::Forward), Some(shape)).is_empty() || self.is_resource(shape) {
            return false;
        }
        let mut others = self.hypotheses().into_iter().map(|other| self.sequent[other].term).chain([self.goal]);
        if others.any(|other| other != shape && self.cx.store.contains(other, shape)) || self.goal == shape {
            return false;
        }
        let (mut reached, mut steps, mut is_shown) = (shape, Vec::new(), false);
        while is_atom
            && !is_shown
            && self.cx.spend(1)
            && let Some(step) = self.reduced_hypothesis(reached)
        {
            is_shown = self.shows_more::<laws::Left>(reached, step.0);
            reached = step.0;
            steps.push(step);
        }
        if !is_shown {
            let general = self.general_laws::<laws::Left>(shape);
            let law = general.iter().find_map(|lemma| self.law_by::<laws::Left>(lemma, shape, &[]));
            let is_opening = |driver: &mut Self, opened| match driver.logic.connective(driver.cx, opened) {
                Connective::Pure(_) | Connective::Exists(..) | Connective::Or(..) => true,
                Connective::Star(left, right) => [left, right].iter().all(|&part| {
                    let part = driver.cx.head_reduce(part);
                    driver.cx.store.is_smaller_part(part, shape)
                }),
                _ => false,
            };
            steps = law
                .filter(|(law, _)| is_opening(self, law.conclusion))
                .map(|(law, proof)| (law.conclusion, proof))
                .into_iter()
                .collect();
        }
        let Some((conclusion, proof)) = steps.pop() else { return false };
        let from = self.retire(resource);
        let from = steps.into_iter().fold(from, |from, (conclusion, proof)| self.derive(from, conclusion, proof));
        self.trade(from, conclusion, proof, None, self.sequent[resource].origin.name);
        true
    }

    /// Derives a pure or persistent conclusion of each hypothesis without giving up its premises.
    fn derive_kept(&mut self, position: Position) -> bool {
        let position = Position { is_strict: true, is_speculative: true, ..position.before_others() };
        let mut has_derived = false;
        let mut sources = self.sources(Resource(0));
        if self.is_thorough() {
            self.fill_ledger();
            let shapes = self.ledger.index.one_per_head(self.cx);
            sources
                .extend(self.combinations(&shapes).into_iter().map(|lemma| Source::Lemma(lemma, Reading::AsWritten)));
        }
        for source in sources {
            if matches!(source, Source::Hypothesis(resource) if !self.sequent[resource].is_free) {
                continue;
            }
            has_derived |= self.follow_all(vec![source], None, &mut |driver, path, connective| {
                let is_due = match connective {
                    Connective::Pure(_) => true,
                    Connective::Wand(..)
                    | Connective::Forall(..)
                    | Connective::Each(_)
                    | Connective::Unknown
                    | Connective::Top(_)
                    | Connective::Emp => false,
                    _ => driver.is_informed(),
                };
                let conclusion = driver.cx.shape(path.conclusion);
                is_due
                    && path.has_premise()
                    && driver.persistence(conclusion).is_some()
                    && driver.derive_one(path, position)
            });
        }
        has_derived
    }

    fn derive_one(&mut self, path: &Path, position: Position) -> bool {
        // The proof of a premise would else start by deriving the same again.
        let wanted = self.wanted(path.conclusion, position);
        let Some(position) = self.premises_of(path, &wanted) else { return false };
        let mut body = |driver: &mut Self, position, then: Then<Self, Part>| driver.walk_to_end(path, position, then);
        self.subproof(&Case::of(path.conclusion), position, &mut body, &mut |driver, subproof| {
            let conclusion = driver.cx.shape(path.conclusion);
            if !driver.cx.is_ground(conclusion) || !driver.is_first_time(conclusion) {
                return false;
            }
            let left = driver.take_all(&subproof.imports);
            let found = driver.persistence(conclusion).zip(driver.write(&subproof, left));
            found.map(|(law, proof)| driver.keep(&subproof.imports, law, proof)).is_some()
        })
    }

    /// Applies a hypothesis whose conclusion must be opened before the goal makes its choices.
    pub fn fire(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let mut sources = self.sources(Resource(0));
        sources.retain(|source| match *source {
            Source::Hypothesis(resource) => resource >= goal.oldest,
            Source::Lemma(..) => true,
        });
        Outcome::or_pass(self.follow_all(sources, None, &mut |driver, path, connective| {
            let elimination = driver.elimination(path.conclusion);
            let is_worth_it = match connective {
                Connective::Wand(..)
                | Connective::Forall(..)
                | Connective::Each(_)
                | Connective::And(..)
                | Connective::Unknown => false,
                _ if elimination.is_some() => true,
                Connective::Atom | Connective::Update(..) => false,
                _ => !path.is_empty(),
            };
            let Some(position) = is_worth_it.then(|| driver.deeper(goal.position)).flatten() else { return false };
            let is_linear = path.hypothesis.is_some_and(|resource| !driver.is_reusable(resource));
            let premises = Position { is_strict: true, is_speculative: true, ..position };
            let before = driver.sequent.mark();
            driver.walk_and_assume(path, elimination, premises, &mut |driver, ()| {
                let is_progress = is_linear
                    || (driver.cx.is_ground(path.conclusion)
                        && (driver.is_first_time(path.conclusion) || driver.has_disposed(before, path.conclusion)));
                is_progress
                    && driver.resume_block(
                        Position { is_speculative: true, ..position },
                        path.hypothesis.unwrap_or(goal.oldest),
                        then,
                    )
            })
        }))
    }

    /// Applies a hypothesis whose modality changes that of the block's goal, as one that closes an invariant does.
    pub fn change_goal(&mut self, position: Position, then: Then<Self, Position>) -> bool {
        let sources = self.sources(Resource(0));
        self.follow_all(sources, None, &mut |driver, path, connective| {
            let Connective::Update(..) = connective else { return false };
            let Some((law, proof)) = driver.elimination(path.conclusion) else { return false };
            let bodies = [law.goal, law.next].map(|goal| driver.cx.store.arguments(goal).last().copied());
            let is_change = bodies[0] == bodies[1] && !driver.cx.identical(law.goal, law.next);
            let Some(position) = is_change.then(|| driver.deeper(position)).flatten() else { return false };
            driver.walk_and_assume(path, Some((law, proof)), position, &mut |driver, ()| then(driver, position))
        })
    }
}

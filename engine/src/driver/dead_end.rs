//! Remembers where the search got furthest, for the message of a failure.

use super::state::{Driver, Position};
use crate::cancellation::Inference;
use crate::verdict::{DeadEnd, Obstacle};
use crate::{Resource, Term, coq};
use rustc_hash::FxHashSet;

impl Driver<'_, '_> {
    /// Where the search got furthest, or else its `goal`.
    pub fn take_dead_end(&mut self, goal: Term) -> DeadEnd {
        self.note_dead_end(goal, Obstacle::Missing, Position::default());
        self.notes.dead_end.take().map_or_else(|| DeadEnd::at(goal), |(_, dead_end)| dead_end)
    }

    /// Without the copies that were made to keep a hypothesis which is still there.
    pub fn shown_hypotheses(&self) -> Vec<Resource> {
        let mut resources = self.hypotheses();
        let originals: FxHashSet<Term> = resources.iter().map(|&resource| self.sequent[resource].term).collect();
        resources.retain(|&resource| {
            let hypothesis = &self.sequent[resource];
            let is_copy = self.cx.store.arguments(hypothesis.term).last().is_some_and(|it| originals.contains(it));
            !(self.is_reusable(resource) && hypothesis.origin.name.is_none() && is_copy)
        });
        resources
    }

    /// The two sides of a case `φ ∧ bool_decide φ = true` or `¬ φ ∧ bool_decide φ = false`. The user needs the first.
    pub fn decided_condition(&self, case: Term) -> Option<[Term; 2]> {
        let store = &self.cx.store;
        let [condition, value] = store.as_call(case, coq::and)?;
        let [ty, decision, _] = store.as_call(value, coq::eq)?;
        let (decided, _) = (*store.arguments(decision).first()?, store.as_call::<0>(ty, coq::bool)?);
        (condition == decided || store.as_call(condition, coq::not) == Some([decided])).then_some([condition, value])
    }

    pub fn note_leftovers(&mut self, goal: Term, leftovers: &[Resource]) {
        let terms = leftovers.iter().map(|&resource| self.sequent[resource].term).collect();
        self.note_dead_end(goal, Obstacle::Leftovers(terms), Position::default());
    }

    pub fn note_dead_end(&mut self, goal: Term, obstacle: Obstacle, position: Position) {
        let blocks = std::iter::successors(Some(self.block), |&inner| self.notes.blocks[inner].parent);
        let progress =
            (blocks.filter(|&block| self.notes.blocks[block].is_supposition).count(), self.derivation.inferences.len());
        if position.is_speculative || self.notes.dead_end.as_ref().is_some_and(|known| known.0 >= progress) {
            return;
        }
        let resources = self.shown_hypotheses();
        let hypothesis = |resource| {
            let name = self.sequent[resource].origin.name;
            let given = name.filter(|&name| self.cx.store.as_call::<1>(name, coq::base::IAnon).is_none());
            (given.and_then(|name| self.cx.store.arguments(name).last().copied()), self.shape(resource))
        };
        let hypotheses = resources.into_iter().map(hypothesis).collect();
        let obstacle = match obstacle {
            Obstacle::Leftovers(terms) => {
                Obstacle::Leftovers(terms.into_iter().map(|term| self.cx.resolve(term)).collect())
            }
            other => other,
        };
        let mut inferences: Vec<_> = self.derivation.inferences.iter().map(Some).collect();
        self.derivation.finished.iter().for_each(|block| inferences[block.clone()].fill(None));
        let inferences: Vec<Inference> = inferences
            .into_iter()
            .flatten()
            .map(|inference| inference.map_terms(|term| self.cx.resolve(term)))
            .collect();
        // Of the steps that a program has taken, only the way that they went matters.
        let (mut inferences, mut past) = (inferences, 0..);
        let present = inferences.iter().rposition(|inference| matches!(inference, Inference::Executed(_))).unwrap_or(0);
        inferences.retain(|inference| {
            past.next() >= Some(present)
                || matches!(
                    inference,
                    Inference::Executed(_)
                        | Inference::Opened(_)
                        | Inference::Entered { .. }
                        | Inference::Supposed(_)
                        | Inference::Case(_)
                )
        });
        inferences.retain(|inference| !matches!(*inference, Inference::Reduced(goal) if self.ends_in_program(goal)));
        self.notes.failed_case = inferences.iter().filter_map(Inference::supposition).collect();
        let (goal, executing) = (self.cx.resolve(goal), self.notes.executing.map(|it| self.cx.resolve(it)));
        for inference in &mut inferences {
            if let Inference::Supposed(case) = inference {
                *case = self.decided_condition(*case).map_or(*case, |[condition, _]| condition);
            }
        }
        // An invariant may have been split on the very condition that the program tests later.
        let mut cases = FxHashSet::default();
        inferences.retain(|inference| inference.supposition().is_none_or(|case| cases.insert(case)));
        // A disjunction says nothing beside the side of it that was taken.
        inferences.retain(|inference| {
            let sides = inference.supposition().and_then(|case| self.cx.store.as_call::<2>(case, coq::or));
            sides.is_none_or(|sides| !sides.iter().any(|side| cases.contains(side)))
        });
        let is_total = self.language.is_some_and(|language| language.is_total(self.cx, goal));
        let obstacle = if is_total { Obstacle::Total } else { obstacle };
        let dead_end = DeadEnd {
            goal,
            obstacle,
            executing,
            is_closing: self.notes.is_closing,
            hypotheses,
            inferences,
            gave_up: None,
        };
        self.notes.dead_end = Some((progress, dead_end));
    }
}

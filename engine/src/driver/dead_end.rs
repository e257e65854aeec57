//! Remembers where the search got furthest, for the message of a failure.

use super::state::{Driver, Position};
use crate::Term;
use crate::verdict::{DeadEnd, Obstacle};

impl Driver<'_, '_> {
    pub fn note_dead_end(&mut self, goal: Term, obstacle: Obstacle, position: Position) {
        let is_furthest =
            self.notes.dead_end.as_ref().is_none_or(|known| known.deeds.len() < self.derivation.deeds.len());
        if !is_furthest || position.is_speculative {
            return;
        }
        let hypotheses =
            self.hypotheses().into_iter().map(|resource| (self.sequent[resource].origin.name, self.shape(resource)));
        let hypotheses = hypotheses.collect();
        let obstacle = match obstacle {
            Obstacle::Leftovers(terms) => {
                Obstacle::Leftovers(terms.into_iter().map(|term| self.cx.resolve(term)).collect())
            }
            other => other,
        };
        let deeds = self.derivation.deeds.iter().map(|deed| deed.map_terms(|term| self.cx.resolve(term))).collect();
        self.notes.dead_end =
            Some(DeadEnd { goal: self.cx.resolve(goal), obstacle, hypotheses, deeds, gave_up: false });
    }
}

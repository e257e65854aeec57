//! What becomes of the hypotheses that a proof has not used: they are dropped, or its goal absorbs them.

use super::state::{Driver, Position};
use crate::cancellation::{Inference, Part};
use crate::laws::{self, Record};
use crate::{BunchId, Class, Law, Resource, Step, Term, coq, sequent};
use rustc_hash::FxHashSet;

impl Driver<'_, '_> {
    /// Gets rid of what a goal at this position must use up and hints show to be empty. Gives what is left of that.
    pub fn drop_by_hints(&mut self, position: Position) -> Vec<Resource> {
        let mut leftovers = self.undroppable(self.rest(position));
        leftovers.retain(|&resource| !self.drop_by_hint(resource));
        leftovers
    }

    /// An outer hypothesis that the block has borrowed cannot be handed back, so that counts as its own.
    pub fn discard_own(&mut self, end: Part, first: Resource, first_step: usize) -> Option<Part> {
        let used: FxHashSet<Resource> = self.uses(&self.derivation.steps[first_step..], end.nest).into_iter().collect();
        let steps = self.derivation.steps[first_step..].iter();
        let borrowed: FxHashSet<Resource> = steps.flat_map(|step| self.flow(step).borrowed).collect();
        borrowed.iter().all(|&lender| used.contains(&lender) || self.sequent[lender].is_free).then_some(())?;
        let mut leftovers = self.hypotheses();
        leftovers.retain(|resource| (*resource >= first || borrowed.contains(resource)) && !used.contains(resource));
        self.discard(end, leftovers)
    }

    fn drop_law(&mut self, resources: &[Resource]) -> Option<Law> {
        let shapes: Vec<Term> = resources.iter().map(|&resource| self.shape(resource)).collect();
        let whole = self.logic.make_stars(self.cx, &shapes);
        self.logic.law(self.cx, Class::Drop, whole)
    }

    /// Those of `resources` that cannot be dropped.
    pub fn undroppable(&mut self, mut resources: Vec<Resource>) -> Vec<Resource> {
        resources.retain(|&resource| !self.is_reusable(resource));
        if resources.len() > 1 && self.drop_law(&resources).is_some() {
            return Vec::new();
        }
        resources.retain(|&resource| self.drop_law(&[resource]).is_none());
        resources
    }

    /// Whether a hypothesis that cannot be dropped has been traded since `mark` for a `result` that can.
    pub fn has_disposed(&mut self, mark: sequent::Mark, result: Term) -> bool {
        let spent = self.sequent.used_since(mark).collect();
        let result = self.cx.shape(result);
        !self.undroppable(spent).is_empty() && self.logic.law(self.cx, Class::Drop, result).is_some()
    }

    /// The star of an assertion that can be dropped and the `rest`, with a proof that it entails that, or else the unit.
    pub fn dropping(&mut self, assertion: Term, rest: Option<Term>) -> Option<(Term, Term)> {
        let law = self.logic.law(self.cx, Class::Drop, assertion)?;
        let drop = self.cx.use_law(&law, coq::Logic::sep_drop, &[]);
        let Some(rest) = rest else { return Some((assertion, drop)) };
        let proof = self.logic.call(self.cx, coq::Rules::frame_dropped, &[assertion, rest, drop]);
        let proof = self.logic.call(self.cx, coq::Rules::swapped, &[assertion, rest, rest, proof]);
        Some((self.logic.make_star(self.cx, assertion, rest), proof))
    }

    fn drop_together(&mut self, resources: &[Resource]) -> bool {
        let Some(law) = self.drop_law(resources) else { return false };
        let (from, proof) = (self.take_all(resources), self.cx.use_law(&law, coq::Logic::sep_drop, &[]));
        let (premise, conclusion) = (laws::Drop::of(&law).assertion, self.logic.emp);
        self.push(Step::Rule { from: from.nest, premise, conclusion, proof, to: BunchId(0).into() });
        true
    }

    /// Drops the leftovers that can be dropped, and has `end` absorb the others.
    pub fn discard(&mut self, end: Part, mut leftovers: Vec<Resource>) -> Option<Part> {
        let has_linear = leftovers.iter().any(|&resource| !self.is_reusable(resource));
        if leftovers.len() > 1 && has_linear && self.drop_together(&leftovers) {
            return Some(end);
        }
        leftovers.retain(|&resource| !self.drop_together(&[resource]));
        self.absorb(end, &leftovers).or_else(|| {
            self.note_leftovers(end.term, &leftovers);
            None
        })
    }

    fn absorb(&mut self, end: Part, leftovers: &[Resource]) -> Option<Part> {
        if leftovers.is_empty() {
            return Some(end);
        }
        let goal = self.cx.shape(end.term);
        let (_, law) = self.law::<laws::Absorb>(goal, &[])?;
        let rest = self.take_all(leftovers);
        let (from, proof) = (self.star(end, rest), self.cx.store.app(law, &[rest.term]));
        self.log(Inference::Dropped(rest.term));
        Some(self.derive(from, end.term, proof))
    }

    /// Has `end` absorb what a goal at this position must use up, if it can. Says whether nothing of that is left.
    pub fn absorb_rest(&mut self, end: Part, position: Position) -> (Part, bool) {
        let leftovers = self.undroppable(self.rest(position));
        self.absorb(end, &leftovers).map_or((end, false), |end| (end, true))
    }
}

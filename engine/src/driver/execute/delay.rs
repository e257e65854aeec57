//! The modality that a step of a program takes off the hypotheses, which is Iris's `▷`.

use super::Language;
use crate::cancellation::Part;
use crate::driver::state::{Driver, Position};
use crate::laws::{self, Record};
use crate::{Law, Resource, Step, Term};

impl Driver<'_, '_> {
    /// What is under the delay, if `term` starts with one.
    pub(super) fn delayed(&self, term: Term) -> Option<Term> {
        let (delay, store) = (self.notes.model?.delay, &self.cx.store);
        (store.head(term) == store.head(delay)).then(|| store.arguments(term).last().copied())?
    }

    /// Whether a goal at this position may change a hypothesis. Others may be meant for a later goal.
    pub(super) fn owns(&self, resource: Resource, position: Position) -> bool {
        position.takes_rest.is_some_and(|first| resource >= first)
    }

    /// Each with what a step makes of it, and the proof of that.
    pub(super) fn delayed_hypotheses(&mut self, position: Position) -> Vec<(Resource, Term, Term)> {
        let Some(laws::Program { delay, .. }) = self.notes.model else { return Vec::new() };
        let mut found = Vec::new();
        for resource in self.hypotheses() {
            let (store, term) = (&self.cx.store, self.sequent[resource].term);
            let is_delayed = |term| store.head(term) == store.head(delay);
            let is_due = is_delayed(term) || store.arguments(term).last().is_some_and(|&last| is_delayed(last));
            if is_due && self.owns(resource, position) {
                let shape = self.shape(resource);
                let law = self.filed_law::<laws::Transport>(delay, &[(laws::Transport::AT.outside, shape)]);
                found.extend(
                    law.filter(|(law, _)| law.inside != shape).map(|(law, proof)| (resource, law.inside, proof)),
                );
            }
        }
        found
    }

    /// Goes on with the `body` of a delayed goal.
    pub(super) fn pass_delay(&mut self, language: &dyn Language, law: &Law, body: Term, position: Position) {
        let (delayed, first) = (self.delayed_hypotheses(position), self.next_resource());
        let (from, inside) = self.join_under(law, &delayed);
        let proof = language.under_delay(self.cx, self.logic, inside, body);
        let (mut parts, keeps_names) = (Vec::<Part>::new(), Self::execution(position).leaves_goals);
        for &(resource, inside, _) in &delayed {
            self.retire(resource);
            let added = self.add(inside, self.sequent[resource].origin.name);
            parts.push(self.part(added));
        }
        let (to, goal) = (self.stars(parts).nest.into(), std::mem::replace(&mut self.goal, body));
        self.push(Step::Under { from: from.nest, premise: from.term, conclusion: inside, goal, next: body, proof, to });
        if !keeps_names {
            self.open_from(first);
        }
    }
}

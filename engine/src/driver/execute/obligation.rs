//! Goals that ask for something before the program goes on, as when an invariant is to be closed.

use super::{Language, Turn};
use crate::driver::assertion::Wanted;
use crate::driver::state::{Driver, Effort, Execution, Position, Then};
use crate::logic::Connective;
use crate::search::Part;
use crate::{Term, coq};

/// How many ways to close an invariant with a disjunction are tried.
const MOST_CLOSINGS: usize = 3;

impl Driver<'_, '_> {
    /// The goal is an update or a star, and ends in a program.
    pub(super) fn meet_obligation(
        &mut self,
        language: &dyn Language,
        goal: &Wanted,
        position: &mut Position,
        then: Then<Self, Part>,
    ) -> Turn {
        let (body, law) = match goal.connective {
            Connective::Update(_, body) => (body, self.update_intro(body)),
            _ => (goal.term, Some(self.logic.reflexivity(self.cx, goal.term))),
        };
        let Some(law) = law else {
            // The masks differ, so a hypothesis has to restore them.
            let at = Position { execution: None, ..position.before_others() };
            let has_changed =
                self.escalate(Effort::Quick..=self.ceiling, &mut |driver| driver.change_goal(at, &mut |_, _| true));
            return if has_changed {
                Turn::Moved
            } else {
                Turn::Ended(self.when_blocked(language, None, *position, then))
            };
        };
        let Connective::Star(owed, rest) = self.logic.connective(self.cx, body) else {
            self.restate(body, law);
            return Turn::Moved;
        };
        let execution = Self::execution(*position);
        if let Some(first) = execution.opened_at {
            // Which side holds may matter long after the invariant is closed.
            let mut new =
                self.hypotheses().into_iter().filter(|&resource| resource >= first && !self.is_reusable(resource));
            let (candidates, logic) = (new.by_ref().collect::<Vec<_>>(), self.logic);
            if let Some(disjunction) = candidates
                .into_iter()
                .find(|&it| matches!(logic.connective(self.cx, self.sequent[it].term), Connective::Or(..)))
            {
                let position = Position { execution: Some(Execution { has_choice: true, ..execution }), ..*position };
                return Turn::Ended(self.split_hypothesis(&Wanted { position, ..goal.clone() }, disjunction, then));
            }
            self.effort = Effort::Informed;
            if self.learn_facts() {
                return Turn::Moved;
            }
        }
        let after =
            Position { execution: Some(Execution { opened_at: None, has_choice: false, ..execution }), ..*position };
        if !execution.has_choice || execution.leaves_goals {
            if !self.pay([owed, rest, law], 0, *position) {
                return Turn::Ended(self.when_blocked(language, None, *position, then));
            }
            *position = after;
            self.count_steps(position, 0);
            return Turn::Moved;
        }
        let (mut is_final, mut first_failure) = (false, None);
        let is_proved = self.any(0..MOST_CLOSINGS, |driver, skipped| {
            if is_final || !driver.pay([owed, rest, law], skipped, *position) {
                is_final = true;
                return false;
            }
            let mut after = after;
            driver.count_steps(&mut after, 0);
            let is_proved = driver.run_program(language, after, &mut |driver, part| {
                is_final = true;
                then(driver, part)
            });
            first_failure = first_failure.take().filter(|_| !is_final).or(driver.notes.dead_end.take());
            is_proved
        });
        let was_paid = first_failure.is_some();
        self.notes.dead_end = first_failure.or(self.notes.dead_end.take());
        Turn::Ended(is_proved || (!was_paid && self.when_blocked(language, None, *position, then)))
    }

    /// Proves what is `owed`, in the first way after some `skipped` ones, and goes on with the `rest`. Their star
    /// entails the goal by `law`.
    fn pay(&mut self, [owed, rest, law]: [Term; 3], skipped: usize, position: Position) -> bool {
        let (goal, at) = (self.goal, Position { execution: None, ..position.before_others() });
        // After a step no hypothesis is delayed, and then a delay only hides the body.
        let plain = self.delayed(owed).filter(|_| self.delayed_hypotheses(position).is_empty());
        let plain = plain.and_then(|body| Some((body, self.modality_intro(self.notes.model?.delay, body)?)));
        let mut found = None;
        self.escalate(Effort::Quick..=self.ceiling, &mut |driver| {
            let mut seen = 0;
            let mut keep = |driver: &mut Self, part| {
                seen += 1;
                seen > skipped && driver.cx.identical(driver.goal, goal) && found.replace(part).is_none()
            };
            match plain {
                Some(law) => driver.prove_from(owed, law, at, &mut keep),
                None => driver.prove(owed, at, &mut keep),
            }
        });
        let Some(from) = found else { return false };
        let proof = self.logic.call(self.cx, coq::Rules::hand_over, &[owed, rest, goal, law]);
        self.trade(from, self.logic.emp, proof, Some(rest), None);
        true
    }
}

//! The backtracking loop of cancellation.

use super::moves::{Choice, Outcome};
use super::{Search, Tier};

impl Search<'_, '_> {
    /// Solves the pending items of at least this focus. On failure the caller must restore a snapshot.
    pub(super) fn run(&mut self, focus: u32) -> bool {
        let mut choices: Vec<Choice> = Vec::new();
        let (mut has_checked_root, mut culprit) = (false, None);
        // A round that has met the idle limit leaves most of the fuel to deeper rounds.
        let reserve = self.cx.fuel - self.cx.fuel / 4;
        while let Some(&(priority, item)) = self.wanted.agenda.first().filter(|first| first.0.focus.0 >= focus) {
            if self.absurdity.is_some() {
                break;
            }
            let is_branching = matches!(priority.tier, Tier::Shared | Tier::Private) && priority.candidates > 1;
            choices.push(Choice::new(item, self.snapshot(), is_branching));
            loop {
                let is_yielding = self.notes.hit_idle_limit && self.cx.fuel < reserve;
                if !self.cx.spend(1) || is_yielding {
                    return false;
                }
                // The first dead end sends us to the oldest choice: one test there often refutes the goal.
                if !has_checked_root && choices.last().is_some_and(Choice::awaits_test) {
                    has_checked_root = true;
                    choices.truncate(choices.iter().position(|choice| choice.is_branching).unwrap_or(0) + 1);
                    choices.last_mut().into_iter().for_each(Choice::rewind);
                }
                let Some(choice) = choices.last_mut() else { return false };
                self.restore(choice.snapshot);
                // No other choice for this item can help an atom that fails even with all atoms to itself.
                if focus == 0
                    && choice.has_advanced
                    && culprit.is_some_and(|id| id != choice.item && self.fails_alone(id, choice.item))
                {
                    choices.pop();
                    continue;
                }
                let is_hopeless = choice.awaits_test() && !self.is_feasible();
                choice.is_tested |= choice.has_advanced;
                let outcome = if is_hopeless { Outcome::Exhausted } else { self.next_move(choice) };
                let mark = choice.snapshot.context;
                choice.has_advanced |= outcome == Outcome::Advanced;
                culprit = (outcome == Outcome::Exhausted).then_some(choice.item);
                if matches!(outcome, Outcome::Committed | Outcome::Exhausted) {
                    choices.pop();
                }
                if matches!(outcome, Outcome::Committed | Outcome::Advanced) {
                    self.settle(mark);
                    break;
                }
            }
        }
        true
    }
}

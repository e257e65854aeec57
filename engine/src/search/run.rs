//! The backtracking loop, and the attempts that it is run in.

use super::Tier;
use super::moves::{Choice, Outcome};
use super::{Search, Strategy};

/// Fuel for each atom and fact, on top of the budget, so that size alone never exhausts it.
const FUEL_PER_ITEM: u64 = 16;
/// The budget divided by this is the most refinements in a row with no cancellation.
const BUDGET_PER_IDLE_STEP: u64 = 100;

impl Search<'_, '_> {
    pub(super) fn refuel(&mut self, budget: u64) {
        self.cx.fuel = budget.saturating_add(FUEL_PER_ITEM * (self.wanted.items.len() + self.sequent.len()) as u64);
    }

    /// Looks for a complete proof, from the cheapest attempt to the widest. On failure nothing changes.
    pub fn solve(&mut self, budget: u64, sees_through: bool) -> bool {
        self.refuel(budget / 8);
        if !self.is_informed && self.attempt(Strategy::PLAIN) {
            return true;
        }
        self.inform();
        self.refuel(budget);
        let informed = Strategy { is_informed: true, ..Strategy::PLAIN };
        if self.deepen(informed, budget) {
            return true;
        }
        // A fact with an unknown in it can follow from a hypothesis that shares nothing with the goal.
        if self.notes.sought_binding && self.inform_of_distant_facts() && self.deepen(informed, budget) {
            return true;
        }
        if self.has_hints_for_any_atom() && self.deepen(Strategy { commits: false, ..informed }, budget) {
            return true;
        }
        self.notes.gave_up |= self.cx.fuel == 0;
        // Its steps are questions to Coq, and the proofs that it finds are short.
        self.refuel(budget / 32);
        if sees_through && self.deepen(Strategy { sees_through, ..informed }, budget) {
            return true;
        }
        self.refuel(budget / 4);
        self.absurdity = self.prover.contradiction(self.cx);
        self.absurdity.is_some() || self.try_last_resorts(Strategy { sees_through, ..informed }, budget)
    }

    fn try_last_resorts(&mut self, strategy: Strategy, budget: u64) -> bool {
        self.strategy = Strategy::PLAIN;
        let has_general_laws = !strategy.sees_through
            && [true, false].into_iter().any(|is_forward| !self.general_laws(is_forward).is_empty());
        if !self.cx.has_last_resorts || !(has_general_laws || self.prover.has_met_sum) {
            return false;
        }
        self.refuel(budget / 32);
        (self.is_last_resort, self.prover.solves_sums) = (true, true);
        let is_solved = self.deepen(strategy, budget);
        (self.is_last_resort, self.prover.solves_sums) = (false, false);
        is_solved
    }

    pub(super) fn inform_of_distant_facts(&mut self) -> bool {
        let facts = self.cx.distant_facts();
        facts.iter().for_each(|fact| self.prover.assume(self.cx, fact.statement, fact.proof));
        !facts.is_empty()
    }

    /// Whether a hint of the user's concerns any atom, even one that has its equal on the other side.
    fn has_hints_for_any_atom(&mut self) -> bool {
        for shape in self.sequent.index.one_per_head(self.cx) {
            self.hints(true, shape);
            self.hints(false, shape);
        }
        self.notes.met_user_hint
    }

    /// Whether [`Search::solve`] failed for want of budget, so that another search would only spend it again.
    pub fn has_given_up(&self) -> bool {
        self.notes.gave_up
    }

    /// Whether some attempt derived the whole right side, and failed only on atoms that it could not drop.
    pub fn has_met_leftovers(&self) -> bool {
        self.notes.met_leftovers
    }

    /// Looks for a proof of everything but some facts. It makes no guess.
    pub fn solve_but_for_facts(&mut self, budget: u64) -> bool {
        self.refuel(budget);
        self.deepen(Strategy { is_informed: true, is_lenient: true, ..Strategy::PLAIN }, budget)
    }

    /// Doubles the idle limit for as long as it is what stops the search, so that a hint that loops
    /// cannot starve one that helps.
    fn deepen(&mut self, mut strategy: Strategy, budget: u64) -> bool {
        let highest = (budget / BUDGET_PER_IDLE_STEP).clamp(2, u32::MAX.into()) as u32;
        while self.cx.fuel > 0 {
            self.notes.hit_idle_limit = false;
            if self.attempt(strategy) {
                return true;
            }
            if !self.notes.hit_idle_limit {
                self.notes.looping.clear();
                break;
            }
            if strategy.idle_limit >= highest {
                self.notes.gave_up = true;
                break;
            }
            strategy.idle_limit = strategy.idle_limit.saturating_mul(2).min(highest);
        }
        false
    }

    fn attempt(&mut self, strategy: Strategy) -> bool {
        self.strategy = strategy;
        self.tentatively(|search| {
            search.settle(search.cx.mark());
            search.run(0)
        })
    }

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

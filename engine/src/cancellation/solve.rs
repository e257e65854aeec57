//! The rules by which cancellation looks for a complete proof. Each runs the search under one strategy.

use super::{Search, Strategy};
use crate::rule::{Outcome, apply};

/// Fuel for each atom and fact, on top of the budget, so that size alone never exhausts it.
const FUEL_PER_ITEM: u64 = 16;
/// The budget divided by this is the most refinements in a row with no cancellation.
const BUDGET_PER_IDLE_STEP: u64 = 100;
/// The search without hints or facts gets the budget divided by this.
const PLAIN_SHARE: u64 = 8;
/// Likewise a search whose steps are questions to Coq. The proofs that it finds are short.
const COSTLY_SHARE: u64 = 32;
/// Likewise the search for a contradiction.
const ABSURD_SHARE: u64 = 4;

const INFORMED: Strategy = Strategy { is_informed: true, ..Strategy::PLAIN };

#[derive(Clone, Copy)]
struct Task {
    budget: u64,
    sees_through: bool,
}

impl Search<'_, '_> {
    /// Looks for a complete proof, by the cheapest rule first. On failure it keeps only the facts that it has fetched.
    pub fn solve(&mut self, budget: u64, sees_through: bool) -> bool {
        let rules = [
            Self::plainly,
            Self::learn_context,
            Self::by_hints_and_facts,
            Self::by_distant_facts,
            Self::without_commitment,
            Self::through_definitions,
            Self::by_contradiction,
            Self::by_last_resorts,
        ];
        apply(self, rules, |search, rule| rule(search, Task { budget, sees_through })).is_some()
    }

    fn plainly(&mut self, task: Task) -> Outcome {
        self.refuel(task.budget / PLAIN_SHARE);
        Outcome::or_pass(!self.is_informed && self.attempt(Strategy::PLAIN))
    }

    /// The next three rules share the fuel that this one gives.
    fn learn_context(&mut self, task: Task) -> Outcome {
        self.inform();
        self.refuel(task.budget);
        Outcome::Learnt
    }

    fn by_hints_and_facts(&mut self, task: Task) -> Outcome {
        Outcome::or_pass(self.deepen(INFORMED, task.budget))
    }

    /// A fact with an unknown in it can follow from a hypothesis that shares nothing with the goal.
    fn by_distant_facts(&mut self, task: Task) -> Outcome {
        let is_due = self.notes.sought_binding && self.inform_of_distant_facts();
        if is_due && self.deepen(INFORMED, task.budget) { Outcome::Proved(()) } else { Outcome::Learnt }
    }

    fn without_commitment(&mut self, task: Task) -> Outcome {
        if self.has_hints_for_any_atom() && self.deepen(Strategy { commits: false, ..INFORMED }, task.budget) {
            return Outcome::Proved(());
        }
        self.notes.gave_up |= self.cx.fuel == 0;
        Outcome::Pass
    }

    fn through_definitions(&mut self, Task { budget, sees_through }: Task) -> Outcome {
        self.refuel(budget / COSTLY_SHARE);
        Outcome::or_pass(sees_through && self.deepen(Strategy { sees_through, ..INFORMED }, budget))
    }

    fn by_contradiction(&mut self, task: Task) -> Outcome {
        self.refuel(task.budget / ABSURD_SHARE);
        self.absurdity = self.prover.contradiction(self.cx);
        Outcome::or_pass(self.absurdity.is_some())
    }

    /// The user's laws about any head, and equations between sums.
    fn by_last_resorts(&mut self, Task { budget, sees_through }: Task) -> Outcome {
        self.strategy = Strategy::PLAIN;
        let has_general_laws =
            !sees_through && [true, false].into_iter().any(|is_forward| !self.general_laws(is_forward).is_empty());
        if !self.cx.has_last_resorts || !(has_general_laws || self.prover.has_met_sum) {
            return Outcome::Failed;
        }
        self.refuel(budget / COSTLY_SHARE);
        (self.is_last_resort, self.prover.solves_sums) = (true, true);
        let is_solved = self.deepen(Strategy { sees_through, ..INFORMED }, budget);
        (self.is_last_resort, self.prover.solves_sums) = (false, false);
        Outcome::committed(is_solved)
    }

    pub(super) fn refuel(&mut self, budget: u64) {
        self.cx.fuel = budget.saturating_add(FUEL_PER_ITEM * (self.wanted.items.len() + self.sequent.len()) as u64);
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
        self.deepen(Strategy { is_lenient: true, ..INFORMED }, budget)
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
}

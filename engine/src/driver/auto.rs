//! `sep_auto` on one entailment: rounds of growing effort and depth.

use super::Language;
use super::state::{Driver, Effort, Execution, Leave, Position, Then};
use super::subproof::{Body, Case};
use crate::cancellation::Part;
use crate::verdict::{Bound, DeadEnd, Proof};
use crate::{Category, Class, Context, HintKind, Logic, Resource, Term};
use std::ops::RangeInclusive;

const FIRST_DEPTH: u32 = 4;
const LAST_DEPTH: u32 = 256;
/// Each early round gets the budget divided by this.
const EARLY_SHARE: u64 = 8;
/// Likewise the last round for a part of a proof, if failing there would not be the end.
const CHOICE_SHARE: u64 = 8;
/// Fuel for each leaf of the goal, on top of the budget, so that size alone never exhausts it.
const FUEL_PER_LEAF: u64 = 16;
/// Likewise for each hypothesis.
const FUEL_PER_HYPOTHESIS: u64 = 128;

/// The left side of an entailment.
#[derive(Clone)]
pub enum Left {
    Assertion(Term),
    /// `h₁ ∗ (h₂ ∗ … emp)`, each with its name.
    Hypotheses(Vec<(Term, Term)>),
}

/// Whether facts may be left to the user.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Leniency {
    Strict,
    Lenient,
}

pub struct Stop {
    pub dead_end: DeadEnd,
    /// Whether a lenient search would get further.
    pub has_unproved_fact: bool,
    /// Whether the driver has tried hints, and in every way, so that cancellation is unlikely to do better.
    pub has_exhausted_hints: bool,
}

/// An entailment to prove.
#[derive(Clone, Copy)]
pub struct Task<'t> {
    pub logic: Logic,
    pub left: &'t Left,
    pub right: Term,
    pub budget: u64,
    pub language: Option<&'static dyn Language>,
}

fn charged<R>(cx: &mut Context, search: impl FnOnce(&mut Context) -> R) -> R {
    cx.charges_questions = true;
    let result = search(cx);
    (cx.charges_questions, cx.fuel) = (false, u64::MAX);
    result
}

pub fn auto(cx: &mut Context, task: Task, leniency: Leniency) -> Result<Proof, Box<Stop>> {
    charged(cx, |cx| in_rounds(cx, task, leniency))
}

/// Runs a program for at most some `steps`, and has `leave` make goals of what remains.
pub fn step_through(cx: &mut Context, task: Task, steps: u32, leave: Leave) -> Result<Proof, Box<Stop>> {
    charged(cx, |cx| {
        let mut driver =
            Driver { language: task.language, leave: Some(leave), ..Driver::new(cx, task.logic, Effort::Thorough) };
        let hypotheses = driver.assume(task.left);
        driver.refuel(task.budget, task.right);
        let execution = Some(Execution { steps, leaves_goals: true, ..Execution::default() });
        let proof = driver.entailment(hypotheses, task.right, &mut |driver, position, then| {
            // Named hypotheses stay whole unless a step needs a part of one.
            if matches!(task.left, Left::Assertion(_)) {
                driver.open_from(Resource(0));
            }
            driver.prove_block(Position { execution, ..position }, then)
        });
        proof.ok_or_else(|| {
            let gave_up = (driver.cx.fuel == 0).then_some(Bound::Budget);
            let dead_end = DeadEnd { gave_up, ..driver.take_dead_end(task.right) };
            Box::new(Stop { dead_end, has_unproved_fact: false, has_exhausted_hints: true })
        })
    })
}

fn in_rounds(cx: &mut Context, task: Task, leniency: Leniency) -> Result<Proof, Box<Stop>> {
    let Task { logic, left, right, budget, language } = task;
    // A program raises the effort step by step.
    let is_program =
        language.is_some() && Driver { language, ..Driver::new(cx, logic, Effort::Quick) }.ends_in_program(right);
    let rounds = match leniency {
        Leniency::Strict if is_program => &[(Effort::Thorough, budget)][..],
        Leniency::Strict => &[
            (Effort::Quick, budget / EARLY_SHARE),
            (Effort::Informed, budget / EARLY_SHARE),
            (Effort::Thorough, budget),
        ],
        Leniency::Lenient => &[(Effort::Lenient, budget)],
    };
    let (mut last, mut has_unproved_fact, mut gave_up) = (None, false, None);
    let mut has_exhausted_hints = false;
    for &(effort, budget) in rounds {
        cx.fuel = u64::MAX;
        if effort == Effort::Informed && !may_gain_by_thoroughness(cx) {
            continue;
        }
        let mut driver = Driver { language, ..Driver::new(cx, logic, effort) };
        let hypotheses = driver.assume(left);
        driver.refuel(budget, right);
        let mut found = None;
        let mut prove = |driver: &mut Driver| {
            found = driver.entailment(hypotheses, right, &mut Driver::prove_entailment);
            found.is_some()
        };
        if !driver.deepen(&mut prove) {
            driver.with_models(&mut prove);
        }
        if let Some(proof) = found {
            return Ok(proof);
        }
        let is_too_deep = driver.notes.hit_depth_limit;
        gave_up =
            if driver.cx.fuel == 0 { Some(Bound::Budget) } else { is_too_deep.then_some(Bound::Depth(LAST_DEPTH)) };
        has_exhausted_hints = driver.notes.steps_taken > 0
            || (driver.notes.has_tried_hints && !driver.notes.has_met_wide_hint && gave_up.is_none());
        (last, has_unproved_fact) = (Some(driver.take_dead_end(right)), driver.notes.has_unproved_fact);
    }
    if let Some(proof) =
        (leniency == Leniency::Strict).then(|| by_distant_facts(cx, logic, left, right, budget)).flatten()
    {
        return Ok(proof);
    }
    let dead_end = last.unwrap_or_else(|| DeadEnd::at(right));
    Err(Box::new(Stop { dead_end: DeadEnd { gave_up, ..dead_end }, has_unproved_fact, has_exhausted_hints }))
}

/// Hypotheses of Coq's that share no variable with the goal can only help by contradicting each other.
fn by_distant_facts(cx: &mut Context, logic: Logic, left: &Left, right: Term, budget: u64) -> Option<Proof> {
    cx.fuel = budget;
    let facts = Some(cx.oracle.distant_facts(&mut cx.store)).filter(|facts| !facts.is_empty())?;
    let mut driver = Driver::new(cx, logic, Effort::Quick);
    facts.iter().for_each(|fact| driver.prover.assume(driver.cx, fact.statement, fact.proof));
    let (absurdity, hypotheses) = (driver.prover.contradiction(driver.cx)?, driver.assume(left));
    driver.entailment(hypotheses, right, &mut |driver, position, then| {
        let goal = driver.wanted(right, position);
        driver.absurd(&goal, absurdity, then)
    })
}

/// Whether a thorough round has anything to ask that an informed one has not. If not, one round serves for both.
fn may_gain_by_thoroughness(cx: &mut Context) -> bool {
    let classes = [Class::Left, Class::Right, Class::Frame, Class::Eliminate];
    cx.oracle.has_tactic()
        || classes.into_iter().any(|class| !cx.lemmas(Category::Law(class), None).is_empty())
        || !cx.all_lemmas(Category::Hint(HintKind::Decide)).is_empty()
}

impl Driver<'_, '_> {
    fn refuel(&mut self, budget: u64, right: Term) {
        let size = u64::from(self.cx.store.summary(right).size).min(crate::MOST_PARTS as u64);
        self.cx.fuel = budget.saturating_add(FUEL_PER_LEAF * size + FUEL_PER_HYPOTHESIS * self.sequent.len() as u64);
        self.depth_limit = FIRST_DEPTH;
    }

    /// Doubles the depth for as long as that is what stops `prove`.
    fn deepen(&mut self, prove: &mut dyn FnMut(&mut Self) -> bool) -> bool {
        self.depth_limit = FIRST_DEPTH;
        loop {
            self.notes.hit_depth_limit = false;
            if self.attempt(&mut *prove) {
                return true;
            }
            if !self.notes.hit_depth_limit || self.depth_limit >= LAST_DEPTH || self.cx.fuel == 0 {
                return false;
            }
            self.depth_limit *= 2;
        }
    }

    /// Lets `prove` use one in `share` of the steps that are left.
    fn with_share(&mut self, share: u64, prove: &mut dyn FnMut(&mut Self) -> bool) -> bool {
        let saved = self.cx.fuel - self.cx.fuel / share;
        self.cx.fuel -= saved;
        let is_proved = self.deepen(prove);
        self.cx.fuel = self.cx.fuel.saturating_add(saved);
        is_proved
    }

    /// A failed round again, if it passed over the cases of a model. The first attempt says whether a limit was hit.
    fn with_models(&mut self, prove: &mut dyn FnMut(&mut Self) -> bool) -> bool {
        let hit_depth_limit = self.notes.hit_depth_limit;
        self.notes.tries_models = self.notes.has_passed_model;
        let is_proved = self.notes.tries_models && self.with_share(EARLY_SHARE, prove);
        self.notes.hit_depth_limit = hit_depth_limit;
        is_proved
    }

    /// The rounds again, for one part of a proof. The first success stands.
    pub fn escalate(&mut self, efforts: RangeInclusive<Effort>, prove: &mut dyn FnMut(&mut Self) -> bool) -> bool {
        let outer = (self.effort, self.depth_limit, self.notes.hit_depth_limit);
        let all = [Effort::Quick, Effort::Informed, Effort::Thorough, Effort::Lenient];
        let is_proved = all.into_iter().filter(|effort| efforts.contains(effort)).any(|effort| {
            let share = if effort < Effort::Thorough && effort < *efforts.end() {
                EARLY_SHARE
            } else if self.notes.open_choices > 0 {
                CHOICE_SHARE
            } else {
                1
            };
            self.with_share(share, &mut |driver| {
                driver.effort = effort;
                prove(driver)
            })
        });
        (self.effort, self.depth_limit, self.notes.hit_depth_limit) = outer;
        is_proved
    }

    pub fn assume(&mut self, left: &Left) -> Part {
        match left {
            Left::Assertion(term) => self.add_stars(*term, None),
            Left::Hypotheses(hypotheses) => {
                let add = |&(name, term): &(Term, Term)| {
                    let resource = self.add(term, Some(name));
                    self.part(resource)
                };
                let mut parts: Vec<Part> = hypotheses.iter().map(add).collect();
                parts.push(self.emp());
                self.stars(parts)
            }
        }
    }

    fn prove_entailment(&mut self, position: Position, then: Then<Self, Part>) -> bool {
        self.open_from(Resource(0));
        self.prove_block(position, then)
    }

    /// Proves `left ⊢ right` in one block.
    pub fn entailment(&mut self, left: Part, right: Term, body: Body<Self>) -> Option<Proof> {
        let (mut found, position) = (None, Position { takes_rest: Some(Resource(0)), ..Position::default() });
        self.subproof(&Case { is_exact: true, ..Case::of(right) }, position, body, &mut |driver, subproof| {
            found = driver.write(&subproof, left);
            found.is_some()
        });
        Some(Proof { term: found?, deeds: std::mem::take(&mut self.derivation.inferences) })
    }
}

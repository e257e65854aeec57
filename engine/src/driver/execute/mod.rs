//! Runs a program. Each step commits, so the cost follows the length of its paths. The one choice that is ever taken
//! back is how an invariant was closed.

mod delay;
mod language;
mod obligation;
mod paths;
mod remedy;
mod specification;

pub use language::{Call, Claim, Halt, Language, Leash, Move, PathLanguage, Redex, RedexKind, Run, Specification};
pub use paths::follow_path;

use super::assertion::Wanted;
use super::state::{Driver, Effort, Execution, Position, Then};
use crate::cancellation::{Inference, Part};
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::rule::Outcome;
use crate::{Category, Class, Context, Node, Store, Term, Terms, coq};
use rustc_hash::FxHashMap;

/// What became of a goal.
enum Turn {
    /// It was replaced, and the loop goes on.
    Moved,
    /// With all that comes after it, it was proved or not.
    Ended(bool),
}

/// `term`, its last operand or its body, the last operand of that, and so on. That is where a goal has its program.
pub fn last_operands(store: &Store, term: Term) -> Terms {
    let last = |&term: &Term| match *store.node(term) {
        Node::Lambda(_, _, body) | Node::Product(_, _, body) => Some(body),
        _ => store.arguments(term).last().copied(),
    };
    std::iter::successors(Some(term), last).collect()
}

impl Driver<'_, '_> {
    pub fn is_state(&self, goal: Term) -> bool {
        self.language.is_some_and(|language| language.is_state(self.cx, goal))
    }

    pub fn is_program(&mut self, goal: Term) -> bool {
        self.language.is_some()
            && (self.is_state(goal) || !self.cx.lemmas(Category::Law(Class::Program), Some(goal)).is_empty())
    }

    /// Whether the last operand of the last operand, and so on, is about a program.
    pub fn ends_in_program(&mut self, goal: Term) -> bool {
        last_operands(&self.cx.store, goal).into_iter().any(|part| self.is_program(part))
    }

    /// Whether the loop has a rule for `goal`.
    fn leads_to_program(&mut self, goal: &Wanted) -> bool {
        match goal.connective {
            Connective::Atom => self.is_program(goal.term),
            Connective::Monoidal(..) if self.delayed(goal.term).is_none() => false,
            Connective::Exists(..) | Connective::Or(..) | Connective::Pure(_) => false,
            _ => self.ends_in_program(goal.term),
        }
    }

    pub fn execute(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let Some(language) = self.language.filter(|_| self.ceiling >= Effort::Informed) else { return Outcome::Pass };
        let is_root = goal.position.execution.is_none();
        if is_root && !self.leads_to_program(goal) {
            return Outcome::Pass;
        }
        let (outer, steps) = ((self.effort, self.depth_limit, self.notes.executing), self.notes.steps_taken);
        let mut go_on = |driver: &mut Self, part| {
            (driver.effort, driver.depth_limit, driver.notes.executing) = outer;
            then(driver, part)
        };
        self.effort = Effort::Quick;
        let position = Position { execution: Some(goal.position.execution.unwrap_or_default()), ..goal.position };
        let is_proved = (is_root && self.attempt(|driver| driver.by_hypothesis(goal, &mut go_on)))
            || self.run_program(language, position, &mut go_on);
        (self.effort, self.depth_limit, self.notes.executing) = outer;
        let is_untouched = is_root && self.notes.steps_taken == steps && !self.is_program(goal.term);
        if is_untouched { Outcome::or_pass(is_proved) } else { Outcome::committed(is_proved) }
    }

    fn run_program(&mut self, language: &dyn Language, position: Position, then: Then<Self, Part>) -> bool {
        let mut position = Position { depth: 0, hints: None, ancestor: None, ..position };
        while self.notes.cut.is_none() && self.cx.spend(1) {
            (self.effort, self.notes.executing) = (Effort::Quick, None);
            if let Turn::Ended(is_proved) = crate::deep(|| self.turn(language, &mut position, then)) {
                return is_proved;
            }
        }
        false
    }

    fn turn(&mut self, language: &dyn Language, position: &mut Position, then: Then<Self, Part>) -> Turn {
        let goal = Wanted { is_block: true, ..self.wanted(self.goal, *position) };
        if let Some(absurdity) = self.take_in_facts(position.execution.get_or_insert_default()) {
            return Turn::Ended(self.absurd(&goal, absurdity, then));
        }
        let goal = Wanted { position: *position, ..goal };
        if !self.leads_to_program(&goal) {
            return Turn::Ended(self.finish(language, *position, then));
        }
        match goal.connective {
            Connective::Atom if self.is_state(goal.term) => self.advance(language, position, then),
            Connective::Atom => self.start_program(language, position, then),
            Connective::Monoidal(ref law, body) => {
                self.pass_delay(language, law, body, *position);
                Turn::Moved
            }
            Connective::Update(..) | Connective::Star(..) => self.meet_obligation(language, &goal, position, then),
            Connective::Wand(ref law, premise, conclusion) => {
                let fact = self.logic.bare_fact(self.cx, premise).map(|law| laws::Pure::of(&law).fact);
                self.derivation.inferences.extend(fact.map(Inference::Supposed));
                let name = position.execution.get_or_insert_default().name.take_if(|_| fact.is_none());
                self.introduce_premise(law, [premise, conclusion], name);
                Turn::Moved
            }
            _ => Turn::Ended(matches!(self.introduce(&goal, then), Outcome::Proved(()))),
        }
    }

    /// Learns the consequences of the new facts, and gives a proof of `False` if they end this path.
    fn take_in_facts(&mut self, execution: &mut Execution) -> Option<Term> {
        (execution.facts < self.prover.facts().len()).then_some(())?;
        self.learn_consequences(execution.facts);
        execution.facts = self.prover.mark();
        self.prover.contradiction(self.cx)
    }

    /// Turns a goal about a program into a state. A hypothesis may be about that very program.
    fn start_program(&mut self, language: &dyn Language, position: &mut Position, then: Then<Self, Part>) -> Turn {
        let model = self.cx.shape(self.goal);
        let Some((law, _)) = self.filed_law::<laws::Program>(model, &[]) else {
            self.note_dead_end(model, crate::verdict::Obstacle::Missing, *position);
            return Turn::Ended(Self::execution(*position).leaves_goals && self.leave_goal(language, then));
        };
        (self.goal, self.notes.model) = (law.state, Some(law));
        if let Some(whole) = language.whole(self.cx, law.state).filter(|_| Self::execution(*position).steps > 0) {
            let redex = Redex { calls: vec![whole], keys: Vec::new(), operands: Vec::new(), kind: RedexKind::Unknown };
            let is_call =
                language.key(self.cx, whole.expression).is_some_and(|key| self.cx.store.head(whole.expression) != key);
            if !is_call {
                self.by_specification(language, Run::from(law.state), &redex, Effort::Quick..=Effort::Quick, position);
            }
        }
        Turn::Moved
    }

    fn execution(position: Position) -> Execution {
        position.execution.unwrap_or_default()
    }

    fn count_steps(&mut self, position: &mut Position, steps: u32) {
        let execution = position.execution.get_or_insert_default();
        (execution.steps, execution.remedies, execution.has_moved) = (execution.steps.saturating_sub(steps), 0, true);
        self.notes.steps_taken += 1;
        self.derivation.last_program_step = self.sequent.mark().trail;
        (self.notes.dead_end, self.notes.executing) = (None, None);
    }

    fn write_run(&mut self, language: &dyn Language, run: Run, is_delayed: bool) {
        if run.moves > 0 || run.reached != run.origin {
            let delay = self.notes.model.filter(|_| is_delayed);
            let next = delay.map_or(run.reached, |model| self.cx.store.app(model.delay, &[run.reached]));
            let law = language.justify(self.cx, run, is_delayed);
            self.restate(next, law);
        }
    }

    /// Takes pure steps, and then one by a specification.
    fn advance(&mut self, language: &dyn Language, position: &mut Position, then: Then<Self, Part>) -> Turn {
        let mut run = Run::from(self.cx.shape(self.goal));
        let wants_delay = !self.delayed_hypotheses(*position).is_empty();
        let mut enters = std::mem::take(&mut position.execution.get_or_insert_default().enters);
        loop {
            let (allowed, moves) = (Self::execution(*position).steps, run.moves);
            let mut leash = Leash { steps: allowed, wants_delay, enters };
            let halt = language.run(self.cx, &mut run, &mut leash);
            self.cx.spend(u64::from(run.moves - moves) / MOVES_PER_STEP);
            if leash.steps < allowed {
                self.count_steps(position, allowed - leash.steps);
            }
            let Halt::Redex(redex) = halt else {
                self.write_run(language, run, matches!(halt, Halt::Delayed));
                match halt {
                    Halt::OutOfSteps => return Turn::Ended(self.leave_goal(language, then)),
                    Halt::Value => match self.lossless_right(run.reached) {
                        Some((next, law)) => self.restate(next, law),
                        None => return Turn::Ended(false),
                    },
                    _ => {}
                }
                return Turn::Moved;
            };
            match self.at_redex(language, run, &redex, position) {
                specification::Verdict::Applied => return Turn::Moved,
                specification::Verdict::Enter if !enters || run.moves > moves => enters = true,
                _ => {
                    self.write_run(language, run, false);
                    return Turn::Ended(self.when_blocked(language, Some(&redex), *position, then));
                }
            }
        }
    }

    /// The goal is no longer about a program.
    fn finish(&mut self, language: &dyn Language, position: Position, then: Then<Self, Part>) -> bool {
        if Self::execution(position).leaves_goals {
            return self.leave_goal(language, then);
        }
        let (position, mut found) = (Position { execution: None, ..position }, None);
        let (goal, earlier) = (self.goal, self.notes.scrutinees.len());
        self.escalate(Effort::Quick..=self.ceiling, &mut |driver| {
            let conditions = if driver.is_informed() { driver.conditions_in(goal) } else { Vec::new() };
            driver.notes.scrutinees.extend(conditions.into_iter().map(|condition| (condition, false)));
            driver.prove_block(position, &mut |_, part| found.replace(part).is_none())
        });
        self.notes.scrutinees.truncate(earlier);
        if found.is_none() && self.notes.dead_end.is_none() {
            self.note_dead_end(goal, crate::verdict::Obstacle::Missing, position);
        }
        found.is_some_and(|part| then(self, part))
    }

    /// The comparisons that a program returns without testing them. Its postcondition may need their cases.
    fn conditions_in(&mut self, goal: Term) -> Vec<Term> {
        let (goal, boolean, mut parts) = (self.cx.resolve(goal), self.cx.store.named(coq::bool), Vec::new());
        self.cx.store.walk(goal, |part| {
            parts.extend((self.cx.store.summary(part).loose == 0).then_some(part));
            true
        });
        parts.retain(|&part| self.notes.scrutinees.iter().all(|noted| noted.0 != part));
        parts.retain(|&part| {
            let (at, filed) = (laws::Cases::AT, self.lemmas::<laws::Cases>(Some(part)));
            filed.iter().any(|law| self.cx.apply_law(law, &[(at.ty, boolean), (at.value, part)]).is_some())
        });
        parts
    }

    /// Makes a proof in a scope where the condition of each branch stands alone, unless `terms` mention its proof.
    pub fn with_plain_conditions(&mut self, terms: &[Term], prove: impl FnOnce(&mut Context) -> Term) -> Term {
        let (scope, mentioned, mut proofs) = (self.cx.scope.clone(), self.cx.locals_of(terms), FxHashMap::default());
        for (at, &local) in scope.iter().enumerate().filter(|(_, local)| !mentioned.contains(local)) {
            let case = self.cx.binder_type(local);
            if let Some([condition, value]) = self.decided_condition(case) {
                self.cx.scope[at] = self.cx.transient("H", condition);
                proofs.insert(self.cx.scope[at], self.cx.store.call(coq::proj1, &[condition, value, local]));
            }
        }
        let proof = prove(self.cx);
        self.cx.scope = scope;
        self.cx.store.replace(proof, &proofs)
    }

    /// Hands the goal and all its hypotheses to the user.
    fn leave_goal(&mut self, language: &dyn Language, then: Then<Self, Part>) -> bool {
        let Some(leave) = self.leave.clone() else { return false };
        let mut resources = self.shown_hypotheses();
        resources.sort_by_key(|&resource| !self.is_reusable(resource));
        let model = self.notes.model.map_or(self.goal, |model| model.goal);
        let shown = |driver: &mut Self, term| {
            driver.cx.publish_metas(term);
            let term = driver.cx.resolve(term);
            language.present(driver.cx, model, term)
        };
        let hypotheses: Vec<_> = resources
            .iter()
            .map(|&resource| (self.sequent[resource].origin.name, shown(self, self.sequent[resource].term)))
            .collect();
        let (reusable, goal) = (resources.iter().filter(|&&it| self.is_reusable(it)).count(), shown(self, self.goal));
        let terms: Vec<Term> = hypotheses.iter().map(|hypothesis| hypothesis.1).chain([goal]).collect();
        let proof = self.with_plain_conditions(&terms, |cx| leave(cx, &hypotheses, reusable, goal));
        let mut parts: Vec<Part> = resources.iter().map(|&resource| self.take(resource)).collect();
        parts.push(self.emp());
        let from = self.stars(parts);
        self.conclude(from, self.goal, proof, then)
    }
}

/// This many pure moves cost one step of the budget.
const MOVES_PER_STEP: u64 = 2;

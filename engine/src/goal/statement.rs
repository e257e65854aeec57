//! The rules for a statement of Coq. They reduce it to entailments, for cancellation or the driver.

use super::proof_mode::{self, State};
use super::{Attempt, Failure, Mode, Proof, Task, Verdict, equivalence, residual};
use crate::cancellation::{Notes, Search};
use crate::driver::{self, Left, Leniency, Residue, Stop};
use crate::laws::{self, Record};
use crate::logic::RESTATEMENTS;
use crate::rule::{Backtrack, Outcome, apply};
use crate::{Category, Class, Context, HoleKind, Logic, Mark, Method, Term, View, coq, program};

/// Bounds the nesting of `SepSuffices`, in case a user's instances go in a circle.
const DEEPEST: u32 = 32;
/// The budget divided by this is the most uses of `SepSuffices`.
const BUDGET_PER_SPLIT: u64 = 100;
/// Cancellation gets the budget divided by this where the driver has tried the same hints.
const UNLIKELY_SHARE: u64 = 256;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Table {
    /// Closes the goal by cancellation.
    Solve,
    /// Cancels what it can, and leaves the rest.
    Residual,
    Auto(Leniency),
    Frame,
    /// Runs a program for at most so many steps, and leaves the rest.
    Steps(u32),
}

#[derive(Clone, Copy)]
pub struct Entailment {
    pub logic: Logic,
    pub left: Term,
    pub right: Term,
}

impl Entailment {
    pub fn read(cx: &mut Context, statement: Term) -> Option<Self> {
        let (relation, [left, right]) = cx.store.split_last(statement)?;
        Some(Entailment { logic: Logic::of_relation(cx, relation)?, left, right })
    }

    pub fn search<'c, 'a>(self, cx: &'c mut Context<'a>) -> Search<'c, 'a> {
        Search::new(cx, self.logic, self.left).aimed_at(self.right)
    }
}

/// `SepGoal` reads one goal in many ways, of which cancellation tries the first and the last.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Reading {
    #[default]
    First,
    Later,
    /// Cancellation has already failed on this one.
    Tried,
}

#[derive(Clone, Copy)]
struct Goal {
    term: Term,
    reading: Reading,
    restatements: usize,
    /// How many uses of `SepSuffices` have led to it.
    depth: u32,
    /// The law that made it with the same left side and no smaller, and so would only repeat itself.
    spent: Option<Term>,
    is_from_proof_mode: bool,
}

/// The cancellation that a failure is to explain.
struct Failed {
    scope: Vec<Term>,
    statement: Term,
    notes: Notes,
}

pub struct Statements<'c, 'a> {
    cx: &'c mut Context<'a>,
    task: Task,
    table: Table,
    splits: u64,
    failed: Option<Failed>,
    stop: Option<Box<Stop>>,
    /// A failure that a rule has explained itself.
    failure: Option<Failure>,
}

impl Backtrack for Statements<'_, '_> {
    type Mark = Mark;

    fn mark(&self) -> Mark {
        self.cx.mark()
    }

    fn undo(&mut self, mark: Mark) {
        self.cx.undo(mark);
    }

    fn step(&mut self) -> bool {
        !self.cx.is_oversized
    }
}

fn committed(proof: Option<Proof>) -> Outcome<Proof> {
    proof.map_or(Outcome::Failed, Outcome::Proved)
}

impl<'c, 'a> Statements<'c, 'a> {
    pub fn prove(cx: &'c mut Context<'a>, task: Task, tables: &[Table]) -> Verdict {
        let mark = cx.mark();
        let mut all = Statements { cx, task, table: Table::Solve, splits: 0, failed: None, stop: None, failure: None };
        let goal = Goal {
            term: task.goal,
            reading: Reading::First,
            restatements: 0,
            depth: 0,
            spent: None,
            is_from_proof_mode: false,
        };
        for &table in tables {
            if table == Table::Auto(Leniency::Lenient) && !all.stop.as_ref().is_some_and(|stop| stop.has_unproved_fact)
            {
                continue;
            }
            let is_unlikely = table == Table::Solve && all.stop.as_ref().is_some_and(|stop| stop.has_exhausted_hints);
            all.task.budget = if is_unlikely { task.budget / UNLIKELY_SHARE } else { task.budget };
            all.table = table;
            match (all.run(goal), all.failure.take()) {
                (Some(proof), _) => return Ok(proof),
                (None, Some(failure)) if task.mode != Mode::Auto => return Err(failure),
                (None, _) => all.cx.undo(mark),
            }
        }
        Err(all.explain())
    }

    fn explain(self) -> Failure {
        let Statements { cx, task, failed, stop, .. } = self;
        let Failed { scope, statement, notes } = match (stop, failed) {
            (Some(stop), _) => return Failure::Stopped(Box::new(stop.dead_end)),
            (None, Some(failed)) if !cx.is_oversized => failed,
            (None, _) => return Failure::Unsupported,
        };
        cx.scope = scope;
        let mut search = match (State::read(cx, statement), Entailment::read(cx, statement)) {
            (Some(state), _) => state.search(cx),
            (None, Some(entailment)) => entailment.search(cx),
            (None, None) => return Failure::Unsupported,
        };
        let (findings, inferences) = search.explain_again(notes, task.budget);
        Failure::Unproved { attempt: Attempt::Goal, findings, deeds: inferences }
    }

    fn run(&mut self, goal: Goal) -> Option<Proof> {
        let rules: &[fn(&mut Self, Goal) -> Outcome<Proof>] = match self.table {
            Table::Solve => &[
                Self::cancel_named,
                Self::equivalence,
                Self::cancel,
                Self::restate,
                Self::introduce,
                Self::suffice,
                Self::side_premise,
            ],
            Table::Residual => &[Self::residual, Self::restate, Self::introduce],
            Table::Auto(_) => &[Self::drive, Self::both_ways, Self::restate, Self::introduce, Self::conjunction],
            Table::Steps(_) => &[Self::step_through, Self::restate, Self::introduce],
            Table::Frame => &[Self::frame, Self::restate, Self::introduce],
        };
        apply(self, rules, |all, rule| rule(all, goal))
    }

    fn restate(&mut self, goal: Goal) -> Outcome<Proof> {
        let law = (goal.restatements < RESTATEMENTS).then(|| self.cx.find_law(Class::Goal, goal.term, &[])).flatten();
        let Some(law) = law else { return Outcome::Pass };
        let is_entailment = Entailment::read(self.cx, goal.term).is_some();
        if is_entailment && goal.reading == Reading::First && residual::last_reading(self.cx, goal.term).is_none() {
            return Outcome::Pass;
        }
        let reading = if is_entailment { Reading::Later } else { goal.reading };
        let proof = self.run(Goal {
            term: laws::Goal::of(&law).entailment,
            reading,
            restatements: goal.restatements + 1,
            ..goal
        });
        committed(
            proof
                .map(|proof| Proof { term: self.cx.use_law(&law, coq::Logic::sep_goal_intro, &[proof.term]), ..proof }),
        )
    }

    fn introduce(&mut self, goal: Goal) -> Outcome<Proof> {
        let Some((local, term)) = residual::introduce(self.cx, goal.term) else { return Outcome::Pass };
        let proof = self.run(Goal { term, ..goal });
        committed(proof.map(|proof| Proof { term: self.cx.lambda(&[local], proof.term), ..proof }))
    }

    /// Proves two statements, each in the present scope.
    fn both(
        &mut self,
        goal: Goal,
        terms: [Term; 2],
        join: impl FnOnce(&mut Context, [Term; 2]) -> Term,
    ) -> Option<Proof> {
        let mut prove = |term| {
            let outer = self.cx.scope.len();
            let proof = self.run(Goal { term, reading: Reading::First, restatements: 0, ..goal })?;
            self.cx.scope.truncate(outer);
            Some(proof)
        };
        let (first, second) = (prove(terms[0])?, prove(terms[1])?);
        Some(Proof { term: join(self.cx, [first.term, second.term]), deeds: [first.deeds, second.deeds].concat() })
    }

    fn note_failure(&mut self, goal: Goal, scope: Vec<Term>, notes: Notes) {
        if goal.depth == 0 && !goal.is_from_proof_mode {
            self.failed = Some(Failed { scope, statement: goal.term, notes });
        }
    }

    /// A goal of the proof mode. Failing cancellation, it is an entailment like any other.
    fn cancel_named(&mut self, goal: Goal) -> Outcome<Proof> {
        let Some(state) = State::read(self.cx, goal.term) else { return Outcome::Pass };
        let (mark, scope) = (self.cx.mark(), self.cx.scope.clone());
        let mut search = state.search(self.cx);
        search.may_evaluate = self.task.mode != Mode::Auto;
        let proof = if search.solve(self.task.budget, true) {
            let (term, inferences) = search.proof();
            Some(Proof { term, deeds: inferences })
        } else {
            let notes = search.into_notes();
            self.note_failure(goal, scope, notes);
            self.cx.undo(mark);
            let term = state.entailment(self.cx);
            self.run(Goal { term, reading: Reading::Tried, is_from_proof_mode: true, ..goal })
        };
        committed(proof.map(|proof| state.enter(self.cx, proof)))
    }

    fn cancel(&mut self, goal: Goal) -> Outcome<Proof> {
        let is_due = match goal.reading {
            Reading::First => true,
            Reading::Later => {
                goal.restatements == RESTATEMENTS || self.cx.find_law(Class::Goal, goal.term, &[]).is_none()
            }
            Reading::Tried => false,
        };
        let Some(entailment) = is_due.then(|| Entailment::read(self.cx, goal.term)).flatten() else {
            return Outcome::Pass;
        };
        let scope = self.cx.scope.clone();
        let mut search = entailment.search(self.cx);
        search.may_evaluate = self.task.mode != Mode::Auto;
        if search.solve(self.task.budget, goal.is_from_proof_mode || self.task.mode == Mode::Auto) {
            let (term, inferences) = search.proof();
            return Outcome::Proved(Proof { term, deeds: inferences });
        }
        let notes = search.into_notes();
        self.note_failure(goal, scope, notes);
        Outcome::Pass
    }

    fn equivalence_law(&mut self, statement: Term) -> Option<(crate::Law, [Term; 2])> {
        let (relation, sides) = self.cx.store.split_last(statement)?;
        Some((self.cx.find_law(Class::Equiv, relation, &[])?, sides))
    }

    fn equivalence(&mut self, goal: Goal) -> Outcome<Proof> {
        let is_due = goal.depth == 0 && goal.reading == Reading::First;
        let Some((law, _)) = is_due.then(|| self.equivalence_law(goal.term)).flatten() else { return Outcome::Pass };
        let verdict = equivalence::prove(self.cx, Task { goal: goal.term, ..self.task }, &law);
        committed(verdict.map_err(|failure| self.failure = Some(failure)).ok())
    }

    fn suffice(&mut self, goal: Goal) -> Outcome<Proof> {
        let Some(Entailment { logic, left, right }) = Entailment::read(self.cx, goal.term) else {
            return Outcome::Pass;
        };
        let notes = self.failed.as_ref().map(|failed| &failed.notes);
        let (gave_up, has_met_leftovers) =
            (notes.is_some_and(|notes| notes.gave_up), notes.is_some_and(|notes| notes.met_leftovers));
        let statement = logic.make_entailment(self.cx, left, right);
        let lemmas = self.cx.lemmas(Category::Law(Class::Suffices), Some(statement));
        let lemmas = lemmas.iter().filter(|lemma| !gave_up && goal.spent != Some(lemma.proof) && goal.depth < DEEPEST);
        committed(apply(self, lemmas, |all, lemma| {
            let Some(law) = all.cx.apply_law(lemma, &[(laws::Suffices::AT.goal, statement)]) else {
                return Outcome::Pass;
            };
            let laws::Suffices { first, second, .. } = Record::of(&law);
            let sides = all.cx.store.split_last(first).map(|(_, sides)| sides);
            let wider = sides.filter(|&[same, wider]| same == left && all.cx.store.contains(wider, right));
            // A top element helps only if atoms were left over.
            let added = wider.and_then(|[_, wider]| all.cx.store.split_last(wider));
            let adds_top =
                added.is_some_and(|(_, [last])| matches!(logic.view(all.cx, last), View::Top(_) | View::Pure { .. }));
            if (adds_top && !has_met_leftovers && goal.depth == 0) || all.splits > all.task.budget / BUDGET_PER_SPLIT {
                return Outcome::Pass;
            }
            all.splits += 1;
            let inner = Goal { spent: wider.map(|_| lemma.proof), depth: goal.depth + 1, ..goal };
            let proof =
                all.both(inner, [first, second], |cx, proofs| cx.use_law(&law, coq::Logic::sep_suffices, &proofs));
            proof.map_or(Outcome::Pass, Outcome::Proved)
        }))
    }

    /// A premise of `SepSuffices` that is a class or a pure fact.
    fn side_premise(&mut self, goal: Goal) -> Outcome<Proof> {
        let prove = |cx: &mut Context| {
            cx.delegate(Method::Instance, goal.term).or_else(|| crate::prover::prove_from_context(cx, goal.term))
        };
        committed((goal.depth > 0).then(|| prove(self.cx)).flatten().map(|term| Proof { term, deeds: Vec::new() }))
    }

    fn residual(&mut self, goal: Goal) -> Outcome<Proof> {
        if let Some(state) = State::read(self.cx, goal.term) {
            return Outcome::Proved(state.cancel(self.cx, self.task.budget));
        }
        let Some(entailment) = Entailment::read(self.cx, goal.term) else { return Outcome::Pass };
        // A goal stated with wands alone has no better reading than the one with all of them moved left.
        let is_better_later = match goal.reading {
            Reading::First => residual::last_reading(self.cx, goal.term)
                .is_some_and(|last| goal.restatements > 0 || last.gains_on(self.cx, entailment, self.task.budget)),
            _ => goal.restatements < RESTATEMENTS && self.cx.find_law(Class::Goal, goal.term, &[]).is_some(),
        };
        if is_better_later {
            return Outcome::Pass;
        }
        let (term, inferences) = residual::cancel(entailment.search(self.cx), entailment.right, self.task.budget);
        Outcome::Proved(Proof { term, deeds: inferences })
    }

    /// The two sides of a goal for the driver, and the state of the proof mode if it is in that.
    fn sides(&mut self, statement: Term) -> Option<(Logic, Left, Term, Option<State>)> {
        if let Some(state) = State::read(self.cx, statement) {
            return Some((state.logic, state.left(), state.conclusion, Some(state)));
        }
        let Entailment { logic, left, right } = Entailment::read(self.cx, statement)?;
        Some((logic, Left::Assertion(left), right, None))
    }

    fn entered(&mut self, state: Option<State>, proof: Proof) -> Proof {
        match state {
            Some(state) => state.enter(self.cx, proof),
            None => proof,
        }
    }

    fn for_driver<'t>(&mut self, logic: Logic, left: &'t Left, right: Term) -> driver::Task<'t> {
        let language = program::loaded(self.cx).map(|(language, _)| language);
        driver::Task { logic, left, right, budget: self.task.budget, language }
    }

    fn step_through(&mut self, goal: Goal) -> Outcome<Proof> {
        let (Table::Steps(steps), Some((logic, left, right, state))) = (self.table, self.sides(goal.term)) else {
            return Outcome::Pass;
        };
        let (task, counter) = (self.for_driver(logic, &left, right), state.as_ref().map(State::counter));
        let leave = move |cx: &mut Context, hypotheses: &[_], persistent, conclusion| {
            proof_mode::new_goal(cx, logic, counter, hypotheses, persistent, conclusion)
        };
        let proof = driver::step_through(self.cx, task, steps, std::rc::Rc::new(leave));
        committed(proof.map_err(|stop| self.stop = Some(stop)).ok().map(|proof| self.entered(state, proof)))
    }

    fn drive(&mut self, goal: Goal) -> Outcome<Proof> {
        let (Table::Auto(leniency), Some((logic, left, right, state))) = (self.table, self.sides(goal.term)) else {
            return Outcome::Pass;
        };
        let task = self.for_driver(logic, &left, right);
        let proof = driver::auto(self.cx, task, leniency);
        committed(proof.map_err(|stop| self.stop = Some(stop)).ok().map(|proof| self.entered(state, proof)))
    }

    fn both_ways(&mut self, goal: Goal) -> Outcome<Proof> {
        let Some((law, [left, right])) = self.equivalence_law(goal.term) else { return Outcome::Pass };
        let entailments =
            [[left, right], [right, left]].map(|sides| self.cx.store.app(laws::Equiv::of(&law).entails, &sides));
        committed(self.both(goal, entailments, |cx, [forth, back]| {
            cx.use_law(&law, coq::Logic::sep_equiv_intro, &[left, right, forth, back])
        }))
    }

    fn conjunction(&mut self, goal: Goal) -> Outcome<Proof> {
        let Some(sides) = self.cx.store.as_call(goal.term, coq::and) else { return Outcome::Pass };
        let exposed = sides.map(|side| self.cx.expose(side));
        committed(self.both(goal, exposed, |cx, proofs| cx.store.call(coq::conj, &[sides, proofs].concat())))
    }

    fn frame(&mut self, goal: Goal) -> Outcome<Proof> {
        let Some((logic, left, right, state)) = self.sides(goal.term) else { return Outcome::Pass };
        let leave = |cx: &mut Context, statement| {
            let scope = cx.scope.clone();
            cx.hole(HoleKind::Goal { rank: 0 }, &scope, statement)
        };
        let mut leave_residue = |cx: &mut Context, from, residue: Residue| match &state {
            Some(state) => {
                state.leave(cx, &residue.hypotheses[state.persistent_count()..], residue.right, &cx.scope.clone())
            }
            None => {
                let statement = logic.make_entailment(cx, from, residue.right);
                leave(cx, statement)
            }
        };
        let fixed = state.as_ref().map_or(0, State::persistent_count);
        Outcome::Proved(
            match driver::frame(self.cx, logic, (&left, fixed), right, self.task.budget, &mut leave_residue) {
                Some(proof) => self.entered(state, proof),
                None => Proof { term: leave(self.cx, goal.term), deeds: Vec::new() },
            },
        )
    }
}

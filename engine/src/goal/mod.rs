//! The forms of goal that the tactics accept, each reduced to searches for entailments.

mod assumption;
mod equivalence;
mod proof_mode;
mod split;

use crate::hint::RESTATEMENTS;
use crate::search::{Builder, Deed, Finding, Part, Remainder, Search};
use crate::{Class, Context, HintKind, HoleKind, Law, Logic, Shelf, Term};
use split::Splitter;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Solve,
    Cancel,
    Assumption,
    Exec,
}

#[derive(Clone, Copy, Debug)]
pub struct Task {
    pub mode: Mode,
    pub goal: Term,
    /// The steps of search allowed, beyond a few for each atom.
    pub budget: u64,
}

#[derive(Debug)]
pub struct Proof {
    /// Its certificates and holes are in the context, as are the values of the goal's evars.
    pub term: Term,
    pub deeds: Vec<Deed>,
}

#[derive(Debug)]
pub enum Failure {
    /// `sep_exec` cannot run this instruction or block.
    Stuck {
        at: Term,
        why: crate::exec::Stuck,
    },
    /// The goal is of no known logic, or of the wrong form for the tactic.
    Unsupported,
    /// A side has more than [`crate::MOST_PARTS`] parts.
    Oversized,
    /// `sep_assumption` found no hypothesis about this heap.
    NoHypothesis {
        heap: Term,
    },
    Unproved {
        attempt: Attempt,
        findings: Vec<Finding>,
        deeds: Vec<Deed>,
    },
}

/// Which entailment an explanation is about.
#[derive(Clone, Copy, Debug)]
pub enum Attempt {
    Goal,
    RightToLeft,
    LeftToRight,
    Hypothesis(Term),
}

pub type Verdict = Result<Proof, Failure>;

/// Runs a tactic. After a failure the context holds the state that the explanation speaks of.
pub fn prove(cx: &mut Context, task: Task) -> Verdict {
    for definition in cx.all_lemmas(Shelf::Hint(HintKind::Unfold)) {
        cx.store.define(definition.proof, definition.statement);
    }
    match run(cx, task) {
        // The logic may be a hypothesis of the goal, which is too rare to look for first.
        Err(Failure::Unsupported) if task.mode != Mode::Exec && cx.adopt_local_laws() => run(cx, task),
        verdict => verdict,
    }
}

fn run(cx: &mut Context, task: Task) -> Verdict {
    let goal = cx.expose(task.goal);
    let verdict = match task.mode {
        Mode::Assumption => assumption::prove(cx, Task { goal, ..task }),
        Mode::Exec => crate::exec::prove(cx, Task { goal, ..task }),
        Mode::Solve | Mode::Cancel => dispatch(cx, Task { goal, ..task }),
    };
    if cx.is_oversized { Err(Failure::Oversized) } else { verdict }
}

fn dispatch(cx: &mut Context, task: Task) -> Verdict {
    if let Some(state) = proof_mode::State::read(cx, task.goal) {
        return state.prove(cx, task);
    }
    if let Some(law) =
        cx.store.split_last::<2>(task.goal).and_then(|(relation, _)| cx.find_law(Class::Equiv, relation, &[]))
    {
        return equivalence::prove(cx, task, &law);
    }
    let forms = Form::all(cx, task.goal);
    // A goal stated with wands alone has no better reading than the one with all of them moved left.
    let is_plain = forms.first().is_some_and(|form| form.restated.is_empty());
    let mark = cx.mark();
    let mut failure = Failure::Unsupported;
    for (position, form) in forms.iter().enumerate() {
        cx.undo(mark);
        let mut search = form.search(cx);
        if search.solve(task.budget, false) {
            let found = search.proof();
            return Ok(form.proof(cx, found));
        }
        if position + 1 == forms.len() {
            if !search.has_given_up()
                && let Some(proof) = Splitter::after(&search, task.budget, false).split(search.cx, form)
            {
                return Ok(proof);
            }
            if task.mode == Mode::Solve {
                failure = unproved(&mut search, task, Attempt::Goal);
            }
        }
    }
    if task.mode == Mode::Solve {
        return Err(failure);
    }
    let (Some(first), Some(last)) = (forms.first(), forms.last()) else { return Err(failure) };
    cx.undo(mark);
    let is_curried_better = forms.len() > 1 && (!is_plain || last.gains_on(cx, first, task));
    let form = if is_curried_better { last } else { first };
    let found = cancel(form.search(cx), task, form.right, present_entailment);
    Ok(form.proof(cx, found))
}

fn unproved(search: &mut Search, task: Task, attempt: Attempt) -> Failure {
    if search.cx.is_oversized {
        return Failure::Oversized;
    }
    let (findings, deeds) = search.explain(task.budget, true);
    Failure::Unproved { attempt, findings, deeds }
}

/// A reading of the goal as an entailment, by the instances of `SepGoal` in `restated`.
struct Form {
    logic: Logic,
    left: Term,
    right: Term,
    restated: Vec<Law>,
}

impl Form {
    /// The first reading, and the last if that is another.
    fn all(cx: &mut Context, mut goal: Term) -> Vec<Form> {
        let (mut forms, mut restated) = (Vec::new(), Vec::new());
        for _ in 0..RESTATEMENTS {
            let next = cx.find_law(Class::Goal, goal, &[]);
            if (forms.is_empty() || next.is_none())
                && let Some((relation, [left, right])) = cx.store.split_last(goal)
                && let Some(logic) = Logic::of_relation(cx, relation)
            {
                forms.push(Form { logic, left, right, restated: restated.clone() });
            }
            let Some(law) = next else { break };
            goal = law.arguments[1];
            restated.push(law);
        }
        forms
    }

    fn search<'c, 'a>(&self, cx: &'c mut Context<'a>) -> Search<'c, 'a> {
        Search::new(cx, self.logic, self.left).aimed_at(self.right)
    }

    /// Whether this reading cancels more than `other`, with no witness chosen under the wand.
    fn gains_on(&self, cx: &mut Context, other: &Form, task: Task) -> bool {
        let [mine, theirs] = [self, other].map(|form| {
            let mark = cx.mark();
            let mut search = form.search(cx);
            search.cancel(task.budget, false);
            let progress = search.progress();
            let has_chosen = cx.changed_since(mark).next().is_some() && form.has_unknowns(cx, mark);
            cx.undo(mark);
            (progress, has_chosen)
        });
        mine.0 > theirs.0 && !mine.1
    }

    fn has_unknowns(&self, cx: &mut Context, mark: crate::Mark) -> bool {
        cx.undo(mark);
        let atoms = self.logic.atoms(cx, self.right);
        atoms.into_iter().any(|atom| !cx.is_ground(atom)) || !cx.is_ground(self.right)
    }

    fn proof(&self, cx: &mut Context, (term, deeds): (Term, Vec<Deed>)) -> Proof {
        let term = self.restated.iter().rev().fold(term, |term, law| cx.use_law(law, "Logic.sep_goal_intro", &[term]));
        Proof { term, deeds }
    }
}

fn present_entailment(cx: &mut Context, builder: &mut Builder, remainder: Remainder) -> (Part, Term) {
    let left = remainder.left.unwrap_or(builder.emp());
    let statement = builder.logic.make_entailment(cx, left.term, remainder.right);
    (left, cx.hole(HoleKind::Goal { rank: 0 }, &builder.scope, statement))
}

/// Cancels what can be cancelled in a fresh search, under the modalities of its right side if need be, and
/// returns those modalities.
fn cancel_within(search: &mut Search, task: Task, right: Term) -> Vec<Law> {
    search.inform();
    if search.solve_but_for_facts(task.budget) {
        return Vec::new();
    }
    let (mut modalities, mut body) = (Vec::new(), right);
    loop {
        let exposed = search.cx.expose(body);
        let Some((modality, [inner])) = search.cx.store.split_last(exposed) else { break };
        let Some(law) = search.logic.law(search.cx, Class::Modality, modality) else { break };
        modalities.push(law);
        body = inner;
    }
    let snapshot = search.snapshot();
    search.cancel(task.budget, true);
    if modalities.is_empty() || search.is_closed() || search.has_matched_goal() {
        return Vec::new();
    }
    search.restore(snapshot);
    search.aim_anew(body);
    search.cancel(task.budget, false);
    modalities
}

fn cancel(
    mut search: Search,
    task: Task,
    right: Term,
    present: impl FnOnce(&mut Context, &mut Builder, Remainder) -> (Part, Term),
) -> (Term, Vec<Deed>) {
    let modalities = cancel_within(&mut search, task, right);
    search.partial_proof(&modalities, present)
}

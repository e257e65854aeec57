//! The forms of goal that the tactics accept, each reduced to searches for entailments.

mod assumption;
mod equivalence;
mod form;
mod proof_mode;
mod split;

use crate::search::{Builder, Deed, Finding, Part, Remainder, Search};
use crate::{Class, Context, HintKind, HoleKind, Law, Shelf, Term};
use form::Form;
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
        cx.define(&definition);
    }
    cx.has_last_resorts = matches!(task.mode, Mode::Solve | Mode::Assumption);
    let mark = cx.mark();
    let mut verdict = run(cx, task);
    // The logic may be a hypothesis of the goal, which is too rare to look for first.
    if matches!(verdict, Err(Failure::Unsupported)) && task.mode != Mode::Exec && cx.adopt_local_laws() {
        verdict = run(cx, task);
    }
    let may_improve = verdict.is_err() || task.mode == Mode::Cancel;
    if may_improve && cx.unifier.has_universe_clash && !std::mem::replace(&mut cx.renews_lemmas, true) {
        cx.undo(mark);
        verdict = run(cx, task);
    }
    verdict
}

fn run(cx: &mut Context, task: Task) -> Verdict {
    let goal = cx.expose(task.goal);
    let verdict = match task.mode {
        Mode::Assumption => assumption::prove(cx, Task { goal, ..task }),
        Mode::Exec => crate::exec::prove(cx, Task { goal, ..task }),
        Mode::Solve => dispatch(cx, Task { goal, ..task }),
        Mode::Cancel => match dispatch(cx, Task { goal, ..task }) {
            Err(Failure::Unsupported) => assumption::prove(cx, Task { goal, ..task }),
            verdict => verdict,
        },
    };
    if cx.is_oversized { Err(Failure::Oversized) } else { verdict }
}

fn dispatch_equivalence(cx: &mut Context, task: Task) -> Option<Verdict> {
    let (relation, [_, _]) = cx.store.split_last(task.goal)?;
    let law = cx.find_law(Class::Equiv, relation, &[])?;
    Some(equivalence::prove(cx, task, &law))
}

fn dispatch(cx: &mut Context, task: Task) -> Verdict {
    if let Some(state) = proof_mode::State::read(cx, task.goal) {
        return state.prove(cx, task);
    }
    if let Some(verdict) = dispatch_equivalence(cx, task) {
        return verdict;
    }
    let (forms, end) = Form::all(cx, task.goal);
    if forms.is_empty() && !end.is_empty() {
        // It may be an equivalence.
        let outer = std::mem::replace(&mut cx.scope, end.scope.clone());
        let verdict = dispatch_equivalence(cx, Task { goal: end.goal, ..task }).unwrap_or(Err(Failure::Unsupported));
        if matches!(verdict, Err(Failure::Unsupported)) {
            cx.scope = outer;
        }
        return verdict.map(|proof| end.proof(cx, (proof.term, proof.deeds)));
    }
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

fn present_entailment(cx: &mut Context, builder: &mut Builder, remainder: Remainder) -> (Part, Term) {
    let left = remainder.left.unwrap_or(builder.emp());
    let statement = builder.logic.make_entailment(cx, left.term, remainder.right);
    (left, cx.hole(HoleKind::Goal { rank: 0 }, &builder.scope, statement))
}

/// Cancels what can be cancelled in a fresh search, under the modalities of its right side if need be, and
/// returns those modalities.
fn cancel_within(search: &mut Search, task: Task, right: Term) -> Vec<Law> {
    search.inform();
    let start = search.snapshot();
    let modalities = cancel_after(search, task, right, &[]);
    let (facts, before) = (search.facts_left(start), search.shortfall());
    if facts.is_empty() {
        return modalities;
    }
    // A pure goal sees no atom, so a fact that follows from one is derived now or never.
    let mut again = |facts: &[Term]| {
        search.restore(start);
        search.aim_anew(right);
        (cancel_after(search, task, right, facts), search.shortfall())
    };
    let (modalities, after) = again(&facts);
    if after.0 < before.0 && after.1 <= before.1 { modalities } else { again(&[]).0 }
}

fn cancel_after(search: &mut Search, task: Task, right: Term, facts: &[Term]) -> Vec<Law> {
    let snapshot = search.snapshot();
    search.derive_facts(facts);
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
    search.cancel(task.budget, true);
    if modalities.is_empty() || search.is_closed() || search.has_matched_goal() {
        return Vec::new();
    }
    search.restore(snapshot);
    search.aim_anew(body);
    search.derive_facts(facts);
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

//! The tactics: which tables of rules each runs on the statement that it is given.

mod assumption;
mod equivalence;
mod in_order;
mod partial;
mod proof_mode;
mod residual;
mod rewrite;
mod statement;

pub use crate::verdict::{
    Attempt, Bound, DeadEnd, Doubt, Failure, Manner, Mode, Obstacle, Place, Proof, Stuck, Task, Verdict,
};

use crate::cancellation::Search;
use crate::driver::{Claim, Leniency, follow_path};
use crate::{Category, Context, HintKind, Term};
use statement::{Statements, Table};

/// Runs a tactic. After a failure the context holds the state that the explanation speaks of.
pub fn prove(cx: &mut Context, task: Task) -> Verdict {
    for definition in cx.all_lemmas(Category::Hint(HintKind::Unfold)) {
        cx.define(&definition);
    }
    let Some((language, logic)) = (task.mode == Mode::Auto).then(|| crate::program::loaded_by_paths(cx)).flatten()
    else {
        return tactic(cx, task);
    };
    let (task, mark) = (Task { goal: cx.expose(task.goal), ..task }, cx.mark());
    // Unless the goal is foreign, it is the path's rules that say which facts are left. They also explain a failure.
    let by_path = |cx: &mut Context| follow_path(cx, language, logic, task, tactic);
    let claim = language.claim(cx, task.goal);
    if claim == Claim::Logic {
        if let Ok(proof) = by_path(cx) {
            return Ok(proof);
        }
        cx.undo(mark);
    }
    if claim != Claim::Program {
        if let Ok(proof) = tactic(cx, task) {
            return Ok(proof);
        }
        cx.undo(mark);
    }
    by_path(cx)
}

fn tactic(cx: &mut Context, task: Task) -> Verdict {
    cx.fuel = u64::MAX;
    cx.has_last_resorts = matches!(task.mode, Mode::Solve | Mode::Assumption | Mode::Auto);
    let mark = cx.mark();
    let mut verdict = run(cx, task);
    // The logic may be a hypothesis of the goal, which is too rare to look for first.
    if matches!(verdict, Err(Failure::Unsupported)) && task.mode != Mode::Exec && cx.adopt_local_laws() {
        verdict = run(cx, task);
    }
    let may_improve = verdict.is_err() || task.mode == Mode::Cancel;
    if may_improve && cx.unifier.has_universe_clash && !std::mem::replace(&mut cx.renews_lemmas, true) {
        cx.laws.clear();
        cx.undo(mark);
        verdict = run(cx, task);
    }
    verdict
}

/// Whether `goal` concludes in a program that the driver can run.
pub fn is_about_program(cx: &mut Context, goal: Term) -> bool {
    crate::program::conclusion(cx, goal).is_some()
}

fn run(cx: &mut Context, task: Task) -> Verdict {
    let task = Task { goal: cx.expose(task.goal), ..task };
    let [strict, lenient] = [Leniency::Strict, Leniency::Lenient].map(Table::Auto);
    let tables: &[Table] = match task.mode {
        Mode::Exec if is_about_program(cx, task.goal) => &[Table::Steps(u32::MAX)],
        Mode::Steps(most) if is_about_program(cx, task.goal) => &[Table::Steps(most)],
        Mode::Assumption | Mode::Exec | Mode::Steps(_) | Mode::Rewrite | Mode::InOrder(_) => &[],
        Mode::Solve => &[Table::Solve],
        Mode::Cancel => &[Table::Solve, Table::Residual],
        Mode::Frame => &[Table::Frame],
        // Cancellation knows best what a frame is to be.
        Mode::Auto if !cx.is_ground(task.goal) => &[Table::Solve, strict, lenient],
        Mode::Auto => &[strict, Table::Solve, lenient],
    };
    let verdict = match (Statements::prove(cx, task, tables), task.mode) {
        (Err(Failure::Unsupported), Mode::Assumption | Mode::Cancel) => assumption::prove(cx, task),
        (Err(Failure::Unsupported), Mode::Auto) => assumption::prove(cx, task).map_err(|failure| match failure {
            Failure::NoHypothesis { .. } => Failure::Unsupported,
            failure => failure,
        }),
        (Err(Failure::Unsupported), Mode::Exec) => crate::program::execute_path(cx, task),
        (_, Mode::Rewrite) => rewrite::prove(cx, task),
        (_, Mode::InOrder(manner)) => in_order::prove(cx, task, manner),
        (verdict, _) => verdict,
    };
    if cx.is_oversized { Err(Failure::Oversized) } else { verdict }
}

fn unproved(search: &mut Search, task: Task, attempt: Attempt) -> Failure {
    if search.cx.is_oversized {
        return Failure::Oversized;
    }
    let (findings, inferences) = search.explain(task.budget, true);
    Failure::Unproved { attempt, findings, deeds: inferences }
}

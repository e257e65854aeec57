//! Equivalences: two entailments, or one cancellation that is read in both directions.

use super::{Attempt, Failure, Mode, Proof, Task, Verdict, unproved};
use crate::cancellation::Search;
use crate::laws::{self, Record};
use crate::{Context, HoleKind, Law, Logic, Term, coq};

pub fn prove(cx: &mut Context, task: Task, law: &Law) -> Verdict {
    let (_, [left, right]) = cx.store.split_last(task.goal).ok_or(Failure::Unsupported)?;
    let logic = Logic::of_relation(cx, laws::Equiv::of(law).entails).ok_or(Failure::Unsupported)?;
    let (mark, outer) = (cx.mark(), cx.scope.clone());
    let directions = [(left, right, Attempt::LeftToRight), (right, left, Attempt::RightToLeft)];
    let (mut proofs, mut inferences) = (vec![left, right], Vec::new());
    for (from, to, attempt) in directions {
        cx.scope.truncate(outer.len());
        let mut search = Search::new(cx, logic, from).aimed_at(to);
        if search.solve(task.budget, false) {
            let (proof, done) = search.proof();
            proofs.push(proof);
            inferences.extend(done);
        } else if task.mode != Mode::Cancel {
            return Err(unproved(&mut search, task, attempt));
        } else {
            cx.undo(mark);
            cx.scope.truncate(outer.len());
            return Ok(cancel(cx, task, law, logic, [left, right]));
        }
    }
    Ok(Proof { term: cx.use_law(law, coq::Logic::sep_equiv_intro, &proofs), deeds: inferences })
}

/// Leaves a smaller equivalence. Equal atoms pair off first to first, so both directions leave the same.
fn cancel(cx: &mut Context, task: Task, law: &Law, logic: Logic, [left, right]: [Term; 2]) -> Proof {
    let (mut smaller, outer) = (None, cx.scope.clone());
    let mut search = Search::of_stars(cx, logic, left, right);
    search.cancel_symmetric(task.budget);
    let (forth, inferences) = search.partial_proof(&[], |cx, builder, remainder| {
        let from = remainder.left.unwrap_or(builder.emp());
        let statement = cx.store.app(laws::Equiv::of(law).equiv, &[from.term, remainder.right]);
        let arguments = [from.term, remainder.right, cx.hole(HoleKind::Goal { rank: 0 }, &outer, statement)];
        smaller = Some(arguments);
        (from, cx.use_law(law, coq::Logic::sep_equiv_left, &arguments))
    });
    let mut search = Search::of_stars(cx, logic, right, left);
    search.cancel_symmetric(task.budget);
    let mut is_mirrored = false;
    let (back, _) = search.partial_proof(&[], |cx, builder, remainder| {
        let (from, arguments) = (remainder.left.unwrap_or(builder.emp()), smaller.unwrap_or([left; 3]));
        is_mirrored = cx.identical(from.term, arguments[1]) && cx.identical(remainder.right, arguments[0]);
        (from, cx.use_law(law, coq::Logic::sep_equiv_right, &arguments))
    });
    if !is_mirrored {
        return Proof { term: cx.hole(HoleKind::Goal { rank: 0 }, &outer, task.goal), deeds: Vec::new() };
    }
    Proof { term: cx.use_law(law, coq::Logic::sep_equiv_intro, &[left, right, forth, back]), deeds: inferences }
}

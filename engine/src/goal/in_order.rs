//! The goals that cancellation in order takes: an entailment and, to close them, an equivalence or an assertion about a heap.

use super::statement::Entailment;
use super::{Failure, Manner, Proof, Task, Verdict, assumption};
use crate::laws::{self, Record};
use crate::{Class, Context, Logic, coq, in_order};

pub fn prove(cx: &mut Context, task: Task, manner: Manner) -> Verdict {
    cx.fuel = task.budget.max(1);
    let only_solution = |cx: &mut Context, logic, sides| {
        in_order::prove(cx, logic, manner, sides)
            .and_then(|proof| cx.takes_solution().then_some(proof).ok_or(Failure::Unsupported))
    };
    if let Some(Entailment { logic, left, right }) = Entailment::read(cx, task.goal) {
        return only_solution(cx, logic, [left, right]);
    }
    (manner == Manner::Close).then_some(()).ok_or(Failure::Unsupported)?;
    let equivalence = cx
        .store
        .split_last(task.goal)
        .and_then(|(relation, sides)| Some((cx.find_law(Class::Equiv, relation, &[])?, sides)));
    let Some((law, [left, right])) = equivalence else { return assumption::in_order(cx, task) };
    let logic = Logic::of_relation(cx, laws::Equiv::of(&law).entails).ok_or(Failure::Unsupported)?;
    let forth = in_order::prove(cx, logic, manner, [left, right])?;
    let back = only_solution(cx, logic, [right, left])?;
    Ok(Proof { term: cx.use_law(&law, coq::Logic::sep_equiv_intro, &[left, right, forth.term, back.term]), ..forth })
}

//! The bundled language, `Specular.Lang`. `block` runs a path up to its end or its first call, and `calls` says what
//! is asked there.

mod block;
mod calls;
mod code;
mod evaluator;
mod memory;
mod offset;
mod trace;

pub(crate) use evaluator::subject;

use crate::driver::{Claim, PathLanguage};
use crate::verdict::{Place, Verdict};
use crate::{Context, Logic, Question, Term, coq};

pub struct Lang;

/// The logic of an entailment, and its sides.
fn sides(cx: &mut Context, statement: Term) -> Option<(Logic, Term, Term)> {
    let (relation, [left, right]) = cx.store.split_last(statement)?;
    Some((Logic::of_relation(cx, relation)?, left, right))
}

fn mentions(cx: &Context, term: Term, names: &[&str]) -> bool {
    let mut is_found = false;
    cx.store.walk(term, |part| {
        is_found |= cx.store.head_info(part).is_some_and(|info| names.contains(&&*info.family));
        !is_found
    });
    is_found
}

impl PathLanguage for Lang {
    fn is_state(&self, cx: &Context, goal: Term) -> bool {
        cx.store.as_call::<5>(goal, coq::Block::wp_block).is_some()
    }

    fn claim(&self, cx: &mut Context, statement: Term) -> Claim {
        use coq::{Block, Calls, HeapModel, Specification};
        if mentions(cx, statement, &[Block::wp_block, Block::calls, Specification::apply_spec, Calls::after_call]) {
            return Claim::Program;
        }
        let is_about_heap = |cx: &mut Context| {
            let ty = cx.store.arguments(statement).last().copied().and_then(|last| cx.ask(Question::TypeOf(last)));
            ty.is_some_and(|ty| cx.store.as_call::<0>(ty, coq::Memory::heap).is_some())
        };
        let is_ours = mentions(cx, statement, &[HeapModel::himp, HeapModel::hequiv]) || is_about_heap(cx);
        if is_ours { Claim::Logic } else { Claim::Foreign }
    }

    fn continuation(&self) -> &'static str {
        coq::Calls::after_call
    }

    fn execute(&self, cx: &mut Context, statement: Term, budget: u64, place: &mut Place) -> Option<Verdict> {
        let (logic, pre, goal) = sides(cx, statement)?;
        block::run(cx, logic, [pre, goal], budget, place)
    }

    fn advance(&self, cx: &mut Context, statement: Term, budget: u64, place: &mut Place) -> Option<Verdict> {
        calls::resume(cx, statement, place)
            .or_else(|| self.execute(cx, statement, budget, place))
            .or_else(|| calls::demand(cx, statement, place))
    }

    fn function(&self, cx: &mut Context) -> Option<Term> {
        let string = cx.store.named(coq::String::string);
        let name = cx.fresh_meta("name".into(), string);
        let class = cx.store.call(coq::Vcgen::Verifying, &[name]);
        cx.search_outputs(&[cx.flex_head(name)?], class)?;
        Some(cx.shape(name))
    }
}

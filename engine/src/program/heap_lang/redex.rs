//! Describes where the machine has stopped.

use super::Goal;
use super::machine::{Frame, State, close};
use super::syntax::{built_by, expression, with_argument};
use crate::coq::{self, HeapLang as H};
use crate::driver::{Call, Redex, RedexKind};
use crate::{Context, Node, Role, Term};

/// The heads under which the specifications of `term` may be filed, the most telling first: the function or the
/// operator, and then the constructor.
pub fn keys(cx: &mut Context, term: Term) -> Vec<Term> {
    let (store, mut callee) = (&cx.store, term);
    while let Some([function, _]) = store.as_call(callee, H::App) {
        callee = function;
    }
    let function = store.as_call(callee, H::Val).filter(|_| callee != term).map(|[function]| function);
    let operator =
        store.as_call::<3>(term, H::BinOp).map(|it| it[0]).or(store.as_call::<2>(term, H::UnOp).map(|it| it[0]));
    let heads = function.or(operator).into_iter().chain([term]).map(|part| store.head(part));
    heads.filter(|&head| store.head_role(head).is_some_and(|role| !matches!(role, Role::Local { .. }))).collect()
}

fn unknown(cx: &mut Context, ty: &str) -> Term {
    let ty = cx.store.named(ty);
    cx.fresh_meta("x".into(), ty)
}

fn literal(cx: &mut Context, constructor: &str, arguments: &[Term]) -> Term {
    let literal = cx.store.call(constructor, arguments);
    cx.store.call(H::LitV, &[literal])
}

fn pattern(cx: &mut Context, constructor: &str, types: &[&str]) -> Term {
    let arguments: Vec<Term> = types.iter().map(|ty| unknown(cx, ty)).collect();
    cx.store.call(constructor, &arguments)
}

/// The booleans that `condition` is made of, left to right.
fn conditions(cx: &mut Context, condition: Term) -> Vec<Term> {
    let (mut pending, mut found) = (vec![condition], Vec::new());
    while let Some(next) = pending.pop().filter(|_| cx.spend(1)) {
        let next = cx.whnf(next);
        match cx.store.head_info(next).map(|info| &*info.family) {
            Some(coq::negb | coq::andb | coq::orb) => pending.extend(cx.store.arguments(next).iter().rev()),
            Some(coq::true_ | coq::false_) => {}
            _ => found.push(next),
        }
    }
    found
}

/// The forms that the operand of an `If`, a projection or a `Case` may have, and the conditions to split on.
fn inspection(cx: &mut Context, name: &str, operand: Term) -> (Vec<Term>, Vec<Term>) {
    match name {
        H::If => {
            let values = [coq::true_, coq::false_].map(|value| cx.store.named(value));
            let mut forms = values.map(|value| literal(cx, H::LitBool, &[value])).to_vec();
            let condition = built_by(cx, operand, H::LitV).and_then(|[literal]| built_by(cx, literal, H::LitBool));
            if condition.is_none() {
                let any = unknown(cx, coq::bool);
                forms.push(literal(cx, H::LitBool, &[any]));
            }
            (forms, condition.map_or(Vec::new(), |[condition]| conditions(cx, condition)))
        }
        H::Case => ([H::InjLV, H::InjRV].map(|side| pattern(cx, side, &[H::val])).to_vec(), Vec::new()),
        _ => (vec![pattern(cx, H::PairV, &[H::val, H::val])], Vec::new()),
    }
}

pub fn describe(cx: &mut Context, goal: Goal) -> Redex {
    let State { mut stack, environment, expression: focus } = goal.machine;
    let viewed = expression(cx, focus);
    let closed = close(cx, environment, viewed.as_ref().map_or(focus, |viewed| viewed.0));
    let mut calls = vec![Call { expression: closed, postcondition: goal.returning(cx, stack), frames: 0 }];
    let values = viewed.as_ref().and_then(|(term, form)| {
        let operands = cx.store.spine(*term).1;
        operands[form.operands.clone()].iter().map(|&it| built_by(cx, it, H::Val).map(|[value]| value)).collect()
    });
    let (Some((term, form)), Some(mut operands)): (_, Option<Vec<Term>>) = (viewed, values) else {
        return Redex { calls, keys: Vec::new(), operands: vec![closed], kind: RedexKind::Unknown };
    };
    let kind = match form.name {
        H::App => {
            while let Some(frame) = Frame::of(cx, stack)
                && let Some(argument) = frame.argument(cx)
            {
                let (expression, frames) = (frame.around(cx, calls[0].expression), calls.len() as u32);
                stack = frame.rest;
                operands.push(argument);
                calls.insert(0, Call { expression, postcondition: goal.returning(cx, stack), frames });
            }
            RedexKind::Call { function: operands[0] }
        }
        H::If | H::Case | H::Fst | H::Snd => {
            let ((forms, conditions), variable) =
                (inspection(cx, form.name, operands[0]), cx.store.make(Node::Bound(0)));
            let value = cx.store.call(H::Val, &[variable]);
            let expression = with_argument(cx, term, 0, value);
            let (ty, body) = (cx.store.named(H::val), goal.at(cx, State { expression, ..goal.machine }));
            RedexKind::Inspection { forms, around: cx.store.make(Node::Lambda("v".into(), ty, body)), conditions }
        }
        H::Var | H::Rec => RedexKind::Unknown,
        _ => RedexKind::Primitive,
    };
    Redex { keys: keys(cx, calls[0].expression), calls, operands, kind }
}

/// For `val_is_unboxed v`, the patterns of the values that fit in a word.
pub fn unboxed_forms(cx: &mut Context, fact: Term) -> Vec<(Term, Term)> {
    let Some([value]) = cx.store.as_call(fact, H::val_is_unboxed) else { return Vec::new() };
    let literals =
        [(H::LitInt, Some(coq::Z)), (H::LitBool, Some(coq::bool)), (H::LitLoc, Some(H::loc)), (H::LitUnit, None)];
    let mut forms = Vec::new();
    for wrapper in [None, Some(H::InjLV), Some(H::InjRV)] {
        for (constructor, ty) in literals {
            let content = pattern(cx, constructor, ty.as_slice());
            let literal = cx.store.call(H::LitV, &[content]);
            forms.push((value, wrapper.map_or(literal, |wrapper| cx.store.call(wrapper, &[literal]))));
        }
    }
    forms
}

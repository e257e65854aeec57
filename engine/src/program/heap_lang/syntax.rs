//! Reads HeapLang's expressions and values.

use crate::coq::{self, HeapLang as H};
use crate::{Context, Role, Term};
use std::ops::Range;

/// The most definitions that are unfolded to see one constructor.
const MOST_UNFOLDINGS: usize = 16;

/// A constructor of expressions.
#[derive(Clone)]
pub struct Form {
    pub name: &'static str,
    pub arity: usize,
    /// Its arguments from this one on are expressions.
    pub first_expression: usize,
    /// Those that are evaluated first, from right to left.
    pub operands: Range<usize>,
}

const fn form(name: &'static str, arity: usize, first_expression: usize, operands: Range<usize>) -> Form {
    Form { name, arity, first_expression, operands }
}

const FORMS: [Form; 23] = [
    form(H::Val, 1, 1, 0..0),
    form(H::Var, 1, 1, 0..0),
    form(H::App, 2, 0, 0..2),
    form(H::Rec, 3, 2, 0..0),
    form(H::Load, 1, 0, 0..1),
    form(H::Store, 2, 0, 0..2),
    form(H::BinOp, 3, 1, 1..3),
    form(H::UnOp, 2, 1, 1..2),
    form(H::If, 3, 0, 0..1),
    form(H::Pair, 2, 0, 0..2),
    form(H::Fst, 1, 0, 0..1),
    form(H::Snd, 1, 0, 0..1),
    form(H::InjL, 1, 0, 0..1),
    form(H::InjR, 1, 0, 0..1),
    form(H::Case, 3, 0, 0..1),
    form(H::AllocN, 2, 0, 0..2),
    form(H::Free, 1, 0, 0..1),
    form(H::CmpXchg, 3, 0, 0..3),
    form(H::Xchg, 2, 0, 0..2),
    form(H::FAA, 2, 0, 0..2),
    form(H::Fork, 1, 0, 0..0),
    form(H::NewProph, 0, 0, 0..0),
    form(H::Resolve, 3, 0, 1..3),
];

/// `term` with definitions unfolded until `read` can read it.
fn unfolded<R>(cx: &mut Context, mut term: Term, read: impl Fn(&Context, Term) -> Option<R>) -> Option<(Term, R)> {
    for _ in 0..MOST_UNFOLDINGS {
        term = cx.whnf(term);
        if let Some(found) = read(cx, term) {
            return Some((term, found));
        }
        term = cx.reduce(term)?;
    }
    None
}

pub fn expression(cx: &mut Context, term: Term) -> Option<(Term, Form)> {
    unfolded(cx, term, |cx, term| {
        let (family, arity) = (&*cx.store.head_info(term)?.family, cx.store.arguments(term).len());
        FORMS.iter().find(|form| form.name == family && form.arity == arity).cloned()
    })
}

/// `term` with a constructor at its head.
pub fn constructed(cx: &mut Context, term: Term) -> Option<Term> {
    let is_constructed = |cx: &Context, term| {
        let info = cx.store.head_info(term)?;
        (matches!(info.role, Role::Constructor { .. }) || info.family.starts_with("HeapLang.")).then_some(())
    };
    unfolded(cx, term, is_constructed).map(|(term, ())| term)
}

pub fn built_by<const N: usize>(cx: &mut Context, term: Term, constructor: &str) -> Option<[Term; N]> {
    constructed(cx, term).and_then(|term| cx.store.as_call(term, constructor))
}

/// Whether two names differ exactly if their terms do.
pub fn is_literal(cx: &Context, mut name: Term) -> bool {
    let is_bit = |bit| [coq::true_, coq::false_].iter().any(|value| cx.store.as_call::<0>(bit, value).is_some());
    while let Some([letter, rest]) = cx.store.as_call(name, coq::String::String) {
        if !cx.store.as_call::<8>(letter, coq::String::Ascii).is_some_and(|bits| bits.into_iter().all(is_bit)) {
            return false;
        }
        name = rest;
    }
    cx.store.as_call::<0>(name, coq::String::EmptyString).is_some()
}

/// The name that a binder binds, if any.
pub fn binder(cx: &Context, binder: Term) -> Option<Option<Term>> {
    match cx.store.as_call(binder, H::BNamed) {
        Some([name]) => is_literal(cx, name).then_some(Some(name)),
        None => cx.store.as_call::<0>(binder, H::BAnon).map(|_| None),
    }
}

pub fn with_argument(cx: &mut Context, term: Term, at: usize, argument: Term) -> Term {
    let (head, arguments) = cx.store.spine(term);
    let mut arguments = arguments.to_vec();
    arguments[at] = argument;
    cx.store.app(head, &arguments)
}

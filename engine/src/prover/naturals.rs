//! Finds a `nat` that stands behind `Z.of_nat`, as in `Z.of_nat ?n = 3`.

use super::arithmetic::LARGEST_UNARY;
use super::syntax::same_head;
use crate::{Context, Term, coq, deep};

/// Where one of the terms has `Z.of_nat ?n`, gives `?n` the value that the other suggests. Says whether it did. The
/// terms may still differ.
pub fn bind_naturals(cx: &mut Context, left: Term, right: Term) -> bool {
    let (left, right) = (cx.resolve(left), cx.resolve(right));
    if !(cx.store.summary(left).has_meta || cx.store.summary(right).has_meta) || !cx.spend(1) {
        return false;
    }
    for (open, known) in [(left, right), (right, left)] {
        if let Some([unknown]) = cx.store.as_call(open, coq::Z::of_nat)
            && cx.flex_head(unknown).is_some()
        {
            return natural(cx, known).is_some_and(|value| cx.unify(unknown, value));
        }
    }
    let (xs, ys) = (cx.store.spine(left).1, cx.store.spine(right).1);
    same_head(&cx.store, left, right)
        && xs.iter().zip(ys.iter()).filter(|&(&x, &y)| deep(|| bind_naturals(cx, x, y))).count() > 0
}

/// The `nat` that is `integer`, if that is built from naturals by sums and products.
fn natural(cx: &mut Context, integer: Term) -> Option<Term> {
    let integer = cx.whnf(integer);
    let operation = match (&*cx.store.head_info(integer)?.family, cx.store.arguments(integer)) {
        (coq::Z::of_nat, &[natural]) => return Some(natural),
        (coq::Z0, []) => return Some(cx.store.named(coq::O)),
        (coq::Zpos, &[digits]) => {
            let count = value(cx, digits, LARGEST_UNARY)?;
            return Some((0..count).fold(cx.store.named(coq::O), |smaller, _| cx.store.call(coq::S, &[smaller])));
        }
        (coq::Z::add, [_, _]) => coq::Nat::add,
        (coq::Z::mul, [_, _]) => coq::Nat::mul,
        _ => return None,
    };
    let operands = cx.store.spine(integer).1;
    let operands = operands.iter().map(|&operand| cx.spend(1).then(|| deep(|| natural(cx, operand)))?);
    let operands = operands.collect::<Option<Vec<Term>>>()?;
    Some(cx.store.call(operation, &operands))
}

fn value(cx: &Context, digits: Term, most: u32) -> Option<u32> {
    match (&*cx.store.head_info(digits).filter(|_| most > 0)?.family, cx.store.arguments(digits)) {
        (coq::xH, []) => Some(1),
        (coq::xO, &[higher]) => Some(2 * value(cx, higher, most / 2)?),
        (coq::xI, &[higher]) => Some(2 * value(cx, higher, most / 2)? + 1),
        _ => None,
    }
}

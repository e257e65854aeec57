//! Finds the index in an evaluator's address, such as `i` in `p + 4 * i`. This is only a guess: the
//! provers then have to show that the two addresses are equal.

use crate::prover::Prover;
use crate::{Context, Term, coq, deep};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// How many variables may be replaced by what the facts equate them to.
const SUBSTITUTIONS: usize = 8;

/// A sum of multiples of terms, modulo 2³². `None` stands for the number 1, and no coefficient is 0.
#[derive(Clone, Default)]
struct Sum(BTreeMap<Option<Term>, u32>);

impl Sum {
    fn single(term: Option<Term>, coefficient: u32) -> Sum {
        Sum([(term, coefficient)].into_iter().filter(|entry| entry.1 != 0).collect())
    }

    fn plus(mut self, factor: u32, other: &Sum) -> Sum {
        for (&term, &coefficient) in &other.0 {
            let total = self.0.entry(term).or_default();
            *total = total.wrapping_add(coefficient.wrapping_mul(factor));
        }
        self.0.retain(|_, coefficient| *coefficient != 0);
        self
    }

    fn as_constant(&self) -> Option<u32> {
        self.0.keys().all(Option::is_none).then(|| self.0.get(&None).copied().unwrap_or(0))
    }

    fn read(cx: &mut Context, term: Term, memo: &mut FxHashMap<Term, Sum>) -> Sum {
        if let Some(sum) = memo.get(&term) {
            return sum.clone();
        }
        let reduced = cx.whnf(term);
        let mut operands = |cx: &mut Context, name| {
            cx.store.as_call::<2>(reduced, name).map(|operands| operands.map(|part| deep(|| Sum::read(cx, part, memo))))
        };
        let sum = if let Some([a, b]) = operands(cx, coq::Word::wadd) {
            Some(a.plus(1, &b))
        } else if let Some([a, b]) = operands(cx, coq::Word::wsub) {
            Some(a.plus(u32::MAX, &b))
        } else if let Some([a, b]) = operands(cx, coq::Word::wmul) {
            let scaled = |factor: &Sum, sum| Some(Sum::default().plus(factor.as_constant()?, sum));
            scaled(&a, &b).or_else(|| scaled(&b, &a))
        } else {
            read_literal(cx, reduced).map(|number| Sum::single(None, number))
        };
        let sum = sum.unwrap_or_else(|| Sum::single(Some(reduced), 1));
        memo.insert(term, sum.clone());
        sum
    }

    /// The term for this sum divided by `stride`, if that leaves no remainder.
    fn quotient(&self, cx: &mut Context, stride: u32) -> Option<Term> {
        let mut parts = Vec::new();
        for (&term, &coefficient) in &self.0 {
            let (coefficient, stride) = (i64::from(coefficient.cast_signed()), i64::from(stride.cast_signed()));
            (coefficient % stride == 0).then(|| parts.push((term, coefficient / stride)))?;
        }
        parts.sort_by_key(|&(term, factor)| (factor < 0, term.is_none()));
        let mut total = parts.first().is_none_or(|part| part.1 < 0).then(|| literal(cx, 0));
        for (term, factor) in parts {
            let size = literal(cx, factor.unsigned_abs());
            let part =
                term.map_or(
                    size,
                    |term| if factor.abs() == 1 { term } else { cx.store.call(coq::Word::wmul, &[size, term]) },
                );
            let operation = if factor < 0 { coq::Word::wsub } else { coq::Word::wadd };
            total = Some(total.map_or(part, |total| cx.store.call(operation, &[total, part])));
        }
        total
    }
}

fn read_literal(cx: &Context, term: Term) -> Option<u32> {
    let [number] = cx.store.as_call(term, coq::Word::of_Z)?;
    let Some([mut digits]) = cx.store.as_call(number, coq::Zpos) else {
        return cx.store.as_call::<0>(number, coq::Z0).map(|_| 0);
    };
    let mut value = 0;
    for position in 0..u32::BITS {
        if cx.store.as_call::<0>(digits, coq::xH).is_some() {
            return Some(value | 1 << position);
        }
        let one = cx.store.as_call(digits, coq::xI);
        value |= u32::from(one.is_some()) << position;
        [digits] = one.or_else(|| cx.store.as_call(digits, coq::xO))?;
    }
    None
}

fn literal(cx: &mut Context, value: u64) -> Term {
    let number = match value.checked_ilog2() {
        None => cx.store.named(coq::Z0),
        Some(top) => {
            let digit = |position: u32| if value >> position & 1 == 1 { coq::xI } else { coq::xO };
            let first = cx.store.named(coq::xH);
            let digits = (0..top).rev().fold(first, |higher, position| cx.store.call(digit(position), &[higher]));
            cx.store.call(coq::Zpos, &[digits])
        }
    };
    cx.store.call(coq::Word::of_Z, &[number])
}

/// A value of `index` that should make `pattern` equal to `address`.
pub fn guess_index(cx: &mut Context, prover: &mut Prover, pattern: Term, index: Term, address: Term) -> Option<Term> {
    let memo = &mut FxHashMap::default();
    let mut base = Sum::read(cx, pattern, memo);
    let stride = base.0.remove(&Some(index))?;
    let mut offset = Sum::read(cx, address, memo).plus(u32::MAX, &base);
    let mut replaced = Vec::new();
    let mut first_guess = None;
    for _ in 0..=SUBSTITUTIONS {
        let guess = offset.quotient(cx, stride);
        let is_subtracted = |term: &Option<Term>| offset.0.get(term).is_some_and(|factor| factor.cast_signed() < 0);
        if guess.is_some() && !base.0.keys().any(|term| term.is_some() && is_subtracted(term)) {
            return guess;
        }
        first_guess = first_guess.or(guess);
        let variables: Vec<Term> = offset.0.keys().flatten().copied().filter(|term| !replaced.contains(term)).collect();
        let Some((variable, value)) = variables.into_iter().rev().find_map(|variable| {
            let is_new = |sum: &Sum| !sum.0.keys().flatten().any(|term| *term == variable || replaced.contains(term));
            let values = equals(cx, prover, variable);
            Some((variable, values.into_iter().map(|value| Sum::read(cx, value, memo)).find(is_new)?))
        }) else {
            break;
        };
        replaced.push(variable);
        for sum in [&mut offset, &mut base] {
            let factor = sum.0.remove(&Some(variable)).unwrap_or(0);
            *sum = std::mem::take(sum).plus(factor, &value);
        }
    }
    first_guess
}

/// The terms that a fact equates `variable` to.
fn equals(cx: &mut Context, prover: &mut Prover, variable: Term) -> Vec<Term> {
    let word = cx.store.named(coq::Word::word);
    let unknown = cx.fresh_meta("value".into(), word);
    let goal = cx.store.call(coq::eq, &[word, variable, unknown]);
    let facts = prover.candidates(cx, goal);
    let sides = facts.into_iter().filter_map(|fact| cx.store.as_call::<3>(fact, coq::eq));
    sides.filter(|&[_, left, _]| left == variable).map(|[_, _, right]| right).collect()
}

//! Reads terms as polynomials, exactly as `Arithmetic.linear` will. Only literals are evaluated.

use super::word::WordTypes;
use super::{Linear, Operation, Sort};
use crate::{Context, Limit, Store, Term, coq, deep};
use num_bigint::{BigInt, BigUint};
use num_traits::One;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The kernel walks an expression as a tree, and sharing can make that exponential. Beyond these limits
/// a term is an atom.
const MAX_NODES: usize = 2_000;
const MAX_PRODUCT_BITS: u64 = 1 << 14;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Operator {
    Literal,
    Digits,
    Add,
    Mul,
    Succ,
    Opp,
    Sub,
    Cast(Sort, &'static str),
}

pub enum Shape {
    Atom,
    Literal,
    /// A large nat, which Coq keeps in decimal.
    Digits(Term),
    /// A constructor of `Arithmetic.expr` or `Modular.expr`, which may take the sort first, and its operands.
    Apply {
        constructor: &'static str,
        takes_sort: bool,
        operands: Vec<Term>,
    },
}

pub struct Reading {
    /// The term that was read, reduced.
    pub term: Term,
    pub sort: Sort,
    pub shape: Shape,
    /// Exact, but for a word, where it is right up to a multiple of the modulus.
    pub linear: Linear<Term>,
    /// All the atoms, even those that cancel.
    pub atoms: Vec<(Term, Sort)>,
    nodes: usize,
}

impl Reading {
    pub fn is_atom(&self) -> bool {
        matches!(self.shape, Shape::Atom)
    }
}

/// A meta is an atom whatever its value, so a reading never goes stale.
#[derive(Default)]
pub struct Reader {
    readings: FxHashMap<Term, Rc<Reading>>,
    pub words: WordTypes,
}

fn exact_operator(store: &Store, term: Term) -> Option<(Sort, Operator)> {
    use Operator::*;
    let (sort, operator, arity) = match &*store.head_info(term)?.family {
        coq::O => (Sort::Nat, Literal, 0),
        coq::S => (Sort::Nat, Succ, 1),
        coq::Nat::of_num_uint => (Sort::Nat, Digits, 1),
        coq::Nat::add => (Sort::Nat, Add, 2),
        coq::Nat::mul => (Sort::Nat, Mul, 2),
        coq::N::to_nat => (Sort::Nat, Cast(Sort::N, coq::Arithmetic::NToNat), 1),
        coq::N0 => (Sort::N, Literal, 0),
        coq::Npos => (Sort::N, Literal, 1),
        coq::N::add => (Sort::N, Add, 2),
        coq::N::mul => (Sort::N, Mul, 2),
        coq::N::of_nat => (Sort::N, Cast(Sort::Nat, coq::Arithmetic::NatToN), 1),
        coq::Z0 => (Sort::Z, Literal, 0),
        coq::Zpos | coq::Zneg => (Sort::Z, Literal, 1),
        coq::Z::add => (Sort::Z, Add, 2),
        coq::Z::mul => (Sort::Z, Mul, 2),
        coq::Z::sub => (Sort::Z, Sub, 2),
        coq::Z::opp => (Sort::Z, Opp, 1),
        coq::Z::of_nat => (Sort::Z, Cast(Sort::Nat, coq::Arithmetic::NatToZ), 1),
        coq::Z::of_N => (Sort::Z, Cast(Sort::N, coq::Arithmetic::NToZ), 1),
        _ => return None,
    };
    (store.spine(term).1.len() == arity).then_some((sort, operator))
}

impl Reader {
    fn operator(&mut self, cx: &mut Context, term: Term) -> Option<(Sort, Operator)> {
        exact_operator(&cx.store, term).or_else(|| {
            let (word, operation) = self.words.operation(cx, term)?;
            let operator = match operation {
                Operation::OfZ => Operator::Cast(Sort::Z, coq::Modular::OfZ),
                Operation::ToZ => return None,
                Operation::Add => Operator::Add,
                Operation::Sub => Operator::Sub,
                Operation::Mul => Operator::Mul,
            };
            Some((Sort::Word(word), operator))
        })
    }

    /// The reading of a reduced term that is a literal or applies a linear operator.
    pub fn compound(&mut self, cx: &mut Context, term: Term) -> Option<Rc<Reading>> {
        let (sort, _) = self.operator(cx, term)?;
        Some(self.read(cx, term, sort)).filter(|reading| !reading.is_atom())
    }

    pub fn read(&mut self, cx: &mut Context, term: Term, sort: Sort) -> Rc<Reading> {
        if let Some(reading) = self.readings.get(&term) {
            return reading.clone();
        }
        let reduced = if cx.flex_head(term).is_some() { term } else { cx.whnf(term) };
        let reading = if reduced != term {
            self.read(cx, reduced, sort)
        } else {
            Rc::new(deep(|| self.read_operator(cx, term)).unwrap_or_else(|| Reading {
                term,
                sort,
                shape: Shape::Atom,
                linear: Linear::variable(term),
                atoms: vec![(term, sort)],
                nodes: 1,
            }))
        };
        self.readings.insert(term, reading.clone());
        reading
    }

    fn read_operator(&mut self, cx: &mut Context, term: Term) -> Option<Reading> {
        let (sort, operator) = self.operator(cx, term)?;
        let arguments = cx.store.spine(term).1;
        // An operation on words may have parameters before its operands.
        let arity = if matches!(operator, Operator::Add | Operator::Sub | Operator::Mul) { 2 } else { 1 };
        let (operands, is_word) = (&arguments[arguments.len().saturating_sub(arity)..], matches!(sort, Sort::Word(_)));
        let [add, sub, mul] = match is_word {
            true => [coq::Modular::Add, coq::Modular::Sub, coq::Modular::Mul],
            false => [coq::Arithmetic::Add, coq::Arithmetic::ZSub, coq::Arithmetic::Mul],
        };
        let number = |shape, value: BigInt| {
            Some(Reading { term, sort, shape, linear: Linear::constant(value), atoms: Vec::new(), nodes: 1 })
        };
        let operand_sort = match operator {
            Operator::Literal => return number(Shape::Literal, binary_literal(cx, term)?),
            Operator::Digits => {
                let wrapped = cx.whnf(operands[0]);
                let [digits] = cx.store.as_call(wrapped, coq::Number::UIntDecimal)?;
                return number(Shape::Digits(digits), decimal_literal(cx, digits)?);
            }
            Operator::Cast(from, _) => from,
            _ => sort,
        };
        let parts: Vec<Rc<Reading>> = operands.iter().map(|&operand| self.read(cx, operand, operand_sort)).collect();
        let (first, last) = (&parts.first()?.linear, &parts.last()?.linear);
        let (constructor, linear) = match operator {
            Operator::Succ if matches!(parts[0].shape, Shape::Literal) => {
                return number(Shape::Literal, &first.constant + 1);
            }
            Operator::Succ => (coq::Arithmetic::Succ, Linear::constant(1).plus(&BigInt::one(), first)),
            Operator::Add => (add, first.clone().plus(&BigInt::one(), last)),
            Operator::Mul if first.bits() + last.bits() > MAX_PRODUCT_BITS => return None,
            Operator::Mul => match first.as_constant() {
                Some(factor) => (mul, last.times(factor)),
                None => (mul, first.times(last.as_constant()?)),
            },
            Operator::Opp => (coq::Arithmetic::Opp, Linear::constant(0).minus(first)),
            Operator::Sub => (sub, first.clone().minus(last)),
            Operator::Cast(_, constructor) => (constructor, first.clone()),
            Operator::Literal | Operator::Digits => return None,
        };
        let nodes = 1 + parts.iter().map(|part| part.nodes).sum::<usize>();
        let mut atoms: Vec<(Term, Sort)> = parts.iter().flat_map(|part| part.atoms.iter().copied()).collect();
        atoms.sort_by_key(|atom| atom.0);
        atoms.dedup();
        let takes_sort = !is_word && matches!(operator, Operator::Add | Operator::Mul);
        let shape = Shape::Apply { constructor, takes_sort, operands: operands.to_vec() };
        if nodes > MAX_NODES {
            cx.reach(Limit::ArithmeticTerm(MAX_NODES));
        }
        (nodes <= MAX_NODES).then_some(Reading { term, sort, shape, linear, atoms, nodes })
    }
}

/// The value of a literal of type `Z`.
pub(super) fn literal(cx: &mut Context, term: Term) -> Option<BigInt> {
    let term = cx.whnf(term);
    (exact_operator(&cx.store, term)? == (Sort::Z, Operator::Literal)).then(|| binary_literal(cx, term))?
}

fn binary_literal(cx: &mut Context, term: Term) -> Option<BigInt> {
    let Some(&(mut digits)) = cx.store.spine(term).1.first() else { return Some(BigInt::ZERO) };
    let mut magnitude = BigUint::ZERO;
    for position in 0.. {
        digits = cx.whnf(digits);
        match (&*cx.store.head_info(digits)?.family, &*cx.store.spine(digits).1) {
            (coq::xH, []) => {
                magnitude.set_bit(position, true);
                break;
            }
            (digit @ (coq::xO | coq::xI), &[rest]) => {
                magnitude.set_bit(position, digit == coq::xI);
                digits = rest;
            }
            _ => return None,
        }
    }
    let magnitude = BigInt::from(magnitude);
    Some(if cx.store.as_call::<1>(term, coq::Zneg).is_some() { -magnitude } else { magnitude })
}

fn decimal_literal(cx: &Context, mut digits: Term) -> Option<BigInt> {
    let mut number = BigInt::ZERO;
    while cx.store.as_call::<0>(digits, coq::Decimal::Nil).is_none() {
        let digit: u8 = cx.store.head_info(digits)?.family.strip_prefix("Decimal.D")?.parse().ok()?;
        number = number * 10 + digit;
        digits = *cx.store.spine(digits).1.first()?;
    }
    Some(number)
}

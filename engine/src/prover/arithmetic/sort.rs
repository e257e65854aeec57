//! The types of numbers, comparisons between them, and their terms.

use super::{Linear, Operation, WordType};
use crate::{Store, Term, coq};
use num_bigint::{BigInt, Sign};
use num_traits::{One, Signed, Zero};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sort {
    Nat,
    N,
    Z,
    Word(WordType),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    AtMost,
    Below,
    AtLeast,
    Above,
}

/// Words are only ever equal here: their order is read as that of their `to_Z`.
#[derive(Clone, Copy, Debug)]
pub struct Comparison {
    pub sort: Sort,
    pub relation: Relation,
    pub negated: bool,
    pub left: Term,
    pub right: Term,
}

impl Sort {
    /// The sorts that are known by name.
    pub fn of_type(store: &mut Store, ty: Term) -> Option<Sort> {
        match &*store.head_info(ty)?.family {
            coq::nat => Some(Sort::Nat),
            coq::N => Some(Sort::N),
            coq::Z => Some(Sort::Z),
            coq::Word::word => Some(Sort::Word(WordType::bundled(store))),
            _ => None,
        }
    }

    /// The name for nat, N or Z. Words compare as integers.
    pub(super) fn pick(self, [nat, n, z]: [&'static str; 3]) -> &'static str {
        match self {
            Sort::Nat => nat,
            Sort::N => n,
            Sort::Z | Sort::Word(_) => z,
        }
    }

    pub fn ty(self, store: &mut Store) -> Term {
        match self {
            Sort::Word(word) => word.ty(store),
            _ => store.named(self.pick([coq::nat, coq::N, coq::Z])),
        }
    }

    /// Its `Arithmetic.sort`.
    pub fn code(self, store: &mut Store) -> Term {
        store.named(self.pick([coq::Arithmetic::Unary, coq::Arithmetic::Binary, coq::Arithmetic::Integer]))
    }

    pub fn below(self, store: &mut Store, left: Term, right: Term) -> Term {
        let sides =
            [left, right].map(|side| if let Sort::Word(_) = self { self.to_integer(store, side) } else { side });
        store.call(self.pick([coq::lt, coq::N::lt, coq::Z::lt]), &sides)
    }

    pub fn to_integer(self, store: &mut Store, term: Term) -> Term {
        match self {
            Sort::Nat => store.call(coq::Z::of_nat, &[term]),
            Sort::N => store.call(coq::Z::of_N, &[term]),
            Sort::Z => term,
            Sort::Word(word) => word.apply(store, Operation::ToZ, &[term]),
        }
    }

    fn apply(self, store: &mut Store, operation: Operation, operands: [Term; 2]) -> Term {
        let names = match (self, operation) {
            (Sort::Word(word), _) => return word.apply(store, operation, &operands),
            (_, Operation::Sub) => [coq::Nat::sub, coq::N::sub, coq::Z::sub],
            (_, Operation::Mul) => [coq::Nat::mul, coq::N::mul, coq::Z::mul],
            _ => [coq::Nat::add, coq::N::add, coq::Z::add],
        };
        store.call(self.pick(names), &operands)
    }
}

/// A larger `nat` is not written in unary.
pub const LARGEST_UNARY: u32 = 5_000;

impl Sort {
    fn literal(self, store: &mut Store, number: &BigInt) -> Option<Term> {
        let binary = integer(store, number);
        Some(match (self, store.arguments(binary).first().copied()) {
            (Sort::Nat, _) => {
                let count = u32::try_from(number).ok().filter(|&count| count <= LARGEST_UNARY)?;
                (0..count).fold(store.named(coq::O), |smaller, _| store.call(coq::S, &[smaller]))
            }
            (Sort::N, None) => store.named(coq::N0),
            (Sort::N, Some(digits)) => store.call(coq::Npos, &[digits]),
            (Sort::Z, _) => binary,
            (Sort::Word(word), _) => word.apply(store, Operation::OfZ, &[binary]),
        })
    }

    /// A polynomial as one would write it, with what it subtracts last. Only `Z` takes variables of other sorts.
    pub fn sum(self, store: &mut Store, poly: &Linear<Term>, sort_of: impl Fn(Term) -> Sort) -> Option<Term> {
        let mut summands: Vec<_> = poly.terms.iter().map(|(atom, factor)| (Some(*atom), factor)).collect();
        summands.extend((!poly.constant.is_zero()).then_some((None, &poly.constant)));
        summands.sort_by_key(|summand| summand.1.is_negative());
        let starts_from_zero = summands.first().is_none_or(|first| first.1.is_negative());
        let mut sum = if starts_from_zero { self.literal(store, &BigInt::ZERO) } else { None };
        for (atom, factor) in summands {
            let atom = atom.map(|atom| if self == Sort::Z { sort_of(atom).to_integer(store, atom) } else { atom });
            let size = self.literal(store, &factor.abs())?;
            let summand = match atom {
                Some(atom) if factor.abs().is_one() => atom,
                Some(atom) => self.apply(store, Operation::Mul, [size, atom]),
                None => size,
            };
            let operation = if factor.is_negative() { Operation::Sub } else { Operation::Add };
            sum = Some(sum.map_or(summand, |sum| self.apply(store, operation, [sum, summand])));
        }
        sum
    }
}

impl Relation {
    pub fn code(self, store: &mut Store) -> Term {
        store.named(match self {
            Relation::Equal => coq::Arithmetic::Equal,
            Relation::AtMost => coq::Arithmetic::AtMost,
            Relation::Below => coq::Arithmetic::Below,
            Relation::AtLeast => coq::Arithmetic::AtLeast,
            Relation::Above => coq::Arithmetic::Above,
        })
    }
}

impl Comparison {
    pub fn new(sort: Sort, relation: Relation, left: Term, right: Term) -> Self {
        Self { sort, relation, negated: false, left, right }
    }

    /// Recognises `<`, `<=`, `>` and `>=`.
    pub fn of_order(store: &mut Store, statement: Term) -> Option<Self> {
        use Relation::*;
        let (sort, relation) = match &*store.head_info(statement)?.family {
            coq::le | coq::Nat::le => (Sort::Nat, AtMost),
            coq::lt | coq::Nat::lt => (Sort::Nat, Below),
            coq::ge => (Sort::Nat, AtLeast),
            coq::gt => (Sort::Nat, Above),
            coq::N::le => (Sort::N, AtMost),
            coq::N::lt => (Sort::N, Below),
            coq::N::ge => (Sort::N, AtLeast),
            coq::N::gt => (Sort::N, Above),
            coq::Z::le => (Sort::Z, AtMost),
            coq::Z::lt => (Sort::Z, Below),
            coq::Z::ge => (Sort::Z, AtLeast),
            coq::Z::gt => (Sort::Z, Above),
            coq::Word::wle => (Sort::Word(WordType::bundled(store)), AtMost),
            coq::Word::wlt => (Sort::Word(WordType::bundled(store)), Below),
            _ => return None,
        };
        let [left, right] = *store.spine(statement).1 else { return None };
        Some(match sort {
            Sort::Word(_) => Self::new(Sort::Z, relation, sort.to_integer(store, left), sort.to_integer(store, right)),
            _ => Self::new(sort, relation, left, right),
        })
    }

    /// The polynomial that is zero or not negative when this holds, as in `Arithmetic.claim_of`.
    pub fn claim(&self, left: &Linear<Term>, right: &Linear<Term>) -> Linear<Term> {
        use Relation::*;
        let (larger, smaller, gap) = match (self.relation, self.negated) {
            (Equal, _) | (AtLeast, false) | (Below, true) => (left, right, 0),
            (Above, false) | (AtMost, true) => (left, right, 1),
            (AtMost, false) | (Above, true) => (right, left, 0),
            (Below, false) | (AtLeast, true) => (right, left, 1),
        };
        larger.clone().minus(smaller).minus(&Linear::constant(gap))
    }
}

/// A literal of type `Z`.
pub fn integer(store: &mut Store, number: &BigInt) -> Term {
    let sign = match number.sign() {
        Sign::NoSign => return store.named(coq::Z0),
        Sign::Plus => coq::Zpos,
        Sign::Minus => coq::Zneg,
    };
    let mut digits = store.named(coq::xH);
    for bit in (0..number.bits() - 1).rev() {
        digits = store.call(if number.magnitude().bit(bit) { coq::xI } else { coq::xO }, &[digits]);
    }
    store.call(sign, &[digits])
}

/// The term of type `Z` for a polynomial whose variables have the given sorts.
pub fn integer_sum(store: &mut Store, poly: &Linear<Term>, sort_of: impl Fn(Term) -> Sort) -> Term {
    let mut sum = (poly.terms.is_empty() || !poly.constant.is_zero()).then(|| integer(store, &poly.constant));
    for (atom, coefficient) in &poly.terms {
        let mut summand = sort_of(*atom).to_integer(store, *atom);
        if !coefficient.is_one() {
            let factor = integer(store, coefficient);
            summand = store.call(coq::Z::mul, &[factor, summand]);
        }
        sum = Some(sum.map_or(summand, |sum| store.call(coq::Z::add, &[sum, summand])));
    }
    sum.unwrap_or_else(|| store.named(coq::Z0))
}

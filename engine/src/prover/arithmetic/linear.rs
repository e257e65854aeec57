//! Linear polynomials with unbounded integer coefficients.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Linear<V> {
    pub constant: BigInt,
    /// Sorted by variable, and no coefficient is zero.
    pub terms: Vec<(V, BigInt)>,
}

impl<V: Copy + Ord> Linear<V> {
    pub fn constant(constant: impl Into<BigInt>) -> Self {
        Self { constant: constant.into(), terms: Vec::new() }
    }

    pub fn variable(variable: V) -> Self {
        Self { constant: BigInt::ZERO, terms: vec![(variable, BigInt::one())] }
    }

    pub fn as_constant(&self) -> Option<&BigInt> {
        self.terms.is_empty().then_some(&self.constant)
    }

    pub fn is_zero(&self) -> bool {
        self.as_constant().is_some_and(Zero::is_zero)
    }

    pub fn variables(&self) -> impl Iterator<Item = V> + '_ {
        self.terms.iter().map(|term| term.0)
    }

    pub fn coefficient(&self, variable: V) -> Option<&BigInt> {
        self.terms.binary_search_by_key(&variable, |term| term.0).ok().map(|at| &self.terms[at].1)
    }

    /// `self + factor * other`.
    pub fn plus(mut self, factor: &BigInt, other: &Self) -> Self {
        self.constant += factor * &other.constant;
        for (variable, coefficient) in &other.terms {
            match self.terms.binary_search_by_key(variable, |term| term.0) {
                Ok(at) => self.terms[at].1 += factor * coefficient,
                Err(at) => self.terms.insert(at, (*variable, factor * coefficient)),
            }
        }
        self.terms.retain(|term| !term.1.is_zero());
        self
    }

    pub fn minus(self, other: &Self) -> Self {
        self.plus(&BigInt::from(-1), other)
    }

    pub fn times(&self, factor: &BigInt) -> Self {
        Self::constant(0).plus(factor, self)
    }

    /// The greatest common divisor of the variables' coefficients; 0 if there are none.
    pub fn content(&self) -> BigInt {
        self.terms.iter().fold(BigInt::ZERO, |divisor, term| divisor.gcd(&term.1))
    }

    /// Divides by a divisor of the content. The constant is rounded down.
    pub fn divided(&self, divisor: &BigInt) -> Self {
        let terms = self.terms.iter().map(|(variable, coefficient)| (*variable, coefficient / divisor)).collect();
        Self { constant: self.constant.div_floor(divisor), terms }
    }

    pub fn bits(&self) -> u64 {
        self.terms.iter().map(|term| term.1.bits()).fold(self.constant.bits(), u64::max)
    }
}

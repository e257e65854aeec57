//! The bounds, other than the budget, at which reasoning stops. A failure names those that were reached.

use crate::Context;

/// Each holds its bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Inequalities(usize),
    DerivedInequalities(usize),
    Disequalities(usize),
    ArithmeticTerm(usize),
    Simplifications(usize),
    Procedures(usize),
    Reductions(usize),
}

impl Context<'_> {
    pub(crate) fn reach(&mut self, limit: Limit) {
        if !self.limits.contains(&limit) {
            self.limits.push(limit);
        }
    }
}

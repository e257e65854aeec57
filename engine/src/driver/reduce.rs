//! Assertions that reduce: definitions, and matches and fixpoints on a constructor.

use super::state::Driver;
use crate::prover::Effort;
use crate::search::Part;
use crate::{Node, Role, Slot, Term, coq};

/// An overloaded operation takes a step for its class, one for its instance and one for its function.
const MOST_STEPS_TO_CONSTRUCTOR: usize = 4;

/// `seq 0 1000` in an argument would turn one atom into a thousand.
const LARGEST_NUMERAL: usize = 8;

#[derive(Clone, Copy)]
pub struct Reduct {
    pub term: Term,
    /// A proof that the term that was reduced is equal to it, unless the two are convertible.
    pub equation: Option<Term>,
}

impl Driver<'_, '_> {
    pub fn reduced(&mut self, shape: Term) -> Option<Reduct> {
        (!self.is_program(shape)).then(|| self.reduced_at(self.logic.carrier, shape))?
    }

    /// One step on a term of any type. If it is a match that is stuck, what that waits for is noted for a split.
    pub fn reduced_at(&mut self, ty: Term, shape: Term) -> Option<Reduct> {
        let converted = if self.is_informed() { self.cx.reduce(shape) } else { self.cx.unfold(shape) };
        if converted.is_some() || !self.is_informed() {
            return converted.map(|term| Reduct { term, equation: None });
        }
        self.reduced_by_fact(ty, shape).or_else(|| self.reduced_by_call(ty, shape)).or_else(|| {
            let value = self.scrutinee(shape).filter(|value| !self.notes.scrutinees.contains(value))?;
            self.notes.scrutinees.extend(self.cx.is_ground(value).then_some(value));
            None
        })
    }

    /// What a hypothesis reduces to, and a proof that it entails that.
    pub fn reduced_hypothesis(&mut self, shape: Term) -> Option<(Term, Term)> {
        let Reduct { term, equation } = self.reduced(shape)?;
        Some(match equation {
            Some(equation) => (term, self.logic.call(self.cx, coq::Logic::sep_equal, &[shape, term, equation])),
            None => (term, self.logic.reflexivity(self.cx, term)),
        })
    }

    /// The atoms of `goal`, given those of its reduct.
    pub fn unreduced(&mut self, part: Part, goal: Term, reduct: Reduct) -> Part {
        let Some(equation) = reduct.equation else { return Part { term: goal, ..part } };
        let equation = self.cx.store.call(coq::Equality::mirror, &[self.logic.carrier, goal, reduct.term, equation]);
        let proof = self.logic.call(self.cx, coq::Logic::sep_equal, &[reduct.term, goal, equation]);
        self.derive(part, goal, proof)
    }

    /// Reduces once a fact has replaced an argument by a constructor.
    fn reduced_by_fact(&mut self, result: Term, shape: Term) -> Option<Reduct> {
        let pattern = self.cx.store.call(coq::eq, &[shape; 3]);
        self.prover.candidates(self.cx, pattern).into_iter().find_map(|fact| {
            let [_, old, new] = self.cx.store.as_call(fact, coq::eq)?;
            (self.is_constructed(new) && !self.is_constructed(old)).then_some(())?;
            let at = self.cx.store.arguments(shape).iter().rposition(|&argument| argument == old)?;
            self.may_wait_for(shape, at).then(|| self.reduced_by_equation(result, shape, at, fact))?
        })
    }

    /// Reduces once an argument such as `(x :: xs) ++ ys` has shown its constructor.
    fn reduced_by_call(&mut self, result: Term, shape: Term) -> Option<Reduct> {
        let (head, arguments) = self.cx.store.spine(shape);
        arguments.iter().enumerate().find_map(|(at, &call)| {
            let is_due = self.may_show_constructor(call) && self.may_wait_for(shape, at) && self.cx.is_ground(call);
            (is_due && !self.cx.is_opaque(head)).then_some(())?;
            // A law keeps the user's words, where a step of `f <$> xs` would show the instance behind it.
            if let Some(new) = self.prover.constructed(self.cx, call) {
                let ty = self.cx.store.type_of(call);
                let equation = self.cx.store.call(coq::eq, &[ty, call, new]);
                return self.reduced_by_equation(result, shape, at, equation);
            }
            let new = self.first_constructor(call)?;
            let replaced = self.with_argument(shape, at, new);
            Some(Reduct { term: self.cx.reduce(replaced)?, equation: None })
        })
    }

    /// Reduces `shape` with the right side of `fact` in place of the left, which is its argument `at`.
    fn reduced_by_equation(&mut self, result: Term, shape: Term, at: usize, fact: Term) -> Option<Reduct> {
        let ([ty, old, new], variable) = (self.cx.store.as_call(fact, coq::eq)?, self.cx.store.make(Node::Bound(0)));
        let [replaced, body] = [new, variable].map(|argument| self.with_argument(shape, at, argument));
        let (term, proof) = (self.cx.reduce(replaced)?, self.prover.prove(self.cx, fact, Effort::BuiltIn)?);
        let around = self.cx.store.make(Node::Lambda("x".into(), ty, body));
        let equation = self.cx.store.call(coq::Equality::replace, &[ty, result, around, old, new, proof]);
        Some(Reduct { term, equation: Some(equation) })
    }

    fn first_constructor(&mut self, mut call: Term) -> Option<Term> {
        for _ in 0..MOST_STEPS_TO_CONSTRUCTOR {
            call = self.cx.reduce(call)?;
            if self.is_constructed(call) {
                return (!self.is_large_numeral(call)).then_some(call);
            }
        }
        None
    }

    /// Whether `term` is a constant, or a call with a constructor to run on and no numeral on which it would run for long.
    fn may_show_constructor(&self, term: Term) -> bool {
        let arguments = self.cx.store.arguments(term);
        self.cx.store.head_role(term) == Some(Role::Constant)
            && (arguments.is_empty() || arguments.iter().any(|&argument| self.is_constructed(argument)))
            && !arguments.iter().any(|&argument| self.is_large_numeral(argument))
    }

    fn is_large_numeral(&self, term: Term) -> bool {
        let predecessor = |&number: &Term| self.cx.store.as_call(number, coq::S).map(|[less]| less);
        std::iter::successors(Some(term), predecessor).nth(LARGEST_NUMERAL + 1).is_some()
    }

    fn is_constructed(&self, term: Term) -> bool {
        self.cx.store.head_info(term).is_some_and(|info| {
            matches!(info.role, Role::Constructor { .. }) || matches!(&*info.name, "left" | "right")
        })
    }

    fn may_wait_for(&self, shape: Term, at: usize) -> bool {
        let store = &self.cx.store;
        store.slot(store.head(shape), at) == Slot::Data || self.scrutinee(shape) == Some(store.arguments(shape)[at])
    }

    fn with_argument(&mut self, shape: Term, at: usize, argument: Term) -> Term {
        let mut arguments = self.cx.store.arguments(shape).to_vec();
        arguments[at] = argument;
        self.cx.store.app(self.cx.store.head(shape), &arguments)
    }

    /// What a match is on. That part comes before the branches, whose constructors follow `match` in its name.
    pub fn scrutinee(&self, shape: Term) -> Option<Term> {
        let info = self.cx.store.head_info(shape)?;
        let branches = info.name.strip_prefix("match ")?.split_whitespace().count();
        self.cx.store.arguments(shape).get(info.arity().checked_sub(branches + 1)?).copied()
    }
}

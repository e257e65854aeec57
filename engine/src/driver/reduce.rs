//! Assertions that reduce: definitions, and matches and fixpoints on a constructor.

use super::state::Driver;
use crate::prover::Effort;
use crate::search::Part;
use crate::{Node, Role, Slot, Term, coq};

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
        self.reduced_by_fact(ty, shape).or_else(|| {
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
        let (head, arguments) = self.cx.store.spine(shape);
        let pattern = self.cx.store.call(coq::eq, &[shape; 3]);
        self.prover.candidates(self.cx, pattern).into_iter().find_map(|fact| {
            let [ty, old, new] = self.cx.store.as_call(fact, coq::eq)?;
            let is_constructed = |term| match self.cx.store.head_info(term) {
                Some(info) => matches!(info.role, Role::Constructor { .. }) || matches!(&*info.name, "left" | "right"),
                None => false,
            };
            (is_constructed(new) && !is_constructed(old)).then_some(())?;
            let at = arguments.iter().rposition(|&argument| argument == old)?;
            (self.cx.store.slot(head, at) == Slot::Data || self.scrutinee(shape) == Some(old)).then_some(())?;
            let mut arguments = arguments.to_vec();
            arguments[at] = self.cx.store.make(Node::Bound(0));
            let body = self.cx.store.app(head, &arguments);
            let replaced = self.cx.store.instantiate(body, &[new]);
            let (term, proof) = (self.cx.reduce(replaced)?, self.prover.prove(self.cx, fact, Effort::BuiltIn)?);
            let around = self.cx.store.make(Node::Lambda("x".into(), ty, body));
            let equation = self.cx.store.call(coq::Equality::replace, &[ty, result, around, old, new, proof]);
            Some(Reduct { term, equation: Some(equation) })
        })
    }

    /// What a match is on. That part comes before the branches, whose constructors follow `match` in its name.
    pub fn scrutinee(&self, shape: Term) -> Option<Term> {
        let info = self.cx.store.head_info(shape)?;
        let branches = info.name.strip_prefix("match ")?.split_whitespace().count();
        self.cx.store.arguments(shape).get(info.arity().checked_sub(branches + 1)?).copied()
    }
}

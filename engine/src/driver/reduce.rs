//! Assertions that reduce: definitions, and matches and fixpoints on a constructor.

use super::state::Driver;
use crate::cancellation::Part;
use crate::laws::Record;
use crate::logic::Connective;
use crate::prover::{Effort, with_arguments};
use crate::{Node, Role, Slot, Store, Term, coq};

/// Enough for an overloaded operation's class, instance and function, and a few nested conditions.
const MOST_STEPS_IN_ARGUMENT: usize = 6;

/// `seq 0 1000` in an argument would turn one atom into a thousand.
const LARGEST_NUMERAL: usize = 8;

#[derive(Clone, Copy)]
pub struct Reduct {
    pub term: Term,
    /// A proof that the term that was reduced is equal to it, unless the two are convertible.
    pub equation: Option<Term>,
}

impl Reduct {
    fn converted(term: Term) -> Self {
        Reduct { term, equation: None }
    }

    /// A proof that it is equal to the `original` that was reduced, unless the two are convertible.
    pub fn mirrored(self, store: &mut Store, ty: Term, original: Term) -> Option<Term> {
        Some(store.call(coq::Equality::mirror, &[ty, original, self.term, self.equation?]))
    }
}

impl Driver<'_, '_> {
    pub fn reduced(&mut self, shape: Term) -> Option<Reduct> {
        (!self.is_program(shape)).then_some(())?;
        self.reduced_at(self.logic.carrier, shape).or_else(|| match self.logic.connective(self.cx, shape) {
            Connective::Atom => self.reduced_match(self.logic.carrier, shape),
            _ => None,
        })
    }

    /// One step on a term of any type. If it is a match that is stuck, what that waits for is noted for a split.
    pub fn reduced_at(&mut self, ty: Term, shape: Term) -> Option<Reduct> {
        if !self.is_informed() {
            return self.cx.unfold(shape).map(Reduct::converted);
        }
        let reduct = self.stepped(ty, shape).or_else(|| self.reduced_by_call(ty, shape));
        if reduct.is_none() {
            self.note_stuck(shape, true);
        }
        reduct
    }

    fn stepped(&mut self, ty: Term, term: Term) -> Option<Reduct> {
        self.cx.reduce(term).map(Reduct::converted).or_else(|| self.reduced_by_fact(ty, term))
    }

    fn note_stuck(&mut self, term: Term, is_written: bool) {
        let noted = self.scrutinee(term).filter(|&value| self.cx.is_ground(value)).map(|value| (value, is_written));
        let noted = noted.filter(|noted| !self.notes.scrutinees.contains(noted));
        self.notes.scrutinees.extend(noted);
    }

    /// Whether a step to `reduct` is more than one atom for another. It is if that is the branch of a match, or has a
    /// connective or laws of the class `R`, as an implication has.
    pub fn shows_more<R: Record>(&mut self, original: Term, reduct: Term) -> bool {
        self.scrutinee(original).is_some()
            || !matches!(self.logic.connective(self.cx, reduct), Connective::Atom)
            || !self.lemmas::<R>(Some(reduct)).is_empty()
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
        let Some(equation) = reduct.mirrored(&mut self.cx.store, self.logic.carrier, goal) else {
            return Part { term: goal, ..part };
        };
        let proof = self.logic.call(self.cx, coq::Logic::sep_equal, &[reduct.term, goal, equation]);
        self.derive(part, goal, proof)
    }

    /// Reduces once a fact has replaced an argument by a constructor.
    fn reduced_by_fact(&mut self, result: Term, shape: Term) -> Option<Reduct> {
        let pattern = self.cx.store.call(coq::eq, &[shape; 3]);
        self.prover.candidates(self.cx, pattern).into_iter().find_map(|fact| {
            let [ty, old, new] = self.cx.store.as_call(fact, coq::eq)?;
            (self.is_constructed(new) && !self.is_constructed(old)).then_some(())?;
            let at = self.cx.store.arguments(shape).iter().rposition(|&argument| argument == old)?;
            let term = self.may_wait_for(shape, at).then(|| self.reduced_with(shape, at, new))??;
            let proof = self.prover.prove(self.cx, fact, Effort::BuiltIn)?;
            Some(Reduct { term, equation: Some(self.replaced([ty, result], shape, at, new, proof)) })
        })
    }

    /// Runs an argument such as `(x :: xs) ++ ys`, and then `shape` too if that has shown a constructor.
    fn reduced_by_call(&mut self, result: Term, shape: Term) -> Option<Reduct> {
        let arguments = self.cx.store.spine(shape).1;
        arguments.iter().enumerate().find_map(|(at, &call)| {
            let is_due = self.may_show_constructor(call) && self.cx.is_ground(call) && self.may_be_stuck_on(shape, at);
            let ty = is_due.then(|| self.cx.store.type_of(call))?;
            let Reduct { term: new, equation } = self.head_form(ty, call)?;
            let term = match self.is_constructed(new) {
                true => self.reduced_with(shape, at, new)?,
                false => with_arguments(&mut self.cx.store, shape, &[(at, new)]),
            };
            Some(Reduct { term, equation: equation.map(|proof| self.replaced([ty, result], shape, at, new, proof)) })
        })
    }

    pub fn reduced_with(&mut self, shape: Term, at: usize, argument: Term) -> Option<Term> {
        let replaced = with_arguments(&mut self.cx.store, shape, &[(at, argument)]);
        self.cx.reduce(replaced)
    }

    /// From a `proof` that argument `at` of `shape` equals `new`, one that `shape` equals itself with `new` there.
    pub fn replaced(&mut self, [ty, result]: [Term; 2], shape: Term, at: usize, new: Term, proof: Term) -> Term {
        let (old, variable) = (self.cx.store.arguments(shape)[at], self.cx.store.make(Node::Bound(0)));
        let body = with_arguments(&mut self.cx.store, shape, &[(at, variable)]);
        let around = self.cx.store.make(Node::Lambda("x".into(), ty, body));
        self.cx.store.call(coq::Equality::replace, &[ty, result, around, old, new, proof])
    }

    /// What `call` comes to in a few steps, unless that is a match that is stuck.
    fn head_form(&mut self, ty: Term, call: Term) -> Option<Reduct> {
        let mut reached = Reduct::converted(call);
        for _ in 0..MOST_STEPS_IN_ARGUMENT {
            let from = reached.term;
            // A law keeps the user's words, where a step of `f <$> xs` would show the instance behind it.
            let step = |driver: &mut Self| driver.known_constructor(ty, from).or_else(|| driver.stepped(ty, from));
            let Some(Reduct { term, equation }) = self.may_show_constructor(from).then(|| step(self)).flatten() else {
                self.note_stuck(from, from == call);
                return (from != call && self.scrutinee(from).is_none()).then_some(reached);
            };
            let equation = match (reached.equation, equation) {
                (Some(first), Some(second)) => {
                    Some(self.cx.store.call(coq::Equality::chain, &[ty, call, from, term, first, second]))
                }
                (first, second) => first.or(second),
            };
            reached = Reduct { term, equation };
            if self.is_constructed(term) {
                return (!self.is_large_numeral(term)).then_some(reached);
            }
        }
        None
    }

    fn known_constructor(&mut self, ty: Term, call: Term) -> Option<Reduct> {
        let term = self.prover.constructed(self.cx, call)?;
        let fact = self.cx.store.call(coq::eq, &[ty, call, term]);
        Some(Reduct { term, equation: Some(self.prover.prove(self.cx, fact, Effort::BuiltIn)?) })
    }

    /// Whether `term` is a match, or a call that has no large numeral to run on.
    fn may_show_constructor(&self, term: Term) -> bool {
        let is_small = self.cx.store.arguments(term).iter().all(|&argument| !self.is_large_numeral(argument));
        self.scrutinee(term).is_some() || (self.cx.store.head_role(term) == Some(Role::Constant) && is_small)
    }

    fn is_large_numeral(&self, term: Term) -> bool {
        let predecessor = |&number: &Term| self.cx.store.as_call(number, coq::S).map(|[less]| less);
        std::iter::successors(Some(term), predecessor).nth(LARGEST_NUMERAL + 1).is_some()
    }

    /// A constructor with dependent arguments, such as `left`, has the role of a constant, and the family `@type#i#j`.
    fn is_constructed(&self, term: Term) -> bool {
        self.cx.store.head_info(term).is_some_and(|info| {
            matches!(info.role, Role::Constructor { .. })
                || (info.family.starts_with('@') && info.family.matches('#').count() == 2)
        })
    }

    /// Whether `shape`, which does not reduce, is a match on its argument `at`, or a definition that may start with one.
    pub(super) fn may_be_stuck_on(&mut self, shape: Term, at: usize) -> bool {
        let head = self.cx.store.head(shape);
        match self.cx.store.head_role(head) {
            Some(Role::Constant) => self.may_wait_for(shape, at) && !self.cx.is_opaque(head),
            _ => self.scrutinee(shape) == Some(self.cx.store.arguments(shape)[at]),
        }
    }

    fn may_wait_for(&self, shape: Term, at: usize) -> bool {
        let store = &self.cx.store;
        store.slot(store.head(shape), at) == Slot::Data || self.scrutinee(shape) == Some(store.arguments(shape)[at])
    }

    /// What a match is on. That part comes before the branches, whose constructors follow `match` in its name.
    pub fn scrutinee(&self, shape: Term) -> Option<Term> {
        let info = self.cx.store.head_info(shape)?;
        let branches = info.name.strip_prefix("match ")?.split_whitespace().count();
        self.cx.store.arguments(shape).get(info.arity().checked_sub(branches + 1)?).copied()
    }
}

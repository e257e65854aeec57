//! Predicates such as `is_list v xs`, where the constructor of the model `xs` is not known.

use super::assertion::Wanted;
use super::state::{Driver, Effort, Position, Then};
use crate::cancellation::Part;
use crate::logic::Connective;
use crate::rule::{Backtrack, Outcome};
use crate::{Category, HintKind, Role, Term, coq};

/// Persistent hypotheses can serve a list of any length.
const DEEPEST_GUESS: u32 = 16;

impl Driver<'_, '_> {
    /// The last argument that `is_open` and that `shape` waits for, with its cases and the proof that one holds.
    fn model_of(&mut self, shape: Term, is_open: fn(&Self, Term) -> bool) -> Option<(Term, Term)> {
        let arguments = self.cx.store.spine(shape).1;
        arguments.iter().enumerate().rev().find_map(|(at, &model)| {
            let ty = (is_open(self, model) && self.may_be_stuck_on(shape, at)).then(|| self.cx.infer_type(model))??;
            let is_stuck = self.cx.reduce(shape).is_none();
            let cases = self.declared_cases(model, ty).or_else(|| is_stuck.then(|| self.constructors(model, ty))?)?;
            let (mark, first) = (self.mark(), self.disjuncts(cases.0)[0]);
            let moves = self.equation_of(first).is_some_and(|[_, form]| self.reduced_with(shape, at, form).is_some());
            self.undo(mark);
            (moves && !self.is_done(cases.0)).then_some(cases)
        })
    }

    /// The cases of a variable that is the model in the hypothesis `shape`, and the proof that one holds.
    pub fn cases_of_a_model(&mut self, shape: Term) -> Option<(Term, Term)> {
        let is_variable = |driver: &Self, model| {
            matches!(driver.cx.store.head_role(model), Some(Role::Variable | Role::Local { .. }))
        };
        self.model_of(shape, is_variable).filter(|cases| self.is_first_time(cases.0))
    }

    /// Outside programs, the cases of a model wait until a round has failed without them: they would crowd out hints.
    fn may_try_model(&mut self) -> bool {
        let is_due = self.notes.model.is_some() || self.notes.tries_models;
        self.notes.has_passed_model |= !is_due;
        is_due
    }

    /// The last resort of a block outside programs. It splits once, since the parts of a model are models again.
    pub(super) fn split_on_model(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let is_due = self.effort == Effort::Thorough && self.notes.model.is_none() && !goal.position.is_speculative;
        let hypotheses = if is_due { self.hypotheses() } else { Vec::new() };
        let goal = Wanted { position: Position { is_speculative: true, ..goal.position }, ..goal.clone() };
        Outcome::or_pass(self.any(hypotheses, |driver, resource| {
            let shape = driver.shape(resource);
            let is_closed = matches!(driver.logic.connective(driver.cx, shape), Connective::Atom)
                && driver.cx.lemmas(Category::Hint(HintKind::Forward), Some(shape)).is_empty()
                && driver.cx.is_ground(shape)
                && driver.cx.reduce(shape).is_none();
            let cases = is_closed.then(|| driver.cases_of_a_model(shape)).flatten();
            cases.is_some_and(|(cases, proof)| driver.may_try_model() && driver.open_fact(&goal, cases, proof, then))
        }))
    }

    /// Tries each constructor for a model that is to be found. With a second unknown there might be no end to that.
    pub(super) fn by_guessed_model(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        // A lenient search would leave the user facts about a wrong guess.
        let is_due = self.effort == Effort::Thorough && wanted.position.depth <= DEEPEST_GUESS;
        if !is_due || !matches!(wanted.connective, Connective::Atom) {
            return Outcome::Pass;
        }
        let shape = self.cx.shape(wanted.term);
        let [unknown] = self.cx.open_metas(shape)[..] else { return Outcome::Pass };
        let is_unknown = |driver: &Self, model| driver.cx.flex_head(model).is_some();
        let cases = (!self.cx.meta(unknown).is_evar).then(|| self.model_of(shape, is_unknown)).flatten();
        let cases = cases.filter(|_| self.may_try_model()).map_or(Vec::new(), |cases| self.disjuncts(cases.0));
        Outcome::or_pass(self.any(cases, |driver, case| {
            let is_chosen = driver.equation_of(case).is_some_and(|[model, form]| driver.cx.unify(model, form));
            let Some(position) = is_chosen.then(|| driver.deeper(wanted.position)).flatten() else { return false };
            let guessed = driver.cx.resolve(wanted.term);
            let guessed = driver.wanted(guessed, Position { is_speculative: true, is_strict: true, ..position });
            matches!(driver.by_reduction(&guessed, then), Outcome::Proved(()))
        }))
    }

    fn disjuncts(&mut self, cases: Term) -> Vec<Term> {
        let (mut earlier, mut last) = (Vec::new(), self.cx.resolve(cases));
        while let Some([first, rest]) = self.cx.store.as_call(last, coq::or) {
            earlier.push(first);
            last = rest;
        }
        [earlier, vec![last]].concat()
    }

    /// The sides of `∃ x xs, model = x :: xs`, with new unknowns for the witnesses.
    fn equation_of(&mut self, mut case: Term) -> Option<[Term; 2]> {
        while let Some([ty, predicate]) = self.cx.store.as_call(case, coq::ex) {
            let witness = self.fresh_variable(predicate, ty);
            case = self.instantiate(predicate, witness);
        }
        self.cx.store.as_call(case, coq::eq).map(|[_, model, form]| [model, form])
    }
}

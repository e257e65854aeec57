//! Predicates such as `is_list v xs` in a program's proof, where the constructor of the model `xs` is not known.

use super::assertion::Wanted;
use super::state::{Driver, Effort, Position, Then};
use crate::cancellation::Part;
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::rule::Outcome;
use crate::{Class, Role, Term, coq};

/// Persistent hypotheses can serve a list of any length.
const DEEPEST_GUESS: u32 = 16;

impl Driver<'_, '_> {
    /// The arguments on which `shape` may be stuck, the last first.
    fn possible_models(&mut self, shape: Term) -> Vec<Term> {
        let arguments = self.cx.store.spine(shape).1;
        (0..arguments.len()).rev().filter(|&at| self.may_be_stuck_on(shape, at)).map(|at| arguments[at]).collect()
    }

    /// The cases of a variable that is the model in the hypothesis `shape`, and the proof that one holds.
    pub fn cases_of_a_model(&mut self, shape: Term) -> Option<(Term, Term)> {
        self.possible_models(shape).into_iter().find_map(|model| {
            let is_variable = matches!(self.cx.store.head_role(model), Some(Role::Variable | Role::Local { .. }));
            let ty = is_variable.then(|| self.cx.infer_type(model))??;
            self.cases_of(model, ty)
        })
    }

    /// Tries each constructor for a model that is to be found. With a second unknown there might be no end to that.
    pub(super) fn by_guessed_model(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        // A lenient search would leave the user facts about a wrong guess.
        let is_due = self.notes.model.is_some() && self.effort == Effort::Thorough;
        if !is_due || wanted.position.depth > DEEPEST_GUESS || !matches!(wanted.connective, Connective::Atom) {
            return Outcome::Pass;
        }
        let shape = self.cx.shape(wanted.term);
        let [unknown] = self.cx.open_metas(shape)[..] else { return Outcome::Pass };
        let models = if self.cx.meta(unknown).is_evar { Vec::new() } else { self.possible_models(shape) };
        let Some(model) = models.into_iter().find(|&model| self.cx.flex_head(model).is_some()) else {
            return Outcome::Pass;
        };
        let ty = self.cx.resolve(self.cx.meta(unknown).ty);
        let Some(law) = self.cx.find_law(Class::Cases, model, &[(laws::Cases::AT.ty, ty)]) else {
            return Outcome::Pass;
        };
        let (mut cases, mut last) = (Vec::new(), self.cx.resolve(laws::Cases::of(&law).cases));
        while let Some([first, rest]) = self.cx.store.as_call(last, coq::or) {
            cases.push(first);
            last = rest;
        }
        cases.push(last);
        Outcome::or_pass(self.any(cases, |driver, case| {
            let Some(position) = driver.choose_case(case).then(|| driver.deeper(wanted.position)).flatten() else {
                return false;
            };
            let guessed = driver.cx.resolve(wanted.term);
            let guessed = driver.wanted(guessed, Position { is_speculative: true, is_strict: true, ..position });
            matches!(driver.by_reduction(&guessed, then), Outcome::Proved(()))
        }))
    }

    /// Makes `∃ x xs, ?model = x :: xs` true, with new unknowns for the witnesses.
    fn choose_case(&mut self, mut case: Term) -> bool {
        while let Some([ty, predicate]) = self.cx.store.as_call(case, coq::ex) {
            let witness = self.fresh_variable(predicate, ty);
            case = self.instantiate(predicate, witness);
        }
        self.cx.store.as_call(case, coq::eq).is_some_and(|[_, model, form]| self.cx.unify(model, form))
    }
}

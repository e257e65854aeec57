//! Finding the laws of the logic that concern an assertion.

use super::state::{Driver, Effort};
use crate::laws::{ENTAILS, Record};
use crate::{Category, Law, Lemma, Term, coq};
use smallvec::SmallVec;
use std::rc::Rc;

impl Driver<'_, '_> {
    /// The lemmas of a class that are filed under the head of `subject`, or else under none.
    pub fn lemmas<R: Record>(&mut self, subject: Option<Term>) -> Rc<[Lemma]> {
        self.cx.lemmas(Category::Law(R::CLASS), subject)
    }

    /// The laws about any head, if they are worth trying on `subject`.
    pub fn general_laws<R: Record>(&mut self, subject: Term) -> Rc<[Lemma]> {
        if self.is_thorough() && self.may_have_instances(subject) { self.lemmas::<R>(None) } else { Rc::default() }
    }

    /// `lemma` as a law about `subject` that also agrees with `known`.
    pub fn law_by<R: Record>(&mut self, lemma: &Lemma, subject: Term, known: &[(usize, Term)]) -> Option<(R, Term)> {
        let own = [(ENTAILS, self.logic.entails), (R::CLASS.signature().1, subject)];
        let known: SmallVec<[_; 4]> = own.iter().chain(known).copied().collect();
        (self.is_thorough() || !self.needs_absent_persistence(lemma, &known)).then_some(())?;
        let law: Law = self.cx.infer_law(lemma, &known, self.effort >= Effort::Thorough)?;
        Some((R::of(&law), law.proof))
    }

    /// The first law about `subject` that agrees with `known`, and its proof.
    pub fn law<R: Record>(&mut self, subject: Term, known: &[(usize, Term)]) -> Option<(R, Term)> {
        let filed = self.filed_law(subject, known);
        filed.or_else(|| self.lemmas::<R>(None).iter().find_map(|lemma| self.law_by(lemma, subject, known)))
    }

    /// The first of those that are filed under the head of `subject`.
    pub fn filed_law<R: Record>(&mut self, subject: Term, known: &[(usize, Term)]) -> Option<(R, Term)> {
        self.lemmas::<R>(Some(subject)).iter().find_map(|lemma| self.law_by(lemma, subject, known))
    }

    /// The argument of a law that says whether it is lossless.
    pub fn lossless(&mut self, is_lossless: bool) -> Term {
        self.cx.store.named(if is_lossless { coq::true_ } else { coq::false_ })
    }
}

//! Assertions that hold under a condition, which may be left to the user: a top element for what may be discarded, and an
//! atom that a hypothesis with the same key gives.

use super::assertion::Wanted;
use super::frame_one::Framed;
use super::state::{Driver, Position, Then};
use crate::cancellation::{Inference, Part};
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::prover::{self, Equal};
use crate::rule::Outcome;
use crate::{Category, Class, Law, Method, Resource, Term, coq};

impl Driver<'_, '_> {
    /// Proves each of `facts`. `then` gets the proofs.
    fn prove_facts(&mut self, facts: &[Term], position: Position, then: Then<Self, Vec<Term>>) -> bool {
        let Some((&first, rest)) = facts.split_first() else { return then(self, Vec::new()) };
        let condition = self.cx.store.call(coq::Connectives::SepCondition, &[first]);
        let mut go_on = |driver: &mut Self, proof| {
            driver.prove_facts(rest, position, &mut |driver, others| then(driver, [vec![proof], others].concat()))
        };
        let is_equation = self.cx.store.as_call::<3>(first, coq::eq).is_some();
        match (!is_equation).then(|| self.cx.delegate(Method::Instance, condition)).flatten() {
            Some(proof) => go_on(self, proof),
            None => self.prove_fact(first, position, &mut go_on),
        }
    }

    /// Has a conditional top element take these hypotheses.
    pub fn discard_into(&mut self, wanted: &Wanted, law: &Law, share: &[Resource], then: Then<Self, Part>) -> bool {
        let laws::TopWhen { top, condition, .. } = Record::of(law);
        let shapes: Vec<Term> = share.iter().map(|&resource| self.shape(resource)).collect();
        let others: Vec<Term> = shapes.iter().copied().filter(|&shape| !self.cx.identical(shape, top)).collect();
        let conditions: Vec<Term> = others.iter().map(|&shape| self.instantiate(condition, shape)).collect();
        self.prove_facts(&conditions, wanted.position, &mut |driver, proofs| {
            let part = |&shape: &Term| match others.iter().position(|&other| other == shape) {
                Some(at) => (shape, driver.cx.use_law(law, coq::Connectives::sep_top_when, &[shape, proofs[at]])),
                None => (shape, driver.logic.reflexivity(driver.cx, top)),
            };
            let parts: Vec<(Term, Term)> = shapes.iter().map(part).collect();
            let (proof, from) = (driver.logic.join_tops(driver.cx, law, &parts), driver.take_all(share));
            driver.log(Inference::Dropped(from.term));
            driver.conclude(from, wanted.term, proof, then)
        })
    }

    pub fn by_key(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        let has_key = matches!(wanted.connective, Connective::Atom)
            && self.is_informed()
            && !self.lemmas::<laws::Key>(Some(wanted.term)).is_empty();
        let hypotheses = if has_key { self.hypotheses() } else { Vec::new() };
        Outcome::or_pass(self.any(hypotheses, |driver, resource| {
            let shape = driver.shape(resource);
            let Some(pairing) = driver.prover.pair(driver.cx, shape, wanted.term) else { return false };
            let equations = pairing.equations(driver.cx);
            // Without a difference it has been tried as it stands.
            !equations.is_empty()
                && driver.prove_facts(&equations, wanted.position, &mut |driver, proofs| {
                    let (equation, part) =
                        (pairing.proof(driver.cx, driver.logic.carrier, &proofs), driver.take(resource));
                    let part = driver.rewritten(part, wanted.term, Equal::By(equation));
                    then(driver, part)
                })
        }))
    }

    /// Frames a hypothesis in an atom with its key, which leaves the equations that are not known as a pure assertion.
    pub fn frame_by_key(&mut self, hypothesis: Term, goal: Term) -> Option<Framed> {
        let pairing = self.prover.pair(self.cx, hypothesis, goal)?;
        let equations = pairing.equations(self.cx);
        let known: Vec<Option<Term>> =
            equations.iter().map(|&equation| self.prover.prove(self.cx, equation, prover::Effort::BuiltIn)).collect();
        let open: Vec<Term> =
            equations.iter().zip(&known).filter(|pair| pair.1.is_none()).map(|pair| *pair.0).collect();
        let fact = open.iter().copied().rev().reduce(|rest, first| self.cx.store.call(coq::and, &[first, rest]))?;
        let assumed = self.cx.transient("H", fact);
        let (mut rest, mut of_rest) = (fact, assumed);
        let mut next = |driver: &mut Self| {
            let Some(sides) = driver.cx.store.as_call::<2>(rest, coq::and) else { return of_rest };
            let [first, second] =
                [coq::proj1, coq::proj2].map(|side| driver.cx.store.call(side, &[sides[0], sides[1], of_rest]));
            (rest, of_rest) = (sides[1], second);
            first
        };
        let proofs: Vec<Term> = known.into_iter().map(|proof| proof.unwrap_or_else(|| next(self))).collect();
        let equation = pairing.proof(self.cx, self.logic.carrier, &proofs);
        let entailment = self.logic.call(self.cx, coq::Logic::sep_equal, &[hypothesis, goal, equation]);
        let framed = self.logic.call(self.cx, coq::Rules::frame_here, &[hypothesis, goal, entailment]);
        let (framed, at) = (self.cx.lambda(&[assumed], framed), laws::Pure::AT);
        let shape = [(at.entails, self.logic.entails), (at.fact, fact), (at.rest, self.logic.emp)];
        let lemmas = self.cx.all_lemmas(Category::Law(Class::Pure));
        let law = lemmas.iter().find_map(|lemma| self.cx.apply_law(lemma, &shape))?;
        let proof = self.cx.use_law(&law, coq::Logic::sep_pure_elim, &[hypothesis, goal, framed]);
        Some(Framed { rest: laws::Pure::of(&law).assertion, proof, is_exact: false })
    }
}

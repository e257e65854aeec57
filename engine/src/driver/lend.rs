//! Atoms that a step needs and gives back. The step names the same hypothesis before and after, and `schedule` puts
//! it before the step that uses that up.

use super::state::{Driver, Then, Usage};
use crate::cancellation::Part;
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::prover::Equal;
use crate::{Bunch, Resource, Rule, Step, Term, coq, deep};

/// A hypothesis that stands in for an atom of a rule.
#[derive(Clone, Copy)]
pub struct Loan {
    pub lender: Resource,
    pub atom: Term,
    /// Proofs that the lender entails the atom and is entailed by it, where they are not the same.
    forth: Option<Term>,
    back: Option<Term>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    FromLenders,
    ToLenders,
}

impl Driver<'_, '_> {
    /// A reusable hypothesis is entered under its content too.
    pub fn fill_ledger(&mut self) {
        while self.ledger.next() < self.next_resource() {
            let resource = self.ledger.next();
            let shape = self.shape(resource);
            let shapes = match self.sequent[resource].origin.usage {
                Usage::Derived => [None, None],
                Usage::Linear => [Some(shape), None],
                Usage::Reusable => [Some(shape), self.cx.store.arguments(shape).last().copied()],
            };
            self.ledger.enter(shapes.into_iter().flatten());
        }
    }

    /// The hypotheses that might match `atom`, used up or not, each in the form that would.
    pub fn lenders(&mut self, atom: Term) -> Vec<(Resource, Term)> {
        self.fill_ledger();
        let atom = self.cx.shape(atom);
        let candidates = self.ledger.index.candidates(self.cx, &mut self.prover, atom);
        let entries = self.ledger.index.all(candidates).into_iter().map(|entry| self.ledger.index.entry(entry));
        let is_whole = |resource: Resource| self.sees(resource) && self.sequent[resource].became.is_none();
        entries.map(|entry| (entry.left, entry.shape)).filter(|&(resource, _)| is_whole(resource)).collect()
    }

    /// Matches `atom` with a hypothesis, which has this `form` in the ledger.
    pub fn loan(&mut self, (lender, form): (Resource, Term), atom: Term) -> Option<Loan> {
        let (equal, shape) = (self.matches(form, atom)?, self.shape(lender));
        let (form, logic) = (self.cx.resolve(form), self.logic);
        let (mut forth, mut back) = (None, None);
        if let Equal::By(equation) = equal {
            let mirrored = self.cx.store.call(coq::Equality::mirror, &[logic.carrier, form, atom, equation]);
            forth = Some(logic.call(self.cx, coq::Logic::sep_equal, &[form, atom, equation]));
            back = Some(logic.call(self.cx, coq::Logic::sep_equal, &[atom, form, mirrored]));
        }
        if form != shape {
            let (_, opened) = self.filed_law::<laws::Left>(shape, &[(laws::Left::AT.conclusion, form)])?;
            forth = Some(forth.map_or(opened, |rest| logic.transitivity(self.cx, [shape, form, atom], [opened, rest])));
            back = None;
        }
        Some(Loan { lender, atom, forth, back })
    }

    /// Finds a hypothesis for each of `atoms` that the present block still has, or has itself used up.
    pub fn borrow(&mut self, atoms: &[Term], then: Then<Self, Vec<Loan>>) -> bool {
        let Some((&atom, earlier)) = atoms.split_last() else { return then(self, Vec::new()) };
        self.borrow(earlier, &mut |driver, loans| {
            // No step can be put before a step of a program.
            let entered_at =
                driver.notes.blocks[driver.block].entered_at.trail.max(driver.derivation.last_program_step);
            let mut lenders = driver.lenders(atom);
            lenders.retain(|&(lender, _)| {
                let hypothesis = &driver.sequent[lender];
                (hypothesis.is_free || hypothesis.used_at.trail >= entered_at)
                    && !driver.is_reusable(lender)
                    && loans.iter().all(|loan| loan.lender != lender)
            });
            lenders.sort_by_key(|&(lender, _)| !driver.sequent[lender].is_free);
            driver.any(lenders, |driver, lender| {
                driver.loan(lender, atom).is_some_and(|loan| then(driver, [&loans[..], &[loan]].concat()))
            })
        })
    }

    /// `side` with the lenders in place of their atoms, and the entailment between the two unless they are the same.
    pub fn with_lenders(
        &mut self,
        side: Term,
        loans: &mut Vec<Loan>,
        direction: Direction,
    ) -> Option<(Term, Option<Term>)> {
        let side = self.cx.shape(side);
        if let Some(at) = loans.iter().position(|loan| self.cx.shape(loan.atom) == side) {
            let Loan { lender, forth, back, .. } = loans.remove(at);
            let proof = if direction == Direction::FromLenders || forth.is_none() { forth } else { Some(back?) };
            return Some((self.shape(lender), proof));
        }
        let Connective::Star(left, right) = self.logic.connective(self.cx, side) else { return Some((side, None)) };
        let first = deep(|| self.with_lenders(left, loans, direction))?;
        let second = deep(|| self.with_lenders(right, loans, direction))?;
        let proof = first.1.or(second.1).map(|_| {
            let operands = match direction {
                Direction::FromLenders => [first.0, left, second.0, right],
                Direction::ToLenders => [left, first.0, right, second.0],
            };
            let proofs =
                [first, second].map(|(term, proof)| proof.unwrap_or_else(|| self.logic.reflexivity(self.cx, term)));
            self.logic.call(self.cx, coq::Rules::on_both, &[&operands[..], &proofs].concat())
        });
        Some((self.logic.make_star(self.cx, first.0, second.0), proof))
    }

    /// The left side of `rule` in the lenders' terms, and a proof that it entails the right.
    pub fn left_on_loan(&mut self, rule: &Rule, loans: &[Loan]) -> Option<(Term, Term)> {
        let (left, forth) = self.with_lenders(rule.left, &mut loans.to_vec(), Direction::FromLenders)?;
        let through = |forth| self.logic.transitivity(self.cx, [left, rule.left, rule.right], [forth, rule.proof]);
        Some((left, forth.map_or(rule.proof, through)))
    }

    /// Both sides of `rule` in the lenders' terms, and its proof.
    pub fn on_loan(&mut self, rule: &Rule, loans: &[Loan]) -> Option<[Term; 3]> {
        let (left, proof) = self.left_on_loan(rule, loans)?;
        let (right, back) = self.with_lenders(rule.right, &mut loans.to_vec(), Direction::ToLenders)?;
        let through = |back| self.logic.transitivity(self.cx, [left, rule.right, right], [proof, back]);
        Some([left, right, back.map_or(proof, through)])
    }

    /// The stars of `side` over the `lenders` that it has, and over what `other` makes of its other operands.
    pub fn bunch_with(
        &mut self,
        side: Term,
        lenders: &mut Vec<Resource>,
        other: &mut dyn FnMut(&mut Self, Term) -> Option<Part>,
    ) -> Option<Part> {
        let side = self.cx.shape(side);
        if let Some(at) = lenders.iter().position(|&lender| self.shape(lender) == side) {
            return Some(self.part(lenders.remove(at)));
        }
        match self.logic.connective(self.cx, side) {
            Connective::Emp => Some(self.emp()),
            Connective::Star(left, right) => {
                let first = deep(|| self.bunch_with(left, lenders, other))?;
                let second = deep(|| self.bunch_with(right, lenders, other))?;
                Some(Part { nest: self.bunch(Bunch::Star(first.nest, second.nest)), term: side })
            }
            _ => other(self, side),
        }
    }

    /// Applies `rule` to the lenders and to the `parts` that are its other operands. Its other conclusions are added.
    pub fn trade_on_loan(&mut self, rule: &Rule, loans: &[Loan], parts: Vec<Part>) -> bool {
        let Some([premise, conclusion, proof]) = self.on_loan(rule, loans) else { return false };
        let lenders: Vec<Resource> = loans.iter().map(|loan| loan.lender).collect();
        let (first, mut parts) = (self.next_resource(), parts.into_iter());
        let from = self.bunch_with(premise, &mut lenders.clone(), &mut |_, _| parts.next());
        let to =
            self.bunch_with(conclusion, &mut lenders.clone(), &mut |driver, part| Some(driver.add_stars(part, None)));
        let (Some(from), Some(to)) = (from, to) else { return false };
        self.push(Step::Rule { from: from.nest, premise, conclusion, proof, to: to.nest.into() });
        self.open_from(first);
        true
    }
}

//! Case splits: on a disjunction among the hypotheses, on the witness of a fact, and on what a match is waiting for.

use super::assertion::Wanted;
use super::state::{Driver, Position, Then};
use super::subproof::Case;
use crate::cancellation::{Inference, Part};
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::prover::Effort;
use crate::rule::Outcome;
use crate::{Class, Resource, Term, coq};
use rustc_hash::FxHashSet;

impl Driver<'_, '_> {
    /// A split loses nothing, so the first that is found is final.
    pub fn split(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        Outcome::committed(if let Some((fact, proof)) = self.unopened_witness() {
            self.open_fact(goal, fact, proof, then)
        } else if let Some(resource) = self.likeliest_disjunction(goal) {
            self.split_hypothesis(goal, resource, then)
        } else if let Some((fact, proof)) = self.cases_of_a_match() {
            self.open_fact(goal, fact, proof, then)
        } else {
            return Outcome::Pass;
        })
    }

    /// Splits a hypothesis for one disjunction of the goal alone, so that independent ones do not multiply the cases.
    pub fn split_for(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        let hypotheses = if matches!(wanted.connective, Connective::Or(..)) { self.hypotheses() } else { Vec::new() };
        Outcome::or_pass(self.any(hypotheses, |driver, resource| {
            let Connective::Or(_, first, second) = driver.logic.connective(driver.cx, driver.sequent[resource].term)
            else {
                return false;
            };
            let mut is_wanted = |side| {
                let atoms = driver.logic.atoms(driver.cx, side);
                atoms.into_iter().any(|atom| driver.cx.store.contains(wanted.term, atom))
            };
            let is_due = is_wanted(first) && is_wanted(second) && driver.cx.is_ground(wanted.term);
            let position = Position { is_speculative: true, ..wanted.position.before_others() };
            is_due && driver.split_hypothesis(&Wanted { position, ..wanted.clone() }, resource, then)
        }))
    }

    pub fn is_disjunction(&mut self, resource: Resource) -> bool {
        matches!(self.logic.connective(self.cx, self.sequent[resource].term), Connective::Or(..))
    }

    /// The one that shares most terms with the goal, among those that are the block's to use up.
    fn likeliest_disjunction(&mut self, goal: &Wanted) -> Option<Resource> {
        let mut disjunctions = self.rest(goal.position);
        disjunctions.retain(|&resource| self.is_disjunction(resource));
        let parts = |term| {
            let mut parts = FxHashSet::default();
            self.cx.store.walk(term, |part| {
                parts.insert(part);
                true
            });
            parts
        };
        let wanted = (!disjunctions.is_empty()).then(|| parts(goal.term))?;
        disjunctions
            .into_iter()
            .rev()
            .max_by_key(|&resource| parts(self.sequent[resource].term).intersection(&wanted).count())
    }

    pub fn split_hypothesis(&mut self, goal: &Wanted, resource: Resource, then: Then<Self, Part>) -> bool {
        let shape = self.shape(resource);
        let Connective::Or(law, first, second) = self.logic.connective(self.cx, shape) else { return false };
        let disjunction = self.retire(resource);
        let cases = [first, second].map(|side| Case {
            hypothesis: Some(side),
            inference: Some(Inference::Case(side)),
            is_exact: goal.is_block && goal.position.takes_rest.is_some() && self.notes.blocks[self.block].is_exact,
            ..Case::of(goal.term)
        });
        self.branches(&cases, goal.position, &mut |driver, (frame, proofs)| {
            let arguments = [first, second, frame.term, goal.term, proofs[0], proofs[1]];
            let (from, proof) =
                (driver.star(disjunction, frame), driver.cx.use_law(&law, coq::Connectives::sep_or_elim, &arguments));
            driver.conclude(from, goal.term, proof, then)
        })
    }

    /// A known fact that starts with `∃`, and its proof.
    pub fn unopened_witness(&mut self) -> Option<(Term, Term)> {
        let pattern = self.cx.store.call(coq::ex, &[self.goal, self.goal]);
        self.prover.candidates(self.cx, pattern).into_iter().find_map(|fact| {
            (self.cx.store.as_call::<2>(fact, coq::ex).is_some() && self.is_first_time(fact)).then_some(())?;
            Some((fact, self.prover.prove(self.cx, fact, Effort::BuiltIn)?))
        })
    }

    /// A match inside a function such as `Z.add` is split only if its type has a law.
    pub fn cases_of_a_match(&mut self) -> Option<(Term, Term)> {
        self.notes.scrutinees.clone().into_iter().find_map(|(value, is_written)| {
            self.cx.locals_of(&[value]).iter().all(|local| self.cx.scope.contains(local)).then_some(())?;
            let ty = self.cx.infer_type(value)?;
            let cases = self.declared_cases(value, ty).or_else(|| is_written.then(|| self.constructors(value, ty))?);
            cases.filter(|cases| self.is_first_time(cases.0))
        })
    }

    /// The cases of a value that has not been split yet, and the proof that one holds.
    pub fn cases_of(&mut self, value: Term, ty: Term) -> Option<(Term, Term)> {
        self.declared_cases(value, ty).filter(|cases| self.is_first_time(cases.0))
    }

    pub fn declared_cases(&mut self, value: Term, ty: Term) -> Option<(Term, Term)> {
        let law = self.cx.find_law(Class::Cases, value, &[(laws::Cases::AT.ty, ty)])?;
        Some((laws::Cases::of(&law).cases, law.proof))
    }

    /// A case for each constructor of an inductive type, as Coq lists them.
    pub fn constructors(&mut self, value: Term, ty: Term) -> Option<(Term, Term)> {
        let proposition = self.cx.store.named("Prop");
        let cases = self.cx.fresh_meta("cases".into(), proposition);
        let class = self.cx.store.call(coq::Constructors::Constructed, &[ty, value, cases]);
        let proof = self.cx.instance(&[self.cx.flex_head(cases)?], class)?;
        Some((self.cx.resolve(cases), proof))
    }

    pub fn open_fact(&mut self, goal: &Wanted, fact: Term, proof: Term, then: Then<Self, Part>) -> bool {
        let is_exact = self.notes.blocks[self.block].is_exact;
        let case = |(locals, assumed)| Case {
            locals,
            inference: Some(Inference::Supposed(assumed)),
            is_exact,
            is_supposition: true,
            ..Case::of(goal.term)
        };
        let assume = |driver: &mut Self, fact: Term| {
            driver.cx.open_local("H", fact);
            fact
        };
        let (lemma, operands, mut cases) = if let Some(sides) = self.cx.store.as_call(fact, coq::or) {
            (coq::Rules::by_cases, sides, sides.map(|side| case(self.locals(|driver| assume(driver, side)))).to_vec())
        } else if let Some([ty, predicate]) = self.cx.store.as_call(fact, coq::ex) {
            let opened = self.locals(|driver| {
                let name = driver.binder_name(predicate);
                let witness = driver.cx.open_local(&name, ty);
                let body = driver.instantiate(predicate, witness);
                assume(driver, body)
            });
            (coq::Rules::by_witness, [ty, predicate], vec![case(opened)])
        } else {
            return false;
        };
        let is_reversed = goal.position.splits_whole && self.notes.failed_case.contains(&operands[1]);
        if is_reversed {
            cases.reverse();
        }
        self.branches(&cases, goal.position, &mut |driver, (frame, mut proofs)| {
            if is_reversed {
                proofs.reverse();
            }
            if proofs.len() < cases.len() {
                return driver.conclude(frame, goal.term, proofs[0], then);
            }
            let entailment = driver.logic.make_entailment(driver.cx, frame.term, goal.term);
            let proof = driver.cx.store.call(lemma, &[&operands[..], &[entailment, proof], &proofs].concat());
            driver.conclude(frame, goal.term, proof, then)
        })
    }
}

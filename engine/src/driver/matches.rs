//! Matches within an atom or a fact, as in `l ↦ #(if b then 1 else 0)`. Only a thorough round looks for them.

use super::reduce::Reduct;
use super::state::Driver;
use crate::prover::with_arguments;
use crate::{Slot, Term, coq, deep};
use rustc_hash::FxHashSet;

impl Driver<'_, '_> {
    /// One step on the first match in `term` that can take one. What the others wait for is noted for a split.
    pub fn reduced_match(&mut self, ty: Term, term: Term) -> Option<Reduct> {
        (self.is_thorough() && self.has_match(term))
            .then(|| self.reduced_within(ty, term, &mut FxHashSet::default()))?
    }

    fn has_match(&self, term: Term) -> bool {
        let mut is_found = false;
        self.cx.store.walk(term, |part| {
            is_found |= self.cx.store.summary(part).loose == 0 && self.scrutinee(part).is_some();
            !is_found
        });
        is_found
    }

    fn reduced_within(&mut self, result: Term, term: Term, seen: &mut FxHashSet<Term>) -> Option<Reduct> {
        seen.insert(term).then_some(())?;
        if self.scrutinee(term).is_some() {
            return self.cx.is_ground(term).then(|| self.reduced_at(result, term))?;
        }
        let (head, arguments) = self.cx.store.spine(term);
        arguments.iter().enumerate().find_map(|(at, &argument)| {
            let ty = (self.cx.store.slot(head, at) == Slot::Data).then(|| self.cx.store.type_of(argument))?;
            let Reduct { term: new, equation } = deep(|| self.reduced_within(ty, argument, seen))?;
            let equation = equation.map(|proof| self.replaced([ty, result], term, at, new, proof));
            Some(Reduct { term: with_arguments(&mut self.cx.store, term, &[(at, new)]), equation })
        })
    }

    /// A proof of the second fact from one of the first, which is convertible with it or equal by `equation`.
    pub fn transported(&mut self, [from, to]: [Term; 2], equation: Option<Term>, proof: Term) -> Term {
        equation.map_or(proof, |equation| self.cx.store.call(coq::Equality::transport, &[from, to, equation, proof]))
    }

    /// Tells the provers what the known facts reduce to, and says whether any of that is new.
    pub fn reduce_facts(&mut self) -> bool {
        let (known, proposition) = (self.prover.mark(), self.cx.store.named("Prop"));
        for (fact, proof) in if self.is_thorough() { self.prover.facts().to_vec() } else { Vec::new() } {
            let reduct = self.reduced_match(proposition, fact).filter(|reduct| !self.prover.has_fact(reduct.term));
            let Some(Reduct { term, equation }) = reduct else { continue };
            let proof = self.transported([fact, term], equation, proof);
            self.prover.assume(self.cx, term, proof);
        }
        self.prover.mark() > known
    }
}

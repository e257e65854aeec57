//! The rules for a pure fact that is wanted.

use super::state::{Driver, Effort, Position, Then};
use crate::cancellation::Inference;
use crate::prover::{self, Equal, bind_naturals};
use crate::rule::{Backtrack, Outcome, apply};
use crate::verdict::Obstacle;
use crate::{HoleKind, Lemma, Node, Role, TRANSIENT, Term, coq};
use rustc_hash::FxHashSet;

#[derive(Clone, Copy)]
struct Fact {
    term: Term,
    is_ground: bool,
    /// Whether an implication of the context may give it. It may not give the premise of another.
    may_apply: bool,
}

impl Driver<'_, '_> {
    /// `then` gets the proof.
    pub fn prove_fact(&mut self, fact: Term, position: Position, then: Then<Self, Term>) -> bool {
        let mut is_proved = false;
        let mut go_on = |driver: &mut Self, proof| {
            is_proved = true;
            driver.log(Inference::Proved(fact));
            then(driver, proof)
        };
        if self.attempt(|driver| driver.find_proof(fact, true, &mut go_on)) {
            return true;
        }
        if is_proved {
            return false;
        }
        // What a denial denies may contradict what the hypotheses imply.
        let is_denial = self.cx.store.as_call::<1>(fact, coq::not).is_some();
        if position.hints.is_some() || (is_denial && self.is_informed() && !self.fact_hints().is_empty()) {
            self.note_blocker(fact);
        }
        let is_probe = position.is_strict && position.is_speculative;
        let is_open = !is_probe && !self.prover.refutes(self.cx, fact);
        self.notes.has_unproved_fact |= is_open;
        // A step's specification does not fit if a fact fails to give its variables their values.
        if self.notes.executing.is_some() && !self.cx.is_ground(fact) {
            return false;
        }
        if !is_open || position.is_strict || self.effort < Effort::Lenient {
            self.note_dead_end(fact, Obstacle::Unproved, position);
            return false;
        }
        self.fix_scope(fact);
        for meta in self.cx.open_metas(fact) {
            if !self.cx.meta(meta).is_evar {
                self.cx.make_evar(meta);
            }
        }
        let hole = self.with_plain_conditions(&[fact], |cx| {
            let (rank, scope) = (cx.holes.len() as u32, cx.scope.clone());
            cx.hole(HoleKind::Goal { rank }, &scope, fact)
        });
        self.log(Inference::Deferred(fact));
        then(self, hole)
    }

    /// The first proof of a premise that has no alternative. If there is none, a split may bring one.
    pub fn premise(&mut self, fact: Term) -> Option<Term> {
        let mut found = None;
        let fact = self.cx.resolve(fact);
        // The hints that would prove it may have it as their premise.
        if !self.notes.premises.contains(&fact) {
            self.notes.premises.push(fact);
            self.attempt(|driver| driver.find_proof(fact, true, &mut |_, proof| found.replace(proof).is_none()));
            self.notes.premises.pop();
        }
        match found {
            // The atoms that it follows from may be gone when it is needed again.
            Some(proof) if self.cx.store.summary(proof).level == TRANSIENT && self.cx.is_ground(fact) => {
                self.prover.assume(self.cx, fact, proof);
            }
            Some(_) => {}
            None => self.note_blocker(fact),
        }
        found
    }

    pub fn can_prove(&mut self, fact: Term) -> bool {
        let (mark, blockers) = (self.mark(), self.notes.blockers.len());
        let is_proved = self.find_proof(fact, true, &mut |_, _| true);
        self.undo(mark);
        self.notes.blockers.truncate(blockers);
        is_proved
    }

    fn by_observation(&mut self, fact: Fact, then: Then<Self, Term>) -> Outcome {
        let proof = fact.is_ground.then(|| self.observe_for(fact.term)).flatten();
        Outcome::or_pass(proof.is_some_and(|proof| then(self, proof)))
    }

    fn find_proof(&mut self, term: Term, may_apply: bool, then: Then<Self, Term>) -> bool {
        let rules = [
            Self::by_provers,
            Self::by_connective,
            Self::by_known_fact,
            Self::by_form,
            Self::unless_quick,
            Self::by_observation,
            Self::by_conversion,
            Self::by_instance,
            Self::by_implication,
            Self::by_definition,
            Self::by_match,
            Self::by_users_provers,
        ];
        let exposed = self.cx.whnf(term);
        let fact = Fact { term: self.cx.resolve(exposed), is_ground: self.cx.is_ground(exposed), may_apply };
        let run = |driver: &mut Self, rule: fn(&mut Self, Fact, Then<Self, Term>) -> Outcome| {
            // One proof of a ground fact is as good as another.
            let mut has_proof = false;
            let outcome = rule(driver, fact, &mut |driver, proof| {
                !(std::mem::replace(&mut has_proof, true) && fact.is_ground) && then(driver, proof)
            });
            if has_proof && fact.is_ground && matches!(outcome, Outcome::Pass) { Outcome::Failed } else { outcome }
        };
        apply(self, rules, run).is_some()
    }

    fn by_provers(&mut self, fact: Fact, then: Then<Self, Term>) -> Outcome {
        if let Some([_, left, right]) = self.cx.store.as_call(fact.term, coq::eq) {
            bind_naturals(self.cx, left, right);
        }
        let proof = self.prover.prove(self.cx, fact.term, prover::Effort::BuiltIn);
        Outcome::or_pass(proof.is_some_and(|proof| then(self, proof)))
    }

    fn by_connective(&mut self, Fact { term, may_apply, is_ground }: Fact, then: Then<Self, Term>) -> Outcome {
        let mut conclude = |driver: &mut Self, constructor: &str, arguments: &[Term]| {
            let proof = driver.cx.store.call(constructor, arguments);
            then(driver, proof)
        };
        Outcome::or_pass(if let Some([left, right]) = self.cx.store.as_call(term, coq::and) {
            self.find_proof(left, may_apply, &mut |driver, first| {
                driver.find_proof(right, may_apply, &mut |driver, second| {
                    conclude(driver, coq::conj, &[left, right, first, second])
                })
            })
        } else if let Some([left, right]) = self.cx.store.as_call(term, coq::or) {
            self.any([(coq::or_introl, left), (coq::or_intror, right)], |driver, (constructor, side)| {
                driver.find_proof(side, may_apply, &mut |driver, proof| {
                    conclude(driver, constructor, &[left, right, proof])
                })
            })
        } else if let Some([ty, predicate]) = self.cx.store.as_call(term, coq::ex) {
            let witness = self.fresh_variable(predicate, ty);
            let body = self.instantiate(predicate, witness);
            self.find_proof(body, may_apply, &mut |driver, proof| {
                conclude(driver, coq::ex_intro, &[ty, predicate, witness, proof])
            })
        } else if let (Node::Product(name, ty, body), true) = (self.cx.store.node(term).clone(), is_ground) {
            self.under_variable(&name, ty, body, may_apply).is_some_and(|proof| then(self, proof))
        } else {
            false
        })
    }

    fn under_variable(&mut self, name: &str, ty: Term, body: Term, may_apply: bool) -> Option<Term> {
        self.supposing(name, ty, |driver, local| {
            let (body, mut found) = (driver.cx.store.instantiate(body, &[local]), None);
            driver.find_proof(body, may_apply, &mut |driver, proof| {
                found = driver.cx.is_ground(proof).then_some(proof);
                found.is_some()
            });
            found
        })
    }

    /// A function from a local of this type to what `prove` finds with it.
    pub fn supposing(
        &mut self,
        name: &str,
        ty: Term,
        prove: impl FnOnce(&mut Self, Term) -> Option<Term>,
    ) -> Option<Term> {
        let (mark, outer) = (self.mark(), self.supposing);
        self.supposing = outer.or(Some(self.cx.scope.len()));
        let local = self.cx.open_local(name, ty);
        self.prover.assume_if_proof(self.cx, self.logic, local);
        let proof = crate::deep(|| prove(self, local)).map(|proof| self.cx.lambda(&[local], proof));
        self.supposing = outer;
        self.undo(mark);
        proof
    }

    /// A known fact gives the metas their values.
    fn by_known_fact(&mut self, fact: Fact, then: Then<Self, Term>) -> Outcome {
        let known = if fact.is_ground { Vec::new() } else { self.prover.candidates(self.cx, fact.term) };
        Outcome::or_pass(self.any(known, |driver, known| {
            let proof = driver
                .cx
                .unify(fact.term, known)
                .then(|| driver.prover.prove(driver.cx, known, prover::Effort::BuiltIn));
            proof.flatten().is_some_and(|proof| then(driver, proof))
        }))
    }

    /// A fact of a programming language that computes to `True` once its value is written in constructors.
    fn by_form(&mut self, Fact { term, .. }: Fact, then: Then<Self, Term>) -> Outcome {
        let forms = self.language.map_or(Vec::new(), |language| language.evident_forms(self.cx, term));
        let proof = forms.into_iter().find_map(|(value, form)| {
            let (trivial, head) = (self.cx.store.named(coq::I), self.cx.store.head(term));
            let Equal::By(equation) = self.prover.equate(self.cx, form, value, prover::Effort::BuiltIn)? else {
                return Some(trivial);
            };
            let (ty, proposition) = (self.cx.store.type_of(value), self.cx.store.named("Prop"));
            let equation = self.cx.store.call(coq::Equality::replace, &[ty, proposition, head, form, value, equation]);
            let evident = self.cx.store.app(head, &[form]);
            Some(self.cx.store.call(coq::Equality::transport, &[evident, term, equation, trivial]))
        });
        Outcome::or_pass(proof.is_some_and(|proof| then(self, proof)))
    }

    fn unless_quick(&mut self, _: Fact, _: Then<Self, Term>) -> Outcome {
        if self.is_informed() { Outcome::Pass } else { Outcome::Failed }
    }

    /// Sides that a little computation makes equal, in an equation or any reflexive relation, or such a known fact.
    fn by_conversion(&mut self, Fact { term, is_ground, .. }: Fact, then: Then<Self, Term>) -> Outcome {
        let reflexive = self.cx.store.split_last(term).and_then(|(relation, [left, right])| {
            self.cx.attempt(|cx| {
                if let Some([ty, ..]) = cx.store.as_call::<3>(term, coq::eq) {
                    return cx.unify_computing(left, right).then(|| cx.store.call(coq::eq_refl, &[ty, left]));
                }
                let ty = cx.unify(left, right).then(|| cx.infer_type(left))??;
                let class = cx.store.call(coq::Rules::reflexive, &[ty, relation]);
                cx.instance(&[], class).map(|law| cx.store.app(law, &[left]))
            })
        });
        let proof = reflexive.or_else(|| {
            let (head, known) = (self.cx.store.head(term), is_ground.then(|| self.prover.facts().to_vec())?);
            let is_it =
                |&(known, _): &(Term, Term)| self.cx.store.head(known) == head && self.cx.unify_soft(known, term);
            known.into_iter().find(is_it).map(|(_, proof)| proof)
        });
        Outcome::or_pass(proof.is_some_and(|proof| then(self, proof)))
    }

    fn by_instance(&mut self, fact: Fact, then: Then<Self, Term>) -> Outcome {
        let is_class = self.cx.store.head_role(fact.term) == Some(Role::Class);
        let instance = is_class.then(|| self.cx.infer_any(fact.term)).flatten();
        Outcome::or_pass(instance.is_some_and(|instance| then(self, instance)))
    }

    /// The known facts, with conjunctions taken apart.
    pub fn known_conjuncts(&mut self) -> Vec<(Term, Term)> {
        let facts = self.prover.facts().to_vec();
        facts.into_iter().flat_map(|(statement, proof)| self.conjuncts(statement, proof)).collect()
    }

    /// An equivalence is two implications. Each statement comes once, since a shared one may stand for a huge tree.
    fn conjuncts(&mut self, statement: Term, proof: Term) -> Vec<(Term, Term)> {
        let (store, mut seen) = (&mut self.cx.store, FxHashSet::default());
        let (mut found, mut pending) = (Vec::new(), vec![(statement, proof)]);
        while let Some((statement, proof)) = pending.pop() {
            let sides = store.as_call(statement, coq::and).or_else(|| {
                let [left, right] = store.as_call(statement, coq::iff)?;
                Some([(left, right), (right, left)].map(|(from, to)| store.make(Node::Product("_".into(), from, to))))
            });
            let Some([left, right]) = sides else {
                found.push((statement, proof));
                continue;
            };
            for (side, projection) in [(right, coq::proj2), (left, coq::proj1)] {
                pending.extend(seen.insert(side).then(|| (side, store.call(projection, &[left, right, proof]))));
            }
        }
        found
    }

    fn by_implication(&mut self, fact: Fact, then: Then<Self, Term>) -> Outcome {
        let mut rules = if fact.may_apply { self.known_conjuncts() } else { Vec::new() };
        rules.retain(|&(statement, _)| matches!(self.cx.store.node(statement), Node::Product(..)));
        Outcome::or_pass(self.any(rules, |driver, rule| driver.apply_fact(rule, fact.term, &[], then)))
    }

    /// Proves `fact` by a rule or by a conjunct of its conclusion. The `earlier` premises are those of the way there.
    fn apply_fact(
        &mut self,
        (statement, proof): (Term, Term),
        fact: Term,
        earlier: &[(Term, Term)],
        then: Then<Self, Term>,
    ) -> bool {
        let instance = self.cx.specialise(&Lemma { name: "".into(), proof, statement });
        self.derivation.variables.extend(&instance.variables);
        let (conclusion, premises) = (instance.conclusion, [earlier, &instance.premises].concat());
        let is_whole = self.attempt(|driver| {
            driver.cx.flex_head(conclusion).is_none()
                && driver.cx.unify(conclusion, fact)
                && driver.find_premises(&premises, &mut |driver, ()| then(driver, instance.proof))
        });
        is_whole || {
            let mut parts = self.conjuncts(conclusion, instance.proof);
            parts.retain(|part| part.0 != conclusion);
            self.any(parts, |driver, part| driver.apply_fact(part, fact, &premises, then))
        }
    }

    fn find_premises(&mut self, premises: &[(Term, Term)], then: Then<Self, ()>) -> bool {
        let Some((&(target, premise), later)) = premises.split_first() else { return then(self, ()) };
        self.find_proof(premise, false, &mut |driver, proof| {
            driver.cx.fill(target, proof);
            driver.find_premises(later, then)
        })
    }

    /// A definition that stands for `∧`, `∨` or `∃`, as `is_Some` does.
    fn by_definition(&mut self, fact: Fact, then: Then<Self, Term>) -> Outcome {
        let is_due = self.is_thorough() && self.cx.store.head_role(fact.term) == Some(Role::Constant);
        let Some(term) = is_due.then(|| self.cx.reduce(fact.term)).flatten() else { return Outcome::Pass };
        let is_compound = [coq::and, coq::or, coq::ex].iter().any(|it| self.cx.store.as_call::<2>(term, it).is_some());
        Outcome::or_pass(is_compound && self.find_proof(term, fact.may_apply, then))
    }

    fn by_match(&mut self, fact: Fact, then: Then<Self, Term>) -> Outcome {
        let proposition = self.cx.store.named("Prop");
        let Some(reduct) = self.reduced_match(proposition, fact.term) else { return Outcome::Pass };
        let equation = reduct.mirrored(&mut self.cx.store, proposition, fact.term);
        Outcome::or_pass(self.find_proof(reduct.term, fact.may_apply, &mut |driver, proof| {
            let proof = driver.transported([reduct.term, fact.term], equation, proof);
            then(driver, proof)
        }))
    }

    fn by_users_provers(&mut self, fact: Fact, then: Then<Self, Term>) -> Outcome {
        let proof = self.asks_provers().then(|| self.prover.prove(self.cx, fact.term, prover::Effort::Full)).flatten();
        Outcome::or_pass(proof.is_some_and(|proof| then(self, proof)))
    }
}

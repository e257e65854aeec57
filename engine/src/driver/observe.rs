//! The facts that hypotheses imply, by `Sep Hint Fact`. A fact is known to the provers at once, by a local that
//! stands for its proof. Only if the finished proof mentions that local does `schedule` write its steps.

use super::lend::Loan;
use super::state::{Driver, Then};
use crate::laws::{self, Record};
use crate::logic::{Connective, FactForm};
use crate::prover::{Effort, mirrored};
use crate::sequent::head_of;
use crate::{Category, HintKind, Instance, Law, Lemma, Node, Reading, Resource, Rule, Slot, TRANSIENT, Term, coq};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// A proof of `left ⊢ right`, where `right` has the lenders again and some pure assertions.
pub struct Observation {
    pub lenders: Vec<Resource>,
    pub left: Term,
    pub right: Term,
    pub proof: Term,
    /// The law of each pure assertion, and the local that proves its fact.
    pub facts: Vec<(Law, Term)>,
    /// The newest hypothesis and the innermost level that it rests on, also through other observations.
    pub newest: Resource,
    pub level: u32,
}

#[derive(Default)]
pub struct Observations {
    pub by_local: FxHashMap<Term, Rc<Observation>>,
    by_proof: FxHashMap<(Term, Vec<Resource>), Rc<Observation>>,
}

/// Which hypotheses are tried for the later atoms of a hint.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Partners {
    /// Only if an earlier atom has determined one of their arguments, so that not all pairs are tried.
    Joined,
    Any,
}

/// Gives the variables of a rule the values that would serve a purpose.
type Aim<'k, D> = &'k mut dyn FnMut(&mut D, &Rule, Then<D, ()>) -> bool;

impl Driver<'_, '_> {
    pub fn fact_hints(&mut self) -> Vec<Lemma> {
        self.fill_ledger();
        let shapes = self.ledger.index.one_per_head(self.cx);
        let mut forward = self.hints_on(shapes.clone(), HintKind::Forward);
        forward.retain(|hint| self.is_fact_hint(hint));
        [self.hints_on(shapes.clone(), HintKind::Fact), forward, self.combinations(&shapes)].concat()
    }

    /// The instances of Iris's `CombineSepGives` about these atoms. Those that have fact hints would learn the same twice.
    pub fn combinations(&mut self, shapes: &[Term]) -> Vec<Lemma> {
        let mut found = Vec::new();
        for &shape in shapes {
            let instances = self.lemmas::<laws::IrisGives>(Some(shape));
            let is_due = !instances.is_empty()
                && self.cx.lemmas(Category::Hint(HintKind::Fact), Some(shape)).is_empty()
                && matches!(self.logic.connective(self.cx, shape), Connective::Atom);
            found.extend(instances.iter().filter(|_| is_due).cloned());
        }
        found
    }

    /// Learns what single hypotheses imply, and those that share an argument. Says whether anything is new.
    pub fn observe_all(&mut self) -> bool {
        let known = self.prover.mark();
        for hint in self.fact_hints() {
            for lenders in self.instances(&hint, Partners::Joined, &mut |driver, _, then| then(driver, ())) {
                self.observe(&hint, &lenders);
            }
        }
        self.prover.mark() > known
    }

    /// Proves a ground `goal` from a fact that has it as a part.
    pub fn observe_for(&mut self, goal: Term) -> Option<Term> {
        let mirrored = mirrored(self.cx, goal);
        for hint in self.fact_hints() {
            let conclusion = self.cx.store.conclusion(hint.statement);
            if self.occurrences(conclusion, goal).is_empty() {
                continue;
            }
            let mut aim = |driver: &mut Self, rule: &Rule, then: Then<Self, ()>| {
                let parts = driver.occurrences(rule.right, goal);
                let pairs = parts.iter().flat_map(|&part| [Some(goal), mirrored].map(|goal| Some((part, goal?))));
                driver.any(pairs.flatten(), |driver, (part, goal)| {
                    driver.cx.store.summary(part).loose == 0 && driver.cx.unify(part, goal) && then(driver, ())
                })
            };
            for lenders in self.instances(&hint, Partners::Any, &mut aim) {
                let facts = self.observe(&hint, &lenders);
                let proof = self.prover.prove(self.cx, goal, Effort::BuiltIn);
                if let found @ Some(_) =
                    proof.or_else(|| facts.into_iter().find_map(|(fact, proof)| self.by_parts_of(fact, proof, goal)))
                {
                    return found;
                }
            }
        }
        None
    }

    /// Proves `goal` by the cases of a disjunction in `fact`, or by an implication there. No assertion is copied.
    fn by_parts_of(&mut self, fact: Term, proof: Term, goal: Term) -> Option<Term> {
        (!self.occurrences(fact, goal).is_empty() && self.cx.spend(1)).then_some(())?;
        if let Some(sides) = self.cx.store.as_call(fact, coq::and) {
            return [coq::proj1, coq::proj2].into_iter().zip(sides).find_map(|(projection, side)| {
                let [left, right] = sides;
                let proof = self.cx.store.call(projection, &[left, right, proof]);
                self.by_parts_of(side, proof, goal)
            });
        }
        if let Some([left, right]) = self.cx.store.as_call(fact, coq::or) {
            self.is_open_disjunction(fact).then_some(())?;
            let mut case = |side| {
                let proof = self.supposing("H", side, |driver, local| {
                    let known = driver.prover.prove(driver.cx, goal, Effort::BuiltIn);
                    known.or_else(|| driver.by_parts_of(side, local, goal)).or_else(|| {
                        // Only an equation lets other hypotheses match.
                        driver.cx.store.as_call::<3>(side, coq::eq).and_then(|_| driver.observe_for(goal))
                    })
                });
                proof.or_else(|| {
                    self.note_blocker(side);
                    None
                })
            };
            // The likelier side is last, and without it the others do not matter.
            let (second, first) = (case(right)?, case(left)?);
            return Some(self.cx.store.call(coq::Rules::by_cases, &[left, right, goal, proof, first, second]));
        }
        let Node::Product(_, premise, body) = *self.cx.store.node(fact) else { return None };
        (!self.cx.store.uses_binder(body)).then_some(())?;
        let given = self.premise(premise)?;
        let (conclusion, proof) = (self.cx.store.instantiate(body, &[given]), self.cx.store.app(proof, &[given]));
        self.prover.assume(self.cx, conclusion, proof);
        self.prover.prove(self.cx, goal, Effort::BuiltIn).or_else(|| self.by_parts_of(conclusion, proof, goal))
    }

    /// The hypotheses for the atoms of a hint, in each way that `aim` instantiates it.
    fn instances(&mut self, hint: &Lemma, partners: Partners, aim: Aim<Self>) -> Vec<Vec<(Resource, Term)>> {
        let mut found = Vec::new();
        self.attempt(|driver| {
            let Some(rule) = driver.logic.rule(driver.cx, hint, Reading::AsWritten) else { return false };
            let atoms = driver.logic.operands(driver.cx, rule.left);
            aim(driver, &rule, &mut |driver, ()| {
                driver.gather(&atoms, partners, &mut Vec::new(), &mut found);
                false
            })
        });
        found
    }

    fn gather(
        &mut self,
        atoms: &[Term],
        partners: Partners,
        chosen: &mut Vec<(Resource, Term)>,
        found: &mut Vec<Vec<(Resource, Term)>>,
    ) {
        let Some(&atom) = atoms.get(chosen.len()) else {
            return found.extend((!found.contains(chosen)).then(|| chosen.clone()));
        };
        if partners == Partners::Joined && !chosen.is_empty() && !self.is_anchored(atom) {
            return;
        }
        let mut lenders = self.lenders(atom);
        lenders.retain(|lender| chosen.iter().all(|earlier| earlier.0 != lender.0));
        self.any(lenders, |driver, lender| {
            if driver.matches(lender.1, atom).is_some() {
                chosen.push(lender);
                driver.gather(atoms, partners, chosen, found);
                chosen.pop();
            }
            false
        });
    }

    /// Whether an argument of `atom` is known, and is more than a constant that many atoms could have.
    fn is_anchored(&mut self, atom: Term) -> bool {
        let arguments = self.cx.store.spine(atom).1;
        let mut data = (0..arguments.len()).filter(|&at| self.cx.store.slot(atom, at) != Slot::Soft).peekable();
        let is_closed = data.peek().is_none();
        let data: Vec<Term> = data.map(|at| arguments[at]).collect();
        is_closed
            || data.into_iter().any(|argument| self.cx.store.summary(argument).has_meta && self.cx.is_ground(argument))
    }

    /// Applies a hint to these hypotheses as they are written, so that it rests on as few equations as it can.
    /// Gives its facts with their proofs.
    fn observe(&mut self, hint: &Lemma, lenders: &[(Resource, Term)]) -> Vec<(Term, Term)> {
        let mut observation = None;
        self.attempt(|driver| {
            observation = driver.observation(hint, lenders);
            false
        });
        let facts = observation.iter().flat_map(|observation| &observation.facts);
        let facts: Vec<(Term, Term)> = facts.map(|(law, local)| (laws::Pure::of(law).fact, *local)).collect();
        for &(fact, local) in &facts {
            if !self.prover.has_fact(fact) {
                self.prover.assume(self.cx, fact, local);
            }
        }
        facts
    }

    fn observation(&mut self, hint: &Lemma, lenders: &[(Resource, Term)]) -> Option<Rc<Observation>> {
        let rule = self.logic.rule(self.cx, hint, Reading::AsWritten)?;
        let atoms = self.logic.operands(self.cx, rule.left);
        let loans: Vec<Loan> =
            lenders.iter().zip(atoms).map(|(&lender, atom)| self.loan(lender, atom)).collect::<Option<_>>()?;
        (self.discharge(&rule.instance) && self.cx.is_ground(rule.proof)).then_some(())?;
        let [left, right, proof] = self.keeping(&rule, &loans)?.map(|term| self.cx.resolve(term));
        let key = (proof, loans.iter().map(|loan| loan.lender).collect());
        let observation = match self.notes.observations.by_proof.get(&key) {
            Some(known) => known.clone(),
            None => self.record(key, left, right)?,
        };
        self.is_timely(&observation).then_some(observation)
    }

    /// The two sides and the proof of a step that has the lenders on both.
    fn keeping(&mut self, rule: &Rule, loans: &[Loan]) -> Option<[Term; 3]> {
        let (observed, keeps) = match self.logic.fact_form(self.cx, [rule.left, rule.right]).ok()? {
            FactForm::GivenBack => return self.on_loan(rule, loans),
            FactForm::Kept(law) => (laws::Observe::of(&law).observed, law.proof),
            FactForm::Absurd(law) => {
                let laws::Pure { assertion, rest, .. } = Record::of(&law);
                (assertion, self.logic.call(self.cx, coq::Rules::observe_absurd, &[assertion, rest, law.proof]))
            }
        };
        let (left, proof) = self.left_on_loan(rule, loans)?;
        Some([left, self.logic.make_star(self.cx, observed, left), self.cx.store.app(keeps, &[left, proof])])
    }

    fn record(&mut self, (proof, lenders): (Term, Vec<Resource>), left: Term, right: Term) -> Option<Rc<Observation>> {
        let (mut newest, mut level) = (*lenders.iter().max()?, 0);
        for local in self.cx.locals_of(&[proof]) {
            match self.notes.observations.by_local.get(&local) {
                Some(earlier) => (newest, level) = (newest.max(earlier.newest), level.max(earlier.level)),
                None => level = level.max(self.cx.store.summary(local).level),
            }
        }
        (level != TRANSIENT).then_some(())?;
        let (_, [_, pure]) = self.logic.common_atoms(self.cx, [left, right]);
        let laws = pure.into_iter().filter_map(|assertion| self.logic.bare_fact(self.cx, assertion));
        let laws: Vec<Law> = laws.collect();
        let with_local = |law: Law| {
            let local = self.cx.transient("F", laws::Pure::of(&law).fact);
            (law, local)
        };
        let facts = laws.into_iter().map(with_local).collect();
        let observation = Rc::new(Observation { lenders: lenders.clone(), left, right, proof, facts, newest, level });
        let known = &mut self.notes.observations;
        known.by_local.extend(observation.facts.iter().map(|&(_, local)| (local, observation.clone())));
        known.by_proof.insert((proof, lenders), observation.clone());
        Some(observation)
    }

    /// Whether there is a moment at which all that it rests on is there.
    fn is_timely(&self, observation: &Observation) -> bool {
        let (blocks, level) = (&self.notes.blocks, observation.level as usize);
        let mut around = std::iter::successors(Some(self.block), |&inner| blocks[inner].parent);
        let home = around.find(|&block| blocks[block].outer_locals < level).map(|block| blocks[block].entered_at);
        let is_there = |&lender: &Resource| {
            let hypothesis = &self.sequent[lender];
            hypothesis.is_free
                || (hypothesis.used_at.hypotheses > observation.newest.0 as usize
                    && home.is_none_or(|home| hypothesis.used_at.trail >= home.trail))
        };
        self.supposing.is_none_or(|outside| level <= outside) && observation.lenders.iter().all(is_there)
    }

    /// Proves the premises of a lemma whose atoms are matched, and finds its instances.
    pub fn discharge(&mut self, instance: &Instance) -> bool {
        instance.premises.iter().all(|&(target, premise)| {
            self.cx.is_ground(target) || self.premise(premise).map(|proof| self.cx.fill(target, proof)).is_some()
        }) && self.cx.complete(instance).is_some()
    }

    /// Learns each side of a known disjunction whose other side is false. Says whether any is new.
    pub fn resolve_disjunctions(&mut self) -> bool {
        let known = self.prover.mark();
        for fact in self.disjunctions() {
            let Some([left, right]) = self.cx.store.as_call(fact, coq::or) else { continue };
            let cases = [(coq::Rules::second_case, left, right), (coq::Rules::first_case, right, left)];
            let resolved = cases.into_iter().find_map(|(lemma, denied, other)| {
                let denial = self.cx.store.call(coq::not, &[denied]);
                let denial = self
                    .prover
                    .refutes(self.cx, denied)
                    .then(|| self.prover.prove(self.cx, denial, Effort::BuiltIn))??;
                let cases = self.prover.prove(self.cx, fact, Effort::BuiltIn)?;
                Some((other, self.cx.store.call(lemma, &[left, right, cases, denial])))
            });
            if let Some((side, proof)) = resolved.filter(|&(side, _)| !self.prover.has_fact(side)) {
                self.prover.assume(self.cx, side, proof);
            }
        }
        self.prover.mark() > known
    }

    /// The known disjunctions that still have a case to tell.
    pub fn disjunctions(&mut self) -> Vec<Term> {
        let pattern = self.cx.store.call(coq::or, &[self.goal, self.goal]);
        let mut facts = self.prover.candidates(self.cx, pattern);
        facts.retain(|&fact| head_of(self.cx, fact) == head_of(self.cx, pattern) && self.is_open_disjunction(fact));
        facts
    }

    fn is_open_disjunction(&mut self, fact: Term) -> bool {
        let sides = self.cx.store.as_call::<2>(fact, coq::or);
        let first = self.cx.metas.len();
        let prover = &mut self.prover;
        let mut holds = |side| self.cx.matching(first, |cx| prover.prove(cx, side, Effort::BuiltIn)).is_some();
        sides.is_some_and(|sides| !sides.into_iter().any(&mut holds))
    }
}

//! The rules for the goal of a block: those that introduce its connective.

use super::assertion::{Rule, Wanted};
use super::state::{Driver, Position, Then};
use super::subproof::Case;
use crate::cancellation::{Inference, Part};
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::rule::{Outcome, apply};
use crate::{Class, Law, Resource, Term, coq};

impl Driver<'_, '_> {
    pub fn prove_block(&mut self, position: Position, then: Then<Self, Part>) -> bool {
        self.resume_block(position, Resource(0), then)
    }

    /// Hypotheses before `unfired` have had their turn to be applied forwards.
    pub fn resume_block(&mut self, position: Position, unfired: Resource, then: Then<Self, Part>) -> bool {
        let rules = [
            Self::execute,
            Self::by_falsity,
            Self::as_it_stands,
            Self::introduce,
            Self::cancel_all,
            Self::open_all_for_facts,
            Self::before_modality,
            Self::directly,
            Self::contradiction,
            Self::saturate,
            Self::split,
            Self::fire,
            Self::by_law_of_goal,
            Self::by_cases,
            Self::exhaustively,
            Self::open_all_by_hints,
            Self::split_on_model,
        ];
        let goal = Wanted { is_block: true, oldest: unfired, ..self.wanted(self.goal, position) };
        let block = self.block;
        self.notes.blocks[block].first_blocker = self.notes.blockers.len();
        let run = |driver: &mut Self, rule: Rule<Self>| match rule(driver, &goal, then) {
            Outcome::Pass if driver.notes.blocks[block].was_closed => Outcome::Failed,
            outcome => outcome,
        };
        apply(self, rules, run).is_some()
    }

    /// A hypothesis that is the goal spares taking both apart.
    fn as_it_stands(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let is_compound = matches!(
            goal.connective,
            Connective::Wand(..) | Connective::Forall(..) | Connective::Each(_) | Connective::And(..)
        );
        let found = is_compound && self.by_hypothesis(&Wanted { oldest: Resource(0), ..goal.clone() }, then);
        Outcome::or_pass(found)
    }

    fn directly(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let position = Position { is_greedy: self.is_informed(), ..goal.position };
        Outcome::or_pass(self.prove_wanted(&Wanted { oldest: Resource(0), position, ..goal.clone() }, then))
    }

    /// Other proofs of the conjuncts are tried only when no split is left, so once for each case.
    fn exhaustively(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let position = Position { is_greedy: false, ..goal.position };
        let is_due = self.notes.blocks[self.block].was_greedy;
        Outcome::or_pass(is_due && self.prove_wanted(&Wanted { oldest: Resource(0), position, ..goal.clone() }, then))
    }

    /// The rules that lose nothing.
    pub fn introduce(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let (term, position) = (goal.term, goal.position);
        Outcome::committed(match goal.connective {
            Connective::Wand(ref law, premise, conclusion) => {
                if self.attempt(|driver| driver.choose_conclusion(goal, law, [premise, conclusion], then)) {
                    return Outcome::committed(true);
                }
                self.introduce_premise(law, [premise, conclusion], None);
                self.prove_block(position, then)
            }
            Connective::Forall(ref law, predicate) => {
                let intro = self.cx.use_law(law, coq::Connectives::sep_forall_intro, &[predicate]);
                self.for_each(goal, [laws::Forall::of(law).ty, predicate], intro, then)
            }
            Connective::Each(ref law) => {
                let laws::Each { ty, body, .. } = Record::of(law);
                self.for_each(goal, [ty, body], law.proof, then)
            }
            Connective::And(ref law, first, second) => {
                let cases =
                    [first, second].map(|side| Case { inference: Some(Inference::Reduced(side)), ..Case::of(side) });
                self.branches(&cases, position, &mut |driver, (frame, proofs)| {
                    let arguments = [first, second, frame.term, proofs[0], proofs[1]];
                    let proof = driver.cx.use_law(law, coq::Connectives::sep_and_intro, &arguments);
                    driver.conclude(frame, term, proof, then)
                })
            }
            _ => {
                let Some((next, law)) = self.lossless_right(term) else { return Outcome::Pass };
                self.restate(next, law);
                self.prove_block(position, then)
            }
        })
    }

    /// Replaces the block's goal by `next`, which entails it by `law`.
    pub fn restate(&mut self, next: Term, law: Term) {
        let proof = self.logic.call(self.cx, coq::Rules::restate, &[next, self.goal, law]);
        self.trade(self.emp(), self.logic.emp, proof, Some(next), None);
    }

    /// `intro` proves the goal from a frame that entails `predicate` of any value.
    fn for_each(&mut self, goal: &Wanted, [ty, predicate]: [Term; 2], intro: Term, then: Then<Self, Part>) -> bool {
        let name = self.binder_name(predicate);
        let (locals, variable) = self.locals(|driver| driver.cx.open_local(&name, ty));
        self.fix_scope(predicate);
        let body = Case::of(self.instantiate(predicate, variable));
        let case = Case { locals, inference: Some(Inference::Introduced(variable)), ..body };
        self.branches(&[case], goal.position, &mut |driver, (frame, proofs)| {
            let proof = driver.cx.store.app(intro, &[frame.term, proofs[0]]);
            driver.conclude(frame, goal.term, proof, then)
        })
    }

    /// An unknown conclusion becomes the premise as it is written, beside the rest. Opening that would lose its facts.
    fn choose_conclusion(
        &mut self,
        goal: &Wanted,
        law: &Law,
        [premise, unknown]: [Term; 2],
        then: Then<Self, Part>,
    ) -> bool {
        let exposed = self.cx.expose(unknown);
        if self.cx.flex_head(exposed).is_none_or(|meta| !self.cx.meta(meta).is_evar) {
            return false;
        }
        let rest = self.take_all(&self.rest(goal.position));
        let whole = self.logic.make_star(self.cx, premise, rest.term);
        let same = self.logic.reflexivity(self.cx, whole);
        let proof = self.cx.use_law(law, coq::Connectives::sep_wand_intro, &[premise, unknown, rest.term, same]);
        self.cx.unify(unknown, whole) && self.conclude(rest, goal.term, proof, then)
    }

    pub fn introduce_premise(&mut self, law: &Law, [premise, conclusion]: [Term; 2], name: Option<Term>) {
        let arguments = [laws::Wand::of(law).wand, law.proof, premise, conclusion];
        let proof = self.logic.call(self.cx, coq::Rules::introduce, &arguments);
        self.log(Inference::Introduced(premise));
        self.trade(self.emp(), premise, proof, Some(conclusion), name);
    }

    /// Proves `M body` in a block whose hypotheses are those that go under `M`.
    pub fn under_modality(&mut self, goal: &Wanted, law: &Law, body: Term, then: Then<Self, Part>) -> bool {
        let (modality, at, outer) = (laws::Monoidal::of(law).modality, laws::Transport::AT, self.block);
        let mut transported = Vec::new();
        for resource in self.hypotheses() {
            let shape = self.shape(resource);
            let found = self.law::<laws::Transport>(modality, &[(at.outside, shape)]);
            transported.extend(found.map(|(law, proof)| (resource, law.inside, proof)));
        }
        self.enter_block(None);
        let first = self.next_resource();
        for &(resource, inside, _) in &transported {
            self.add(inside, self.sequent[resource].origin.name);
        }
        let outside = |inner: Resource| transported[(inner.0 - first.0) as usize];
        let older = |rest: Resource| transported.iter().filter(|outside| outside.0 < rest).count() as u32;
        let takes_rest = goal.position.takes_rest.map(|rest| Resource(first.0 + older(rest)));
        let case = Case { inference: Some(Inference::Reduced(body)), ..Case::of(body) };
        self.branches(&[case], Position { takes_rest, ..goal.position }, &mut |driver, (frame, proofs)| {
            driver.block = outer;
            let mut used = Vec::new();
            driver.resources_of(frame.nest, &mut used);
            let (mut taken, mut inside, mut proof) =
                (Vec::from_iter(used.into_iter().map(outside)), frame.term, proofs[0]);
            // Some hypotheses can be dropped only under the modality, as `▷ □ P` in a linear logic.
            let mut unused = driver.rest(goal.position);
            unused.retain(|&resource| taken.iter().all(|outside| outside.0 != resource));
            let leftovers = driver.undroppable(unused);
            for &leftover in transported.iter().filter(|outside| leftovers.contains(&outside.0)) {
                let rest = (!taken.is_empty()).then_some(inside);
                let Some((whole, drop)) = driver.dropping(leftover.1, rest) else { continue };
                (proof, inside) = (driver.logic.transitivity(driver.cx, [whole, inside, body], [drop, proof]), whole);
                taken.insert(0, leftover);
            }
            let (from, inside) = driver.join_under(law, &taken);
            let proof = driver.cx.use_law(law, coq::Connectives::sep_monotone, &[inside, body, proof]);
            driver.conclude(from, goal.term, proof, then)
        })
    }

    /// Takes some hypotheses under one modality, each as what a proof shows it to be there. Also gives the star of those.
    pub fn join_under(&mut self, law: &Law, transported: &[(Resource, Term, Term)]) -> (Part, Term) {
        let modality = laws::Monoidal::of(law).modality;
        let mut joined: Option<(Part, Term)> = None;
        for (resource, inside, proof) in transported.iter().rev().copied() {
            let (from, wrapped) = (self.take(resource), self.cx.store.app(modality, &[inside]));
            let part = if from.term == wrapped { from } else { self.derive(from, wrapped, proof) };
            joined = Some(joined.map_or((part, inside), |(others, rest)| {
                let (from, both) = (self.star(part, others), self.logic.make_star(self.cx, inside, rest));
                let proof = self.cx.use_law(law, coq::Connectives::sep_join, &[inside, rest]);
                let wrapped = self.cx.store.app(modality, &[both]);
                (self.derive(from, wrapped, proof), both)
            }));
        }
        joined.unwrap_or_else(|| {
            let (emp, proof) = (self.emp(), self.cx.use_law(law, coq::Connectives::sep_unit, &[]));
            let wrapped = self.cx.store.app(modality, &[emp.term]);
            (self.derive(emp, wrapped, proof), emp.term)
        })
    }

    /// Proves the body of an update first, so that hypotheses can still lose their modalities on the way.
    pub fn under_update(&mut self, goal: &Wanted, body: Term, then: Then<Self, Part>) -> bool {
        let position = if self.update_intro(body).is_some() { goal.position } else { goal.position.before_others() };
        self.log(Inference::Reduced(body));
        self.prove(body, position, &mut |driver, part| driver.leave_update(part, goal.position, then))
    }

    /// An update that cannot be introduced may give its body a way back instead, as one to a smaller mask does. A fact
    /// may become a connective, under which the hypotheses can prove it.
    fn by_law_of_goal(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let (is_due, body) = match goal.connective {
            Connective::Update(_, body) => (self.is_informed() && self.update_intro(body).is_none(), body),
            Connective::Pure(_) => (self.is_thorough() && !self.hypotheses().is_empty(), goal.term),
            _ => return Outcome::Pass,
        };
        let lemmas = if is_due { self.lemmas::<laws::Right>(Some(goal.term)) } else { Default::default() };
        Outcome::or_pass(self.any(&*lemmas, |driver, lemma| {
            let law = driver.law_by::<laws::Right>(lemma, goal.term, &[]);
            law.filter(|(law, _)| law.premise != body).is_some_and(|(law, proof)| {
                driver.restate(law.premise, proof);
                driver.prove_block(Position { is_speculative: true, ..goal.position }, then)
            })
        }))
    }

    fn leave_update(&mut self, body: Part, position: Position, then: Then<Self, Part>) -> bool {
        if let Some(proof) = self.update_intro(body.term) {
            return self.conclude(body, self.goal, proof, then);
        }
        let (goal, shape) = (self.cx.shape(self.goal), self.cx.resolve(body.term));
        let closes = |driver: &mut Self| {
            driver.change_goal(position, &mut |driver, position| driver.leave_update(body, position, then))
        };
        self.attempt(closes) || {
            let law = self.filed_law::<laws::Right>(goal, &[(laws::Right::AT.premise, shape)]);
            law.is_some_and(|(_, proof)| self.conclude(body, goal, proof, then))
        }
    }

    /// A proof that `body` entails the block's goal as it is now.
    pub fn update_intro(&mut self, body: Term) -> Option<Term> {
        let (goal, body, at) = (self.cx.shape(self.goal), self.cx.resolve(body), laws::Backward::AT);
        let known = [(at.entails, self.logic.entails), (at.premise, body), (at.conclusion, goal)];
        let lemmas = self.cx.lemmas(crate::Category::Law(Class::Backward), Some(goal));
        let law = lemmas.iter().find_map(|lemma| self.cx.infer_law(lemma, &known, false))?;
        Some(self.cx.use_law(&law, coq::Logic::sep_backward, &[]))
    }
}

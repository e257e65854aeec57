//! What is tried when a program cannot go on, the cheapest first. After each remedy the step is tried again.

use super::{Language, Redex, RedexKind, Run};
use crate::cancellation::{Inference, Part};
use crate::driver::assertion::Wanted;
use crate::driver::state::{Driver, Effort, Execution, Position, Then};
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::prover::{self, Equal};
use crate::rule::{Outcome, apply};
use crate::verdict::Obstacle;
use crate::{Category, HintKind, Resource, Term, coq};

/// For one step. A recursive predicate may unfold without end.
const MOST_REMEDIES: u32 = 32;

struct Blockage<'b> {
    language: &'b dyn Language,
    goal: Wanted,
    redex: Option<&'b Redex>,
    /// The hypotheses that share a variable with the redex, newest first, and the others.
    near: Vec<Resource>,
    far: Vec<Resource>,
}

type Remedy<D> = fn(&mut D, &Blockage, Then<D, Part>) -> Outcome;

impl Driver<'_, '_> {
    pub(super) fn when_blocked(
        &mut self,
        language: &dyn Language,
        redex: Option<&Redex>,
        position: Position,
        then: Then<Self, Part>,
    ) -> bool {
        let (execution, steps) = (Self::execution(position), self.notes.steps_taken);
        let blocked_at = if execution.remedies == 0 { steps } else { execution.blocked_at };
        let next = Execution { remedies: execution.remedies + 1, blocked_at, ..execution };
        let goal = Wanted { is_block: true, ..self.wanted(self.goal, Position { execution: Some(next), ..position }) };
        let (near, far) = self.sort_hypotheses(redex, position);
        let blockage = Blockage { language, goal, redex, near, far };
        let remedies: [Remedy<Self>; _] = [
            Self::by_known_form,
            Self::by_condition,
            |driver, blockage, then| driver.by_opening(&blockage.near, blockage, then),
            |driver, blockage, then| driver.by_disjunction(&blockage.near, blockage, then),
            |driver, blockage, then| driver.by_invariant(&blockage.near, blockage, then),
            Self::by_more_effort,
            Self::by_forward_hint,
            Self::by_entering,
            |driver, blockage, then| driver.by_opening(&blockage.far, blockage, then),
            |driver, blockage, then| driver.by_invariant(&blockage.far, blockage, then),
            Self::by_reduced_operand,
            Self::by_facts,
            |driver, blockage, then| driver.by_disjunction(&blockage.far, blockage, then),
            Self::by_dead_branch,
            Self::by_cases_of_a_model,
        ];
        let remedy =
            |driver: &mut Self| apply(driver, remedies, |driver, remedy| remedy(driver, &blockage, then)).is_some();
        if execution.remedies < MOST_REMEDIES && self.attempt(remedy) {
            return true;
        }
        if self.notes.steps_taken > steps {
            return false;
        }
        // Remedies that led to no step are undone, so that the user gets the goal as it was.
        if execution.leaves_goals {
            return (execution.remedies == 0 || steps > blocked_at) && self.leave_goal(language, then);
        }
        if self.notes.dead_end.is_none() {
            let (goal, obstacle) = match redex.map(|redex| (&redex.kind, redex)) {
                Some((RedexKind::Inspection { .. }, redex)) => (redex.operands[0], Obstacle::UnknownForm),
                Some((RedexKind::Call { function }, _)) => (*function, Obstacle::NoSpecification),
                Some((_, redex)) => (redex.calls[0].expression, Obstacle::NoStep),
                None => (
                    language.present(self.cx, self.notes.model.map_or(self.goal, |model| model.goal), self.goal),
                    Obstacle::Missing,
                ),
            };
            self.notes.executing = redex.map(|redex| redex.calls[0].expression);
            self.note_dead_end(goal, obstacle, position);
        }
        false
    }

    fn sort_hypotheses(&mut self, redex: Option<&Redex>, position: Position) -> (Vec<Resource>, Vec<Resource>) {
        let operands = redex.iter().flat_map(|redex| &redex.operands);
        let mut variables: Vec<Term> = operands.flat_map(|&operand| self.variables(operand)).collect();
        for (fact, _) in self.prover.facts().to_vec() {
            let others =
                if self.cx.store.as_call::<3>(fact, coq::eq).is_some() { self.variables(fact) } else { Vec::new() };
            if others.iter().any(|other| variables.contains(other)) {
                variables.extend(others);
            }
        }
        let mut hypotheses = self.hypotheses();
        let reusable = hypotheses.iter().filter(|&&resource| self.is_reusable(resource));
        let copied: Vec<Term> =
            reusable.filter_map(|&it| self.cx.store.arguments(self.sequent[it].term).last().copied()).collect();
        hypotheses.retain(|&resource| !copied.contains(&self.sequent[resource].term));
        hypotheses.reverse();
        let (near, mut far): (Vec<_>, Vec<_>) = hypotheses.into_iter().partition(|&resource| {
            let shape = self.shape(resource);
            variables.iter().any(|&variable| self.cx.store.contains(shape, variable))
        });
        far.retain(|&resource| self.owns(resource, position) || self.is_reusable(resource));
        (near, far)
    }

    fn go_on(&mut self, blockage: &Blockage, then: Then<Self, Part>) -> Outcome {
        Outcome::committed(self.run_program(blockage.language, blockage.goal.position, then))
    }

    fn in_each_case(&mut self, cases: Option<(Term, Term)>, blockage: &Blockage, then: Then<Self, Part>) -> Outcome {
        cases.map_or(Outcome::Pass, |(cases, proof)| {
            Outcome::committed(self.open_fact(&blockage.goal, cases, proof, then))
        })
    }

    /// The facts equate the operand with a constructor.
    fn by_known_form(&mut self, blockage: &Blockage, then: Then<Self, Part>) -> Outcome {
        let Some(Redex { kind: RedexKind::Inspection { forms, around, .. }, operands, .. }) = blockage.redex else {
            return Outcome::Pass;
        };
        let operand = operands[0];
        let equate = |&form: &Term| Some((form, self.prover.equate(self.cx, form, operand, prover::Effort::BuiltIn)?));
        let Some((form, equal)) = forms.iter().find_map(equate) else { return Outcome::Pass };
        let form = self.cx.resolve(form);
        self.replace_operand(*around, [form, operand], equal);
        self.go_on(blockage, then)
    }

    /// The operand is computed, as by a function from an option to values.
    fn by_reduced_operand(&mut self, blockage: &Blockage, then: Then<Self, Part>) -> Outcome {
        let Some(Redex { kind: RedexKind::Inspection { around, .. }, operands, .. }) = blockage.redex else {
            return Outcome::Pass;
        };
        self.effort = Effort::Informed;
        let (operand, ty) = (self.cx.shape(operands[0]), self.cx.store.type_of(operands[0]));
        let Some(reduct) = self.reduced_at(ty, operand) else { return Outcome::Pass };
        let equal = reduct.mirrored(&mut self.cx.store, ty, operand).map_or(Equal::Same, Equal::By);
        self.replace_operand(*around, [reduct.term, operand], equal);
        self.go_on(blockage, then)
    }

    /// Turns the goal from `around old` into `around new`.
    fn replace_operand(&mut self, around: Term, [new, old]: [Term; 2], equal: Equal) {
        let (next, logic) = (self.instantiate(around, new), self.logic);
        if let Equal::By(equation) = equal {
            let ty = self.cx.store.type_of(old);
            let equation = self.cx.store.call(coq::Equality::replace, &[ty, logic.carrier, around, new, old, equation]);
            let law = logic.call(self.cx, coq::Logic::sep_equal, &[next, self.goal, equation]);
            self.restate(next, law);
        }
        self.goal = next;
    }

    fn by_condition(&mut self, blockage: &Blockage, then: Then<Self, Part>) -> Outcome {
        let Some(Redex { kind: RedexKind::Inspection { conditions, .. }, .. }) = blockage.redex else {
            return Outcome::Pass;
        };
        let boolean = self.cx.store.named(coq::bool);
        let cases = conditions.iter().find_map(|&condition| self.cases_of(condition, boolean));
        self.in_each_case(cases, blockage, then)
    }

    fn by_opening(&mut self, among: &[Resource], blockage: &Blockage, then: Then<Self, Part>) -> Outcome {
        self.effort = Effort::Informed;
        let has_opened = self.any(among, |driver, &resource| driver.loosen(resource));
        if has_opened { self.go_on(blockage, then) } else { Outcome::Pass }
    }

    /// Takes one hypothesis a little further apart, and loses nothing.
    pub(super) fn loosen(&mut self, resource: Resource) -> bool {
        let (shape, name) = (self.shape(resource), self.sequent[resource].origin.name);
        let is_reusable = self.is_reusable(resource);
        if !is_reusable && self.open(resource) {
            return true;
        }
        let connective = self.logic.connective(self.cx, shape);
        let opened = match connective {
            Connective::Atom => self.definition(shape),
            Connective::And(..) => self.lemmas::<laws::Left>(Some(shape)).iter().find_map(|lemma| {
                self.law_by::<laws::Left>(lemma, shape, &[]).map(|(law, proof)| (law.conclusion, proof))
            }),
            Connective::Monoidal(_, body) => self.lossless_left(shape).or_else(|| {
                let (body, (modality, [_])) = (self.convertible_definition(body)?, self.cx.store.split_last(shape)?);
                let opened = self.cx.store.app(modality, &[body]);
                Some((opened, self.logic.reflexivity(self.cx, opened)))
            }),
            _ => None,
        };
        if let Some((opened, proof)) = opened {
            if is_reusable && !self.is_first_time(opened) {
                return false;
            }
            let from = if is_reusable { self.take(resource) } else { self.retire(resource) };
            self.trade(from, opened, proof, None, name.filter(|_| !is_reusable));
            return true;
        }
        let is_wanted = |driver: &mut Self| driver.delayed(shape).is_none_or(|body| driver.may_be_timeless(body));
        !is_reusable && is_wanted(self) && self.eliminate(resource)
    }

    fn may_be_timeless(&mut self, assertion: Term) -> bool {
        matches!(self.logic.connective(self.cx, assertion), Connective::Pure(_)) || self.may_have_instances(assertion)
    }

    /// Whether `assertion` is worth reaching: it has a connective, facts, or the laws of an invariant.
    fn is_unfolded(&mut self, assertion: Term) -> bool {
        !matches!(self.logic.connective(self.cx, assertion), Connective::Atom)
            || self.is_program(assertion)
            || !self.cx.lemmas(Category::Hint(HintKind::Fact), Some(assertion)).is_empty()
            || !self.lemmas::<laws::Eliminate>(Some(assertion)).is_empty()
    }

    pub(super) fn convertible_definition(&mut self, mut atom: Term) -> Option<Term> {
        (!self.is_unfolded(atom)).then_some(())?;
        while !self.is_unfolded(atom) {
            atom = self.cx.spend(1).then(|| self.cx.reduce(atom))??;
        }
        Some(atom)
    }

    /// What `atom` unfolds to, and a proof that it entails that.
    fn definition(&mut self, atom: Term) -> Option<(Term, Term)> {
        let (mut reached, mut proof) = (atom, None);
        // The branch of a match is worth reaching, whatever it is.
        let is_match = self.scrutinee(atom).is_some();
        while !self.is_unfolded(reached) && (!is_match || reached == atom) {
            let (next, step) = self.cx.spend(1).then(|| self.reduced_hypothesis(reached))??;
            proof = Some(
                proof.map_or(step, |earlier| self.logic.transitivity(self.cx, [atom, reached, next], [earlier, step])),
            );
            reached = next;
        }
        Some((reached, proof?))
    }

    fn by_disjunction(&mut self, among: &[Resource], blockage: &Blockage, then: Then<Self, Part>) -> Outcome {
        let Some(&disjunction) = among.iter().find(|&&it| self.is_disjunction(it)) else { return Outcome::Pass };
        let execution = Self::execution(blockage.goal.position);
        let execution = Some(Execution { has_choice: execution.opened_at.is_some(), ..execution });
        let goal = Wanted { position: Position { execution, ..blockage.goal.position }, ..blockage.goal.clone() };
        Outcome::committed(self.split_hypothesis(&goal, disjunction, then))
    }

    /// Opens an invariant around a primitive.
    fn by_invariant(&mut self, among: &[Resource], blockage: &Blockage, then: Then<Self, Part>) -> Outcome {
        if !blockage.redex.is_some_and(|redex| matches!(redex.kind, RedexKind::Primitive) && !redex.operands.is_empty())
        {
            return Outcome::Pass;
        }
        let (goal, position) = (blockage.goal.term, blockage.goal.position);
        for &resource in among {
            let shape = self.shape(resource);
            let content =
                if self.is_reusable(resource) { self.cx.store.arguments(shape).last().copied() } else { None };
            let invariant = content.unwrap_or(shape);
            let lemmas = self.eliminations_in_program(invariant, goal, true);
            let known = [(laws::Eliminate::AT.goal, goal)];
            let Some((law, proof)) =
                lemmas.iter().find_map(|lemma| self.law_by::<laws::Eliminate>(lemma, invariant, &known))
            else {
                continue;
            };
            if content.is_none() && self.owns(resource, position) && self.attempt(|driver| driver.promote(resource)) {
                return self.go_on(blockage, then);
            }
            let mut from = self.take(resource);
            if content.is_some() {
                let opened = self.filed_law::<laws::Left>(shape, &[(laws::Left::AT.conclusion, invariant)]);
                let Some((_, opened)) = opened else { continue };
                from = self.derive(from, invariant, opened);
            }
            let execution = Self::execution(position);
            let opened_at = execution.opened_at.or(Some(self.next_resource()));
            self.log(Inference::Opened(invariant));
            self.trade(from, law.content, proof, Some(law.next), None);
            let position = Position { execution: Some(Execution { opened_at, ..execution }), ..position };
            return Outcome::committed(self.run_program(blockage.language, position, then));
        }
        Outcome::Pass
    }

    fn by_more_effort(&mut self, blockage: &Blockage, then: Then<Self, Part>) -> Outcome {
        let Some(redex) = blockage.redex.filter(|redex| !matches!(redex.kind, RedexKind::Inspection { .. })) else {
            return Outcome::Pass;
        };
        let (run, mut position) = (Run::from(blockage.goal.term), blockage.goal.position);
        if !self.by_specification(blockage.language, run, redex, Effort::Informed..=self.ceiling, &mut position) {
            return Outcome::Pass;
        }
        Outcome::committed(self.run_program(blockage.language, position, then))
    }

    /// A hint may bring out a fact or an invariant. A primitive has already had hints applied to the plain resources.
    fn by_forward_hint(&mut self, blockage: &Blockage, then: Then<Self, Part>) -> Outcome {
        self.effort = self.ceiling.min(Effort::Thorough);
        let is_for_cell = |driver: &mut Self, resource| {
            let shape = driver.shape(resource);
            blockage.redex.is_some_and(|redex| matches!(redex.kind, RedexKind::Primitive)) && driver.is_resource(shape)
        };
        let has_opened = self.any(&blockage.near, |driver, &resource| {
            !driver.is_reusable(resource)
                && !is_for_cell(driver, resource)
                && driver.open_by_hint(resource, |_, _| true)
        });
        if has_opened { self.go_on(blockage, then) } else { Outcome::Pass }
    }

    fn by_entering(&mut self, blockage: &Blockage, then: Then<Self, Part>) -> Outcome {
        let Some(&Redex { kind: RedexKind::Call { function }, .. }) = blockage.redex else { return Outcome::Pass };
        if !self.may_enter(blockage.language, function) {
            return Outcome::Pass;
        }
        if let Some((_, dead_end)) = &self.notes.dead_end {
            self.log(Inference::Entered { function, missing: dead_end.goal });
        }
        let execution = Some(Execution { enters: true, ..Self::execution(blockage.goal.position) });
        Outcome::committed(self.run_program(blockage.language, Position { execution, ..blockage.goal.position }, then))
    }

    /// Learns what the hypotheses imply, or splits on a fact or on what a match is waiting for.
    fn by_facts(&mut self, blockage: &Blockage, then: Then<Self, Part>) -> Outcome {
        self.effort = Effort::Informed;
        if self.learn_facts() {
            return self.go_on(blockage, then);
        }
        let cases = self
            .unopened_witness()
            .or_else(|| self.cases_of_a_match())
            .or_else(|| self.cases_for(&[], &|_| true).filter(|&(cases, _)| self.is_first_time(cases)));
        self.in_each_case(cases, blockage, then)
    }

    /// A predicate such as `is_list v xs` gives the form of the operand `v` in each case of `xs`.
    fn by_cases_of_a_model(&mut self, blockage: &Blockage, then: Then<Self, Part>) -> Outcome {
        let Some(Redex { kind: RedexKind::Inspection { .. }, operands, .. }) = blockage.redex else {
            return Outcome::Pass;
        };
        let operand = self.cx.resolve(operands[0]);
        let cases = blockage.near.iter().chain(&blockage.far).find_map(|&resource| {
            let shape = self.shape(resource);
            self.cx.store.arguments(shape).contains(&operand).then(|| self.cases_of_a_model(shape))?
        });
        self.in_each_case(cases, blockage, then)
    }

    /// The user's provers may see that this branch is never taken.
    fn by_dead_branch(&mut self, blockage: &Blockage, then: Then<Self, Part>) -> Outcome {
        let falsity = self.cx.store.named(coq::False);
        let absurdity = self.prover.prove(self.cx, falsity, prover::Effort::Full);
        absurdity.map_or(Outcome::Pass, |absurdity| Outcome::committed(self.absurd(&blockage.goal, absurdity, then)))
    }
}

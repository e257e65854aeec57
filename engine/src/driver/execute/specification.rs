//! Takes a step by a specification: a hypothesis, a lemma of the Coq context, or a hint.

use super::{Call, Language, Redex, RedexKind, Run, Specification};
use crate::cancellation::{Inference, Part};
use crate::driver::focus::{Path, Source};
use crate::driver::state::{Driver, Effort, Position};
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::prover::{self, Equal, bind_naturals};
use crate::verdict::Obstacle;
use crate::{Category, HintKind, Reading, Resource, Term, coq};
use std::ops::RangeInclusive;

pub enum Verdict {
    Applied,
    Enter,
    Blocked,
}

impl Driver<'_, '_> {
    /// Does what is cheap. The rest is left to the remedies.
    pub(super) fn at_redex(
        &mut self,
        language: &dyn Language,
        run: Run,
        redex: &Redex,
        position: &mut Position,
    ) -> Verdict {
        let mut most = Effort::Quick;
        match redex.kind {
            RedexKind::Inspection { .. } => return Verdict::Blocked,
            RedexKind::Call { function } => {
                let (own, hints) = (self.own_specifications(redex), self.hinted_specifications(redex));
                // An induction hypothesis about the call that is to be proved is meant for the calls inside.
                let is_subject = hints.is_empty() && !Self::execution(*position).has_moved;
                let is_expected = !(own.is_empty() && hints.is_empty());
                if is_expected && is_subject {
                    most = Effort::Informed;
                }
                if is_expected && self.by_specification(language, run, redex, Effort::Quick..=most, position) {
                    return Verdict::Applied;
                }
                let enters = (!is_expected || is_subject) && self.may_enter(language, function);
                return if enters { Verdict::Enter } else { Verdict::Blocked };
            }
            RedexKind::Primitive | RedexKind::Unknown => {}
        }
        if self.by_specification(language, run, redex, most..=most, position) {
            Verdict::Applied
        } else {
            Verdict::Blocked
        }
    }

    /// Notes that it is entered, since a recursive function is entered once.
    pub(super) fn may_enter(&mut self, language: &dyn Language, function: Term) -> bool {
        language
            .is_recursive(self.cx, function)
            .is_some_and(|is_recursive| !is_recursive || self.is_first_time(function))
    }

    fn hinted_specifications(&mut self, redex: &Redex) -> Vec<Source> {
        let hints =
            redex.keys.iter().flat_map(|&key| self.cx.lemmas(Category::Hint(HintKind::Spec), Some(key)).to_vec());
        hints.map(|hint| Source::Lemma(hint, Reading::AsWritten)).collect()
    }

    /// The hypotheses and the lemmas of the Coq context that speak of a program, and of the redex's function if it has one.
    fn own_specifications(&mut self, redex: &Redex) -> Vec<Source> {
        let Some(laws::Program { goal: model, .. }) = self.notes.model else { return Vec::new() };
        let mut sources = self.sources(Resource(0));
        sources.retain(|source| {
            let statement = match source {
                Source::Hypothesis(resource) => self.shape(*resource),
                Source::Lemma(lemma, _) => lemma.statement,
            };
            let store = &self.cx.store;
            let programs = self.occurrences(statement, model);
            let mut expressions =
                programs.into_iter().filter_map(|goal| store.arguments(goal).iter().nth_back(1).copied());
            match redex.kind {
                RedexKind::Call { function } => expressions.any(|expression| {
                    store.contains(expression, store.head(function)) || !self.mentions_constant(expression)
                }),
                _ => expressions.next().is_some(),
            }
        });
        sources
    }

    /// Whether `expression` names a function, so that it is about no other.
    fn mentions_constant(&self, mut expression: Term) -> bool {
        let store = &self.cx.store;
        while let Some(&first) = store.arguments(expression).first() {
            expression = first;
        }
        store.head_role(expression) == Some(crate::Role::Constant)
    }

    pub(super) fn by_specification(
        &mut self,
        language: &dyn Language,
        run: Run,
        redex: &Redex,
        efforts: RangeInclusive<Effort>,
        position: &mut Position,
    ) -> bool {
        let mut sources = self.hinted_specifications(redex);
        let is_primitive = matches!(redex.kind, RedexKind::Primitive);
        if !is_primitive || *efforts.end() > Effort::Quick {
            sources.splice(0..0, self.own_specifications(redex));
        }
        let Some(laws::Program { goal: model, .. }) = self.notes.model.filter(|_| !sources.is_empty()) else {
            return false;
        };
        // A specification would use up a persistent hypothesis, and so would another thread.
        if !is_primitive || redex.operands.is_empty() {
            let before = self.next_resource();
            self.keep_persistent(*position);
            if self.next_resource() > before {
                return self.by_specification(language, run, redex, efforts, position);
            }
        }
        let (at, mut name) = (*position, None);
        let is_applied = self.escalate(efforts, &mut |driver| {
            let effort = driver.effort;
            // What hints and laws make of a cell, such as its halves, explains less than the cell.
            let is_explained = driver.notes.dead_end.as_ref().is_some_and(|(_, known)| {
                effort == Effort::Thorough || (effort > Effort::Quick && matches!(known.obstacle, Obstacle::Unproved))
            });
            let is_explained = if is_primitive { is_explained } else { effort == Effort::Quick };
            let at = Position { is_speculative: at.is_speculative || is_explained, ..at };
            driver.any(&redex.calls, |driver, &call| {
                let wanted = language.goal_of(driver.cx, model, run.reached, call);
                (driver.effort, driver.notes.executing) = (Effort::Quick, Some(call.expression));
                driver.follow_all(sources.clone(), Some(wanted), &mut |driver, path, _| {
                    driver.effort = effort;
                    let is_applied = driver.attempt(|driver| {
                        driver.specify(language, (run, call), path, wanted, at).map(|left| name = left).is_some()
                    });
                    driver.effort = Effort::Quick;
                    is_applied
                })
            })
        });
        if is_applied {
            self.count_steps(position, 1);
            position.execution.get_or_insert_default().name = name;
        }
        is_applied
    }

    /// Whether a `continuation` goes on with an expression of the kind that the `goal` has.
    fn is_restatement(&self, continuation: Term, goal: Term) -> bool {
        let kind = |goal| self.cx.store.arguments(goal).iter().nth_back(1).map(|&it| self.cx.store.head(it));
        self.occurrences(continuation, goal).into_iter().any(|next| kind(next) == kind(goal))
    }

    /// Adds a reusable form of each persistent triple, and of what has an invariant in it. Others are copied when needed.
    pub(super) fn keep_persistent(&mut self, position: Position) {
        for resource in self.hypotheses() {
            let shape = self.shape(resource);
            let may_be_persistent = match self.logic.connective(self.cx, shape) {
                Connective::Atom => self.hides_invariant(shape),
                Connective::Forall(..) => self.ends_in_program(shape),
                _ => false,
            };
            if may_be_persistent && self.owns(resource, position) && !self.is_done(shape) {
                self.attempt(|driver| driver.promote(resource));
            }
        }
    }

    /// Proves the premises of `path`, if it concludes in the `wanted` call, and goes on with what follows the call.
    /// Gives the name that the call's result is to have, if that is not yet a hypothesis.
    fn specify(
        &mut self,
        language: &dyn Language,
        at: (Run, Call),
        path: &Path,
        wanted: Term,
        position: Position,
    ) -> Option<Option<Term>> {
        let (conclusion, call) = (self.cx.shape(path.conclusion), at.1);
        if self.cx.store.head(conclusion) != self.cx.store.head(wanted) {
            return None;
        }
        let (Some((ours, [expression, postcondition])), Some((theirs, [_, _]))) =
            (self.cx.store.split_last(conclusion), self.cx.store.split_last(wanted))
        else {
            return None;
        };
        let effort = if self.asks_provers() { prover::Effort::Full } else { prover::Effort::BuiltIn };
        bind_naturals(self.cx, expression, call.expression);
        let equal = self.prover.equate(self.cx, expression, call.expression, effort);
        let equal = equal.filter(|_| self.cx.unify(ours, theirs))?;

        let (goal, logic) = (self.goal, self.logic);
        let premises = Position { execution: None, ..position.before_others() };
        let specified = self.cx.store.app(theirs, &[expression, call.postcondition]);
        let (mut found, last) = (None, self.last_premise(path, postcondition));
        // A lemma that only restates a program would match its own result, up to equalities.
        if equal != Equal::Same
            && last.is_some_and(|last| self.delayed(last).is_none() && self.is_restatement(last, wanted))
        {
            return None;
        }
        let is_proved = match last {
            Some(last) if self.cx.unify(postcondition, call.postcondition) => {
                self.walk_but_last(path, last, premises, &mut |_, result| found.replace(result).is_none())
            }
            _ => self.walk_to_end(path, premises, &mut |driver, part| {
                let (known, at) = (driver.cx.resolve(part.term), laws::Consequence::AT);
                let specified = driver.cx.resolve(specified);
                let law = driver.filed_law::<laws::Consequence>(specified, &[(at.known, known)]);
                found = law.map(|(law, proof)| (part, driver.cx.beta_normal(law.bridge), proof));
                found.is_some()
            }),
        };
        let (from, continuation, mut proof): (Part, Term, Term) = found.filter(|_| is_proved)?;
        let (needed, continuation) = (self.cx.resolve(from.term), self.cx.resolve(continuation));
        if let Equal::By(equation) = equal {
            let variable = self.cx.store.make(crate::Node::Bound(0));
            let (ty, body) =
                (self.cx.store.type_of(call.expression), self.cx.store.app(theirs, &[variable, call.postcondition]));
            let around = self.cx.store.make(crate::Node::Lambda("e".into(), ty, body));
            let arguments = [ty, logic.carrier, around, expression, call.expression, equation];
            let equation = self.cx.store.call(coq::Equality::replace, &arguments);
            let same = logic.call(self.cx, coq::Logic::sep_equal, &[specified, wanted, equation]);
            let both = logic.make_star(self.cx, needed, continuation);
            proof = logic.transitivity(self.cx, [both, specified, wanted], [proof, same]);
        }
        let body = self.delayed(continuation).filter(|_| self.delayed_hypotheses(position).is_empty());
        let step = language.apply(self.cx, logic, at, Specification { needed, continuation, proof }, body);
        let mut taken = Vec::new();
        self.resources_of(from.nest, &mut taken);
        let name = taken.first().filter(|_| taken.len() == 1).and_then(|&only| self.sequent[only].origin.name);
        self.log(Inference::Executed(call.expression));
        self.cx.identical(self.goal, goal).then(|| {
            self.trade(from, step.gives, step.proof, Some(step.next), name);
            name.filter(|_| step.gives == logic.emp)
        })
    }
}

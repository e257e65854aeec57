//! Goals that ask for something before the program goes on, as when an invariant is to be closed.

use super::{Language, Turn};
use crate::cancellation::{Inference, Part};
use crate::driver::assertion::Wanted;
use crate::driver::state::{Driver, Effort, Execution, Position, Then};
use crate::logic::Connective;
use crate::verdict::Obstacle;
use crate::{Category, HintKind, Resource, Term, coq};

/// How many ways to close an invariant with a disjunction are tried.
const MOST_CLOSINGS: usize = 3;

/// The ways in which one invariant has been closed.
#[derive(Default)]
struct Closings {
    leftovers: Vec<Vec<Term>>,
    effort: Option<Effort>,
}

impl Driver<'_, '_> {
    /// Whether a hypothesis is about a variable that the program has just read, so that its facts will be needed.
    fn describes_result(&mut self, resource: Resource, program: Term) -> bool {
        let (shape, newest) = (self.shape(resource), self.cx.locals_of(&[program]).pop());
        matches!(self.logic.connective(self.cx, shape), Connective::Atom)
            && !self.is_resource(shape)
            && newest.is_some_and(|variable| self.cx.store.contains(shape, variable))
    }

    /// Unfolds a hypothesis that hides ghost state of a kind that one of the `new` ones has.
    fn expose_partner(&mut self, new: &[Resource]) -> bool {
        let mut kinds: Vec<Term> = new.iter().map(|&resource| self.shape(resource)).collect();
        kinds.retain(|&atom| {
            !self.is_resource(atom) && !self.cx.lemmas(Category::Hint(HintKind::Fact), Some(atom)).is_empty()
        });
        let hypotheses = if kinds.is_empty() { Vec::new() } else { self.hypotheses() };
        self.any(hypotheses, |driver, resource| {
            let shape = driver.shape(resource);
            let parts = driver.convertible_definition(shape).map(|it| driver.logic.atoms(driver.cx, it));
            let is_partner =
                |&part: &Term| kinds.iter().any(|&kind| driver.cx.store.head(kind) == driver.cx.store.head(part));
            parts.iter().flatten().any(is_partner) && driver.loosen(resource)
        })
    }

    /// The goal is an update or a star, and ends in a program.
    pub(super) fn meet_obligation(
        &mut self,
        language: &dyn Language,
        goal: &Wanted,
        position: &mut Position,
        then: Then<Self, Part>,
    ) -> Turn {
        let (body, law) = match goal.connective {
            Connective::Update(_, body) => (body, self.update_intro(body)),
            _ => (goal.term, Some(self.logic.reflexivity(self.cx, goal.term))),
        };
        let Some(law) = law else {
            // The masks differ, so a hypothesis has to restore them.
            let at = Position { execution: None, ..position.before_others() };
            let has_changed =
                self.escalate(Effort::Quick..=self.ceiling, &mut |driver| driver.change_goal(at, &mut |_, _| true));
            return if has_changed {
                Turn::Moved
            } else {
                Turn::Ended(self.when_blocked(language, None, *position, then))
            };
        };
        let Connective::Star(owed, rest) = self.logic.connective(self.cx, body) else {
            self.restate(body, law);
            return Turn::Moved;
        };
        let (execution, debt) = (Self::execution(*position), [owed, rest, law]);
        if let Some(turn) = execution.opened_at.and_then(|first| self.inspect_opened(first, goal, rest, then)) {
            return turn;
        }
        if execution.opened_at.is_some() && !execution.leaves_goals {
            return Turn::Ended(self.close_invariant(language, goal, debt, then));
        }
        if !self.pay(debt, &mut Closings::default(), *position) {
            return Turn::Ended(self.when_blocked(language, None, *position, then));
        }
        *position = self.after_paying(*position);
        Turn::Moved
    }

    fn after_paying(&mut self, position: Position) -> Position {
        let execution = Execution { opened_at: None, has_choice: false, ..Self::execution(position) };
        let mut after = Position { execution: Some(execution), ..position };
        self.count_steps(&mut after, 0);
        after
    }

    /// Learns what the `rest` of the program may need from the hypotheses that an invariant gave, from `first` on.
    fn inspect_opened(&mut self, first: Resource, goal: &Wanted, rest: Term, then: Then<Self, Part>) -> Option<Turn> {
        let mut new = self.hypotheses();
        new.retain(|&resource| resource >= first && !self.is_reusable(resource));
        // Which side of a disjunction holds may matter long after the invariant is closed.
        if let Some(&disjunction) = new.iter().find(|&&it| self.is_disjunction(it)) {
            let execution = Some(Execution { has_choice: true, ..Self::execution(goal.position) });
            let goal = Wanted { position: Position { execution, ..goal.position }, ..goal.clone() };
            return Some(Turn::Ended(self.split_hypothesis(&goal, disjunction, then)));
        }
        self.effort = Effort::Informed;
        if self.any(&new, |driver, &resource| driver.describes_result(resource, rest) && driver.loosen(resource)) {
            return Some(Turn::Moved);
        }
        // A fact from a hypothesis of the parent thread would take that away from it.
        let has_learnt = self.owns(Resource(0), goal.position) && (self.expose_partner(&new) || self.learn_facts());
        has_learnt.then_some(Turn::Moved)
    }

    /// Tries the ways to pay the `debt`, each with the rest of the program.
    fn close_invariant(
        &mut self,
        language: &dyn Language,
        goal: &Wanted,
        debt: [Term; 3],
        then: Then<Self, Part>,
    ) -> bool {
        let (mut has_paid, mut has_finished, mut first_failure) = (false, false, None);
        let (mut closings, position) = (Closings::default(), goal.position);
        for _ in 0..if Self::execution(position).has_choice { MOST_CLOSINGS } else { 1 } {
            let mut is_paid = false;
            let is_proved = self.attempt(|driver| {
                is_paid = driver.pay(debt, &mut closings, position);
                is_paid && {
                    let after = driver.after_paying(position);
                    driver.notes.open_choices += 1;
                    let is_proved = driver.run_program(language, after, &mut |driver, part| {
                        driver.notes.open_choices -= u32::from(!std::mem::replace(&mut has_finished, true));
                        then(driver, part)
                    });
                    driver.notes.open_choices -= u32::from(!has_finished);
                    is_proved
                }
            });
            // What fails after this path is no reason to close it otherwise.
            if is_proved || has_finished {
                return is_proved;
            } else if !is_paid {
                break;
            }
            (has_paid, first_failure) = (true, first_failure.or(self.notes.dead_end.take()));
        }
        if !has_paid {
            return self.when_blocked(language, None, position, then);
        }
        self.notes.dead_end = first_failure;
        self.close_with_hindsight(language, goal, then)
    }

    /// Closes an invariant once more, knowing where the rest of the program failed.
    fn close_with_hindsight(&mut self, language: &dyn Language, goal: &Wanted, then: Then<Self, Part>) -> bool {
        let Some((_, dead_end)) = &self.notes.dead_end else { return false };
        let cases: Vec<Term> = dead_end.inferences.iter().filter_map(Inference::supposition).collect();
        let missing = matches!(dead_end.obstacle, Obstacle::Missing).then_some(dead_end.goal);
        // It may have needed ghost state that can only be had while the invariant is open.
        if missing.is_some_and(|missing| self.attempt(|driver| driver.set_aside(missing, goal.position))) {
            return self.run_program(language, goal.position, then);
        }
        // Or the right side of a disjunction or of an `if` may depend on a condition that the program tests later.
        self.effort = Effort::Informed;
        let Execution { has_choice, opened_at, .. } = Self::execution(goal.position);
        let mut opened = self.hypotheses().into_iter().filter(|&resource| Some(resource) >= opened_at);
        let has_match = opened.any(|resource| self.scrutinee(self.sequent[resource].term).is_some());
        let cases = if has_choice || has_match { cases } else { Vec::new() };
        cases.into_iter().find_map(|fact| self.decision(fact)).is_some_and(|cases| self.split_on(goal, cases, then))
    }

    /// Makes a hypothesis of a persistent `atom`, if hints can derive that.
    fn set_aside(&mut self, atom: Term, position: Position) -> bool {
        let is_in_scope = self.cx.locals_of(&[atom]).iter().all(|local| self.cx.scope.contains(local));
        let (at, mut found) = (Position { execution: None, is_speculative: true, ..position.before_others() }, None);
        if is_in_scope && self.cx.is_ground(atom) && self.is_first_time(atom) && self.persistence(atom).is_some() {
            self.escalate(Effort::Informed..=Effort::Informed, &mut |driver| {
                driver.prove(atom, at, &mut |_, part| found.replace(part).is_none())
            });
        }
        found.is_some_and(|from| {
            let proof = self.logic.reflexivity(self.cx, atom);
            self.trade(from, atom, proof, None, None);
            true
        })
    }

    /// Proves what is `owed`, in a way that has not been `tried`, and goes on with the `rest`. Their star
    /// entails the goal by `law`.
    fn pay(&mut self, [owed, rest, law]: [Term; 3], tried: &mut Closings, position: Position) -> bool {
        let (goal, at) = (self.goal, Position { execution: None, ..position.before_others() });
        // After a step no hypothesis is delayed, and then a delay only hides the body.
        let plain = self.delayed(owed).filter(|_| self.delayed_hypotheses(position).is_empty());
        let plain = plain.and_then(|body| Some((body, self.modality_intro(self.notes.model?.delay, body)?)));
        let mut found = None;
        let was_closing = std::mem::replace(&mut self.notes.is_closing, Self::execution(position).opened_at.is_some());
        // Having to look harder for another way would make each failure slow.
        self.escalate(Effort::Quick..=tried.effort.unwrap_or(self.ceiling), &mut |driver| {
            let mut keep = |driver: &mut Self, part| {
                let mut kept: Vec<Term> = driver.hypotheses().into_iter().map(|it| driver.shape(it)).collect();
                kept.sort_unstable();
                let is_new = driver.cx.identical(driver.goal, goal) && !tried.leftovers.contains(&kept);
                if is_new {
                    tried.leftovers.push(kept);
                    tried.effort.get_or_insert(driver.effort.max(Effort::Informed));
                    found = Some(part);
                }
                is_new
            };
            match plain {
                Some(law) => driver.prove_from(owed, law, at, &mut keep),
                None => driver.prove(owed, at, &mut keep),
            }
        });
        self.notes.is_closing = was_closing;
        let Some(from) = found else { return false };
        let proof = self.logic.call(self.cx, coq::Rules::hand_over, &[owed, rest, goal, law]);
        self.trade(from, self.logic.emp, proof, Some(rest), None);
        true
    }
}

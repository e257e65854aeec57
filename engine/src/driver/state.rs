//! The state of a goal-directed proof, and how it is undone.

use super::Language;
use super::hints::HintForm;
use super::observe::Observations;
use crate::cancellation::{Inference, Part};
use crate::logic::Connective;
use crate::prover::Prover;
use crate::rule::{Backtrack, Outcome, apply};
use crate::sequent::{self, Ledger, Sequent};
use crate::verdict::DeadEnd;
use crate::{Bunch, BunchId, Context, Logic, Resource, Role, Step, Term};
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::Range;

/// Goes on with the proof of a subgoal, and says whether the whole proof is then done.
pub type Then<'k, D, T> = &'k mut dyn FnMut(&mut D, T) -> bool;

/// How hard one round tries. The first asks Coq only what its rules cannot do without.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    Quick,
    /// Also the Coq context, definitions, and what is persistent.
    Informed,
    /// Also the user's provers, and the laws that have type-class search find an output.
    Thorough,
    /// Also leaves facts to the user.
    Lenient,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Usage {
    /// An intermediate result, which only the step that was waiting for it may use.
    Derived,
    Linear,
    /// It can be copied and dropped, so it is never used up.
    Reusable,
}

#[derive(Clone, Copy)]
pub struct Origin {
    pub block: usize,
    pub usage: Usage,
    /// The name in the proof mode of the hypothesis that it is a part of.
    pub name: Option<Term>,
}

/// A proof with a certificate of its own.
#[derive(Default)]
pub struct Block {
    /// The block whose hypotheses it may use too.
    pub parent: Option<usize>,
    /// Whether its goal has been proved once, so that reasoning forwards has nothing to add.
    pub was_closed: bool,
    /// Whether no outer goal can take what it leaves over.
    pub is_exact: bool,
    /// Whether it is one case of a fact.
    pub is_supposition: bool,
    /// The sequent and the number of locals just before it.
    pub entered_at: sequent::Mark,
    pub outer_locals: usize,
    /// Whether a conjunct of its goal has kept its first proof, and might have had another.
    pub was_greedy: bool,
    /// The first of [`Notes::blockers`] that its goal met.
    pub first_blocker: usize,
}

/// Where a goal stands in the proof.
#[derive(Clone, Copy, Default)]
pub struct Position {
    /// If no later goal needs hypotheses: those from this one on are for it to use up.
    pub takes_rest: Option<Resource>,
    /// How many rules that could apply without end have led to it.
    pub depth: u32,
    /// Set in the premises of a hint.
    pub hints: Option<HintChain>,
    /// A ground conjunct that hints derive keeps its first proof.
    pub is_greedy: bool,
    /// A split here copies the whole goal, since splitting a part of it has failed.
    pub splits_whole: bool,
    /// Its facts must be proved, since a choice rests on them.
    pub is_strict: bool,
    /// Its failure would explain nothing.
    pub is_speculative: bool,
    /// An index into [`Notes::ancestors`].
    pub ancestor: Option<usize>,
    /// Set on a path through a program.
    pub execution: Option<Execution>,
}

#[derive(Clone, Copy)]
pub struct Execution {
    /// How many more steps may be taken.
    pub steps: u32,
    /// Whether the user gets the goal where the program ends or is stuck.
    pub leaves_goals: bool,
    pub has_moved: bool,
    /// Whether the next move is to enter a function.
    pub enters: bool,
    /// How many facts are known to be consistent.
    pub facts: usize,
    /// How many remedies have been tried since the last step, and [`Notes::steps_taken`] before the first.
    pub remedies: u32,
    pub blocked_at: u32,
    /// The first hypothesis that came from the invariants that are open, and whether one was a disjunction.
    pub opened_at: Option<Resource>,
    pub has_choice: bool,
    /// That of the one hypothesis that the last step took, for what the step gives back.
    pub name: Option<Term>,
}

impl Default for Execution {
    fn default() -> Self {
        let (leaves_goals, has_moved, enters, facts, remedies, blocked_at, opened_at, has_choice, name) =
            Default::default();
        Execution {
            steps: u32::MAX,
            leaves_goals,
            has_moved,
            enters,
            facts,
            remedies,
            blocked_at,
            opened_at,
            has_choice,
            name,
        }
    }
}

/// Makes a goal for the user of some hypotheses with their names, of which a number are reusable, and a conclusion.
/// Gives a proof of `h₁ ∗ (h₂ ∗ … emp) ⊢ conclusion`.
pub type Leave = std::rc::Rc<dyn Fn(&mut Context, &[(Option<Term>, Term)], usize, Term) -> Term>;

/// Hints that were applied for each other's premises.
#[derive(Clone, Copy)]
pub struct HintChain {
    /// The hypotheses before the first, and the trail before the last.
    pub since: sequent::Mark,
    /// How many in a row used up none of those hypotheses.
    pub idle: u32,
    /// What the last was to prove.
    pub wanted: Term,
    pub last: HintUse,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum HintUse {
    Closing,
    /// Its premise must not be an atom that a hint has just closed.
    Opening,
    /// Its premise must not be an atom of the same kind that a hint has just updated.
    Updating,
}

impl Position {
    pub fn before_others(self) -> Self {
        Position { takes_rest: None, ..self }
    }
}

/// The certificates in the making, outermost first.
#[derive(Default)]
pub struct Derivation {
    pub steps: Vec<Step>,
    pub inferences: Vec<Inference>,
    /// The inferences of the blocks that are finished.
    pub finished: Vec<Range<usize>>,
    /// Witnesses and the variables of hypotheses, which all need a value in the end.
    pub variables: Vec<Term>,
    /// What has been derived or split on, and in which block, so that it is not done again.
    pub done: Vec<(usize, Term)>,
    /// The length of the sequent's trail after it.
    pub last_program_step: usize,
}

/// What outlives an undo.
#[derive(Default)]
pub struct Notes {
    pub bunches: Vec<Bunch>,
    pub blocks: Vec<Block>,
    /// Each goal that a hypothesis was applied to, with the one that it serves.
    pub ancestors: Vec<(Term, Option<usize>)>,
    /// What the matches that did not reduce are on, each with whether the user wrote that match.
    pub scrutinees: Vec<(Term, bool)>,
    /// Facts that were needed and not proved, each with the number of inferences on its branch.
    pub blockers: Vec<(Term, usize)>,
    /// The facts that were supposed where the last case failed.
    pub failed_case: Vec<Term>,
    /// The premises of hints that are being proved.
    pub premises: Vec<Term>,
    pub observations: Observations,
    /// The proofs of all hints, once they have been asked for.
    pub hints: Option<FxHashSet<Term>>,
    pub hint_forms: FxHashMap<Term, HintForm>,
    /// Atoms that lead to no other, by any law or definition.
    pub inert: FxHashSet<Term>,
    pub has_tried_hints: bool,
    /// Or a chain of hints that was too long for the driver.
    pub has_met_wide_hint: bool,
    /// Whether a case has been split, so that each certificate names only the locals that it needs.
    pub has_split: bool,
    /// With the numbers of cases and of inferences on its branch.
    pub dead_end: Option<((usize, usize), DeadEnd)>,
    pub hit_depth_limit: bool,
    /// Whether a model could have been split on or guessed outside a program, and whether that is done now.
    pub has_passed_model: bool,
    pub tries_models: bool,
    pub has_unproved_fact: bool,
    pub cut: Option<Cut>,
    /// The law by which the last goal about a program was read.
    pub model: Option<crate::laws::Program>,
    /// The expression whose step is being proved.
    pub executing: Option<Term>,
    pub is_closing: bool,
    /// On all paths through programs.
    pub steps_taken: u32,
    /// How many invariants on this path could be closed in another way.
    pub open_choices: u32,
}

/// What is being given up, with no other proof of it tried.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cut {
    Block(usize),
    /// By the number of steps that had been spent when it was reached.
    Conjunct(u64),
}

pub struct Driver<'c, 'a> {
    pub cx: &'c mut Context<'a>,
    pub logic: Logic,
    pub effort: Effort,
    /// The effort of the round. A program starts each step with less.
    pub ceiling: Effort,
    pub language: Option<&'static dyn Language>,
    pub leave: Option<Leave>,
    pub depth_limit: u32,
    pub sequent: Sequent<Origin>,
    pub ledger: Ledger,
    pub prover: Prover,
    /// Within the proof of an implication, the number of locals outside it.
    pub supposing: Option<usize>,
    /// The innermost block, and its goal.
    pub block: usize,
    pub goal: Term,
    pub derivation: Derivation,
    pub notes: Notes,
}

#[derive(Clone, Copy)]
pub struct Mark {
    context: crate::Mark,
    sequent: sequent::Mark,
    facts: usize,
    block: usize,
    goal: Term,
    steps: usize,
    inferences: usize,
    finished: usize,
    variables: usize,
    done: usize,
    last_program_step: usize,
}

impl Backtrack for Driver<'_, '_> {
    type Mark = Mark;

    fn mark(&self) -> Mark {
        let Derivation { steps, inferences, finished, variables, done, last_program_step } = &self.derivation;
        Mark {
            context: self.cx.mark(),
            sequent: self.sequent.mark(),
            facts: self.prover.mark(),
            block: self.block,
            goal: self.goal,
            steps: steps.len(),
            inferences: inferences.len(),
            finished: finished.len(),
            variables: variables.len(),
            done: done.len(),
            last_program_step: *last_program_step,
        }
    }

    fn undo(&mut self, mark: Mark) {
        self.derivation.steps.truncate(mark.steps);
        self.derivation.inferences.truncate(mark.inferences);
        self.derivation.finished.truncate(mark.finished);
        self.derivation.variables.truncate(mark.variables);
        self.derivation.done.truncate(mark.done);
        self.derivation.last_program_step = mark.last_program_step;
        (self.block, self.goal) = (mark.block, mark.goal);
        self.sequent.undo(mark.sequent);
        self.ledger.truncate(mark.sequent.hypotheses);
        self.prover.undo(mark.facts);
        self.cx.undo(mark.context);
    }

    fn step(&mut self) -> bool {
        self.notes.cut.is_none() && self.cx.spend(1)
    }
}

impl<'c, 'a> Driver<'c, 'a> {
    pub fn new(cx: &'c mut Context<'a>, logic: Logic, effort: Effort) -> Self {
        let mut prover = Prover::default();
        if effort >= Effort::Informed {
            cx.facts().iter().for_each(|fact| prover.assume(cx, fact.statement, fact.proof));
        }
        cx.scope.clone().into_iter().for_each(|local| prover.assume_if_proof(cx, logic, local));
        let blocks = vec![Block::default()];
        let notes = Notes { bunches: vec![Bunch::Emp], blocks, ..Notes::default() };
        let (sequent, ledger, derivation, supposing, depth_limit, block) = Default::default();
        let goal = logic.emp;
        let (ceiling, language, leave) = (effort, None, None);
        Driver {
            cx,
            logic,
            effort,
            ceiling,
            language,
            leave,
            depth_limit,
            sequent,
            ledger,
            prover,
            supposing,
            block,
            goal,
            derivation,
            notes,
        }
    }

    pub fn is_informed(&self) -> bool {
        self.effort >= Effort::Informed
    }

    /// Whether an instance of a class could say more about `assertion` than the laws of its connectives do. None can
    /// about a variable that no hypothesis of Coq's mentions.
    pub fn may_have_instances(&mut self, mut assertion: Term) -> bool {
        loop {
            match self.logic.connective(self.cx, assertion) {
                Connective::Monoidal(_, body) | Connective::Update(_, body) => assertion = body,
                Connective::Atom => break,
                _ => return false,
            }
        }
        let assertion = self.cx.expose(assertion);
        !(self.is_program(assertion) || self.cx.invites_evaluation(assertion) || self.is_unknown_variable(assertion))
    }

    /// Whether the head of `atom` is a variable that no hypothesis of Coq's mentions.
    pub fn is_unknown_variable(&self, atom: Term) -> bool {
        let store = &self.cx.store;
        matches!(store.head_role(atom), Some(Role::Variable | Role::Local { .. }))
            && !self.prover.facts().iter().any(|&(fact, _)| store.contains(fact, store.head(atom)))
    }

    /// Whether the user's provers are tried. A program has so many facts that it tries them before definitions and laws.
    pub fn asks_provers(&self) -> bool {
        self.is_thorough() || (self.is_informed() && self.notes.model.is_some() && self.ceiling >= Effort::Thorough)
    }

    pub fn is_thorough(&self) -> bool {
        self.effort >= Effort::Thorough
    }

    /// Tries the alternatives in order, and undoes each that fails.
    pub fn any<R>(&mut self, among: impl IntoIterator<Item = R>, mut run: impl FnMut(&mut Self, R) -> bool) -> bool {
        apply(self, among, |driver, alternative| Outcome::or_pass(run(driver, alternative))).is_some()
    }

    pub fn attempt(&mut self, mut run: impl FnMut(&mut Self) -> bool) -> bool {
        self.any([()], |driver, ()| run(driver))
    }

    /// `position` after a rule that could apply without end, unless that is too deep for this round.
    pub fn deeper(&mut self, position: Position) -> Option<Position> {
        self.notes.hit_depth_limit |= position.depth >= self.depth_limit;
        (position.depth < self.depth_limit).then_some(Position { depth: position.depth + 1, ..position })
    }

    pub fn log(&mut self, inference: Inference) {
        self.derivation.inferences.push(inference);
    }

    fn sees_block(&self, block: usize) -> bool {
        std::iter::successors(Some(self.block), |&inner| self.notes.blocks[inner].parent).any(|seen| seen == block)
    }

    pub fn sees(&self, resource: Resource) -> bool {
        let Origin { block, usage, .. } = self.sequent[resource].origin;
        usage != Usage::Derived && self.sees_block(block)
    }

    /// Those that the present goal may use, oldest first.
    pub fn hypotheses(&self) -> Vec<Resource> {
        self.sequent.resources().filter(|&resource| self.sequent[resource].is_free && self.sees(resource)).collect()
    }

    /// The linear hypotheses that a goal at this position is to use up.
    pub fn rest(&self, position: Position) -> Vec<Resource> {
        let Some(first) = position.takes_rest else { return Vec::new() };
        self.hypotheses().into_iter().filter(|&resource| resource >= first && !self.is_reusable(resource)).collect()
    }

    pub fn is_reusable(&self, resource: Resource) -> bool {
        self.sequent[resource].origin.usage == Usage::Reusable
    }

    pub fn next_resource(&self) -> Resource {
        Resource(self.sequent.len() as u32)
    }

    pub fn shape(&mut self, resource: Resource) -> Term {
        self.cx.shape(self.sequent[resource].term)
    }

    pub fn is_done(&self, term: Term) -> bool {
        self.derivation.done.iter().any(|&(block, done)| done == term && self.sees_block(block))
    }

    /// Says whether `term` is new in this block, and notes that it no longer is.
    pub fn is_first_time(&mut self, term: Term) -> bool {
        let term = self.cx.resolve(term);
        let is_new = !self.is_done(term);
        self.derivation.done.extend(is_new.then_some((self.block, term)));
        is_new
    }

    pub fn fresh_variable(&mut self, predicate: Term, ty: Term) -> Term {
        let name = self.binder_name(predicate);
        let variable = self.cx.fresh_meta(name, ty);
        self.derivation.variables.push(variable);
        variable
    }

    pub fn binder_name(&mut self, predicate: Term) -> std::rc::Rc<str> {
        self.cx.binder_name(predicate)
    }

    pub fn instantiate(&mut self, predicate: Term, value: Term) -> Term {
        self.cx.apply(predicate, value)
    }

    pub fn bunch(&mut self, bunch: Bunch) -> BunchId {
        self.notes.bunches.push(bunch);
        BunchId(self.notes.bunches.len() as u32 - 1)
    }

    pub fn emp(&self) -> Part {
        Part { nest: BunchId(0), term: self.logic.emp }
    }

    pub fn star(&mut self, left: Part, right: Part) -> Part {
        let term = self.logic.make_star(self.cx, left.term, right.term);
        Part { nest: self.bunch(Bunch::Star(left.nest, right.nest)), term }
    }

    /// The star of these, nested to the right.
    pub fn stars(&mut self, parts: Vec<Part>) -> Part {
        parts.into_iter().rev().reduce(|rest, part| self.star(part, rest)).unwrap_or(self.emp())
    }

    pub fn part(&mut self, resource: Resource) -> Part {
        Part { nest: self.bunch(Bunch::Atom(resource)), term: self.sequent[resource].term }
    }

    /// Uses a hypothesis. The certificate copies one that is used more than once.
    pub fn take(&mut self, resource: Resource) -> Part {
        if !self.is_reusable(resource) {
            self.sequent.consume(resource);
        }
        self.part(resource)
    }

    pub fn take_all(&mut self, resources: &[Resource]) -> Part {
        let parts = resources.iter().map(|&resource| self.take(resource)).collect();
        self.stars(parts)
    }

    /// Keeps the metas of `term` from the locals that are opened later.
    pub fn fix_scope(&mut self, term: Term) {
        let level = self.cx.scope.len() as u32;
        self.cx.open_metas(term).into_iter().for_each(|meta| self.cx.restrict(meta, level, &[]));
    }

    pub fn push(&mut self, step: Step) {
        if let Step::Rule { premise, conclusion, proof, .. } | Step::Under { premise, conclusion, proof, .. } = step {
            [premise, conclusion, proof].into_iter().for_each(|term| self.fix_scope(term));
        }
        self.derivation.steps.push(step);
    }

    /// A resource that only a later step will name.
    pub fn reserve(&mut self, term: Term) -> Part {
        let resource = self.sequent.add(term, Origin { block: self.block, usage: Usage::Derived, name: None }, []);
        self.sequent.consume(resource);
        self.part(resource)
    }

    /// Trades `from` for `conclusion`, by a proof of that entailment.
    pub fn derive(&mut self, from: Part, conclusion: Term, proof: Term) -> Part {
        let to = self.reserve(conclusion);
        self.push(Step::Rule { from: from.nest, premise: from.term, conclusion, proof, to: to.nest.into() });
        to
    }
}

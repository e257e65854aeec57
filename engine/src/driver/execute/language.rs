//! What a programming language tells the driver. It is run redex by redex, as a [`Language`], or path by path, as a
//! [`PathLanguage`].
//!
//! For the first, a goal about a program ends in its expression and its postcondition, and `SepProgram` turns it into
//! a state. A state is an assertion, so the driver treats it as any other goal, and only the language looks inside.

use crate::verdict::{Place, Verdict};
use crate::{Context, Logic, Term};

/// Pure moves that have been made and whose step is not written yet, so that the next lemma can take them along.
#[derive(Clone, Copy)]
pub struct Run {
    pub origin: Term,
    pub moves: u32,
    pub reached: Term,
}

impl Run {
    pub fn from(state: Term) -> Self {
        Run { origin: state, moves: 0, reached: state }
    }
}

/// How far to run.
#[derive(Clone, Copy)]
pub struct Leash {
    /// The steps of the program that may still be taken.
    pub steps: u32,
    /// Whether to halt at the first step that takes a delay off the hypotheses.
    pub wants_delay: bool,
    /// Whether to enter the function that the run has reached.
    pub enters: bool,
}

pub enum Halt {
    /// The run is long enough for one lemma.
    Paused,
    OutOfSteps,
    /// The run ends in such a step.
    Delayed,
    /// The whole program is a value. `SepRight` says what follows.
    Value,
    Redex(Redex),
}

/// An expression whose operands are values, and which the language cannot reduce by itself.
pub struct Redex {
    /// What a specification may be about, the largest first.
    pub calls: Vec<Call>,
    /// The heads under which its specifications are filed.
    pub keys: Vec<Term>,
    /// The values that decide what it does.
    pub operands: Vec<Term>,
    pub kind: RedexKind,
}

pub enum RedexKind {
    Primitive,
    Call {
        function: Term,
    },
    /// It branches on its one operand, or takes that apart, and the operand's form is not known.
    Inspection {
        /// Patterns for the operand, each of which would let the run go on.
        forms: Vec<Term>,
        /// The state as a function of the operand.
        around: Term,
        /// What to split on.
        conditions: Vec<Term>,
    },
    Unknown,
}

#[derive(Clone, Copy)]
pub struct Call {
    pub expression: Term,
    /// The rest of the program, as a function of the result.
    pub postcondition: Term,
    /// How many frames of the state's stack it takes in.
    pub frames: u32,
}

/// A proof that `needed ∗ continuation` entails the goal about a [`Call`].
#[derive(Clone, Copy)]
pub struct Specification {
    pub needed: Term,
    pub continuation: Term,
    pub proof: Term,
}

/// The parts of a `Step::Under`.
pub struct Move {
    pub gives: Term,
    pub next: Term,
    pub proof: Term,
}

pub trait Language {
    fn is_state(&self, cx: &Context, goal: Term) -> bool;

    /// Whether `goal` asks that a program ends, which no step lemma shows.
    fn is_total(&self, cx: &Context, goal: Term) -> bool;

    /// The head under which a specification of `expression` is filed.
    fn key(&self, cx: &mut Context, expression: Term) -> Option<Term>;

    /// Goes on with `run`, and takes the steps that it makes off the leash.
    fn run(&self, cx: &mut Context, run: &mut Run, leash: &mut Leash) -> Halt;

    /// A proof that the state reached entails the origin. If the run ended in [`Halt::Delayed`], the former is delayed.
    fn justify(&self, cx: &mut Context, run: Run, is_delayed: bool) -> Term;

    /// Whether the function may call itself. Nothing, if its body is not known.
    fn is_recursive(&self, cx: &mut Context, function: Term) -> Option<bool>;

    /// The whole program of a state that has not moved.
    fn whole(&self, cx: &mut Context, state: Term) -> Option<Call>;

    /// A goal like `model`, about a call that `state` makes.
    fn goal_of(&self, cx: &mut Context, model: Term, state: Term, call: Call) -> Term;

    /// The step by a specification. If given what is under the continuation's delay, it may go on into that.
    fn apply(&self, cx: &mut Context, logic: Logic, at: (Run, Call), by: Specification, body: Option<Term>) -> Move;

    /// A proof of `∀ F, (inside ∗ F ⊢ goal) → delay inside ∗ F ⊢ delay goal`.
    fn under_delay(&self, cx: &mut Context, logic: Logic, inside: Term, goal: Term) -> Term;

    /// For a predicate of one value: that value, with each pattern for which the predicate computes to `True`.
    fn evident_forms(&self, cx: &mut Context, fact: Term) -> Vec<(Term, Term)>;

    /// `term` with each state written as the user would write it, like `model`. The two are convertible.
    fn present(&self, cx: &mut Context, model: Term, term: Term) -> Term;
}

/// What a statement is to a [`PathLanguage`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Claim {
    Program,
    /// It has no program, but is of the language's logic.
    Logic,
    Foreign,
}

/// A language whose goals are paths between invariants. Its steps are proofs of whole statements, with a hole for what
/// comes next, and they note in the `place` how far they have got.
pub trait PathLanguage {
    fn is_state(&self, cx: &Context, goal: Term) -> bool;

    fn claim(&self, cx: &mut Context, statement: Term) -> Claim;

    /// The head of the fact that stands for the rest of a path in the entailment of a call.
    fn continuation(&self) -> &'static str;

    /// Runs a path up to its end or its first call, if the statement is about one.
    fn execute(&self, cx: &mut Context, statement: Term, budget: u64, place: &mut Place) -> Option<Verdict>;

    /// The same, or the step from a call to its entailment, or from a continuation to its path.
    fn advance(&self, cx: &mut Context, statement: Term, budget: u64, place: &mut Place) -> Option<Verdict>;

    /// The name of the function that the goal is about.
    fn function(&self, cx: &mut Context) -> Option<Term>;
}

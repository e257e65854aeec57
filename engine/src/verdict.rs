//! What a tactic is asked, and what it answers.

use crate::Term;
use crate::cancellation::{Finding, Inference};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Solve,
    Cancel,
    Assumption,
    Exec,
    Auto,
    Frame,
    /// [`Mode::Exec`] for at most this many steps.
    Steps(u32),
    /// The goal names the lemma, and what to rewrite.
    Rewrite,
    InOrder(Manner),
}

/// How a library's own tactic cancels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Manner {
    /// It knows only stars, and closes the goal or fails, as coqutil's `ecancel` does.
    Close,
    /// It knows only stars, and leaves the rest nested to the left, as VST's `cancel` does.
    Cancel,
    /// It also opens existentials, facts and wands, and leaves the facts that it needs, as CFML's `xsimpl` does.
    Simplify,
}

#[derive(Clone, Copy, Debug)]
pub struct Task {
    pub mode: Mode,
    pub goal: Term,
    /// The steps of search allowed, beyond a few for each atom.
    pub budget: u64,
}

#[derive(Debug)]
pub struct Proof {
    /// Its certificates and holes are in the context, as are the values of the goal's evars.
    pub term: Term,
    pub deeds: Vec<Inference>,
}

#[derive(Debug)]
pub enum Failure {
    /// `sep_exec` cannot run this instruction or block.
    Stuck {
        at: Term,
        why: Stuck,
    },
    /// The goal is of no known logic, or of the wrong form for the tactic.
    Unsupported,
    /// A side has more than [`crate::MOST_PARTS`] parts.
    Oversized,
    /// `sep_assumption` found no hypothesis about this heap.
    NoHypothesis {
        heap: Term,
    },
    Unproved {
        attempt: Attempt,
        findings: Vec<Finding>,
        deeds: Vec<Inference>,
    },
    /// `sep_auto` found no proof.
    Stopped(Box<DeadEnd>),
    /// `sep_rewrite` finds no assertion in this statement.
    NoAssertion(Term),
    /// The lemma of `sep_rewrite` is no entailment of the logic, or else no equivalence.
    UnfitLemma {
        statement: Term,
        needs_equivalence: bool,
    },
    /// The failure happened at this place of a program.
    At(Box<Place>, Box<Failure>),
}

impl Failure {
    /// The failure without its place.
    pub fn cause(&self) -> &Failure {
        if let Failure::At(_, cause) = self { cause } else { self }
    }
}

/// How far a path through a function has got.
#[derive(Debug, Default)]
pub struct Place {
    pub function: Option<Term>,
    /// The conditions that hold on the path, each as it is written and as a fact.
    pub branch: Vec<(Term, Term)>,
    /// The call, invariant or return that it has reached.
    pub last: Option<Term>,
    /// Whether it is behind that call or invariant.
    pub has_returned: bool,
}

impl Place {
    pub(crate) fn around(mut self, failure: Failure) -> Failure {
        // That message has the statement itself.
        self.last.take_if(|_| matches!(failure, Failure::Stuck { .. }));
        let is_known = self.function.is_some() || self.last.is_some() || !self.branch.is_empty();
        if is_known { Failure::At(Box::new(self), Box::new(failure)) } else { failure }
    }
}

/// The goal at which `sep_auto` stopped, on the branch that got furthest.
#[derive(Debug)]
pub struct DeadEnd {
    pub goal: Term,
    pub obstacle: Obstacle,
    /// The expression of a program that the goal is for.
    pub executing: Option<Term>,
    /// Whether the goal is a part of an invariant that is to be closed.
    pub is_closing: bool,
    /// Each with its name in the proof mode, if it has one.
    pub hypotheses: Vec<(Option<Term>, Term)>,
    /// The steps that led there.
    pub inferences: Vec<Inference>,
    pub gave_up: Option<Bound>,
}

impl DeadEnd {
    pub(crate) fn at(goal: Term) -> Self {
        let (executing, is_closing, hypotheses, inferences, gave_up) = Default::default();
        DeadEnd { goal, obstacle: Obstacle::Missing, executing, is_closing, hypotheses, inferences, gave_up }
    }
}

/// What ended a search that had more to try.
#[derive(Clone, Copy, Debug)]
pub enum Bound {
    Budget,
    Depth(u32),
}

#[derive(Debug)]
pub enum Obstacle {
    /// No hypothesis gives the goal.
    Missing,
    /// The goal is a pure fact.
    Unproved,
    /// The goal is proved, and these hypotheses cannot be dropped.
    Leftovers(Vec<Term>),
    /// The goal is the type of this variable, which nothing determines.
    NoWitness(Rc<str>),
    /// The goal is a call that no specification is about, and that cannot be entered.
    NoSpecification,
    /// The goal is another expression that cannot take a step.
    NoStep,
    /// The goal is a value that a program inspects.
    UnknownForm,
    /// The goal is a total weakest precondition.
    Total,
}

/// Which entailment an explanation is about.
#[derive(Clone, Copy, Debug)]
pub enum Attempt {
    Goal,
    RightToLeft,
    LeftToRight,
    Hypothesis(Term),
    /// `sep_rewrite` looked for a side of its lemma.
    Pattern {
        pattern: Term,
        within: Term,
    },
}

pub type Verdict = Result<Proof, Failure>;

/// Why an instruction cannot be run.
#[derive(Debug)]
pub enum Stuck {
    /// This part of the program or of its locals is not made of constructors.
    Hidden(Term),
    /// The variable of this name has no value.
    Unset(Term),
    Unjustified {
        address: Term,
        is_store: bool,
        assertion: Term,
        doubts: Vec<Doubt>,
        gave_up: bool,
    },
    /// No hypothesis is about the code at this address.
    NoSpecification(Term),
    /// The specification has more arguments than these.
    TooFewValues {
        spec: Term,
        values: Term,
    },
    TooManyValues {
        spec: Term,
        values: Term,
    },
}

/// An evaluator that fitted the address, and the side condition of it that could not be proved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Doubt {
    pub evaluator: Rc<str>,
    pub condition: Term,
}

//! Certificates: steps over a multiset of atoms, in which every atom is produced once and consumed once.

use crate::{Law, Term};
use std::rc::Rc;

/// An instance of `SepLogic`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Logic {
    pub carrier: Term,
    pub entails: Term,
    pub star: Term,
    pub emp: Term,
    pub proof: Term,
}

/// An opened `∃`: a local on the left, a meta on the right.
#[derive(Clone, Debug)]
pub struct Binder {
    pub variable: Term,
    pub law: Law,
}

/// One step down the right edge of an assertion.
#[derive(Clone, Debug)]
pub enum Layer<T> {
    Binder(Binder),
    /// The left operand of a star.
    Beside(T),
}

impl<T: Copy> Layer<T> {
    pub fn binder(&self) -> Option<&Binder> {
        match self {
            Layer::Binder(binder) => Some(binder),
            Layer::Beside(_) => None,
        }
    }

    pub fn beside(&self) -> Option<T> {
        match self {
            Layer::Beside(part) => Some(*part),
            Layer::Binder(_) => None,
        }
    }
}

/// An index into [`Certificate::atoms`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Resource(pub u32);

/// An index into [`Certificate::nests`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BunchId(pub u32);

/// Atoms under stars, as a tree. The fields that hold bunches are called `nest` and `nests`, as in the first release.
#[derive(Clone, Copy, Debug)]
pub enum Bunch {
    Emp,
    Atom(Resource),
    Star(BunchId, BunchId),
}

/// An assertion taken apart: it produces its atoms, and its binders scope over all later steps.
#[derive(Clone, Debug)]
pub struct Opening {
    pub layers: Vec<Layer<BunchId>>,
    pub last: BunchId,
}

impl From<BunchId> for Opening {
    fn from(last: BunchId) -> Self {
        Opening { layers: Vec::new(), last }
    }
}

#[derive(Clone, Debug)]
pub enum Step {
    /// Trades `from` for `to`, by a proof of `premise ⊢ conclusion`.
    Rule { from: BunchId, premise: Term, conclusion: Term, proof: Term, to: Opening },
    /// Trades a pure assertion for the local `hypothesis` and its remainder, by an instance of `SepPure`.
    Assume { from: Resource, law: Law, hypothesis: Term, to: Opening },
    /// Trades `from` for `to` and `goal` for `next`, by a proof of
    /// `forall F, conclusion ∗ F ⊢ next -> premise ∗ F ⊢ goal`.
    Under { from: BunchId, premise: Term, conclusion: Term, goal: Term, next: Term, proof: Term, to: Opening },
}

impl Step {
    pub fn opening(&self) -> &Opening {
        let (Step::Rule { to, .. } | Step::Assume { to, .. } | Step::Under { to, .. }) = self;
        to
    }
}

#[derive(Clone, Debug)]
pub enum End {
    /// The remaining atoms, so nested, are the goal.
    Close(BunchId),
    /// A proof of `False`.
    Absurd(Term),
}

/// A backward hint as `forall parameters, atoms ⊢ conclusion`, with the atoms nested to the right.
#[derive(Debug)]
pub struct Flattened {
    pub statement: Term,
    /// The locals that the fields below mention.
    pub parameters: Vec<Term>,
    pub atoms: Vec<Term>,
    pub conclusion: Term,
    pub proof: Term,
}

/// A proof of `start ⊢ goal`. It mentions no other local than its own and its parameters.
#[derive(Clone, Debug)]
pub struct Certificate {
    pub logic: Logic,
    pub atoms: Vec<Term>,
    pub nests: Vec<Bunch>,
    pub start: Opening,
    pub goal: Term,
    pub steps: Vec<Step>,
    pub end: End,
}

impl Certificate {
    /// Replaces each term in it, other than those of its logic and its locals, by its image.
    pub fn map_terms(&mut self, mut change: impl FnMut(Term) -> Term) {
        let mut openings = vec![&mut self.start];
        let mut laws = Vec::new();
        let mut terms: Vec<&mut Term> = self.atoms.iter_mut().chain([&mut self.goal]).collect();
        for step in &mut self.steps {
            match step {
                Step::Rule { premise, conclusion, proof, to, .. } => {
                    terms.extend([premise, conclusion, proof]);
                    openings.push(to);
                }
                Step::Assume { law, to, .. } => {
                    laws.push(law);
                    openings.push(to);
                }
                Step::Under { premise, conclusion, goal, next, proof, to, .. } => {
                    terms.extend([premise, conclusion, goal, next, proof]);
                    openings.push(to);
                }
            }
        }
        if let End::Absurd(proof) = &mut self.end {
            terms.push(proof);
        }
        for layer in openings.into_iter().flat_map(|opening| &mut opening.layers) {
            if let Layer::Binder(binder) = layer {
                laws.push(&mut binder.law);
            }
        }
        for law in laws {
            law.arguments = law.arguments.iter().map(|&argument| change(argument)).collect();
            terms.push(&mut law.proof);
        }
        terms.into_iter().for_each(|term| *term = change(*term));
    }
}

/// Something that a proof leaves to the user. It occurs as its symbol applied to its closed type, and then
/// to the locals in whose scope it stands.
#[derive(Clone, Debug)]
pub struct Hole {
    pub kind: HoleKind,
    /// How many leading products of its type stand for locals.
    pub locals: u32,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum HoleKind {
    /// Goals are shown in order of rank.
    Goal {
        rank: u32,
    },
    Evar {
        name: Rc<str>,
    },
}

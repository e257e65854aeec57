//! The steps of a proof, for people to read.

use crate::Term;
use std::rc::Rc;

/// One thing that a proof did, for people to read. The public fields that list them are called `deeds`.
#[derive(Clone, Debug)]
pub enum Inference {
    Cancelled {
        left: Term,
        right: Term,
    },
    Refined {
        name: Rc<str>,
        is_forward: bool,
        atom: Term,
    },
    /// Symbolic execution ran a load or a store.
    Accessed {
        instruction: Term,
        evaluator: Rc<str>,
    },
    Assumed(Term),
    Proved(Term),
    Witness {
        name: Rc<str>,
        value: Term,
    },
    /// These atoms were dropped or absorbed.
    Dropped(Term),
    /// The facts contradict each other.
    Absurd,
    /// A variable, or the premise of a wand.
    Introduced(Term),
    /// The goal became this one: an operand of its connective, or what a law or a definition makes of it.
    Reduced(Term),
    /// This hypothesis or lemma was applied.
    Applied(Term),
    /// This hypothesis lost its modality.
    Eliminated(Term),
    /// One case of a disjunction was assumed.
    Case(Term),
    /// One case of a pure fact was assumed.
    Supposed(Term),
    /// This was derived, and its premises were kept.
    Kept(Term),
    /// This fact was left to the user.
    Deferred(Term),
    /// A program ran this expression by a specification.
    Executed(Term),
    /// This invariant was opened around a step.
    Opened(Term),
    /// A function was entered because this was missing for its specification.
    Entered {
        function: Term,
        missing: Term,
    },
}

impl Inference {
    /// The fact that holds in the case which it enters.
    pub fn supposition(&self) -> Option<Term> {
        if let Inference::Supposed(fact) = *self { Some(fact) } else { None }
    }

    pub(crate) fn map_terms(&self, mut change: impl FnMut(Term) -> Term) -> Inference {
        let mut inference = self.clone();
        match &mut inference {
            Inference::Cancelled { left, right } | Inference::Entered { function: left, missing: right } => {
                (*left, *right) = (change(*left), change(*right))
            }
            Inference::Refined { atom: term, .. }
            | Inference::Accessed { instruction: term, .. }
            | Inference::Witness { value: term, .. }
            | Inference::Assumed(term)
            | Inference::Proved(term)
            | Inference::Dropped(term)
            | Inference::Introduced(term)
            | Inference::Reduced(term)
            | Inference::Applied(term)
            | Inference::Eliminated(term)
            | Inference::Case(term)
            | Inference::Supposed(term)
            | Inference::Deferred(term)
            | Inference::Executed(term)
            | Inference::Opened(term)
            | Inference::Kept(term) => *term = change(*term),
            Inference::Absurd => {}
        }
        inference
    }
}

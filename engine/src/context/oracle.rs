//! What the engine asks of the world outside. Every answer is fetched on demand, so a large context or
//! library costs nothing until it matters.

use crate::{Class, MetaInfo, Store, Term};
use std::rc::Rc;

/// A proof with its statement: a hypothesis, a hint, or a law of some logic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lemma {
    pub name: Rc<str>,
    pub proof: Term,
    pub statement: Term,
}

/// The kinds of `Sep Hint`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum HintKind {
    Forward,
    Backward,
    /// Its "proof" is the constant and its "statement" the body.
    Unfold,
    /// `forall xs, procedure xs = true -> conclusion`.
    Decide,
    Read,
    Write,
    /// What some atoms imply without being used up.
    Fact,
    /// What a call or a primitive of a program does.
    Spec,
}

impl HintKind {
    /// The kinds that cancellation and symbolic execution use.
    pub const ALL: [HintKind; 6] = {
        use HintKind::*;
        [Forward, Backward, Unfold, Decide, Read, Write]
    };
}

/// What a lemma is filed as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Category {
    Law(Class),
    Hint(HintKind),
}

/// How a statement is to be proved outside the engine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Method {
    /// The user's `by` tactic; fails at once if there is none.
    Tactic,
    /// Type-class search, or a hypothesis.
    Instance,
    /// Any value of a type.
    Inhabitant,
    /// `procedure arguments = true`, by running it.
    Compute,
    /// Injectivity or disjointness of constructors, stated over variables only.
    Constructors,
}

/// Its terms mention no local of the engine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Question {
    /// Answered by either term if they are convertible with only a few steps of recursion.
    Convertible(Term, Term),
    /// Answered by a proof. The count says how many leading products stand for the engine's locals.
    Prove(Method, u32, Term),
    TypeOf(Term),
    /// Answered by the term after one step at its head, under its lambdas. A constant is unfolded only if
    /// type-class search may unfold it or it has an `Unfold` hint, and only the latter enters a fixpoint.
    Body(Term),
    /// Answered by a universe-polymorphic constant at new universes, each time that it is asked.
    Renew(Term),
    /// Answered by the term after one step at its head, under its lambdas: a match or a fixpoint on a constructor, or
    /// the unfolding of another constant that type-class search may unfold. A bare constant that waits for a
    /// constructor is its own answer.
    Reduce(Term),
}

pub trait Oracle {
    fn ask(&mut self, store: &mut Store, question: Question) -> Option<Term>;

    /// The hypotheses of the goal's context that are connected to it by their variables, oldest first.
    fn facts(&mut self, store: &mut Store) -> Vec<Lemma>;

    /// The hypotheses that [`Oracle::facts`] left out.
    fn distant_facts(&mut self, _store: &mut Store) -> Vec<Lemma> {
        Vec::new()
    }

    /// An evar that only hypotheses mention arrives as a constant. Describes it, and lets `meta` stand for it too.
    fn adopt_evar(&mut self, _store: &mut Store, _constant: Term, _meta: Term) -> Option<MetaInfo> {
        None
    }

    /// The lemmas filed under the family `head`, in order of priority. `None` gives those that are filed
    /// under no symbol, and `Some("*")` gives all.
    fn lemmas(&mut self, store: &mut Store, category: Category, head: Option<&str>) -> Vec<Lemma>;

    /// Whether the user gave a `by` tactic.
    fn has_tactic(&self) -> bool;
}

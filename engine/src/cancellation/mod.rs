//! Cancellation: a backtracking search over the atoms on the left and the items wanted on the right.
//!
//! Its state is a sequent, `opened`, `wanted` and `history`, each of which undoes itself. `open` fills it,
//! `agenda` orders the items, `run` makes choices among the `moves` and `refine`ments under a strategy that `solve`
//! picks, `cancel` makes only the choices that are forced, and `derive` turns the result into a certificate.

mod agenda;
mod cancel;
mod derive;
mod draft;
mod explain;
mod facts;
mod finish;
mod flatten;
mod frame;
mod hints;
mod history;
mod inference;
mod lookalike;
mod moves;
mod open;
mod opened;
mod outline;
mod prune;
mod refine;
mod remainder;
mod run;
mod solve;
mod steps;
mod take;
mod wanted;

pub use derive::{Builder, Part};
pub(crate) use draft::Draft;
pub use explain::{Difference, Finding, Miss};
pub use inference::Inference;
pub use opened::Root;
pub(crate) use outline::{Conjunct, Conjuncts, Outline, Reach, Writer};
pub use remainder::Remainder;
pub(crate) use steps::{Halves, balanced};
pub(crate) use take::{Taken, take};

use crate::prover::Prover;
use crate::rule::Backtrack;
use crate::sequent::{self, Hypothesis, Sequent};
use crate::{Bunch, BunchId, Context, Law, Layer, Logic, Mark, Resource, Symbol, Term};
use hints::Hint;
use history::{Explored, History, Link};
use opened::{Event, Lineage, Opened};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;
use wanted::{Chain, Firing, Item, ItemId, Origin, Priority, Status, Tier, Want, Wanted};

/// How freely one attempt searches.
#[derive(Clone, Copy, Debug)]
pub struct Strategy {
    /// Use hints, the context and the user's provers. Without this nothing is fetched from outside.
    pub is_informed: bool,
    /// Never reconsider the cancellation of two equal atoms.
    pub commits: bool,
    /// Hand unproved facts to the user. No evar then takes one of several candidates.
    pub is_lenient: bool,
    /// Unfold what type-class search may unfold, as Iris's own framing does, and make the moves of `lookalike`.
    pub sees_through: bool,
    /// The most refinements in a row with no cancellation.
    pub idle_limit: u32,
}

impl Strategy {
    pub const PLAIN: Strategy =
        Strategy { is_informed: false, commits: true, is_lenient: false, sees_through: false, idle_limit: 2 };
}

/// What went wrong on abandoned branches, for the explanation.
#[derive(Default)]
pub(crate) struct Notes {
    guards: Vec<(Rc<str>, Term)>,
    looping: Vec<Rc<str>>,
    cycle: Vec<Rc<str>>,
    uninhabited: Option<(Rc<str>, Term)>,
    hit_idle_limit: bool,
    pub gave_up: bool,
    met_user_hint: bool,
    pub met_leftovers: bool,
    sought_binding: bool,
    /// An explanation is under way, and whether it has an atom that the user's provers match with none.
    is_explaining: bool,
    has_hopeless_atom: bool,
}

#[derive(Clone, Copy)]
pub struct Snapshot {
    context: Mark,
    prover: usize,
    sequent: sequent::Mark,
    opened: opened::Mark,
    wanted: wanted::Mark,
    history: history::Mark,
}

impl Snapshot {
    /// Whether the locals up to this level were open then.
    fn has_level(self, level: u32) -> bool {
        level as usize <= self.context.scope
    }
}

#[derive(Default)]
struct Caches {
    hints: FxHashMap<(bool, Term), Rc<[Hint]>>,
    /// The heads that the user's hints seen so far match.
    partners: FxHashSet<Option<Symbol>>,
    droppable: FxHashMap<Term, Option<Law>>,
}

pub struct Search<'c, 'a> {
    pub cx: &'c mut Context<'a>,
    pub logic: Logic,
    pub prover: Prover,
    /// Whether Coq may run a fixpoint on whatever its argument computes. Nothing bounds that work.
    pub may_evaluate: bool,
    strategy: Strategy,
    /// Whether this is the attempt with the user's laws about any head, and with equations between sums.
    is_last_resort: bool,
    sequent: Sequent<Lineage>,
    opened: Opened,
    wanted: Wanted,
    history: History,
    /// Set when the facts contradict each other, which ends the search.
    absurdity: Option<Term>,
    caches: Caches,
    is_informed: bool,
    notes: Notes,
}

impl Backtrack for Search<'_, '_> {
    type Mark = Snapshot;

    fn mark(&self) -> Snapshot {
        self.snapshot()
    }

    fn undo(&mut self, mark: Snapshot) {
        self.restore(mark);
    }

    fn step(&mut self) -> bool {
        true
    }
}

impl<'c, 'a> Search<'c, 'a> {
    fn empty(cx: &'c mut Context<'a>, logic: Logic) -> Self {
        let outer = cx.scope.clone();
        let mut search = Search {
            cx,
            logic,
            prover: Prover::default(),
            may_evaluate: true,
            strategy: Strategy::PLAIN,
            is_last_resort: false,
            sequent: Sequent::default(),
            opened: Opened::new(outer.clone(), logic.emp),
            wanted: Wanted::default(),
            history: History::default(),
            absurdity: None,
            caches: Caches::default(),
            is_informed: false,
            notes: Notes::default(),
        };
        outer
            .into_iter()
            .skip(search.cx.given_locals())
            .for_each(|local| search.prover.assume_if_proof(search.cx, logic, local));
        search
    }

    fn item(&self, id: ItemId) -> &Item {
        &self.wanted.items[id.0 as usize]
    }

    fn shape_of(&mut self, id: ItemId) -> Term {
        self.cx.shape(self.wanted.items[id.0 as usize].term)
    }

    fn left(&self, id: Resource) -> &Hypothesis<Lineage> {
        &self.sequent[id]
    }

    /// The items directly below one: its operands, or the premise that replaced it.
    fn children(&self, id: ItemId) -> Vec<ItemId> {
        match (&self.item(id).want, &self.item(id).status) {
            (Want::Edge(layers, last), _) => layers.iter().filter_map(Layer::beside).chain([*last]).collect(),
            (Want::Pure { fact, rest, .. }, _) => vec![*fact, *rest],
            (_, Status::Refined { premise, .. }) => vec![*premise],
            _ => Vec::new(),
        }
    }

    /// An item and all below it, in reading order.
    fn descendants(&self, root: ItemId) -> Vec<ItemId> {
        let (mut found, mut pending) = (Vec::new(), vec![root]);
        while let Some(id) = pending.pop() {
            found.push(id);
            pending.extend(self.children(id).into_iter().rev());
        }
        found
    }

    fn is_ambient(&self, left: Resource) -> bool {
        self.left(left).origin.root.is_some_and(|root| self.opened.roots[root].is_ambient)
    }

    fn bunch(&mut self, bunch: Bunch) -> BunchId {
        self.opened.bunches.push(bunch);
        BunchId(self.opened.bunches.len() as u32 - 1)
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            context: self.cx.mark(),
            prover: self.prover.mark(),
            sequent: self.sequent.mark(),
            opened: self.opened.mark(),
            wanted: self.wanted.mark(),
            history: self.history.mark(),
        }
    }

    pub fn restore(&mut self, snapshot: Snapshot) {
        self.wanted.undo(snapshot.wanted);
        self.opened.undo(snapshot.opened);
        self.history.undo(snapshot.history);
        self.sequent.undo(snapshot.sequent);
        self.absurdity = None;
        self.prover.undo(snapshot.prover);
        self.cx.undo(snapshot.context);
    }

    /// Runs `attempt`, and undoes what it did if it gives false.
    fn tentatively(&mut self, attempt: impl FnOnce(&mut Self) -> bool) -> bool {
        let snapshot = self.snapshot();
        let done = attempt(self);
        if !done {
            self.restore(snapshot);
        }
        done
    }

    /// Gives the provers the hypotheses of the goal's context, once. Not to be undone.
    pub fn inform(&mut self) {
        if !std::mem::replace(&mut self.is_informed, true) {
            for fact in self.cx.facts().iter() {
                self.prover.assume(self.cx, fact.statement, fact.proof);
            }
        }
    }
}

//! Cancellation: a backtracking search over the atoms on the left and the items wanted on the right.
//!
//! The state changes in place and a trail undoes it. `open` fills it, `agenda` orders the items, `run`
//! makes choices among the `moves` and `refine`ments, `cancel` makes only those that are forced, and
//! `derive` turns the result into a certificate.

mod agenda;
mod cancel;
mod deed;
mod derive;
mod explain;
mod facts;
mod finish;
mod flatten;
mod frame;
mod hints;
mod insight;
mod moves;
mod open;
mod prune;
mod refine;
mod remainder;
mod run;
mod steps;
mod take;

pub use deed::Deed;
pub use derive::{Builder, Part};
pub use explain::{Difference, Finding, Miss};
pub use open::Root;
pub use remainder::Remainder;
pub(crate) use steps::{Halves, balanced};
pub(crate) use take::{Taken, take};

use crate::prover::{Equal, Prover};
use crate::sequent::{self, EntryId, Hypothesis, Sequent};
use crate::{Context, Law, Layer, Logic, Mark, Meta, Nest, NestId, Opening, Resource, Rule, Step, Symbol, Term};
use agenda::Priority;
use hints::Hint;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct ItemId(u32);

/// The hints that led to an atom, latest first.
type Chain = Option<usize>;

struct Link {
    parent: Chain,
    name: Rc<str>,
    /// The hint and what it was applied to; meeting these again is a cycle.
    key: (Term, Term),
}

/// Where an atom on the left comes from.
#[derive(Clone, Copy)]
struct Lineage {
    root: Option<usize>,
    chain: Chain,
}

#[derive(Clone)]
enum Want {
    Emp,
    /// Stars and existentials, as `Logic::edge` gives them.
    Edge(Rc<[Layer<ItemId>]>, ItemId),
    Pure {
        law: Law,
        fact: ItemId,
        rest: ItemId,
    },
    Atom,
    /// An assertion with a meta at its head.
    Frame,
    Top(Law),
    /// A proposition. For a hint's premise, `proof` is the meta that awaits it.
    Fact {
        proof: Option<Term>,
        guards: Option<Rc<str>>,
    },
    /// Once its premise is solved, the rule's conclusion joins the left.
    Fire(Rc<Firing>),
    /// Disposes of what is left on the left.
    Finish,
}

struct Firing {
    rule: Rule,
    premise: ItemId,
    trigger: Option<EntryId>,
    link: usize,
    /// Whether its trigger is all of its premise. If not, a later branch may have other atoms and facts for the rest.
    is_settled: bool,
    /// The premises for which it has fired, on any branch.
    subjects: RefCell<Vec<Term>>,
}

/// A forward refinement of a left atom by a hint, all of whose consequences have been searched.
#[derive(Clone)]
struct Explored {
    key: (Resource, Term),
    firing: Rc<Firing>,
}

#[derive(Clone)]
enum Status {
    /// A connective, or an item that is not scheduled yet.
    Inert,
    Pending(Priority),
    Matched {
        entry: EntryId,
        equal: Equal,
        copy: Option<Law>,
    },
    /// Follows from another item, by a proof or by conversion.
    Refined {
        premise: ItemId,
        proof: Option<Term>,
        name: Option<Rc<str>>,
    },
    Proved(Term),
    /// A top element took these atoms.
    Absorbed(Rc<[Resource]>),
    /// A fact that is handed to the user.
    Handed,
    Done,
}

/// What an item passes on to the items that replace it.
#[derive(Clone, Copy, Default)]
struct Origin {
    /// Items of a higher focus come first. A rule's premise is solved before the rule fires.
    focus: u32,
    chain: Chain,
    /// Only the atoms that are already on the left may serve, as for the premise of a forward hint.
    is_direct: bool,
    /// Its facts must be proved, not handed to the user.
    is_strict: bool,
}

struct Item {
    term: Term,
    want: Want,
    origin: Origin,
    status: Status,
}

/// A step on the left. `Step::Rule` is completed by the derivation of `premise`, if there is one.
struct Event {
    step: Step,
    premise: Option<ItemId>,
    name: Option<Rc<str>>,
    /// Whether the atoms that it gives descend from no single atom.
    is_rootless: bool,
    /// The number of locals open before it.
    scope: usize,
}

/// How freely one attempt searches.
#[derive(Clone, Copy, Debug)]
pub struct Strategy {
    /// Use hints, the context and the user's provers. Without this nothing is fetched from outside.
    pub is_informed: bool,
    /// Never reconsider the cancellation of two equal atoms.
    pub commits: bool,
    /// Hand unproved facts to the user. No evar then takes one of several candidates.
    pub is_lenient: bool,
    /// Unfold what type-class search may unfold, as Iris's own framing does, and make the moves of `insight`.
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
    lengths: [usize; 8],
    idle: u32,
    matched: u32,
}

impl Snapshot {
    /// Whether the locals up to this level were open then.
    fn has_level(self, level: u32) -> bool {
        level as usize <= self.context.scope
    }
}

pub struct Search<'c, 'a> {
    pub cx: &'c mut Context<'a>,
    pub logic: Logic,
    pub prover: Prover,
    strategy: Strategy,
    /// Whether this is the attempt with the user's laws about any head, and with equations between sums.
    is_last_resort: bool,
    /// The locals that were open before the search.
    outer: Vec<Term>,
    roots: Vec<Root>,
    /// The left side, if it has no roots.
    left_side: Term,
    /// The opening of the whole left side, and its part for each root.
    start: Opening,
    root_nests: Vec<NestId>,
    goal: Option<ItemId>,

    sequent: Sequent<Lineage>,
    nests: Vec<Nest>,
    items: Vec<Item>,
    events: Vec<Event>,
    links: Vec<Link>,
    /// Witnesses and variables of hints, which all need a value in the end.
    variables: Vec<Term>,
    /// Forward refinements that an earlier sibling branch has covered.
    asleep: Vec<Explored>,
    /// Left atoms with a meta at the head.
    left_frames: Vec<Resource>,
    trail: Vec<(ItemId, Status)>,
    idle: u32,
    /// Cancellations on this branch.
    matched: u32,
    /// Set when the facts contradict each other, which ends the search.
    absurdity: Option<Term>,

    agenda: BTreeSet<(Priority, ItemId)>,
    /// Items before this one have been scheduled.
    scheduled: usize,
    watchers: FxHashMap<Meta, Vec<ItemId>>,
    watched: FxHashSet<(Meta, ItemId)>,
    hints: FxHashMap<(bool, Term), Rc<[Hint]>>,
    /// The heads that the user's hints seen so far match.
    partners: FxHashSet<Option<Symbol>>,
    droppable: FxHashMap<Term, Option<Law>>,
    is_informed: bool,
    notes: Notes,
}

impl<'c, 'a> Search<'c, 'a> {
    fn empty(cx: &'c mut Context<'a>, logic: Logic) -> Self {
        let outer = cx.scope.clone();
        let mut search = Search {
            cx,
            logic,
            prover: Prover::default(),
            strategy: Strategy::PLAIN,
            is_last_resort: false,
            outer: outer.clone(),
            roots: Vec::new(),
            left_side: logic.emp,
            start: NestId(0).into(),
            root_nests: Vec::new(),
            goal: None,
            sequent: Sequent::default(),
            nests: vec![Nest::Emp],
            items: Vec::new(),
            events: Vec::new(),
            links: Vec::new(),
            variables: Vec::new(),
            asleep: Vec::new(),
            left_frames: Vec::new(),
            trail: Vec::new(),
            idle: 0,
            matched: 0,
            absurdity: None,
            agenda: BTreeSet::new(),
            scheduled: 0,
            watchers: FxHashMap::default(),
            watched: FxHashSet::default(),
            hints: FxHashMap::default(),
            partners: FxHashSet::default(),
            droppable: FxHashMap::default(),
            is_informed: false,
            notes: Notes::default(),
        };
        outer.into_iter().for_each(|local| search.prover.assume_if_proof(search.cx, logic, local));
        search
    }

    fn item(&self, id: ItemId) -> &Item {
        &self.items[id.0 as usize]
    }

    fn shape_of(&mut self, id: ItemId) -> Term {
        self.cx.shape(self.items[id.0 as usize].term)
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
        self.left(left).origin.root.is_some_and(|root| self.roots[root].is_ambient)
    }

    fn nest(&mut self, nest: Nest) -> NestId {
        self.nests.push(nest);
        NestId(self.nests.len() as u32 - 1)
    }

    fn put_status(&mut self, id: ItemId, status: Status) -> Status {
        let new = if let Status::Pending(priority) = status { Some(priority) } else { None };
        let old = std::mem::replace(&mut self.items[id.0 as usize].status, status);
        if let Status::Pending(priority) = old {
            self.agenda.remove(&(priority, id));
        }
        self.agenda.extend(new.map(|priority| (priority, id)));
        old
    }

    fn set_status(&mut self, id: ItemId, status: Status) {
        let old = self.put_status(id, status);
        self.trail.push((id, old));
    }

    pub fn snapshot(&self) -> Snapshot {
        let lengths = [
            self.trail.len(),
            self.nests.len(),
            self.items.len(),
            self.events.len(),
            self.links.len(),
            self.variables.len(),
            self.asleep.len(),
            self.scheduled,
        ];
        Snapshot {
            context: self.cx.mark(),
            prover: self.prover.mark(),
            sequent: self.sequent.mark(),
            lengths,
            idle: self.idle,
            matched: self.matched,
        }
    }

    pub fn restore(&mut self, snapshot: Snapshot) {
        let [trail, nests, items, events, links, variables, asleep, scheduled] = snapshot.lengths;
        for (id, status) in self.trail.split_off(trail).into_iter().rev() {
            self.put_status(id, status);
        }
        self.sequent.undo(snapshot.sequent);
        self.left_frames.retain(|frame| (frame.0 as usize) < self.sequent.len());
        self.nests.truncate(nests);
        self.items.truncate(items);
        self.events.truncate(events);
        self.links.truncate(links);
        self.variables.truncate(variables);
        self.asleep.truncate(asleep);
        (self.scheduled, self.idle, self.matched, self.absurdity) = (scheduled, snapshot.idle, snapshot.matched, None);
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

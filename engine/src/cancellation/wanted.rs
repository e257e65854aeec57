//! The right side of a search: the items that are wanted, and what has become of each.

use crate::prover::Equal;
use crate::sequent::EntryId;
use crate::{Law, Layer, Meta, Resource, Rule, Term};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ItemId(pub u32);

/// The hints that led to an atom, latest first: an index into the links of the history.
pub type Chain = Option<usize>;

#[derive(Clone)]
pub enum Want {
    /// Nothing of its own: the unit, or a list that its elements have replaced.
    Emp,
    /// Stars and existentials, as `Logic::edge` gives them.
    Edge(Rc<[Layer<ItemId>]>, ItemId),
    Pure {
        law: Law,
        fact: ItemId,
        rest: ItemId,
    },
    Atom,
    /// An assertion with a meta at its head, or for its list.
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

pub struct Firing {
    pub rule: Rule,
    pub premise: ItemId,
    pub trigger: Option<EntryId>,
    pub link: usize,
    /// Whether its trigger is all of its premise. If not, a later branch may have other atoms and facts for the rest.
    pub is_settled: bool,
    /// The premises for which it has fired, on any branch.
    pub subjects: RefCell<Vec<Term>>,
}

#[derive(Clone)]
pub enum Status {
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
pub struct Origin {
    /// Items of a higher focus come first. A rule's premise is solved before the rule fires.
    pub focus: u32,
    pub chain: Chain,
    /// Only the atoms that are already on the left may serve, as for the premise of a forward hint.
    pub is_direct: bool,
    /// Its facts must be proved, not handed to the user.
    pub is_strict: bool,
}

pub struct Item {
    pub term: Term,
    pub want: Want,
    pub origin: Origin,
    pub status: Status,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tier {
    /// Decided without a choice: a fact with no meta, or a frame that has received its value.
    Check,
    /// An atom whose ground argument leaves it one candidate, or one that matches to the letter.
    Unique,
    /// An equation that gives metas their values.
    Equation,
    /// An atom with a ground argument and no candidate, which only a hint can help.
    Stuck,
    /// An atom with several candidates, whose choice matters to other items.
    Shared,
    /// Such an atom whose metas are its own. These come last, where matching alone decides them.
    Private,
    /// An atom with neither a ground argument nor a candidate.
    Vague,
    /// An item that was put off in the hope of learning more.
    Late,
    /// An atom that a frame on the left is to supply.
    Framed,
    Frame,
    Top,
    /// A fact about a frame that has no value yet.
    AfterFrames,
    Last,
    /// An item that `cancel` cannot advance.
    Parked,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Priority {
    pub focus: Reverse<u32>,
    pub tier: Tier,
    pub candidates: u32,
}

#[derive(Default)]
pub struct Wanted {
    pub goal: Option<ItemId>,
    pub items: Vec<Item>,
    /// Exactly the items that are pending, in the order in which they are to be tried.
    pub agenda: BTreeSet<(Priority, ItemId)>,
    /// Items before this one have been scheduled.
    pub scheduled: usize,
    /// Witnesses and variables of hints, which all need a value in the end.
    pub variables: Vec<Term>,
    /// The items that each meta has occurred in.
    pub watchers: FxHashMap<Meta, Vec<ItemId>>,
    pub watched: FxHashSet<(Meta, ItemId)>,
    /// Each item that has changed, with its former status.
    trail: Vec<(ItemId, Status)>,
}

#[derive(Clone, Copy)]
pub struct Mark {
    items: usize,
    scheduled: usize,
    variables: usize,
    trail: usize,
}

impl Wanted {
    fn put_status(&mut self, id: ItemId, status: Status) -> Status {
        let new = if let Status::Pending(priority) = status { Some(priority) } else { None };
        let old = std::mem::replace(&mut self.items[id.0 as usize].status, status);
        if let Status::Pending(priority) = old {
            self.agenda.remove(&(priority, id));
        }
        self.agenda.extend(new.map(|priority| (priority, id)));
        old
    }

    pub fn set_status(&mut self, id: ItemId, status: Status) {
        let old = self.put_status(id, status);
        self.trail.push((id, old));
    }

    pub fn mark(&self) -> Mark {
        Mark {
            items: self.items.len(),
            scheduled: self.scheduled,
            variables: self.variables.len(),
            trail: self.trail.len(),
        }
    }

    pub fn undo(&mut self, mark: Mark) {
        for (id, status) in self.trail.split_off(mark.trail).into_iter().rev() {
            self.put_status(id, status);
        }
        self.items.truncate(mark.items);
        self.variables.truncate(mark.variables);
        self.scheduled = mark.scheduled;
    }
}

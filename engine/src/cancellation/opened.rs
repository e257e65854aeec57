//! The left side of a search: how it was opened, and the steps that have been taken on it.

use super::wanted::{Chain, ItemId};
use crate::{Bunch, BunchId, Opening, Resource, Step, Term};
use std::rc::Rc;

/// A hypothesis of a goal that has several.
#[derive(Clone, Copy, Debug)]
pub struct Root {
    pub term: Term,
    /// It stays available whatever happens, so no frame takes it.
    pub is_ambient: bool,
    /// It is one atom, whatever its form.
    pub is_opaque: bool,
}

/// Where an atom on the left comes from.
#[derive(Clone, Copy)]
pub struct Lineage {
    pub root: Option<usize>,
    pub chain: Chain,
}

/// A step on the left. `Step::Rule` is completed by the derivation of `premise`, if there is one.
pub struct Event {
    pub step: Step,
    pub premise: Option<ItemId>,
    pub name: Option<Rc<str>>,
    /// Whether the atoms that it gives descend from no single atom.
    pub is_rootless: bool,
    /// The number of locals open before it.
    pub scope: usize,
}

pub struct Opened {
    /// The locals that were open before the search.
    pub outer: Vec<Term>,
    pub roots: Vec<Root>,
    /// The left side, if it has no roots.
    pub left_side: Term,
    /// The opening of the whole left side, and its part for each root.
    pub start: Opening,
    pub root_bunches: Vec<BunchId>,
    pub bunches: Vec<Bunch>,
    pub events: Vec<Event>,
    /// Left atoms with a meta at the head.
    pub left_frames: Vec<Resource>,
}

#[derive(Clone, Copy)]
pub struct Mark {
    bunches: usize,
    events: usize,
    left_frames: usize,
}

impl Opened {
    pub fn new(outer: Vec<Term>, left_side: Term) -> Self {
        let (roots, root_bunches, events, left_frames) = Default::default();
        Opened {
            outer,
            roots,
            left_side,
            start: BunchId(0).into(),
            root_bunches,
            bunches: vec![Bunch::Emp],
            events,
            left_frames,
        }
    }

    pub fn mark(&self) -> Mark {
        Mark { bunches: self.bunches.len(), events: self.events.len(), left_frames: self.left_frames.len() }
    }

    pub fn undo(&mut self, mark: Mark) {
        self.bunches.truncate(mark.bunches);
        self.events.truncate(mark.events);
        self.left_frames.truncate(mark.left_frames);
    }
}

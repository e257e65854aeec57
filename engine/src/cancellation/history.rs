//! The hints that have been applied on the present branch of a search.

use super::wanted::{Chain, Firing};
use crate::{Resource, Term};
use std::rc::Rc;

pub struct Link {
    pub parent: Chain,
    pub name: Rc<str>,
    /// The hint and what it was applied to; meeting these again is a cycle.
    pub key: (Term, Term),
}

/// A forward refinement of a left atom by a hint, all of whose consequences have been searched.
#[derive(Clone)]
pub struct Explored {
    pub key: (Resource, Term),
    pub firing: Rc<Firing>,
}

#[derive(Default)]
pub struct History {
    pub links: Vec<Link>,
    /// Forward refinements that an earlier sibling branch has covered.
    pub explored: Vec<Explored>,
    /// Refinements since the last cancellation.
    pub idle: u32,
    /// Cancellations.
    pub matched: u32,
}

#[derive(Clone, Copy)]
pub struct Mark {
    links: usize,
    explored: usize,
    idle: u32,
    matched: u32,
}

impl History {
    pub fn mark(&self) -> Mark {
        Mark { links: self.links.len(), explored: self.explored.len(), idle: self.idle, matched: self.matched }
    }

    pub fn undo(&mut self, mark: Mark) {
        self.links.truncate(mark.links);
        self.explored.truncate(mark.explored);
        (self.idle, self.matched) = (mark.idle, mark.matched);
    }
}

//! The terms that a traversal has seen.

use crate::Term;
use std::cell::RefCell;

thread_local! {
    /// One for each depth to which traversals have been nested.
    static SPARE: RefCell<Vec<Visited>> = RefCell::default();
}

/// A set of terms that is emptied in constant time. Filling a hash table took a quarter of a long search.
#[derive(Default)]
pub(super) struct Visited {
    /// A term is in the set if its stamp is the present one.
    stamps: Vec<u32>,
    present: u32,
}

impl Visited {
    /// Lends `work` an empty set for `root` and its parts.
    pub fn with(root: Term, work: impl FnOnce(&mut Visited)) {
        let mut set = SPARE.with_borrow_mut(Vec::pop).filter(|set| set.present < u32::MAX).unwrap_or_default();
        set.present += 1;
        set.stamps.resize(set.stamps.len().max(root.index() + 1), 0);
        work(&mut set);
        SPARE.with_borrow_mut(|spare| spare.push(set));
    }

    /// Says whether `term` is new.
    pub fn insert(&mut self, term: Term) -> bool {
        std::mem::replace(&mut self.stamps[term.index()], self.present) != self.present
    }
}

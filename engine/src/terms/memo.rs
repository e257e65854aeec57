//! The results of one traversal.

use crate::Term;
use rustc_hash::FxHashMap;
use std::hash::Hash;

/// Most traversals end sooner than this, and are cheaper with no table.
const UNRECORDED: u32 = 32;

/// Keeps a traversal linear in the distinct terms, but for a constant.
pub struct Memo<K = Term> {
    results: FxHashMap<K, Term>,
    unrecorded: u32,
}

impl<K> Default for Memo<K> {
    fn default() -> Self {
        Memo { results: FxHashMap::default(), unrecorded: 0 }
    }
}

impl<K: Eq + Hash> Memo<K> {
    pub fn get(&self, key: &K) -> Option<Term> {
        self.results.get(key).copied()
    }

    /// Returns `result`.
    pub fn record(&mut self, key: K, result: Term) -> Term {
        if self.unrecorded < UNRECORDED {
            self.unrecorded += 1;
        } else {
            self.results.insert(key, result);
        }
        result
    }
}

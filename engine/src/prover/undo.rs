//! Collections that can return to an earlier state.

use rustc_hash::FxHashMap;
use std::hash::Hash;

pub trait Undo {
    fn mark(&self) -> usize;
    fn undo(&mut self, mark: usize);
}

impl<T> Undo for Vec<T> {
    fn mark(&self) -> usize {
        self.len()
    }

    fn undo(&mut self, mark: usize) {
        self.truncate(mark);
    }
}

pub struct UndoMap<K, V> {
    map: FxHashMap<K, V>,
    log: Vec<(K, Option<V>)>,
}

impl<K, V> Default for UndoMap<K, V> {
    fn default() -> Self {
        Self { map: FxHashMap::default(), log: Vec::new() }
    }
}

impl<K: Clone + Eq + Hash, V> UndoMap<K, V> {
    pub fn get(&self, key: &K) -> Option<&V> {
        self.map.get(key)
    }

    pub fn contains(&self, key: &K) -> bool {
        self.map.contains_key(key)
    }

    pub fn insert(&mut self, key: K, value: V) {
        let former = self.map.insert(key.clone(), value);
        self.log.push((key, former));
    }
}

impl<K: Eq + Hash, V> Undo for UndoMap<K, V> {
    fn mark(&self) -> usize {
        self.log.len()
    }

    fn undo(&mut self, mark: usize) {
        for (key, former) in self.log.drain(mark..).rev() {
            match former {
                Some(value) => self.map.insert(key, value),
                None => self.map.remove(&key),
            };
        }
    }
}

/// A list for each key, oldest item first.
pub struct UndoLists<K, V> {
    map: FxHashMap<K, Vec<V>>,
    log: Vec<K>,
}

impl<K, V> Default for UndoLists<K, V> {
    fn default() -> Self {
        Self { map: FxHashMap::default(), log: Vec::new() }
    }
}

impl<K: Copy + Eq + Hash, V> UndoLists<K, V> {
    pub fn get(&self, key: K) -> &[V] {
        self.map.get(&key).map_or(&[], Vec::as_slice)
    }

    pub fn push(&mut self, key: K, item: V) {
        self.map.entry(key).or_default().push(item);
        self.log.push(key);
    }
}

impl<K: Eq + Hash, V> Undo for UndoLists<K, V> {
    fn mark(&self) -> usize {
        self.log.len()
    }

    fn undo(&mut self, mark: usize) {
        for key in self.log.drain(mark..) {
            self.map.get_mut(&key).and_then(Vec::pop);
        }
    }
}

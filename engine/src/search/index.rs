//! The left atoms that are on offer, by head and by the key of each argument.

use crate::prover::Prover;
use crate::{Context, Law, Resource, Slot, Symbol, Term};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct EntryId(pub u32);

/// A way in which a left atom can serve: as itself, or as a copy of something that it gives.
pub struct Entry {
    pub left: Resource,
    pub shape: Term,
    pub copy: Option<Law>,
    pub is_offered: bool,
    /// The keyed buckets that hold it while it is on offer; `None` until they are computed.
    buckets: Option<Vec<usize>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key {
    Head(Option<Symbol>),
    /// `None` collects the entries whose argument there has a meta.
    Argument(Option<Symbol>, u32, Option<Term>),
}

/// At most two buckets, which hold every entry that might match some atom.
#[derive(Clone, Copy, Default)]
pub struct Candidates {
    buckets: [Option<usize>; 2],
    pub count: usize,
    /// Whether a ground argument narrowed them, or the atom has no meta.
    pub is_anchored: bool,
}

/// Keys are computed on the first query, so a goal that only reorders its atoms never pays for them.
#[derive(Default)]
pub struct Index {
    pub entries: Vec<Entry>,
    exact: BTreeSet<(Term, EntryId)>,
    keys: FxHashMap<Key, usize>,
    buckets: Vec<BTreeSet<EntryId>>,
    head_buckets: Vec<usize>,
    unkeyed: Vec<EntryId>,
    version: u64,
}

pub fn head_of(cx: &Context, shape: Term) -> Option<Symbol> {
    cx.store.head_symbol(shape).map(|symbol| cx.store.family(symbol))
}

fn keyed_arguments(cx: &Context, shape: Term) -> Vec<(u32, Term)> {
    let (head, arguments) = cx.store.spine(shape);
    (0..).zip(arguments.iter().copied()).filter(|&(at, _)| cx.store.slot(head, at as usize) != Slot::Soft).collect()
}

impl Index {
    pub fn entry(&self, id: EntryId) -> &Entry {
        &self.entries[id.0 as usize]
    }

    pub fn add(&mut self, left: Resource, shape: Term, copy: Option<Law>) {
        let id = self.entries.len() as u32;
        self.entries.push(Entry { left, shape, copy, is_offered: false, buckets: None });
        self.offer(id..id + 1);
    }

    pub fn offer(&mut self, ids: Range<u32>) {
        for id in ids.map(EntryId) {
            let entry = &mut self.entries[id.0 as usize];
            entry.is_offered = true;
            self.exact.extend(entry.copy.is_none().then_some((entry.shape, id)));
            match &entry.buckets {
                Some(buckets) => buckets.iter().for_each(|&bucket| self.buckets[bucket].extend([id])),
                None => self.unkeyed.push(id),
            }
        }
    }

    pub fn withdraw(&mut self, ids: Range<u32>) {
        for id in ids.map(EntryId) {
            let entry = &mut self.entries[id.0 as usize];
            entry.is_offered = false;
            self.exact.remove(&(entry.shape, id));
            for &bucket in entry.buckets.iter().flatten() {
                self.buckets[bucket].remove(&id);
            }
        }
    }

    pub fn truncate(&mut self, length: u32) {
        self.withdraw(length..self.entries.len() as u32);
        self.entries.truncate(length as usize);
    }

    /// The first atom on offer that is this very term.
    pub fn exact(&self, shape: Term) -> Option<EntryId> {
        self.exact.range((shape, EntryId(0))..=(shape, EntryId(u32::MAX))).next().map(|found| found.1)
    }

    fn refresh(&mut self, cx: &mut Context, prover: &mut Prover) {
        let version = prover.version(cx);
        if std::mem::replace(&mut self.version, version) != version {
            self.keys.clear();
            self.buckets.clear();
            self.head_buckets.clear();
            self.entries.iter_mut().for_each(|entry| entry.buckets = None);
            self.unkeyed = (0..self.entries.len() as u32).map(EntryId).collect();
        }
        for id in std::mem::take(&mut self.unkeyed) {
            let entry = self.entries.get(id.0 as usize);
            let Some(&Entry { shape, is_offered: true, buckets: None, .. }) = entry else { continue };
            let head = head_of(cx, shape);
            let mut keys = vec![Key::Head(head)];
            for (position, argument) in keyed_arguments(cx, shape) {
                let key = (!cx.store.summary(argument).has_meta).then(|| prover.key(cx, argument));
                keys.push(Key::Argument(head, position, key));
            }
            let file = |key| {
                let bucket = *self.keys.entry(key).or_insert(self.buckets.len());
                if bucket == self.buckets.len() {
                    self.buckets.push(BTreeSet::new());
                    self.head_buckets.extend(matches!(key, Key::Head(_)).then_some(bucket));
                }
                self.buckets[bucket].insert(id);
                bucket
            };
            self.entries[id.0 as usize].buckets = Some(keys.into_iter().map(file).collect());
        }
    }

    fn union(&self, keys: [Option<Key>; 2]) -> Candidates {
        let buckets = keys.map(|key| self.keys.get(&key?).copied());
        let count = buckets.iter().flatten().map(|&bucket| self.buckets[bucket].len()).sum();
        Candidates { buckets, count, is_anchored: false }
    }

    /// One shape on offer for each head.
    pub fn one_per_head(&mut self, cx: &mut Context, prover: &mut Prover) -> Vec<Term> {
        self.refresh(cx, prover);
        let first = self.head_buckets.iter().filter_map(|&bucket| self.buckets[bucket].first());
        first.map(|&id| self.entry(id).shape).collect()
    }

    /// Every entry with the head of `shape`.
    pub fn with_head(&mut self, cx: &mut Context, prover: &mut Prover, shape: Term) -> Candidates {
        self.refresh(cx, prover);
        self.union([Some(Key::Head(head_of(cx, shape))), None])
    }

    /// The fewest entries that one argument of the resolved `shape` narrows its partners down to.
    pub fn candidates(&mut self, cx: &mut Context, prover: &mut Prover, shape: Term) -> Candidates {
        let mut best = self.with_head(cx, prover, shape);
        let (head, mut is_anchored) = (head_of(cx, shape), !cx.store.summary(shape).has_meta);
        for (position, argument) in keyed_arguments(cx, shape) {
            if !cx.store.summary(argument).has_meta {
                is_anchored = true;
                if best.count > 0 {
                    let keys = [Some(prover.key(cx, argument)), None];
                    let narrowed = self.union(keys.map(|key| Some(Key::Argument(head, position, key))));
                    best = std::cmp::min_by_key(best, narrowed, |candidates| candidates.count);
                }
            }
        }
        Candidates { is_anchored, ..best }
    }

    /// The first of `candidates` from `start` on. Valid until the prover's version changes.
    pub fn next(&self, candidates: Candidates, start: u32) -> Option<EntryId> {
        let first = |&bucket: &usize| self.buckets[bucket].range(EntryId(start)..).next().copied();
        candidates.buckets.iter().flatten().filter_map(first).min()
    }

    pub fn all(&self, candidates: Candidates) -> Vec<EntryId> {
        std::iter::successors(self.next(candidates, 0), |last| self.next(candidates, last.0 + 1)).collect()
    }
}

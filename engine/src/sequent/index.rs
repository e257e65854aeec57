//! The left atoms that are on offer, by head and by the key of each argument.

use crate::prover::Prover;
use crate::{Context, Law, Node, Resource, Slot, Symbol, Term};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::collections::BTreeSet;
use std::hash::Hash;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct EntryId(pub u32);

/// A way in which a left atom can serve: as itself, or as a copy of something that it gives.
pub struct Entry {
    pub left: Resource,
    pub shape: Term,
    pub copy: Option<Law>,
    pub is_offered: bool,
    /// The buckets that hold it while it is on offer; `None` until they are computed.
    head_bucket: Option<usize>,
    keyed_buckets: Option<Vec<usize>>,
}

/// A head, the position of an argument, and something about the argument.
type Key<T> = (Option<Symbol>, u32, T);

#[derive(Clone, Copy)]
enum Bucket {
    Head(usize),
    Keyed(usize),
}

/// Up to this many entries that agree on one argument are compared on the others.
const MOST_COMPARED: usize = 32;

/// At most two buckets, which hold every entry that might match some atom.
#[derive(Clone, Copy, Default)]
pub struct Candidates {
    buckets: [Option<Bucket>; 2],
    /// At least as many as can match.
    pub count: usize,
    /// Whether a ground argument narrowed them, or the atom has no meta.
    pub is_anchored: bool,
}

/// Each table is filled by the first query that needs it. So a goal that only reorders its atoms pays for none,
/// and one whose atoms match to the letter never starts the provers.
#[derive(Default)]
pub struct Index {
    pub entries: Vec<Entry>,
    exact: BTreeSet<(Term, EntryId)>,

    heads: FxHashMap<Option<Symbol>, usize>,
    head_buckets: Vec<BTreeSet<EntryId>>,
    /// The one entry that has ever had this very argument, or `None` if several have.
    spellings: FxHashMap<Key<Term>, Option<EntryId>>,
    unfiled: Vec<EntryId>,

    /// By the provers' key. `None` collects the entries whose argument there has a meta.
    keys: FxHashMap<Key<Option<Term>>, usize>,
    keyed_buckets: Vec<BTreeSet<EntryId>>,
    unkeyed: Vec<EntryId>,
    version: u64,
}

pub fn head_of(cx: &Context, shape: Term) -> Option<Symbol> {
    cx.store.head_symbol(shape).map(|symbol| cx.store.family(symbol))
}

fn keyed_arguments(cx: &Context, shape: Term) -> SmallVec<[(u32, Term); 4]> {
    let arguments = (0..).zip(cx.store.arguments(shape).iter().copied());
    arguments.filter(|&(at, _)| cx.store.slot(shape, at as usize) != Slot::Soft).collect()
}

/// Puts an entry into the bucket of `key`, and says which that is.
fn file<K: Eq + Hash>(
    keys: &mut FxHashMap<K, usize>,
    buckets: &mut Vec<BTreeSet<EntryId>>,
    key: K,
    id: EntryId,
) -> usize {
    let bucket = *keys.entry(key).or_insert(buckets.len());
    buckets.resize_with(buckets.len().max(bucket + 1), BTreeSet::new);
    buckets[bucket].insert(id);
    bucket
}

impl Index {
    pub fn entry(&self, id: EntryId) -> &Entry {
        &self.entries[id.0 as usize]
    }

    pub fn add(&mut self, left: Resource, shape: Term, copy: Option<Law>) {
        let id = self.entries.len() as u32;
        self.entries.push(Entry { left, shape, copy, is_offered: false, head_bucket: None, keyed_buckets: None });
        self.offer(id..id + 1);
    }

    pub fn offer(&mut self, ids: Range<u32>) {
        for id in ids.map(EntryId) {
            let entry = &mut self.entries[id.0 as usize];
            entry.is_offered = true;
            self.exact.extend(entry.copy.is_none().then_some((entry.shape, id)));
            match entry.head_bucket {
                Some(bucket) => self.head_buckets[bucket].extend([id]),
                None => self.unfiled.push(id),
            }
            match &entry.keyed_buckets {
                Some(buckets) => buckets.iter().for_each(|&bucket| self.keyed_buckets[bucket].extend([id])),
                None => self.unkeyed.push(id),
            }
        }
    }

    pub fn withdraw(&mut self, ids: Range<u32>) {
        for id in ids.map(EntryId) {
            let entry = &mut self.entries[id.0 as usize];
            entry.is_offered = false;
            self.exact.remove(&(entry.shape, id));
            if let Some(bucket) = entry.head_bucket {
                self.head_buckets[bucket].remove(&id);
            }
            for &bucket in entry.keyed_buckets.iter().flatten() {
                self.keyed_buckets[bucket].remove(&id);
            }
        }
    }

    pub fn truncate(&mut self, length: u32) {
        self.withdraw(length..self.entries.len() as u32);
        self.entries.truncate(length as usize);
    }

    /// The first atom on offer that is this very term.
    pub fn exact(&self, shape: Term) -> Option<EntryId> {
        self.all_exact(shape).next()
    }

    pub(crate) fn all_exact(&self, shape: Term) -> impl DoubleEndedIterator<Item = EntryId> {
        self.exact.range((shape, EntryId(0))..=(shape, EntryId(u32::MAX))).map(|found| found.1)
    }

    fn file_by_head(&mut self, cx: &Context) {
        for id in std::mem::take(&mut self.unfiled) {
            let entry = self.entries.get(id.0 as usize);
            let Some(&Entry { shape, is_offered: true, head_bucket: None, .. }) = entry else { continue };
            let head = head_of(cx, shape);
            self.entries[id.0 as usize].head_bucket = Some(file(&mut self.heads, &mut self.head_buckets, head, id));
            for (position, argument) in keyed_arguments(cx, shape) {
                self.spellings.entry((head, position, argument)).and_modify(|only| *only = None).or_insert(Some(id));
            }
        }
    }

    fn file_by_key(&mut self, cx: &mut Context, prover: &mut Prover) {
        let version = prover.version(cx);
        if std::mem::replace(&mut self.version, version) != version {
            self.keys.clear();
            self.keyed_buckets.clear();
            self.entries.iter_mut().for_each(|entry| entry.keyed_buckets = None);
            self.unkeyed = (0..self.entries.len() as u32).map(EntryId).collect();
        }
        for id in std::mem::take(&mut self.unkeyed) {
            let entry = self.entries.get(id.0 as usize);
            let Some(&Entry { shape, is_offered: true, keyed_buckets: None, .. }) = entry else { continue };
            let (head, arguments) = (head_of(cx, shape), keyed_arguments(cx, shape));
            let bucket = |(position, argument)| {
                let key = (!cx.store.summary(argument).has_meta).then(|| prover.key(cx, argument));
                file(&mut self.keys, &mut self.keyed_buckets, (head, position, key), id)
            };
            self.entries[id.0 as usize].keyed_buckets = Some(arguments.into_iter().map(bucket).collect());
        }
    }

    fn bucket(&self, bucket: Bucket) -> &BTreeSet<EntryId> {
        match bucket {
            Bucket::Head(position) => &self.head_buckets[position],
            Bucket::Keyed(position) => &self.keyed_buckets[position],
        }
    }

    fn union(&self, buckets: [Option<Bucket>; 2]) -> Candidates {
        let count = buckets.iter().flatten().map(|&bucket| self.bucket(bucket).len()).sum();
        Candidates { buckets, count, is_anchored: false }
    }

    /// One shape on offer for each head.
    pub fn one_per_head(&mut self, cx: &Context) -> Vec<Term> {
        self.file_by_head(cx);
        self.head_buckets.iter().filter_map(BTreeSet::first).map(|&id| self.entry(id).shape).collect()
    }

    /// Every entry with the head of `shape`.
    pub fn with_head(&mut self, cx: &Context, shape: Term) -> Candidates {
        self.file_by_head(cx);
        self.union([self.heads.get(&head_of(cx, shape)).copied().map(Bucket::Head), None])
    }

    /// The entry that has every argument of the resolved `shape` to the letter, but for bare metas, and is the
    /// only one with one of them. The provers may know of more candidates.
    pub fn likeliest(&mut self, cx: &Context, shape: Term) -> Option<EntryId> {
        self.file_by_head(cx);
        let (head, mut arguments) = (head_of(cx, shape), keyed_arguments(cx, shape));
        arguments.retain(|argument| !matches!(cx.store.node(argument.1), Node::Meta(_)));
        let id =
            arguments.iter().find_map(|&(position, argument)| *self.spellings.get(&(head, position, argument))?)?;
        // The id may have gone to another entry since.
        let entry =
            self.entries.get(id.0 as usize).filter(|entry| entry.is_offered && head_of(cx, entry.shape) == head)?;
        let theirs = cx.store.arguments(entry.shape);
        arguments.iter().all(|(position, argument)| theirs.get(*position as usize) == Some(argument)).then_some(id)
    }

    /// The fewest entries that one argument of the resolved `shape` narrows its partners down to.
    pub fn candidates(&mut self, cx: &mut Context, prover: &mut Prover, shape: Term) -> Candidates {
        let (all, mut ground) = (self.with_head(cx, shape), keyed_arguments(cx, shape));
        ground.retain(|argument| !cx.store.summary(argument.1).has_meta);
        let is_anchored = !ground.is_empty() || !cx.store.summary(shape).has_meta;
        if all.count == 0 {
            return Candidates { is_anchored, ..all };
        }
        self.file_by_key(cx, prover);
        let head = head_of(cx, shape);
        let agreeing = |(position, argument)| {
            let keys = [Some(prover.key(cx, argument)), None];
            self.union(keys.map(|key| self.keys.get(&(head, position, key)).copied().map(Bucket::Keyed)))
        };
        let by_argument: SmallVec<[Candidates; 4]> = ground.into_iter().map(agreeing).collect();
        let mut best = by_argument.iter().copied().min_by_key(|candidates| candidates.count).unwrap_or(all);
        // An address and a field's name may each have several entries, and together just one.
        if by_argument.len() > 1 && (2..=MOST_COMPARED).contains(&best.count) {
            let holds =
                |set: &Candidates, id| set.buckets.iter().flatten().any(|&bucket| self.bucket(bucket).contains(id));
            best.count = self.all(best).iter().filter(|id| by_argument.iter().all(|set| holds(set, id))).count();
        }
        Candidates { is_anchored, ..best }
    }

    /// The first of `candidates` from `start` on. Valid until the prover's version changes.
    pub fn next(&self, candidates: Candidates, start: u32) -> Option<EntryId> {
        let first = |&bucket: &Bucket| self.bucket(bucket).range(EntryId(start)..).next().copied();
        candidates.buckets.iter().flatten().filter_map(first).min()
    }

    pub fn all(&self, candidates: Candidates) -> Vec<EntryId> {
        std::iter::successors(self.next(candidates, 0), |last| self.next(candidates, last.0 + 1)).collect()
    }
}

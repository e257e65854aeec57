//! The laws and hints that outlive a call.

use crate::import::{Dangling, validate};
use crate::syntax::{Entry, LemmaKind, Node};
use rustc_hash::FxHashMap;
use specular_engine::Category;
use std::rc::Rc;

pub struct Stored {
    pub kind: LemmaKind,
    pub entry: Entry,
    /// The number of its table. The lemmas of a dump are in the call's.
    pub table: Option<u32>,
    pub nodes: Rc<[Node]>,
    /// Where it is filed; `None` until it has been read.
    pub filing: Option<Filing>,
    /// Its drawer and its place there, when it was last filed.
    pub rank: (u32, usize),
}

pub struct Filing {
    pub category: Category,
    /// For each reading of the lemma, the families of the heads that it matches. None means any.
    pub readings: Vec<Vec<Rc<str>>>,
}

/// A database, or the laws: lemma keys by category and head.
pub type Drawer = FxHashMap<Category, FxHashMap<Rc<str>, Vec<u32>>>;

/// The head under which lemmas about any head are filed, and the one under which all are.
pub const ANY: &str = "";
pub const ALL: &str = "*";

#[derive(Default)]
pub struct Library {
    pub(crate) lemmas: FxHashMap<u32, Stored>,
    pub(crate) drawers: FxHashMap<u32, Drawer>,
    /// How many tables there have been.
    tables: u32,
}

/// The key of the drawer that holds the laws.
pub const LAWS: u32 = 0;

impl Library {
    /// Stores a lemma with a table of its own, in place of any with this key.
    pub fn add(&mut self, key: u32, kind: LemmaKind, entry: Entry, nodes: Vec<Node>) -> Result<(), Dangling> {
        self.add_all(vec![(key, kind, entry)], nodes)
    }

    /// Likewise for lemmas that share a table.
    pub fn add_all(&mut self, lemmas: Vec<(u32, LemmaKind, Entry)>, nodes: Vec<Node>) -> Result<(), Dangling> {
        validate(0, &nodes, lemmas.iter().flat_map(|(_, _, entry)| [entry.proof, entry.statement]))?;
        let (table, nodes) = (Some(self.tables), Rc::<[Node]>::from(nodes));
        self.tables = self.tables.wrapping_add(1);
        lemmas.into_iter().for_each(|(key, kind, entry)| self.add_validated(key, kind, entry, table, nodes.clone()));
        Ok(())
    }

    pub(crate) fn add_validated(
        &mut self,
        key: u32,
        kind: LemmaKind,
        entry: Entry,
        table: Option<u32>,
        nodes: Rc<[Node]>,
    ) {
        self.lemmas.insert(key, Stored { kind, entry, table, nodes, filing: None, rank: (0, 0) });
    }

    pub(crate) fn lemma(&self, key: u32) -> Option<&Stored> {
        self.lemmas.get(&key)
    }

    pub(crate) fn rank(&self, key: u32) -> Option<(u32, usize)> {
        self.lemmas.get(&key).map(|stored| stored.rank)
    }

    /// The keys filed under `head` in any of `drawers`, each once.
    pub(crate) fn find(&self, drawers: &[u32], category: Category, head: &str) -> Vec<u32> {
        let lists = drawers.iter().filter_map(|drawer| self.drawers.get(drawer)?.get(&category)?.get(head));
        let mut seen = rustc_hash::FxHashSet::default();
        lists.flatten().copied().filter(|&key| seen.insert(key)).collect()
    }
}

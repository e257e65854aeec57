//! The terms of one call. A large goal comes in parts, and each is reified while Coq writes the next.

use crate::import::{Dangling, Imported, Importer, Origins, validate};
use crate::syntax::{Id, Node};
use specular_engine::{MetaInfo, Store};
use std::time::{Duration, Instant};

/// Room for the laws and the proof of a small goal, so that the store seldom grows.
const EXPECTED_TERMS: usize = 2048;

pub struct Table {
    pub(crate) store: Store,
    pub(crate) metas: Vec<MetaInfo>,
    pub(crate) nodes: Vec<Node>,
    pub(crate) imported: Imported,
    pub(crate) origins: Origins,
    /// Spent on reification so far.
    pub(crate) time: Duration,
}

impl Default for Table {
    fn default() -> Self {
        let (metas, nodes, imported, origins, time) = Default::default();
        Table { store: Store::with_capacity(EXPECTED_TERMS), metas, nodes, imported, origins, time }
    }
}

impl Table {
    pub fn extend(&mut self, nodes: Vec<Node>) -> Result<(), Dangling> {
        let (start, first) = (Instant::now(), self.nodes.len());
        validate(first, &nodes, [])?;
        self.nodes.extend(nodes);
        let Table { store, metas, nodes, imported, origins, .. } = self;
        let mut importer = Importer { store, origins, nodes, table: imported, metas: Some(metas) };
        for id in first..nodes.len() {
            importer.term(id as Id);
        }
        self.time += start.elapsed();
        Ok(())
    }
}

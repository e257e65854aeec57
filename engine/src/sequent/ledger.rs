//! An index of all the hypotheses that there have been, used up or not.

use super::Index;
use crate::{Resource, Term};

/// It is filled on demand, so a proof that never asks pays nothing.
#[derive(Default)]
pub struct Ledger {
    pub index: Index,
    /// The first entry of each hypothesis that has been entered.
    starts: Vec<u32>,
}

impl Ledger {
    pub fn next(&self) -> Resource {
        Resource(self.starts.len() as u32)
    }

    /// Enters the next hypothesis under each of `shapes`.
    pub fn enter(&mut self, shapes: impl IntoIterator<Item = Term>) {
        let resource = self.next();
        self.starts.push(self.index.entries.len() as u32);
        shapes.into_iter().for_each(|shape| self.index.add(resource, shape, None));
    }

    pub fn truncate(&mut self, hypotheses: usize) {
        if let Some(&start) = self.starts.get(hypotheses) {
            self.index.truncate(start);
            self.starts.truncate(hypotheses);
        }
    }
}

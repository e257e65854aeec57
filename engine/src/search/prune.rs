//! Tests that spare the search hopeless or arbitrary choices.

use super::index::{EntryId, head_of};
use super::{ItemId, Origin, Search, Want};
use crate::Term;
use crate::prover::Effort;
use petgraph::algo::maximum_matching;
use petgraph::graph::{NodeIndex, UnGraph};

/// Candidate pairs tested for one step of the budget.
const PAIRS_PER_STEP: u64 = 32;

/// The size of a maximum matching between `left` vertices, numbered from 0, and the others of `edges`.
fn matching_size(left: usize, edges: impl Iterator<Item = (usize, EntryId)>) -> usize {
    let edges = edges.map(|(item, entry)| (NodeIndex::new(item), NodeIndex::new(left + entry.0 as usize)));
    let graph = UnGraph::<(), ()>::from_edges(edges);
    if graph.edge_count() == 0 { 0 } else { maximum_matching(&graph).len() }
}

impl Search<'_, '_> {
    /// False only if the pending atoms and the free ones cannot be paired off, each pair taken alone.
    pub(super) fn is_feasible(&mut self) -> bool {
        let pending = self.pending();
        let is_open_ended = self.free_left_frame().is_some()
            || self.strategy.sees_through
            || pending.iter().any(|&id| matches!(self.item(id).want, Want::Fire(_)))
            || (self.strategy.is_informed && (self.has_costly_provers() || self.can_refine_left()));
        if is_open_ended {
            return true;
        }
        let (mut edges, mut needy, mut has_other_takers) = (Vec::new(), Vec::new(), false);
        for (vertex, &id) in pending.iter().enumerate() {
            has_other_takers |= matches!(self.item(id).want, Want::Frame | Want::Top(_));
            if !matches!(self.item(id).want, Want::Atom) {
                continue;
            }
            let shape = self.shape(self.item(id).term);
            let hints = self.hints(false, shape);
            if hints.iter().any(|hint| hint.fires()) {
                return true;
            }
            let candidates = self.index.candidates(self.cx, &mut self.prover, shape);
            if !self.cx.spend(candidates.count as u64 / PAIRS_PER_STEP) {
                return false;
            }
            let mut entries = self.index.all(candidates);
            entries.retain(|&entry| self.would_match(entry, shape, Effort::BuiltIn));
            has_other_takers |= !hints.is_empty();
            needy.extend((hints.is_empty() && !self.has_copy(&entries, shape)).then_some(vertex));
            edges.extend(entries.into_iter().map(|entry| (vertex, entry)));
        }
        let of_needy = edges.iter().copied().filter(|edge| needy.binary_search(&edge.0).is_ok());
        if matching_size(pending.len(), of_needy) < needy.len() {
            return false;
        }
        if has_other_takers || !pending.iter().any(|&id| matches!(self.item(id).want, Want::Finish)) {
            return true;
        }
        // One matching covers both sides whenever each side is covered by some matching.
        let mut linear = self.free_lefts();
        if self.drop_together(&linear).is_some() {
            return true;
        }
        linear.retain(|&left| self.drop_law(self.left(left).term).is_none());
        let of_linear = edges.into_iter().filter(|edge| linear.binary_search(&self.index.entry(edge.1).left).is_ok());
        matching_size(pending.len(), of_linear) == linear.len()
    }

    /// Whether a pending ground atom has no derivation, even before the other items take their share.
    pub(super) fn fails_alone(&mut self, id: ItemId) -> bool {
        let is_waiting = self.tier(id).is_some() && matches!(self.item(id).want, Want::Atom);
        // Other items could supply it through a frame or a rule that fires, or remove an ambiguity.
        let is_independent = self.left_frames.is_empty() && !self.strategy.is_lenient && !self.has_firing_hints();
        if !is_waiting || !is_independent || self.agenda.first().is_some_and(|first| first.0.focus.0 > 0) {
            return false;
        }
        let (snapshot, term, origin) = (self.snapshot(), self.item(id).term, self.item(id).origin);
        let fails = self.cx.is_ground(term) && {
            self.idle = 0;
            self.add_item(term, Want::Atom, Origin { focus: 1, ..origin });
            self.settle(snapshot.context);
            !self.run(1)
        };
        self.restore(snapshot);
        fails
    }

    pub(super) fn can_refine_left(&mut self) -> bool {
        let shapes = self.index.one_per_head(self.cx);
        shapes.into_iter().any(|shape| !self.hints(true, shape).is_empty())
    }

    /// Whether an atom can be served without using up a partner.
    fn has_copy(&mut self, entries: &[EntryId], shape: Term) -> bool {
        entries.iter().any(|&entry| self.index.entry(entry).copy.is_some())
            || (self.strategy.is_informed
                && (!self.spent_entries(shape).is_empty()
                    || entries.iter().any(|&entry| self.duplication(entry).is_some())))
    }

    /// The partners of `shape` that differ from each other, up to two. One that needs no meta stands alone.
    pub(super) fn distinct_partners(&mut self, shape: Term) -> Vec<EntryId> {
        let candidates = self.index.candidates(self.cx, &mut self.prover, shape);
        let (mut partners, mut cursor) = (Vec::<EntryId>::new(), 0);
        let is_ground = self.cx.is_ground(shape);
        while let Some(entry) = self.index.next(candidates, cursor).filter(|_| is_ground || partners.len() < 2) {
            cursor = entry.0 + 1;
            let offered = self.index.entry(entry).shape;
            if !self.cx.spend(1) {
                // Too many to tell that there is only one.
                return vec![entry, entry];
            }
            if !self.would_match(entry, shape, Effort::BuiltIn) {
                continue;
            }
            let is_copy = self.index.entry(entry).copy.is_some();
            if is_ground && !is_copy && self.cx.is_ground(offered) {
                return vec![entry];
            }
            match partners.iter().position(|&known| self.cx.identical(self.index.entry(known).shape, offered)) {
                Some(twin) if !is_copy && self.index.entry(partners[twin]).copy.is_some() => partners[twin] = entry,
                Some(_) => {}
                None => partners.push(entry),
            }
        }
        partners
    }

    /// Whether cancelling the atom would choose among several values for some meta, on either side.
    pub(super) fn is_ambiguous(&mut self, id: ItemId, shape: Term) -> bool {
        match self.distinct_partners(shape)[..] {
            [] => false,
            [entry] => !self.cx.is_ground(self.index.entry(entry).shape) && self.has_rival(id, shape, entry),
            _ => true,
        }
    }

    fn has_rival(&mut self, id: ItemId, shape: Term, entry: EntryId) -> bool {
        let rivals = self.pending();
        !self.cx.identical(shape, self.index.entry(entry).shape)
            && rivals.into_iter().any(|rival| {
                if rival == id || !matches!(self.item(rival).want, Want::Atom) {
                    return false;
                }
                let other = self.shape(self.item(rival).term);
                head_of(self.cx, other) == head_of(self.cx, shape)
                    && self.would_match(entry, other, Effort::BuiltIn)
                    && !self.cx.identical(other, shape)
            })
    }
}

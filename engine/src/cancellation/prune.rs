//! Tests that spare the search hopeless or arbitrary choices.

use super::{ItemId, Origin, Search, Want};
use crate::prover::Effort;
use crate::sequent::{EntryId, head_of};
use crate::{Category, Class, Lemma, Term};
use petgraph::algo::maximum_matching;
use petgraph::graph::{NodeIndex, UnGraph};
use rustc_hash::FxHashMap;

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
            || self.is_last_resort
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
            let shape = self.shape_of(id);
            let hints = self.hints(false, shape);
            if hints.iter().any(|hint| hint.fires()) {
                return true;
            }
            let candidates = self.sequent.index.candidates(self.cx, &mut self.prover, shape);
            if !self.cx.spend(candidates.count as u64 / PAIRS_PER_STEP) {
                return false;
            }
            let mut entries = self.sequent.index.all(candidates);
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
        let mut linear = self.sequent.free();
        if self.drop_together(&linear).is_some() {
            return true;
        }
        linear.retain(|&left| self.drop_law(self.left(left).term).is_none());
        let of_linear =
            edges.into_iter().filter(|edge| linear.binary_search(&self.sequent.index.entry(edge.1).left).is_ok());
        matching_size(pending.len(), of_linear) == linear.len()
    }

    /// False only if some head has too few atoms on one side, whatever their arguments are.
    pub(super) fn are_heads_balanced(&mut self) -> bool {
        if !self.has_costly_provers()
            || self.strategy.is_lenient
            || !self.opened.left_frames.is_empty()
            || self.can_refine_left()
        {
            return true;
        }
        let (mut surplus, mut is_exact) = (FxHashMap::<_, isize>::default(), true);
        for id in self.pending() {
            let shape = self.shape_of(id);
            match self.item(id).want.clone() {
                Want::Atom if self.hints(false, shape).is_empty() => {
                    *surplus.entry(head_of(self.cx, shape)).or_default() -= 1
                }
                Want::Atom | Want::Fire(_) => return true,
                Want::Frame | Want::Top(_) => is_exact = false,
                _ => {}
            }
        }
        let lefts: Vec<Term> = self.sequent.free().into_iter().map(|left| self.atom(left)).collect();
        lefts.iter().for_each(|&shape| *surplus.entry(head_of(self.cx, shape)).or_default() += 1);
        let is_linear = [Class::Copy, Class::Drop].into_iter().all(|class| {
            let laws = self.cx.all_lemmas(Category::Law(class));
            laws.iter().all(|law| !self.is_of_this_logic(law))
        });
        !is_linear || surplus.values().all(|&count| count == 0 || (count > 0 && !is_exact))
    }

    fn is_of_this_logic(&self, law: &Lemma) -> bool {
        let entails = self.cx.store.arguments(self.cx.store.conclusion(law.statement)).get(1);
        entails.is_none_or(|&entails| head_of(self.cx, entails) == head_of(self.cx, self.logic.entails))
    }

    /// The pending items that are tied to one by their metas.
    fn group_of(&mut self, id: ItemId) -> Vec<ItemId> {
        let (mut group, mut next) = (vec![id], 0);
        while let Some(&member) = group.get(next) {
            for meta in self.cx.open_metas(self.item(member).term) {
                for &other in self.wanted.watchers.get(&meta).into_iter().flatten() {
                    group.extend((self.tier(other).is_some() && !group.contains(&other)).then_some(other));
                }
            }
            next += 1;
        }
        group
    }

    /// Whether a pending item has no derivation, even before `rival` and the other items take their share.
    pub(super) fn fails_alone(&mut self, id: ItemId, rival: ItemId) -> bool {
        // Other items could supply it through a frame or a rule that fires, or remove an ambiguity.
        let is_independent =
            self.opened.left_frames.is_empty() && !self.strategy.is_lenient && !self.has_firing_hints();
        if self.tier(id).is_none()
            || !is_independent
            || self.wanted.agenda.first().is_some_and(|first| first.0.focus.0 > 0)
        {
            return false;
        }
        let is_ground_atom = matches!(self.item(id).want, Want::Atom) && self.cx.is_ground(self.item(id).term);
        // The test pays for a whole group only if each try may run the user's tactic.
        let is_worth_it = is_ground_atom
            || (self.strategy.is_informed
                && self.has_costly_provers()
                && self.sequent.index.entries.iter().all(|entry| !self.cx.store.summary(entry.shape).has_meta));
        let group = if is_worth_it { self.group_of(id) } else { return false };
        if group.iter().any(|&id| id == rival || !matches!(self.item(id).want, Want::Atom | Want::Fact { .. })) {
            return false;
        }
        let snapshot = self.snapshot();
        self.history.idle = 0;
        for id in group {
            let (term, want, origin) = (self.item(id).term, self.item(id).want.clone(), self.item(id).origin);
            self.add_item(term, want, Origin { focus: 1, ..origin });
        }
        self.settle(snapshot.context);
        let fails = !self.run(1);
        self.restore(snapshot);
        fails
    }

    pub(super) fn can_refine_left(&mut self) -> bool {
        let shapes = self.sequent.index.one_per_head(self.cx);
        shapes.into_iter().any(|shape| !self.hints(true, shape).is_empty())
    }

    /// Whether an atom can be served without using up a partner.
    fn has_copy(&mut self, entries: &[EntryId], shape: Term) -> bool {
        entries.iter().any(|&entry| self.sequent.index.entry(entry).copy.is_some())
            || (self.strategy.is_informed
                && (!self.spent_entries(shape).is_empty()
                    || entries.iter().any(|&entry| self.duplication(entry).is_some())))
    }

    /// The partners of `shape` that differ from each other, up to two. One that needs no meta stands alone.
    pub(super) fn distinct_partners(&mut self, shape: Term) -> Vec<EntryId> {
        let candidates = self.sequent.index.candidates(self.cx, &mut self.prover, shape);
        let (mut partners, mut cursor) = (Vec::<EntryId>::new(), 0);
        let is_ground = self.cx.is_ground(shape);
        while let Some(entry) = self.sequent.index.next(candidates, cursor).filter(|_| is_ground || partners.len() < 2)
        {
            cursor = entry.0 + 1;
            let offered = self.sequent.index.entry(entry).shape;
            if !self.cx.spend(1) {
                // Too many to tell that there is only one.
                return vec![entry, entry];
            }
            if !self.would_match(entry, shape, Effort::BuiltIn) {
                continue;
            }
            let is_copy = self.sequent.index.entry(entry).copy.is_some();
            if is_ground && !is_copy && self.cx.is_ground(offered) {
                return vec![entry];
            }
            match partners.iter().position(|&known| self.cx.identical(self.sequent.index.entry(known).shape, offered)) {
                Some(twin) if !is_copy && self.sequent.index.entry(partners[twin]).copy.is_some() => {
                    partners[twin] = entry
                }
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
            [entry] => !self.cx.is_ground(self.sequent.index.entry(entry).shape) && self.has_rival(id, shape, entry),
            _ => true,
        }
    }

    fn has_rival(&mut self, id: ItemId, shape: Term, entry: EntryId) -> bool {
        let rivals = self.pending();
        !self.cx.identical(shape, self.sequent.index.entry(entry).shape)
            && rivals.into_iter().any(|rival| {
                if rival == id || !matches!(self.item(rival).want, Want::Atom) {
                    return false;
                }
                let other = self.cx.shape(self.item(rival).term);
                head_of(self.cx, other) == head_of(self.cx, shape)
                    && self.would_match(entry, other, Effort::BuiltIn)
                    && !self.cx.identical(other, shape)
            })
    }
}

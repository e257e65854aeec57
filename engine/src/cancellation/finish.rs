//! The end of a branch: top elements, dropped atoms and witnesses that nothing determined.

use super::{Event, ItemId, Search, Status, Want};
use crate::laws::{self, Record};
use crate::{Binder, Bunch, BunchId, Class, Law, Layer, Meta, Resource, Role, Step, Term, coq};
use rustc_hash::FxHashSet;

impl Search<'_, '_> {
    /// A top element takes what is left, except in the premise of a rule.
    pub(super) fn absorb(&mut self, id: ItemId) -> bool {
        let mut lefts = self.sequent.free();
        let is_last = self.item(id).origin.focus == 0;
        lefts.retain(|&left| is_last && !self.is_ambient(left));
        lefts.iter().for_each(|&left| self.sequent.consume(left));
        self.wanted.set_status(id, Status::Absorbed(lefts.into()));
        true
    }

    pub(super) fn drop_law(&mut self, assertion: Term) -> Option<Law> {
        let assertion = self.cx.shape(assertion);
        if !self.caches.droppable.contains_key(&assertion) {
            let law = self.logic.law(self.cx, Class::Drop, assertion);
            self.caches.droppable.insert(assertion, law);
        }
        self.caches.droppable[&assertion].clone()
    }

    pub(super) fn drop_together(&mut self, lefts: &[Resource]) -> Option<Law> {
        let terms: Vec<Term> = lefts.iter().map(|&left| self.left(left).term).collect();
        let whole = self.logic.make_stars(self.cx, &terms);
        self.drop_law(whole)
    }

    /// Drops atoms in one step if the logic allows, and else one by one, up to the first that must stay.
    pub(super) fn drop_all(&mut self, lefts: &[Resource]) -> bool {
        if lefts.len() > 1 && self.drop_group(lefts) {
            return true;
        }
        lefts.chunks(1).all(|single| self.drop_group(single))
    }

    fn drop_group(&mut self, lefts: &[Resource]) -> bool {
        let Some(law) = self.drop_together(lefts) else { return false };
        let mut from = None;
        for &left in lefts.iter().rev() {
            self.sequent.consume(left);
            let atom = self.bunch(Bunch::Atom(left));
            from = Some(from.map_or(atom, |rest| self.bunch(Bunch::Star(atom, rest))));
        }
        let (from, proof) = (from.unwrap_or(BunchId(0)), self.cx.use_law(&law, coq::Logic::sep_drop, &[]));
        let step = Step::Rule {
            from,
            premise: laws::Drop::of(&law).assertion,
            conclusion: self.logic.emp,
            proof,
            to: BunchId(0).into(),
        };
        self.opened.events.push(Event {
            step,
            premise: None,
            name: None,
            is_rootless: false,
            scope: self.cx.scope.len(),
        });
        true
    }

    pub(super) fn finish(&mut self, id: ItemId) -> bool {
        if let Some(frame) = self.free_left_frame() {
            return self.cx.unify(self.left(frame).term, self.logic.emp);
        }
        let lefts = self.sequent.free();
        let is_dropped = self.drop_all(&lefts);
        self.notes.met_leftovers |= !is_dropped;
        let is_finished = is_dropped && self.inhabit() && self.cx.takes_solution();
        self.wanted.set_status(id, Status::Done);
        is_finished
    }

    /// The engine's own metas that still need a value, oldest first.
    pub(super) fn undetermined(&mut self) -> Vec<Meta> {
        let mut metas: Vec<Meta> =
            self.wanted.variables.clone().into_iter().flat_map(|term| self.cx.open_metas(term)).collect();
        metas.retain(|&meta| !self.cx.meta(meta).is_evar);
        metas.sort_unstable();
        metas.dedup();
        metas
    }

    /// Finds instances for class variables, and any value for witnesses that nothing constrains.
    fn inhabit(&mut self) -> bool {
        let undetermined = self.undetermined();
        let under_evars = if undetermined.is_empty() { FxHashSet::default() } else { self.cx.under_evars() };
        for meta in undetermined.into_iter().filter(|meta| !under_evars.contains(meta)) {
            let (ty, level) = (self.cx.meta(meta).ty, self.cx.meta(meta).level as usize);
            let ty = self.cx.resolve(ty);
            let is_class = self.cx.store.head_role(ty) == Some(Role::Class);
            if self.strategy.is_lenient && !is_class {
                continue;
            }
            let (value, sees_all_facts) = (self.cx.inhabitant(meta), level >= self.cx.scope.len());
            // It may be a proof.
            let value = value.or_else(|| sees_all_facts.then(|| self.prove_fact(ty, self.cx.metas.len()))?);
            if !value.is_some_and(|value| self.cx.assign(meta, value)) && !self.strategy.is_lenient {
                self.notes.uninhabited = Some((self.cx.meta(meta).name.clone(), ty));
                return false;
            }
        }
        true
    }

    /// The binders directly in an item, if it is an edge.
    pub(super) fn binders(&self, id: ItemId) -> Vec<Binder> {
        match &self.item(id).want {
            Want::Edge(layers, _) => layers.iter().filter_map(Layer::binder).cloned().collect(),
            _ => Vec::new(),
        }
    }
}

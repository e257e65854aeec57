//! The end of a branch: frames, top elements, dropped atoms and witnesses that nothing determined.

use super::agenda::Tier;
use super::{Event, ItemId, Search, Status, Want};
use crate::{Binder, Class, Law, Layer, Meta, Method, Nest, NestId, Resource, Role, Step, Term, View};
use rustc_hash::FxHashSet;

impl Search<'_, '_> {
    pub(super) fn free_left_frame(&self) -> Option<Resource> {
        self.left_frames.iter().copied().find(|&frame| self.left(frame).is_free)
    }

    /// A frame on the left supplies all the atoms that found no partner.
    pub(super) fn fill_left_frame(&mut self) -> bool {
        let mut waiting = self.pending();
        waiting.retain(|&id| self.tier(id) == Some(Tier::Framed));
        let atoms: Vec<Term> = waiting.into_iter().map(|id| self.item(id).term).collect();
        let value = self.logic.make_stars(self.cx, &atoms);
        self.free_left_frame().is_some_and(|frame| self.cx.unify(self.left(frame).term, value))
    }

    /// A frame on the right takes what is left, and then is wanted like any other assertion.
    pub(super) fn fill_frame(&mut self, id: ItemId) -> bool {
        let (shape, origin) = (self.shape(self.item(id).term), self.item(id).origin);
        let mut witnesses = Vec::new();
        if let Some(meta) = self.cx.flex_head(shape) {
            let mut lefts = self.free_lefts();
            lefts.retain(|&left| !self.is_ambient(left));
            let mut parts: Vec<Term> = lefts.iter().map(|&left| self.left(left).term).collect();
            let mut binders = self.escaping(meta, shape, &parts);
            if !binders.is_empty() {
                parts.splice(0..0, self.facts_about(&binders));
                binders = self.escaping(meta, shape, &parts);
            }
            let body = self.logic.make_stars(self.cx, &parts);
            let value = self.logic.make_exists(self.cx, &binders, body);
            if !self.cx.unify(shape, value) {
                return false;
            }
            witnesses.extend(binders.iter().map(|binder| binder.variable));
        }
        let (value, first) = (self.shape(shape), self.variables.len());
        let premise = self.want(value, origin);
        for (position, witness) in witnesses.into_iter().enumerate() {
            let variable = self.variables.get(first + position).copied();
            variable.map(|variable| self.cx.unify(variable, witness));
        }
        self.set_status(id, Status::Refined { premise, proof: None, name: None });
        true
    }

    /// The locals of `parts` that a frame cannot see, and so has to quantify over.
    fn escaping(&mut self, frame: Meta, shape: Term, parts: &[Term]) -> Vec<Binder> {
        let (level, arguments) = (self.cx.meta(frame).level, self.cx.store.spine(shape).1);
        let mut binders = Vec::new();
        for variable in self.cx.locals_of(parts) {
            if self.cx.store.summary(variable).level > level && !arguments.contains(&variable) {
                let ty = self.cx.binder_type(variable);
                binders.extend(self.logic.quantifier(self.cx, ty).map(|law| Binder { variable, law }));
            }
        }
        binders
    }

    /// The pure assertions opened on the left that speak of these variables.
    fn facts_about(&mut self, binders: &[Binder]) -> Vec<Term> {
        let laws = self.events.iter().filter_map(|event| match &event.step {
            Step::Assume { law, .. } => Some(law.clone()),
            _ => None,
        });
        let mut assertions = Vec::new();
        for law in laws.collect::<Vec<Law>>() {
            let (assertion, rest) = (law.arguments[3], law.arguments[5]);
            let is_about = binders.iter().any(|binder| self.cx.store.contains(assertion, binder.variable));
            assertions.extend((is_about && matches!(self.logic.view(self.cx, rest), View::Emp)).then_some(assertion));
        }
        assertions
    }

    /// A top element takes what is left, except in the premise of a rule.
    pub(super) fn absorb(&mut self, id: ItemId) -> bool {
        let mut lefts = self.free_lefts();
        let is_last = self.item(id).origin.focus == 0;
        lefts.retain(|&left| is_last && !self.is_ambient(left));
        lefts.iter().for_each(|&left| self.consume(left));
        self.set_status(id, Status::Absorbed(lefts.into()));
        true
    }

    pub(super) fn drop_law(&mut self, assertion: Term) -> Option<Law> {
        let assertion = self.shape(assertion);
        if !self.droppable.contains_key(&assertion) {
            let law = self.logic.law(self.cx, Class::Drop, assertion);
            self.droppable.insert(assertion, law);
        }
        self.droppable[&assertion].clone()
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
            self.consume(left);
            let atom = self.nest(Nest::Atom(left));
            from = Some(from.map_or(atom, |rest| self.nest(Nest::Star(atom, rest))));
        }
        let (from, proof) = (from.unwrap_or(NestId(0)), self.cx.use_law(&law, "Logic.sep_drop", &[]));
        let step =
            Step::Rule { from, premise: law.arguments[3], conclusion: self.logic.emp, proof, to: NestId(0).into() };
        self.events.push(Event { step, premise: None, name: None, is_rootless: false, scope: self.cx.scope.len() });
        true
    }

    pub(super) fn finish(&mut self, id: ItemId) -> bool {
        if let Some(frame) = self.free_left_frame() {
            return self.cx.unify(self.left(frame).term, self.logic.emp);
        }
        let lefts = self.free_lefts();
        let is_dropped = self.drop_all(&lefts);
        self.notes.met_leftovers |= !is_dropped;
        let is_finished = is_dropped && self.inhabit();
        self.set_status(id, Status::Done);
        is_finished
    }

    /// The engine's own metas that still need a value, oldest first.
    pub(super) fn undetermined(&mut self) -> Vec<Meta> {
        let mut metas: Vec<Meta> =
            self.variables.clone().into_iter().flat_map(|term| self.cx.open_metas(term)).collect();
        metas.retain(|&meta| !self.cx.meta(meta).is_evar);
        metas.sort_unstable();
        metas.dedup();
        metas
    }

    /// The metas in the values of the goal's evars. They become evars themselves.
    pub(super) fn under_evars(&mut self) -> FxHashSet<Meta> {
        let values: Vec<Term> =
            self.cx.metas.iter().filter(|meta| meta.is_evar).filter_map(|meta| meta.value).collect();
        values.into_iter().flat_map(|value| self.cx.open_metas(value)).collect()
    }

    /// Finds instances for class variables, and any value for witnesses that nothing constrains.
    fn inhabit(&mut self) -> bool {
        let undetermined = self.undetermined();
        let under_evars = if undetermined.is_empty() { FxHashSet::default() } else { self.under_evars() };
        for meta in undetermined.into_iter().filter(|meta| !under_evars.contains(meta)) {
            let (ty, level) = (self.cx.meta(meta).ty, self.cx.meta(meta).level as usize);
            let ty = self.cx.resolve(ty);
            let is_class = self.cx.store.head_role(ty) == Some(Role::Class);
            if self.strategy.is_lenient && !is_class {
                continue;
            }
            let hidden = self.cx.scope.split_off(level.min(self.cx.scope.len()));
            let value = self.cx.delegate(if is_class { Method::Instance } else { Method::Inhabitant }, ty);
            self.cx.scope.extend(hidden);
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

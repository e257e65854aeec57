//! What a partial cancellation leaves: a smaller entailment, in the original order, nesting and names.

use super::derive::{Builder, Part};
use super::{Inference, ItemId, Search, Status, Want};
use crate::laws::{self, Record};
use crate::{
    Binder, Bunch, BunchId, Category, Class, Context, Law, Layer, Meta, Node, Opening, Resource, Step, Term,
    UNRESTRICTED, coq, deep,
};
use rustc_hash::FxHashSet;

/// The two sides of the entailment that remains.
pub struct Remainder {
    /// What is left of each hypothesis, for a search with roots.
    pub roots: Vec<Option<Part>>,
    /// The rest of the left side.
    pub left: Option<Part>,
    pub right: Term,
}

impl Search<'_, '_> {
    /// Whether nothing but facts is left to prove.
    pub fn is_closed(&self) -> bool {
        let is_finished = |item: &super::Item| matches!((&item.want, &item.status), (Want::Finish, Status::Done));
        self.absurdity.is_some() || self.wanted.items.iter().any(is_finished)
    }

    /// The proof after [`Search::cancel`]. The search aimed at the body of `modalities`, outermost first.
    /// `present` states the remainder as a goal, and returns the left side that it chose, with a proof
    /// that this entails the right.
    pub fn partial_proof(
        &mut self,
        modalities: &[Law],
        present: impl FnOnce(&mut Context, &mut Builder, Remainder) -> (Part, Term),
    ) -> (Term, Vec<Inference>) {
        let Some(goal) = self.wanted.goal.filter(|_| !self.is_closed()) else { return self.proof() };
        let ambient: Vec<Resource> = self
            .sequent
            .free()
            .into_iter()
            .filter(|&left| self.is_ambient(left) && self.left(left).origin.chain.is_some())
            .collect();
        for left in ambient {
            self.drop_all(&[left]);
        }
        let mut whole = FxHashSet::default();
        self.keep_whole(goal, &mut whole);
        let open = self.open_witnesses(goal, &whole);
        self.make_evars(&open.iter().map(|(meta, _)| *meta).collect::<Vec<Meta>>());
        let mut builder = self.replay();
        let (roots, left) = self.left_remainder(&mut builder);

        let binders = open.into_iter().map(|(meta, law)| Binder { variable: self.cx.generalise_meta(meta), law });
        let binders: Vec<Binder> = binders.collect();
        let mut splits = Vec::new();
        let body = self.right_remainder(&mut builder, goal, &whole, &mut splits).unwrap_or(builder.emp());
        let mut right = self.logic.make_exists(self.cx, &binders, body.term);
        let mut to = Opening { layers: binders.into_iter().map(Layer::Binder).collect(), last: body.nest };

        let (mut aim, mut steps) = (self.item(goal).term, Vec::new());
        for law in modalities.iter().rev() {
            let [premise, goal] = [right, aim].map(|body| self.cx.store.app(laws::Modality::of(law).modality, &[body]));
            let (from, proof) = (builder.atom(premise), self.cx.use_law(law, coq::Logic::sep_modality, &[right, aim]));
            let inner = std::mem::replace(&mut to, from.into());
            steps.push(Step::Under { from, premise, conclusion: right, goal, next: aim, proof, to: inner });
            (right, aim) = (premise, goal);
        }
        let (from, proof) = present(self.cx, &mut builder, Remainder { roots, left, right });
        builder.steps.push(Step::Rule { from: from.nest, premise: from.term, conclusion: right, proof, to });
        builder.steps.extend(steps.into_iter().rev().chain(splits.into_iter().rev()));
        self.conclude(builder, aim)
    }

    /// Finds the existentials under which nothing has happened. They stay as the user wrote them.
    fn keep_whole(&mut self, id: ItemId, whole: &mut FxHashSet<ItemId>) {
        let starts_with_binder = matches!(&self.item(id).want, Want::Edge(layers, _) if layers.first().is_some_and(|first| first.binder().is_some()));
        if !starts_with_binder || !self.is_untouched(id) {
            self.split_off_untouched(id);
            return self.children(id).into_iter().for_each(|child| deep(|| self.keep_whole(child, whole)));
        }
        whole.insert(id);
        let inside = self.descendants(id);
        let witnesses: FxHashSet<Term> =
            inside.iter().flat_map(|&id| self.binders(id)).map(|binder| binder.variable).collect();
        self.wanted.variables.retain(|variable| !witnesses.contains(variable));
        inside.into_iter().for_each(|id| self.wanted.set_status(id, Status::Done));
    }

    /// Makes an item of the longest end of an edge that starts with an `∃` and is untouched.
    fn split_off_untouched(&mut self, id: ItemId) {
        let Want::Edge(layers, last) = self.item(id).want.clone() else { return };
        let is_idle = |layer: &&Layer<ItemId>| match layer {
            Layer::Binder(binder) => self.is_unassigned(binder),
            Layer::Beside(part) => self.is_idle(*part),
        };
        if self.binders(id).is_empty() || !self.is_idle(last) {
            return;
        }
        let idle = layers.len() - layers.iter().rev().take_while(is_idle).count();
        let Some(start) = (idle..layers.len()).find(|&at| layers[at].binder().is_some()).filter(|&at| at > 0) else {
            return;
        };
        let mut term = self.item(last).term;
        for layer in layers[start..].iter().rev() {
            term = match layer {
                Layer::Beside(part) => self.logic.make_star(self.cx, self.wanted.items[part.0 as usize].term, term),
                Layer::Binder(binder) => {
                    let body = self.cx.store.abstract_over(term, &[binder.variable]);
                    let predicate = self.cx.store.make(Node::Lambda(binder.name(self.cx), binder.ty(), body));
                    self.cx.store.app(laws::Exists::of(&binder.law).quantifier, &[predicate])
                }
            };
        }
        let end = self.add_item(term, Want::Edge(layers[start..].into(), last), self.item(id).origin);
        self.wanted.items[id.0 as usize].want = Want::Edge(layers[..start].into(), end);
    }

    fn is_unassigned(&self, witness: &Binder) -> bool {
        let info = self.cx.flex_head(witness.variable).map(|meta| self.cx.meta(meta));
        info.is_some_and(|info| info.value.is_none() && info.level == UNRESTRICTED)
    }

    fn is_idle(&self, id: ItemId) -> bool {
        self.descendants(id).into_iter().all(|id| {
            matches!(self.item(id).status, Status::Inert | Status::Pending(_))
                && self.binders(id).iter().all(|witness| self.is_unassigned(witness))
        })
    }

    /// An existential over facts alone does not count: its facts become goals.
    fn is_untouched(&self, id: ItemId) -> bool {
        self.is_idle(id)
            && self.descendants(id).into_iter().any(|id| matches!(self.item(id).want, Want::Atom | Want::Frame))
    }

    fn is_open(&self, id: ItemId, whole: &FxHashSet<ItemId>) -> bool {
        whole.contains(&id)
            || (self.tier(id).is_some() && matches!(self.item(id).want, Want::Atom | Want::Frame | Want::Top(_)))
    }

    /// The witnesses that only the remaining atoms mention. They stay under an `∃`; others become evars.
    fn open_witnesses(&mut self, goal: ItemId, whole: &FxHashSet<ItemId>) -> Vec<(Meta, Law)> {
        let (mut in_atoms, mut elsewhere) = (FxHashSet::default(), self.cx.under_evars());
        for id in self.descendants(goal) {
            if self.is_open(id, whole) {
                in_atoms.extend(self.cx.open_metas(self.item(id).term));
            }
        }
        for id in (0..self.wanted.items.len() as u32).map(ItemId) {
            if matches!(
                (&self.item(id).want, &self.item(id).status),
                (Want::Fact { .. }, Status::Handed | Status::Pending(_))
            ) {
                elsewhere.extend(self.cx.open_metas(self.item(id).term));
            }
        }
        let mut open = Vec::new();
        for meta in self.undetermined().into_iter().rev() {
            let (ty, level) = (self.cx.meta(meta).ty, self.cx.meta(meta).level);
            let may_stay = level == UNRESTRICTED && in_atoms.contains(&meta) && !elsewhere.contains(&meta);
            match may_stay.then(|| self.logic.quantifier(self.cx, ty)).flatten() {
                Some(law) => open.push((meta, law)),
                None => elsewhere.extend(self.cx.open_metas(ty)),
            }
        }
        open.reverse();
        open
    }

    fn right_remainder(
        &mut self,
        builder: &mut Builder,
        id: ItemId,
        whole: &FxHashSet<ItemId>,
        splits: &mut Vec<Step>,
    ) -> Option<Part> {
        if self.is_open(id, whole) {
            let term = self.cx.resolve(self.item(id).term);
            let bunch = builder.atom(term);
            builder.supplied.insert(id, bunch);
            return Some(Part { nest: bunch, term });
        }
        let children = self.children(id).into_iter();
        let parts: Vec<_> =
            children.map(|child| deep(|| self.right_remainder(builder, child, whole, splits))).collect();
        let part = builder.join(self.cx, parts.into_iter())?;
        Some(self.rejoined(builder, id, part, splits).unwrap_or(part))
    }

    /// Puts the parts of a connective that a law took apart under it again: `▷ (P ∗ Q)` for `▷ P ∗ ▷ Q`.
    fn rejoined(&mut self, builder: &mut Builder, id: ItemId, parts: Part, splits: &mut Vec<Step>) -> Option<Part> {
        matches!(self.item(id).status, Status::Refined { .. }).then_some(())?;
        let (shape, lossless) = (self.shape_of(id), self.cx.store.named(coq::true_));
        let at = laws::Forward::AT;
        let known = [(at.entails, self.logic.entails), (at.lossless, lossless), (at.conclusion, parts.term)];
        let laws = self.cx.lemmas(Category::Law(Class::Forward), Some(shape));
        let law = laws.iter().find_map(|law| self.cx.apply_law(law, &known))?;
        let (term, proof) = (laws::Forward::of(&law).premise, self.cx.use_law(&law, coq::Logic::sep_forward, &[]));
        let bunch = builder.atom(term);
        splits.push(Step::Rule { from: bunch, premise: term, conclusion: parts.term, proof, to: parts.nest.into() });
        Some(Part { nest: bunch, term })
    }

    fn left_remainder(&mut self, builder: &mut Builder) -> (Vec<Option<Part>>, Option<Part>) {
        let roots = self.opened.root_bunches.clone().into_iter().map(|bunch| self.left_of(builder, bunch)).collect();
        let mut openings: Vec<Opening> =
            self.opened.roots.is_empty().then(|| self.opened.start.clone()).into_iter().collect();
        openings.extend(
            self.opened.events.iter().filter(|event| event.is_rootless).map(|event| event.step.opening().clone()),
        );
        let parts: Vec<_> = openings.iter().map(|opening| self.left_of_opening(builder, opening)).collect();
        (roots, builder.join(self.cx, parts.into_iter()))
    }

    fn left_of_opening(&mut self, builder: &mut Builder, opening: &Opening) -> Option<Part> {
        let bunches = opening.layers.iter().filter_map(Layer::beside).chain([opening.last]);
        let parts: Vec<_> = bunches.map(|bunch| self.left_of(builder, bunch)).collect();
        builder.join(self.cx, parts.into_iter())
    }

    fn left_of(&mut self, builder: &mut Builder, bunch: BunchId) -> Option<Part> {
        deep(|| match self.opened.bunches[bunch.0 as usize] {
            Bunch::Emp => None,
            Bunch::Atom(left) if self.left(left).is_free => Some(builder.left(self.cx, left)),
            Bunch::Atom(left) => {
                let opening = self.opened.events[self.left(left).became?].step.opening().clone();
                self.left_of_opening(builder, &opening)
            }
            Bunch::Star(left, right) => {
                let parts = [self.left_of(builder, left), self.left_of(builder, right)];
                builder.join(self.cx, parts.into_iter())
            }
        })
    }
}

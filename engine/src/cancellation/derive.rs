//! Turns a finished search into a certificate.

use super::{Inference, ItemId, Search, Status, Want};
use crate::laws::{self, Record};
use crate::prover::Equal;
use crate::{
    Binder, Bunch, BunchId, Certificate, Context, End, HoleKind, Law, Layer, Logic, Node, Opening, Resource, Step,
    Term, coq, deep,
};
use rustc_hash::FxHashMap;

/// Some atoms of the certificate, and the assertion that they form.
#[derive(Clone, Copy, Debug)]
pub struct Part {
    pub nest: BunchId,
    pub term: Term,
}

/// A certificate in the making. Its first resources and bunches are those of the search.
pub struct Builder {
    pub logic: Logic,
    pub steps: Vec<Step>,
    pub deeds: Vec<Inference>,
    /// The locals in scope at the current step.
    pub scope: Vec<Term>,
    atoms: Vec<Term>,
    pub(super) bunches: Vec<Bunch>,
    /// The items that are served by copies of each left atom, until those copies are made.
    copies: FxHashMap<Resource, Vec<(ItemId, Law)>>,
    /// Left atoms that were replaced when copies were made of them.
    renamed: FxHashMap<Resource, Resource>,
    /// Items whose atoms a step has already produced.
    pub(super) supplied: FxHashMap<ItemId, BunchId>,
}

impl Builder {
    pub(super) fn new(logic: Logic, scope: Vec<Term>, atoms: Vec<Term>, bunches: Vec<Bunch>) -> Self {
        let (steps, inferences, copies, renamed, supplied) = Default::default();
        Builder { logic, steps, deeds: inferences, scope, atoms, bunches, copies, renamed, supplied }
    }

    pub fn nest(&mut self, bunch: Bunch) -> BunchId {
        self.bunches.push(bunch);
        BunchId(self.bunches.len() as u32 - 1)
    }

    pub fn emp(&self) -> Part {
        Part { nest: BunchId(0), term: self.logic.emp }
    }

    pub fn star(&mut self, cx: &mut Context, left: Part, right: Part) -> Part {
        Part {
            nest: self.nest(Bunch::Star(left.nest, right.nest)),
            term: self.logic.make_star(cx, left.term, right.term),
        }
    }

    /// The star of those that are present.
    pub fn join(&mut self, cx: &mut Context, parts: impl DoubleEndedIterator<Item = Option<Part>>) -> Option<Part> {
        parts.rev().flatten().reduce(|rest, part| self.star(cx, part, rest))
    }

    pub fn atom(&mut self, term: Term) -> BunchId {
        self.atoms.push(term);
        self.nest(Bunch::Atom(Resource(self.atoms.len() as u32 - 1)))
    }

    /// Trades `from` for the single atom `conclusion`.
    pub fn rule(&mut self, from: Part, conclusion: Term, proof: Term) -> BunchId {
        let to = self.atom(conclusion);
        self.steps.push(Step::Rule { from: from.nest, premise: from.term, conclusion, proof, to: to.into() });
        to
    }

    /// The resource that now stands for a left atom. Its copies are made before its first use.
    pub(super) fn resource(&mut self, cx: &mut Context, left: Resource) -> Resource {
        let mut current = self.renamed.get(&left).copied().unwrap_or(left);
        for (item, law) in self.copies.remove(&left).unwrap_or_default() {
            let laws::Copy { original: whole, copy: content, .. } = Record::of(&law);
            let from = self.nest(Bunch::Atom(current));
            let (copy, kept) = (self.atom(content), self.atom(whole));
            current = Resource(self.atoms.len() as u32 - 1);
            let (conclusion, proof) =
                (self.logic.make_star(cx, content, whole), cx.use_law(&law, coq::Logic::sep_copy, &[]));
            let to = self.nest(Bunch::Star(copy, kept)).into();
            self.steps.push(Step::Rule { from, premise: whole, conclusion, proof, to });
            self.supplied.insert(item, copy);
            self.renamed.insert(left, current);
        }
        current
    }

    pub(super) fn left(&mut self, cx: &mut Context, left: Resource) -> Part {
        let resource = self.resource(cx, left);
        Part { nest: self.nest(Bunch::Atom(resource)), term: self.atoms[left.0 as usize] }
    }

    /// A bunch of the search's own, over the resources that now stand for its atoms.
    fn current(&mut self, cx: &mut Context, bunch: BunchId) -> BunchId {
        match self.bunches[bunch.0 as usize] {
            Bunch::Emp => bunch,
            Bunch::Atom(left) => self.left(cx, left).nest,
            Bunch::Star(left, right) => {
                let star = deep(|| Bunch::Star(self.current(cx, left), self.current(cx, right)));
                self.nest(star)
            }
        }
    }

    pub(super) fn finish(self, start: Opening, goal: Term, end: End) -> (Certificate, Vec<Inference>) {
        let Builder { logic, atoms, bunches, steps, deeds: inferences, .. } = self;
        (Certificate { logic, atoms, nests: bunches, start, goal, steps, end }, inferences)
    }
}

impl Search<'_, '_> {
    /// The proof that [`Search::solve`] or a closing [`Search::cancel`] found.
    pub fn proof(&mut self) -> (Term, Vec<Inference>) {
        self.make_evars(&[]);
        let builder = self.replay();
        let goal = self.wanted.goal.map_or(self.logic.emp, |goal| self.item(goal).term);
        self.conclude(builder, goal)
    }

    pub(super) fn conclude(&mut self, mut builder: Builder, goal: Term) -> (Term, Vec<Inference>) {
        let end = match (self.absurdity, self.wanted.goal) {
            (Some(proof), _) => {
                builder.deeds.push(Inference::Absurd);
                End::Absurd(proof)
            }
            (None, root) => End::Close(root.map_or(BunchId(0), |root| self.derive(&mut builder, root))),
        };
        let (certificate, inferences) = builder.finish(self.opened.start.clone(), goal, end);
        (self.cx.certify_under(&self.opened.outer, certificate), inferences)
    }

    /// Turns the undetermined metas, but for `kept`, into new evars.
    pub(super) fn make_evars(&mut self, kept: &[crate::Meta]) {
        for meta in self.undetermined().into_iter().filter(|meta| !kept.contains(meta)) {
            self.cx.make_evar(meta);
        }
    }

    pub(super) fn builder(&self) -> Builder {
        let mut copies: FxHashMap<Resource, Vec<(ItemId, Law)>> = FxHashMap::default();
        for (id, item) in (0..).map(ItemId).zip(&self.wanted.items) {
            if let Status::Matched { entry, copy: Some(law), .. } = &item.status {
                copies.entry(self.sequent.index.entry(*entry).left).or_default().push((id, law.clone()));
            }
        }
        let atoms = self.sequent.iter().map(|left| left.term).collect();
        Builder { copies, ..Builder::new(self.logic, self.cx.scope.clone(), atoms, self.opened.bunches.clone()) }
    }

    /// Settles the facts that are left to the user, and writes the steps on the left.
    pub(super) fn replay(&mut self) -> Builder {
        self.hand_over();
        let mut builder = self.builder();
        for position in 0..self.opened.events.len() {
            let (mut step, premise) = (self.opened.events[position].step.clone(), self.opened.events[position].premise);
            match &mut step {
                Step::Assume { from, law, .. } => {
                    builder.deeds.push(Inference::Assumed(laws::Pure::of(law).fact));
                    *from = builder.resource(self.cx, *from);
                }
                Step::Rule { from, premise: atom, conclusion, .. }
                | Step::Under { from, premise: atom, conclusion, .. } => {
                    let inferences = builder.deeds.len();
                    *from = match premise {
                        Some(premise) => self.derive(&mut builder, premise),
                        None => builder.current(self.cx, *from),
                    };
                    builder.deeds.truncate(inferences);
                    match self.opened.events[position].name.clone() {
                        Some(name) => builder.deeds.push(Inference::Refined { name, is_forward: true, atom: *atom }),
                        None => {
                            builder.deeds.extend((*conclusion == self.logic.emp).then_some(Inference::Dropped(*atom)))
                        }
                    }
                }
            }
            builder.steps.push(step);
        }
        builder
    }

    /// Gives each unproved fact a goal, in the scope of the step that needs it.
    fn hand_over(&mut self) {
        for id in (0..self.wanted.items.len() as u32).map(ItemId) {
            let item = self.item(id);
            if !matches!((&item.want, &item.status), (Want::Fact { .. }, Status::Handed | Status::Pending(_))) {
                continue;
            }
            let (term, is_inner) = (item.term, item.origin.focus > 0);
            // A rule's premise is made before the rule and solved before any later event.
            let fired = self
                .opened
                .events
                .iter()
                .find(|event| is_inner && event.premise.is_some_and(|premise| self.serves(id, premise)));
            let locals = self.cx.scope[..fired.map_or(self.cx.scope.len(), |event| event.scope)].to_vec();
            let known = (!is_inner).then(|| self.prove_fact(term, self.cx.metas.len())).flatten();
            let proof = known.unwrap_or_else(|| self.cx.hole(HoleKind::Goal { rank: id.0 + 1 }, &locals, term));
            self.accept(id, proof);
        }
    }

    /// Whether a fact belongs to the derivation of `premise`, or is a premise of a hint in it.
    fn serves(&self, fact: ItemId, premise: ItemId) -> bool {
        let chain = self.item(fact).origin.chain;
        self.descendants(premise).into_iter().any(|id| self.item(id).origin.chain == chain)
    }

    /// Writes the steps that produce an item's assertion, and returns its atoms.
    pub(super) fn derive(&mut self, builder: &mut Builder, id: ItemId) -> BunchId {
        let (term, status) = (self.item(id).term, self.item(id).status.clone());
        if let (Some(&bunch), false) = (builder.supplied.get(&id), matches!(status, Status::Matched { .. })) {
            return bunch;
        }
        match (self.item(id).want.clone(), status) {
            (Want::Edge(layers, last), _) => self.derive_edge(builder, id, &layers, last),
            (Want::Pure { law, fact, rest }, _) => {
                let from = self.part(builder, rest);
                let Status::Proved(proof) = self.item(fact).status else { return from.nest };
                builder.deeds.extend(
                    (!self.cx.holes.contains_key(&self.cx.store.head(proof)))
                        .then_some(Inference::Proved(laws::Pure::of(&law).fact)),
                );
                let proof = self.cx.use_law(&law, coq::Logic::sep_pure_intro, &[proof]);
                builder.rule(from, term, proof)
            }
            (Want::Top(law), Status::Absorbed(lefts)) => {
                let parts: Vec<_> = lefts.iter().map(|&left| Some(builder.left(self.cx, left))).collect();
                let taken = builder.join(self.cx, parts.into_iter());
                builder.deeds.extend(taken.map(|part| Inference::Dropped(part.term)));
                let from = taken.unwrap_or(builder.emp());
                let proof = self.cx.use_law(&law, coq::Logic::sep_top, &[from.term]);
                builder.rule(from, term, proof)
            }
            (_, Status::Matched { entry, equal, .. }) => {
                let (left, offered) = (self.sequent.index.entry(entry).left, self.sequent.index.entry(entry).shape);
                let own = builder.left(self.cx, left).nest;
                let bunch = builder.supplied.get(&id).copied().unwrap_or(own);
                builder.deeds.push(Inference::Cancelled { left: offered, right: term });
                let Equal::By(equation) = equal else { return bunch };
                let proof = self.logic.call(self.cx, coq::Logic::sep_equal, &[offered, term, equation]);
                builder.rule(Part { nest: bunch, term: offered }, term, proof)
            }
            (_, Status::Refined { premise, proof, name }) => {
                builder.deeds.extend(name.map(|name| Inference::Refined { name, is_forward: false, atom: term }));
                let from = self.part(builder, premise);
                proof.map_or(from.nest, |proof| builder.rule(from, term, proof))
            }
            _ => BunchId(0),
        }
    }

    pub(super) fn part(&mut self, builder: &mut Builder, id: ItemId) -> Part {
        Part { nest: deep(|| self.derive(builder, id)), term: self.item(id).term }
    }

    fn derive_edge(&mut self, builder: &mut Builder, id: ItemId, layers: &[Layer<ItemId>], last: ItemId) -> BunchId {
        let parts: Vec<Part> =
            layers.iter().filter_map(Layer::beside).chain([last]).map(|part| self.part(builder, part)).collect();
        let binders = self.binders(id);
        if binders.is_empty() {
            let bunches = parts.into_iter().rev().map(|part| part.nest);
            return bunches.reduce(|rest, part| builder.nest(Bunch::Star(part, rest))).unwrap_or(BunchId(0));
        }
        for binder in &binders {
            builder.deeds.push(Inference::Witness { name: binder.name(self.cx), value: binder.variable });
        }
        let from = builder.join(self.cx, parts.into_iter().map(Some)).unwrap_or(builder.emp());
        let witnesses = self.witnesses(layers, last, &binders);
        let proof = self.logic.call(self.cx, coq::Certificate::pack, &[witnesses]);
        builder.rule(from, self.item(id).term, proof)
    }

    /// The edge as a value of `Certificate.witnesses`, which binds each meta again and gives its value.
    fn witnesses(&mut self, layers: &[Layer<ItemId>], last: ItemId, binders: &[Binder]) -> Term {
        let Logic { carrier, entails, star, .. } = self.logic;
        let positions: FxHashMap<Term, u32> = binders.iter().map(|binder| binder.variable).zip(0..).collect();
        let rebind = |cx: &mut Context, term: Term, bound: u32| {
            cx.store.rewrite(term, &mut |store, part, depth| match positions.get(&part) {
                Some(position) => Some(store.make(Node::Bound(depth + bound.saturating_sub(position + 1)))),
                None => (!store.summary(part).has_meta).then_some(part),
            })
        };
        let mut bound = binders.len() as u32;
        let innermost = layers.iter().rposition(|layer| layer.binder().is_some()).unwrap_or(0);
        let tail = layers[innermost..].iter().filter_map(Layer::beside).chain([last]);
        let tail: Vec<Term> = tail.map(|part| self.wanted.items[part.0 as usize].term).collect();
        let body = self.logic.make_stars(self.cx, &tail);
        let body = rebind(self.cx, body, bound);
        let mut rest = self.cx.store.call(coq::Certificate::Body, &[carrier, entails, star, body]);
        for layer in layers[..=innermost].iter().rev() {
            rest = match layer {
                Layer::Beside(part) => {
                    let part = rebind(self.cx, self.wanted.items[part.0 as usize].term, bound);
                    self.cx.store.call(coq::Certificate::Beside, &[carrier, entails, star, part, rest])
                }
                Layer::Binder(binder) => {
                    bound -= 1;
                    let body = self.cx.store.make(Node::Lambda(binder.name(self.cx), binder.ty(), rest));
                    let arguments = [&binder.law.arguments[..], &[binder.law.proof, body, binder.variable]].concat();
                    self.cx.store.call(coq::Certificate::Witness, &arguments)
                }
            };
        }
        rest
    }
}

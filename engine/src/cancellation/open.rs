//! Takes assertions apart: the left side into atoms and facts, the right side into items.

use super::{Chain, Event, Item, ItemId, Lineage, Origin, Root, Search, Status, Want};
use crate::laws::{self, Record};
use crate::{
    Binders, Bunch, BunchId, Category, Class, Context, Layer, Logic, Opening, Resource, Step, Term, View, deep,
};
use smallvec::SmallVec;
use std::collections::VecDeque;

/// Where new left atoms come from, and those among them that need a step of their own to be opened.
pub(super) struct Source {
    root: Option<usize>,
    chain: Chain,
    deferred: VecDeque<(Resource, View)>,
}

impl Source {
    pub fn new(root: Option<usize>, chain: Chain) -> Self {
        Source { root, chain, deferred: VecDeque::new() }
    }
}

impl<'c, 'a> Search<'c, 'a> {
    /// The search for `left ⊢ …`; [`Search::aimed_at`] gives it a right side.
    pub fn new(cx: &'c mut Context<'a>, logic: Logic, left: Term) -> Self {
        let mut search = Search::empty(cx, logic);
        let mut source = Source::new(None, None);
        (search.opened.left_side, search.opened.start) = (left, search.opening(left, &mut source));
        search.open_deferred(source);
        search
    }

    /// The search for `root₁ ∗ (root₂ ∗ … emp) ⊢ …`.
    pub fn with_roots(cx: &'c mut Context<'a>, logic: Logic, roots: Vec<Root>) -> Self {
        let mut search = Search::empty(cx, logic);
        search.opened.roots = roots.clone();
        let mut deferred = Source::new(None, None);
        for (position, root) in roots.into_iter().enumerate() {
            deferred.root = Some(position);
            let bunch = if root.is_opaque {
                search.add_left(root.term, &deferred, true).1
            } else {
                search.have(root.term, &mut deferred)
            };
            search.opened.root_bunches.push(bunch);
        }
        search.opened.start.layers = search.opened.root_bunches.iter().copied().map(Layer::Beside).collect();
        search.open_deferred(deferred);
        search
    }

    /// The search for `left ⊢ right` in which only stars and `emp` are connectives.
    pub fn of_stars(cx: &'c mut Context<'a>, logic: Logic, left: Term, right: Term) -> Self {
        let mut search = Search::empty(cx, logic);
        let source = Source::new(None, None);
        let bunch = search.stars(
            left,
            &mut |search, term| match search.logic.view(search.cx, term) {
                View::Emp => BunchId(0),
                _ => search.add_left(term, &source, false).1,
            },
            &mut |search, left, right| search.bunch(Bunch::Star(left, right)),
        );
        search.opened.start = bunch.into();
        let goal = search.stars(
            right,
            &mut |search, term| {
                let want = if matches!(search.logic.view(search.cx, term), View::Emp) { Want::Emp } else { Want::Atom };
                search.add_item(term, want, Origin::default())
            },
            &mut |search, left, right| {
                let (a, b) = (search.item(left).term, search.item(right).term);
                let term = search.logic.make_star(search.cx, a, b);
                search.add_item(term, Want::Edge([Layer::Beside(left)].into(), right), Origin::default())
            },
        );
        search.wanted.goal = Some(goal);
        search
    }

    pub fn aimed_at(mut self, right: Term) -> Self {
        self.aim_anew(right);
        self
    }

    /// Sets the right side, in place of any earlier one. Nothing may have been searched, or all undone.
    pub fn aim_anew(&mut self, right: Term) {
        self.wanted.items.clear();
        self.wanted.variables.clear();
        self.wanted.goal = Some(self.want(right, Origin::default()));
        self.add_item(right, Want::Finish, Origin::default());
    }

    fn has_room(&mut self) -> bool {
        self.cx.admits(self.opened.bunches.len().max(self.wanted.items.len()))
    }

    /// Folds over the stars of `term`.
    fn stars<T: Copy>(
        &mut self,
        term: Term,
        leaf: &mut impl FnMut(&mut Self, Term) -> T,
        star: &mut impl FnMut(&mut Self, T, T) -> T,
    ) -> T {
        if !self.has_room() {
            return leaf(self, term);
        }
        let (layers, last) = self.logic.edge(self.cx, term, Binders::Stop);
        let parts: Vec<T> =
            layers.iter().filter_map(Layer::beside).map(|part| deep(|| self.stars(part, leaf, star))).collect();
        let last = leaf(self, last);
        parts.into_iter().rev().fold(last, |rest, part| star(self, part, rest))
    }

    pub(super) fn add_left(&mut self, term: Term, source: &Source, may_copy: bool) -> (Resource, BunchId) {
        let (shape, at) = (self.cx.shape(term), laws::Copy::AT);
        let (mut offers, mut copies_itself) = (SmallVec::<[_; 1]>::new(), false);
        for lemma in self.cx.lemmas(Category::Law(Class::Copy), Some(shape)).iter().filter(|_| may_copy) {
            if let Some(law) = self.cx.apply_law(lemma, &[(at.entails, self.logic.entails), (at.original, shape)]) {
                let content = self.cx.shape(laws::Copy::of(&law).copy);
                copies_itself |= self.cx.identical(content, shape);
                offers.push((content, Some(law)));
            }
        }
        offers.extend((!copies_itself).then_some((shape, None)));
        let left = self.sequent.add(term, Lineage { root: source.root, chain: source.chain }, offers);
        self.opened.left_frames.extend(self.cx.flex_head(shape).map(|_| left));
        (left, self.bunch(Bunch::Atom(left)))
    }

    fn have(&mut self, term: Term, source: &mut Source) -> BunchId {
        let mut leaf = |search: &mut Self, term| match search.logic.view(search.cx, term) {
            View::Emp => BunchId(0),
            view => {
                let (left, bunch) = search.add_left(term, source, true);
                source
                    .deferred
                    .extend(matches!(view, View::Exists | View::Pure { .. } | View::List(_)).then_some((left, view)));
                bunch
            }
        };
        self.stars(term, &mut leaf, &mut |search, left, right| search.bunch(Bunch::Star(left, right)))
    }

    pub(super) fn opening(&mut self, term: Term, source: &mut Source) -> Opening {
        let (layers, last) = self.logic.edge(self.cx, term, Binders::Open);
        let layers = layers.into_iter().map(|layer| match layer {
            Layer::Binder(binder) => {
                self.prover.assume_if_proof(self.cx, self.logic, binder.variable);
                Layer::Binder(binder)
            }
            Layer::Beside(part) => Layer::Beside(self.have(part, source)),
        });
        Opening { layers: layers.collect(), last: self.have(last, source) }
    }

    pub(super) fn open_deferred(&mut self, mut source: Source) {
        while let Some((left, view)) = source.deferred.pop_front().filter(|_| self.has_room()) {
            self.open_left(left, view, &mut source);
        }
    }

    /// Opens an atom that has turned out to be a connective.
    pub(super) fn reopen(&mut self, left: Resource) {
        let mut source = Source::new(None, self.left(left).origin.chain);
        self.open_left(left, View::Star, &mut source);
        self.open_deferred(source);
    }

    fn open_left(&mut self, left: Resource, view: View, source: &mut Source) {
        let (term, scope) = (self.left(left).term, self.cx.scope.len());
        source.root = self.left(left).origin.root;
        self.sequent.consume(left);
        let step = if let View::Pure { law, fact, rest } = view {
            let hypothesis = self.cx.open_local("H", fact);
            self.prover.assume(self.cx, fact, hypothesis);
            Step::Assume { from: left, law, hypothesis, to: self.opening(rest, source) }
        } else {
            let (conclusion, proof) = match view {
                View::List(spread) => (spread.stars, spread.open),
                _ => (term, self.logic.reflexivity(self.cx, term)),
            };
            let from = self.bunch(Bunch::Atom(left));
            Step::Rule { from, premise: term, conclusion, proof, to: self.opening(conclusion, source) }
        };
        self.sequent.replace_by_step(left, self.opened.events.len());
        self.opened.events.push(Event { step, premise: None, name: None, is_rootless: false, scope });
    }

    pub(super) fn add_item(&mut self, term: Term, want: Want, origin: Origin) -> ItemId {
        self.wanted.items.push(Item { term, want, origin, status: Status::Inert });
        ItemId(self.wanted.items.len() as u32 - 1)
    }

    pub(super) fn want(&mut self, term: Term, origin: Origin) -> ItemId {
        let want = match self.logic.view(self.cx, term) {
            _ if !self.has_room() => Want::Atom,
            View::Emp => Want::Emp,
            View::Top(law) => Want::Top(law),
            View::Atom if self.logic.unknown(self.cx, term).is_some() => Want::Frame,
            View::Atom => Want::Atom,
            View::List(spread) => {
                let premise = deep(|| self.want(spread.stars, origin));
                let list = self.add_item(term, Want::Emp, origin);
                self.wanted.set_status(list, Status::Refined { premise, proof: Some(spread.close), name: None });
                return list;
            }
            View::Pure { law, fact, rest } => {
                let fact = self.add_item(fact, Want::Fact { proof: None, guards: None }, origin);
                Want::Pure { law, fact, rest: deep(|| self.want(rest, origin)) }
            }
            View::Star | View::Exists => {
                let (layers, last) = self.logic.edge(self.cx, term, Binders::Guess);
                let layers = layers.into_iter().map(|layer| match layer {
                    Layer::Binder(binder) => {
                        self.wanted.variables.push(binder.variable);
                        Layer::Binder(binder)
                    }
                    Layer::Beside(part) => Layer::Beside(deep(|| self.want(part, origin))),
                });
                Want::Edge(layers.collect(), deep(|| self.want(last, origin)))
            }
        };
        self.add_item(term, want, origin)
    }
}

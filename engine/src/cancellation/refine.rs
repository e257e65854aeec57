//! Refinement: applying hints, a logic's own rules and definitions to an atom on either side.

use super::hints::{Hint, Kind};
use super::moves::Move;
use super::open::Source;
use super::{Chain, Event, Explored, Firing, Item, ItemId, Link, Origin, Search, Status, Want};
use crate::prover::{Effort, Equal};
use crate::sequent::EntryId;
use crate::{BunchId, Category, Class, HintKind, Layer, Node, Rule, Step, Term, coq};
use rustc_hash::FxHashSet;
use std::cell::RefCell;
use std::rc::Rc;

/// How far up a chain of hints a cycle is looked for. Longer ones end at the idle limit.
const CYCLE_LENGTH: usize = 16;
const STEPS_PER_LEVEL: u64 = 8;

impl Search<'_, '_> {
    fn ancestors(&self, chain: Chain) -> impl Iterator<Item = &Link> {
        std::iter::successors(chain, |&link| self.history.links[link].parent).map(|link| &self.history.links[link])
    }

    fn recent_names(&self, chain: Chain, count: usize) -> Vec<Rc<str>> {
        let mut names: Vec<Rc<str>> = self.ancestors(chain).take(count).map(|link| link.name.clone()).collect();
        names.sort();
        names.dedup();
        names
    }

    /// Counts one more refinement, unless the idle limit forbids it.
    fn may_refine(&mut self, chain: Chain) -> bool {
        if self.history.idle >= self.strategy.idle_limit {
            self.notes.hit_idle_limit = true;
            let names = self.recent_names(chain, CYCLE_LENGTH.min(self.history.idle as usize));
            if !names.is_empty() {
                self.notes.looping = names;
            }
            return false;
        }
        self.history.idle += 1;
        true
    }

    fn is_cycle(&mut self, chain: Chain, key: (Term, Term)) -> bool {
        let length = self.ancestors(chain).take(CYCLE_LENGTH).position(|link| link.key == key);
        length.map(|length| self.notes.cycle = self.recent_names(chain, length + 1)).is_some()
    }

    fn link(&mut self, parent: Chain, hint: &Hint, subject: Term) -> usize {
        self.history.links.push(Link { parent, name: hint.lemma.name.clone(), key: (hint.identity(), subject) });
        self.history.links.len() - 1
    }

    /// Adds the rule's premises as items, and proves at once the guards that have no meta.
    fn require(&mut self, hint: &Hint, rule: &Rule, origin: Origin) -> bool {
        let facts = if let Kind::User { facts, .. } = hint.kind { facts } else { 0 };
        self.wanted.variables.extend(&rule.instance.variables);
        for (position, &(proof, premise)) in rule.instance.premises.iter().enumerate() {
            let is_guard = position + facts < rule.instance.premises.len();
            let is_named = matches!(hint.kind, Kind::User { .. });
            let guards = (is_guard && is_named).then(|| hint.lemma.name.clone());
            let origin = Origin { is_strict: origin.is_strict || is_guard, ..origin };
            let id = self.add_item(premise, Want::Fact { proof: Some(proof), guards }, origin);
            if let Kind::General { .. } = hint.kind {
                let Some(proof) = self.cx.infer(premise, rule.instance.first_meta) else { return false };
                self.accept(id, proof);
            } else if is_guard && self.cx.is_ground(premise) {
                let Some(proof) = self.prove_fact(premise, 0) else {
                    self.note_guard(id);
                    return false;
                };
                self.accept(id, proof);
            } else if !is_guard && self.prover.refutes(self.cx, premise) {
                return false;
            }
        }
        true
    }

    pub(super) fn refine_right(&mut self, id: ItemId, hint: &Hint) -> bool {
        let (shape, outer) = (self.shape_of(id), self.item(id).origin);
        let partners = matches!(hint.kind, Kind::General { .. }).then(|| self.lookalikes(shape));
        if matches!(hint.kind, Kind::General { needs_lookalike: true, .. })
            && partners.as_ref().is_some_and(Vec::is_empty)
        {
            return false;
        }
        let Some((mut rule, _)) = self.instantiate(hint, shape) else { return false };
        let Some(&pattern) = self.logic.atoms(self.cx, rule.right).get(hint.position) else { return false };
        // A logic's own rules take the goal's connectives apart; they do not invent any.
        let first = if matches!(hint.kind, Kind::User { .. }) { 0 } else { rule.instance.first_meta };
        let (prover, mark) = (&mut self.prover, self.cx.mark());
        let Some(equal) = self.cx.matching(first, |cx| prover.equate(cx, pattern, shape, Effort::BuiltIn)) else {
            return false;
        };
        // Hints in a row that each give the goal's unknowns more structure make every later step dearer.
        if self.cx.changed_since(mark).any(|meta| (meta.0 as usize) < rule.instance.first_meta) {
            self.cx.spend(u64::from(self.history.idle) * STEPS_PER_LEVEL);
        }
        if self.is_cycle(outer.chain, (hint.identity(), shape)) {
            return false;
        }
        let link = self.link(outer.chain, hint, shape);
        let focus = outer.focus + u32::from(hint.fires());
        // A choice among lossy rules, as for a disjunction, must not rest on a fact that the user may fail to prove.
        let is_choice = hint.is_lossy() && self.hints(false, shape).iter().filter(|hint| hint.is_lossy()).count() > 1;
        let origin = Origin { focus, chain: Some(link), is_strict: outer.is_strict || is_choice, ..outer };
        if !self.require(hint, &rule, origin) || !self.may_refine(outer.chain) {
            return false;
        }
        let left =
            if hint.kind == Kind::Unfold { self.unfolded(hint, shape) } else { Some(self.cx.resolve(rule.left)) };
        let Some(left) = left else { return false };
        if partners.is_some_and(|partners| !self.is_progress(shape, left, &partners)) {
            return false;
        }
        rule.left = left;
        let premise = self.want(rule.left, origin);
        if hint.fires() {
            let firing = Firing { rule, premise, trigger: None, link, is_settled: false, subjects: RefCell::default() };
            self.add_item(shape, Want::Fire(Rc::new(firing)), origin);
            return true;
        }
        let mut proof = (hint.kind != Kind::Unfold).then_some(rule.proof);
        if let (Equal::By(equation), Some(rule_proof)) = (equal, proof) {
            let rewrite = self.logic.call(self.cx, coq::Logic::sep_equal, &[pattern, shape, equation]);
            proof = Some(self.logic.call(
                self.cx,
                coq::Logic::sep_trans,
                &[rule.left, pattern, shape, rule_proof, rewrite],
            ));
        }
        self.wanted.set_status(id, Status::Refined { premise, proof, name: Some(hint.lemma.name.clone()) });
        true
    }

    /// The refinements of the left that might help an item, those that share most variables with it first.
    pub(super) fn forward_moves(&mut self, id: ItemId) -> Vec<Move> {
        if !self.strategy.is_informed || self.item(id).origin.is_direct {
            return Vec::new();
        }
        let wanted = self.shape_of(id);
        let is_atom = matches!(self.item(id).want, Want::Atom);
        let mut symbols = FxHashSet::default();
        if !matches!(self.item(id).want, Want::Finish) {
            symbols.extend(self.symbols(wanted));
        }
        let mut moves = Vec::new();
        for sample in self.sequent.index.one_per_head(self.cx) {
            let hints = self.hints(true, sample);
            let same_head = self.sequent.index.with_head(self.cx, sample);
            for entry in if hints.is_empty() { Vec::new() } else { self.sequent.index.all(same_head) } {
                let (left, shape) = (self.sequent.index.entry(entry).left, self.sequent.index.entry(entry).shape);
                let own = self.symbols(shape);
                let shared = own.iter().filter(|symbol| symbols.contains(symbol)).count();
                // Taking a connective apart can only help an atom that is somewhere inside it.
                let is_inside = !is_atom || self.may_hold(shape, &own, wanted);
                for hint in &hints {
                    let is_relevant = match hint.kind {
                        Kind::Law { .. } => is_inside || !hint.is_structural,
                        Kind::General { needs_lookalike, .. } => {
                            !needs_lookalike || (is_atom && self.resembles(shape, wanted))
                        }
                        Kind::Unfold if self.strategy.sees_through => {
                            self.cx.unfold(shape).is_some() || self.hides(shape, is_atom.then_some(wanted))
                        }
                        Kind::User { .. } | Kind::Unfold => true,
                    };
                    let covers = |done: &Explored| done.key == (left, hint.identity()) && done.firing.is_settled;
                    if is_relevant && !self.history.explored.iter().any(covers) {
                        let order = (!hint.is_lossless_law() && is_atom, std::cmp::Reverse(shared), entry);
                        moves.push((order, Move::Forward(entry, hint.clone())));
                    }
                }
            }
        }
        self.cx.spend(moves.len() as u64 / 16);
        moves.sort_by_key(|(order, _)| *order);
        moves.into_iter().map(|(_, step)| step).collect()
    }

    /// Whether an atom with these symbols has a partner for `wanted` in it, or something to refine further.
    fn may_hold(&mut self, atom: Term, symbols: &[Term], wanted: Term) -> bool {
        self.encloses(atom, wanted)
            || symbols.iter().any(|&symbol| {
                self.cx.store.head_info(symbol).is_some_and(|info| info.value.is_some())
                    || !self.cx.lemmas(Category::Hint(HintKind::Forward), Some(symbol)).is_empty()
                    || self.has_forward_law_of_users(symbol)
            })
    }

    fn has_forward_law_of_users(&mut self, symbol: Term) -> bool {
        !self.cx.lemmas(Category::Law(Class::Forward), Some(symbol)).is_empty()
            && self.hints(true, symbol).iter().any(|hint| matches!(hint.kind, Kind::Law { .. }) && !hint.is_structural)
    }

    /// The symbols near the top of `term`: enough to rank refinements, at a bounded cost.
    pub(super) fn symbols(&self, term: Term) -> Vec<Term> {
        const VISITS: usize = 512;
        let (mut symbols, mut visits) = (Vec::new(), 0);
        self.cx.store.walk(term, |part| {
            symbols.extend(matches!(self.cx.store.node(part), Node::Symbol(_)).then_some(part));
            visits += 1;
            visits < VISITS
        });
        symbols
    }

    pub(super) fn refine_left(&mut self, id: ItemId, entry: EntryId, hint: &Hint) -> bool {
        let (left, shape) =
            (self.sequent.index.entry(entry).left, self.cx.shape(self.sequent.index.entry(entry).shape));
        let Some((mut rule, _)) = self.instantiate(hint, shape) else { return false };
        let chain = self.left(left).origin.chain;
        let origin = Origin { focus: self.item(id).origin.focus + 1, chain, is_direct: true, is_strict: true };
        let first_item = self.wanted.items.len() as u32;
        let premise = if hint.kind == Kind::Unfold {
            let Some(body) = self.unfolded(hint, shape) else { return false };
            rule.right = body;
            self.add_item(shape, Want::Atom, origin)
        } else {
            self.want(rule.left, origin)
        };
        let mut atoms = (first_item..self.wanted.items.len() as u32)
            .map(ItemId)
            .filter(|&id| matches!(self.item(id).want, Want::Atom | Want::Frame));
        let Some(trigger) = atoms.nth(hint.position) else { return false };
        let (pattern, prover) = (self.wanted.items[trigger.0 as usize].term, &mut self.prover);
        let equal = self.cx.matching(rule.instance.first_meta, |cx| prover.equate(cx, shape, pattern, Effort::BuiltIn));
        let Some(equal) = equal else { return false };
        self.cancel_with(trigger, entry, equal, self.sequent.index.entry(entry).copy.clone());
        let subject = self.cx.resolve(rule.left);
        if self.has_fired(chain, entry, (hint.identity(), subject))
            || !self.require(hint, &rule, origin)
            || !self.may_refine(chain)
        {
            return false;
        }
        if let Kind::General { needs_lookalike, .. } = hint.kind {
            let (wanted, parts) = (self.shape_of(id), self.cx.resolve(rule.right));
            let is_near = !needs_lookalike
                || self.logic.atoms(self.cx, parts).into_iter().any(|part| self.resembles(part, wanted));
            if !is_near || !self.is_progress(shape, parts, &[wanted]) {
                return false;
            }
        }
        let link = self.link(chain, hint, subject);
        let is_open = |item: &Item| {
            matches!((&item.want, &item.status), (Want::Atom | Want::Frame | Want::Fact { .. }, Status::Inert))
        };
        let is_settled = !self.wanted.items[first_item as usize..].iter().any(is_open);
        let firing = Firing { rule, premise, trigger: Some(entry), link, is_settled, subjects: RefCell::default() };
        self.add_item(shape, Want::Fire(Rc::new(firing)), origin);
        true
    }

    /// An atom that gives copies stays on the left, so the whole branch counts as its history.
    fn has_fired(&mut self, chain: Chain, entry: EntryId, key: (Term, Term)) -> bool {
        self.is_cycle(chain, key)
            || (self.sequent.index.entry(entry).copy.is_some() && self.history.links.iter().any(|link| link.key == key))
    }

    /// Puts the conclusion of a rule whose premise is solved on the left.
    pub(super) fn fire(&mut self, id: ItemId, firing: &Firing) -> bool {
        let Firing { rule, premise, trigger, link, .. } = firing;
        let Link { parent, key: (identity, known), .. } = self.history.links[*link];
        let subject = self.cx.resolve(rule.left);
        if trigger.is_some_and(|entry| subject != known && self.has_fired(parent, entry, (identity, subject))) {
            return false;
        }
        let key = trigger.map(|entry| (self.sequent.index.entry(entry).left, identity));
        if self
            .history
            .explored
            .iter()
            .any(|done| Some(done.key) == key && done.firing.subjects.borrow().contains(&subject))
        {
            return false;
        }
        firing.subjects.borrow_mut().push(subject);
        let name = self.history.links[*link].name.clone();
        self.history.links.push(Link { parent, name: name.clone(), key: (identity, subject) });
        let scope = self.cx.scope.len();
        for term in [rule.proof, rule.right].into_iter().chain(self.witnesses_under(*premise)) {
            self.cx.open_metas(term).into_iter().for_each(|meta| self.cx.restrict(meta, scope as u32, &[]));
        }
        let from = trigger.map(|entry| self.sequent.index.entry(entry).left);
        let mut source =
            Source::new(from.and_then(|left| self.left(left).origin.root), Some(self.history.links.len() - 1));
        let (conclusion, facts) = (self.cx.resolve(rule.right), self.prover.mark());
        let to = self.opening(conclusion, &mut source);
        let replaced = from.filter(|&left| !self.left(left).is_free);
        if let Some(left) = replaced {
            self.sequent.replace_by_step(left, self.opened.events.len());
        }
        let step = Step::Rule { from: BunchId(0), premise: rule.left, conclusion, proof: rule.proof, to };
        self.opened.events.push(Event {
            step,
            premise: Some(*premise),
            name: Some(name),
            is_rootless: replaced.is_none(),
            scope,
        });
        self.open_deferred(source);
        self.wanted.set_status(id, Status::Done);
        if self.prover.mark() != facts {
            self.absurdity = self.prover.contradiction(self.cx);
        }
        let mut waiting = self.pending();
        waiting.retain(|&id| matches!(self.item(id).want, Want::Atom));
        self.rank(waiting);
        true
    }

    /// The terms in the derivation of a rule's premise, whose metas must not see later locals.
    fn witnesses_under(&self, premise: ItemId) -> Vec<Term> {
        let mut terms = Vec::new();
        for item in self.descendants(premise).into_iter().map(|id| self.item(id)) {
            terms.push(item.term);
            if let Want::Edge(layers, _) = &item.want {
                terms.extend(layers.iter().filter_map(Layer::binder).map(|binder| binder.variable));
            }
            if let Status::Refined { proof, .. } = item.status {
                terms.extend(proof);
            }
        }
        terms
    }
}

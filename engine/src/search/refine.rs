//! Refinement: applying hints, a logic's own rules and definitions to an atom on either side.

use super::index::{EntryId, head_of};
use super::moves::Move;
use super::open::Source;
use super::{Chain, Event, Firing, ItemId, Link, Origin, Search, Status, Want};
use crate::prover::{Effort, Equal};
use crate::{Class, HintKind, Instance, Layer, Lemma, NestId, Node, Reading, Rule, Shelf, Step, Term, View};
use rustc_hash::FxHashSet;
use std::rc::Rc;

/// How far up a chain of hints a cycle is looked for. Longer ones end at the idle limit.
const CYCLE_LENGTH: usize = 16;

#[derive(Clone)]
pub struct Hint {
    pub lemma: Lemma,
    pub kind: Kind,
    /// Which atom of the matched side meets the atom at hand.
    position: usize,
    /// Whether a backward hint concludes one atom, and so can replace it by its premise.
    is_simple: bool,
    /// Whether a lossy law only moves its head inwards, to meet an atom with that head on the left.
    moves_inwards: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// The last `facts` premises stand for pure facts of the assertion, and so guard nothing.
    User {
        reading: Reading,
        facts: usize,
    },
    Law {
        is_forward: bool,
        is_lossless: bool,
    },
    /// A law about any head, whose class premise says how to take the atom apart.
    General {
        is_forward: bool,
    },
    /// The lemma's statement is the body of the constant, or else the head of a match or a projection.
    Unfold,
}

impl Hint {
    pub fn new(lemma: Lemma, kind: Kind) -> Self {
        Hint { lemma, kind, position: 0, is_simple: true, moves_inwards: false }
    }

    pub fn identity(&self) -> Term {
        self.lemma.proof
    }

    pub fn is_lossless_law(&self) -> bool {
        matches!(self.kind, Kind::Law { is_lossless: true, .. })
    }

    pub fn is_lossy(&self) -> bool {
        matches!(self.kind, Kind::Law { is_lossless: false, .. })
    }

    pub fn fires(&self) -> bool {
        !self.is_simple
    }
}

impl Search<'_, '_> {
    /// The hints for an atom on the left or on the right: the user's, then the logic's, then unfolding.
    pub(super) fn hints(&mut self, is_forward: bool, shape: Term) -> Vec<Hint> {
        let head = self.cx.store.head(shape);
        let Some(info) = self.cx.store.head_info(head).filter(|_| self.strategy.is_informed).cloned() else {
            return Vec::new();
        };
        if !self.hints.contains_key(&(is_forward, head)) {
            let hints = self.load_hints(is_forward, head);
            self.hints.insert((is_forward, head), hints.into());
        }
        let mut hints = self.hints[&(is_forward, head)].to_vec();
        if hints.iter().any(|hint| hint.moves_inwards)
            && self.index.with_head(self.cx, &mut self.prover, shape).count == 0
        {
            hints.retain(|hint| !hint.moves_inwards);
        }
        if let Some(body) = info.value {
            hints.push(Hint::new(Lemma { name: info.name, proof: head, statement: body }, Kind::Unfold));
        }
        if self.strategy.sees_through {
            let has_laws = hints.iter().any(|hint| matches!(hint.kind, Kind::Law { .. }));
            hints.extend(self.insights(is_forward, shape, has_laws));
        }
        hints
    }

    pub(super) fn has_user_hints(&mut self, shape: Term) -> bool {
        let kinds = [HintKind::Forward, HintKind::Backward];
        // A forward hint is filed under one of its heads only, so any of them may concern this atom.
        kinds.into_iter().any(|kind| !self.cx.lemmas(Shelf::Hint(kind), Some(shape)).is_empty())
            || self.partners.contains(&head_of(self.cx, shape))
    }

    fn load_hints(&mut self, is_forward: bool, head: Term) -> Vec<Hint> {
        let (kind, class) =
            if is_forward { (HintKind::Forward, Class::Forward) } else { (HintKind::Backward, Class::Backward) };
        let mut candidates = Vec::new();
        for lemma in self.cx.lemmas(Shelf::Hint(kind), Some(head)).iter() {
            let kinds = [Reading::AsWritten, Reading::Reversed].map(|reading| Kind::User { reading, facts: 0 });
            candidates.extend(kinds.map(|kind| (lemma.clone(), kind)));
        }
        for lemma in self.cx.lemmas(Shelf::Law(class), Some(head)).iter() {
            candidates.push((lemma.clone(), Kind::Law { is_forward, is_lossless: false }));
        }
        let mut hints = Vec::new();
        for (lemma, kind) in candidates {
            let mark = self.cx.mark();
            let mut hint = Hint::new(lemma, kind);
            if let Some((rule, is_lossless)) = self.instantiate(&hint, head)
                && !self.is_against_the_grain(&hint, &rule, is_forward)
                && !self.is_mirrored(&hint, &rule, is_forward)
            {
                if let Kind::Law { is_lossless: flag, .. } = &mut hint.kind {
                    *flag = is_lossless;
                }
                hint.is_simple = is_forward || rule.has_single_conclusion(self.cx, &self.logic);
                let atoms = self.logic.atoms(self.cx, if is_forward { rule.left } else { rule.right });
                let heads: Vec<_> = atoms.iter().map(|&atom| head_of(self.cx, atom)).collect();
                if let Kind::User { .. } = hint.kind {
                    self.notes.met_user_hint = true;
                    self.partners.extend(&heads);
                    if !is_forward && hint.is_simple {
                        hint = self.flatten(hint, &rule);
                    }
                }
                if hint.is_lossy() && !is_forward {
                    let premises = self.logic.atoms(self.cx, rule.left);
                    hint.moves_inwards = premises.iter().any(|&atom| head_of(self.cx, atom) == head_of(self.cx, head));
                }
                let positions = (0..heads.len()).filter(|&position| heads[position] == head_of(self.cx, head));
                hints.extend(positions.map(|position| Hint { position, ..hint.clone() }));
            }
            self.cx.undo(mark);
        }
        hints
    }

    /// An equivalence that unfolds a recursive predicate is matched by its folded side. Matched by the other,
    /// it would wrap each atom of the predicate in a larger one without end. Only a forward hint that is
    /// written that way is taken to mean it.
    fn is_against_the_grain(&mut self, hint: &Hint, rule: &Rule, is_forward: bool) -> bool {
        let Kind::User { reading, .. } = hint.kind else { return false };
        let sides = if is_forward { [rule.left, rule.right] } else { [rule.right, rule.left] };
        let [matched, produced] = sides.map(|side| self.logic.atoms(self.cx, side));
        let [folded] = produced[..] else { return false };
        matched.len() > 1
            && matched.iter().any(|&atom| head_of(self.cx, atom) == head_of(self.cx, folded))
            && (reading == Reading::Reversed
                || (!is_forward && self.logic.rule(self.cx, &hint.lemma, Reading::Reversed).is_some()))
    }

    /// Whether this reading of an equivalence folds atoms into one that the same lemma, as a hint of the
    /// other kind, unfolds on the other side. Using both would only undo and repeat work.
    fn is_mirrored(&mut self, hint: &Hint, rule: &Rule, is_forward: bool) -> bool {
        let (matched, made) = if is_forward { (rule.left, rule.right) } else { (rule.right, rule.left) };
        let [is_unfolding, is_folding] =
            [matched, made].map(|side| matches!(self.logic.view(self.cx, side), View::Atom));
        let other = Shelf::Hint(if is_forward { HintKind::Backward } else { HintKind::Forward });
        is_folding
            && !is_unfolding
            && self.cx.lemmas(other, Some(made)).iter().any(|lemma| lemma.proof == hint.lemma.proof)
            && self.logic.rule(self.cx, &hint.lemma, Reading::Reversed).is_some()
    }

    /// The hint as a rule about `atom`, and whether it is lossless.
    fn instantiate(&mut self, hint: &Hint, atom: Term) -> Option<(Rule, bool)> {
        match hint.kind {
            Kind::User { reading, .. } => Some((self.logic.rule(self.cx, &hint.lemma, reading)?, true)),
            Kind::Law { is_forward, .. } | Kind::General { is_forward } => {
                let field = if is_forward { "Logic.sep_forward" } else { "Logic.sep_backward" };
                self.logic.built_in_rule(self.cx, &hint.lemma, field)
            }
            Kind::Unfold => {
                let proof = self.logic.reflexivity(self.cx, atom);
                let (first_meta, variables, premises) = (self.cx.metas.len(), Vec::new(), Vec::new());
                let instance = Instance { first_meta, proof, conclusion: atom, variables, premises };
                Some((Rule { instance, left: atom, right: atom, proof }, true))
            }
        }
    }

    pub(super) fn unfolded(&mut self, hint: &Hint, atom: Term) -> Option<Term> {
        if hint.lemma.statement == hint.lemma.proof {
            return self.cx.step(atom);
        }
        let arguments = self.cx.store.spine(atom).1;
        let applied = self.cx.store.app(hint.lemma.statement, &arguments);
        Some(self.cx.head_reduce(applied))
    }

    fn ancestors(&self, chain: Chain) -> impl Iterator<Item = &Link> {
        std::iter::successors(chain, |&link| self.links[link].parent).map(|link| &self.links[link])
    }

    fn recent_names(&self, chain: Chain, count: usize) -> Vec<Rc<str>> {
        let mut names: Vec<Rc<str>> = self.ancestors(chain).take(count).map(|link| link.name.clone()).collect();
        names.sort();
        names.dedup();
        names
    }

    /// Counts one more refinement, unless the idle limit forbids it.
    fn may_refine(&mut self, chain: Chain) -> bool {
        if self.idle >= self.strategy.idle_limit {
            self.notes.hit_idle_limit = true;
            let names = self.recent_names(chain, CYCLE_LENGTH.min(self.idle as usize));
            if !names.is_empty() {
                self.notes.looping = names;
            }
            return false;
        }
        self.idle += 1;
        true
    }

    fn is_cycle(&mut self, chain: Chain, key: (Term, Term)) -> bool {
        let length = self.ancestors(chain).take(CYCLE_LENGTH).position(|link| link.key == key);
        length.map(|length| self.notes.cycle = self.recent_names(chain, length + 1)).is_some()
    }

    fn link(&mut self, parent: Chain, hint: &Hint, subject: Term) -> usize {
        self.links.push(Link { parent, name: hint.lemma.name.clone(), key: (hint.identity(), subject) });
        self.links.len() - 1
    }

    /// Adds the rule's premises as items, and proves at once the guards that have no meta.
    fn require(&mut self, hint: &Hint, rule: &Rule, origin: Origin) -> bool {
        let facts = if let Kind::User { facts, .. } = hint.kind { facts } else { 0 };
        self.variables.extend(&rule.instance.variables);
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
        let (shape, outer) = (self.shape(self.item(id).term), self.item(id).origin);
        let partners = matches!(hint.kind, Kind::General { .. }).then(|| self.lookalikes(shape));
        if partners.as_ref().is_some_and(Vec::is_empty) {
            return false;
        }
        let Some((mut rule, _)) = self.instantiate(hint, shape) else { return false };
        let Some(&pattern) = self.logic.atoms(self.cx, rule.right).get(hint.position) else { return false };
        // A logic's own rules take the goal's connectives apart; they do not invent any.
        let first = if matches!(hint.kind, Kind::User { .. }) { 0 } else { rule.instance.first_meta };
        let prover = &mut self.prover;
        let Some(equal) = self.cx.matching(first, |cx| prover.equate(cx, pattern, shape, Effort::BuiltIn)) else {
            return false;
        };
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
            self.add_item(shape, Want::Fire(Rc::new(Firing { rule, premise, trigger: None, link })), origin);
            return true;
        }
        let mut proof = (hint.kind != Kind::Unfold).then_some(rule.proof);
        if let (Equal::By(equation), Some(rule_proof)) = (equal, proof) {
            let rewrite = self.logic.call(self.cx, "Logic.sep_equal", &[pattern, shape, equation]);
            proof =
                Some(self.logic.call(self.cx, "Logic.sep_trans", &[rule.left, pattern, shape, rule_proof, rewrite]));
        }
        self.set_status(id, Status::Refined { premise, proof, name: Some(hint.lemma.name.clone()) });
        true
    }

    /// The refinements of the left that might help an item, those that share most variables with it first.
    pub(super) fn forward_moves(&mut self, id: ItemId) -> Vec<Move> {
        if !self.strategy.is_informed || self.item(id).origin.is_direct {
            return Vec::new();
        }
        let wanted = self.shape(self.item(id).term);
        let is_atom = matches!(self.item(id).want, Want::Atom);
        let mut symbols = FxHashSet::default();
        if !matches!(self.item(id).want, Want::Finish) {
            symbols.extend(self.symbols(wanted));
        }
        let mut moves = Vec::new();
        for sample in self.index.one_per_head(self.cx, &mut self.prover) {
            let hints = self.hints(true, sample);
            let same_head = self.index.with_head(self.cx, &mut self.prover, sample);
            for entry in if hints.is_empty() { Vec::new() } else { self.index.all(same_head) } {
                let (left, shape) = (self.index.entry(entry).left, self.index.entry(entry).shape);
                let own = self.symbols(shape);
                let shared = own.iter().filter(|symbol| symbols.contains(symbol)).count();
                // Taking a connective apart can only help an atom that is somewhere inside it.
                let is_inside = !is_atom || self.may_hold(shape, &own, wanted);
                for hint in &hints {
                    let is_relevant = match hint.kind {
                        Kind::Law { .. } => is_inside,
                        Kind::General { .. } => is_atom && self.resembles(shape, wanted),
                        Kind::Unfold if self.strategy.sees_through => {
                            self.cx.unfold(shape).is_some() || self.hides(shape, is_atom.then_some(wanted))
                        }
                        Kind::User { .. } | Kind::Unfold => true,
                    };
                    if is_relevant && !self.asleep.contains(&(left, hint.identity())) {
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
                    || !self.cx.lemmas(Shelf::Hint(HintKind::Forward), Some(symbol)).is_empty()
            })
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
        let (left, shape) = (self.index.entry(entry).left, self.shape(self.index.entry(entry).shape));
        let Some((mut rule, _)) = self.instantiate(hint, shape) else { return false };
        let chain = self.left(left).chain;
        let origin = Origin { focus: self.item(id).origin.focus + 1, chain, is_direct: true, is_strict: true };
        let first_item = self.items.len() as u32;
        let premise = if hint.kind == Kind::Unfold {
            let Some(body) = self.unfolded(hint, shape) else { return false };
            rule.right = body;
            self.add_item(shape, Want::Atom, origin)
        } else {
            self.want(rule.left, origin)
        };
        let mut atoms = (first_item..self.items.len() as u32)
            .map(ItemId)
            .filter(|&id| matches!(self.item(id).want, Want::Atom | Want::Frame));
        let Some(trigger) = atoms.nth(hint.position) else { return false };
        let (pattern, prover) = (self.items[trigger.0 as usize].term, &mut self.prover);
        let equal = self.cx.matching(rule.instance.first_meta, |cx| prover.equate(cx, shape, pattern, Effort::BuiltIn));
        let Some(equal) = equal else { return false };
        self.cancel_with(trigger, entry, equal, self.index.entry(entry).copy.clone());
        let subject = self.cx.resolve(rule.left);
        if self.has_fired(chain, entry, (hint.identity(), subject))
            || !self.require(hint, &rule, origin)
            || !self.may_refine(chain)
        {
            return false;
        }
        if let Kind::General { .. } = hint.kind {
            let (wanted, parts) = (self.shape(self.item(id).term), self.cx.resolve(rule.right));
            let is_near = self.logic.atoms(self.cx, parts).into_iter().any(|part| self.resembles(part, wanted));
            if !is_near || !self.is_progress(shape, parts, &[wanted]) {
                return false;
            }
        }
        let link = self.link(chain, hint, subject);
        self.add_item(shape, Want::Fire(Rc::new(Firing { rule, premise, trigger: Some(entry), link })), origin);
        true
    }

    /// An atom that gives copies stays on the left, so the whole branch counts as its history.
    fn has_fired(&mut self, chain: Chain, entry: EntryId, key: (Term, Term)) -> bool {
        self.is_cycle(chain, key)
            || (self.index.entry(entry).copy.is_some() && self.links.iter().any(|link| link.key == key))
    }

    /// Puts the conclusion of a rule whose premise is solved on the left.
    pub(super) fn fire(&mut self, id: ItemId, firing: &Firing) -> bool {
        let Firing { rule, premise, trigger, link } = firing;
        let Link { parent, key: (identity, known), .. } = self.links[*link];
        let subject = self.cx.resolve(rule.left);
        if trigger.is_some_and(|entry| subject != known && self.has_fired(parent, entry, (identity, subject))) {
            return false;
        }
        let name = self.links[*link].name.clone();
        self.links.push(Link { parent, name: name.clone(), key: (identity, subject) });
        let scope = self.cx.scope.len();
        for term in [rule.proof, rule.right].into_iter().chain(self.witnesses_under(*premise)) {
            self.cx.open_metas(term).into_iter().for_each(|meta| self.cx.restrict(meta, scope as u32, &[]));
        }
        let from = trigger.map(|entry| self.index.entry(entry).left);
        let mut source = Source::new(from.and_then(|left| self.left(left).root), Some(self.links.len() - 1));
        let (conclusion, facts) = (self.cx.resolve(rule.right), self.prover.mark());
        let to = self.opening(conclusion, &mut source);
        let replaced = from.filter(|&left| !self.left(left).is_free);
        if let Some(left) = replaced {
            self.lefts[left.0 as usize].became = Some(self.events.len());
        }
        let step = Step::Rule { from: NestId(0), premise: rule.left, conclusion, proof: rule.proof, to };
        self.events.push(Event {
            step,
            premise: Some(*premise),
            name: Some(name),
            is_rootless: replaced.is_none(),
            scope,
        });
        self.open_deferred(source);
        self.set_status(id, Status::Done);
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

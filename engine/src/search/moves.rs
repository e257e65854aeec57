//! The ways to advance an item, in the order in which they are tried.

use super::agenda::Tier;
use super::hints::Hint;
use super::index::{EntryId, head_of};
use super::{ItemId, Search, Snapshot, Status, Want};
use crate::prover::{Effort, Equal};
use crate::{Class, Law, Method, Resource, Role, Shelf, Term};
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The item advanced, and other moves may remain.
    Advanced,
    /// The item advanced, and no other move could do better.
    Committed,
    /// This move failed; others may remain.
    Failed,
    Exhausted,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Direct,
    Duplicate,
    Convert,
    Backward,
    Forward,
    Costly,
    Framed,
    Over,
}

#[derive(Clone)]
pub enum Move {
    Match(EntryId, Effort),
    Convert(EntryId),
    Duplicate(EntryId),
    Backward(Hint),
    Forward(EntryId, Hint),
    /// Unify a conjunct with a known fact.
    Bind(Term, Term),
    LeaveToFrame,
}

/// An item with the moves that are still to be tried on it.
pub struct Choice {
    pub(super) item: ItemId,
    pub snapshot: Snapshot,
    pub is_branching: bool,
    pub has_advanced: bool,
    pub is_tested: bool,
    stage: Stage,
    /// The direct candidate that was tried first.
    likeliest: Option<EntryId>,
    /// The others are listed one at a time, from this entry on.
    cursor: u32,
    tried: FxHashSet<Term>,
    /// In reverse order.
    queue: Vec<Move>,
    explored: Vec<(Resource, Term)>,
}

impl Choice {
    pub(super) fn new(item: ItemId, snapshot: Snapshot, is_branching: bool) -> Self {
        let (tried, queue, explored) = Default::default();
        let stage = Stage::Direct;
        Choice {
            item,
            snapshot,
            is_branching,
            has_advanced: false,
            is_tested: false,
            stage,
            likeliest: None,
            cursor: 0,
            tried,
            queue,
            explored,
        }
    }

    /// Whether the search has come back to it and not yet looked for a complete matching.
    pub fn awaits_test(&self) -> bool {
        self.is_branching && self.has_advanced && !self.is_tested
    }

    pub fn rewind(&mut self) {
        *self = Choice { has_advanced: true, ..Choice::new(self.item, self.snapshot, self.is_branching) };
    }
}

fn only(done: bool) -> Outcome {
    if done { Outcome::Committed } else { Outcome::Exhausted }
}

impl Search<'_, '_> {
    pub(super) fn next_move(&mut self, choice: &mut Choice) -> Outcome {
        let id = choice.item;
        if let Some(step) = choice.queue.pop() {
            return self.make_move(choice, step);
        }
        let stage = choice.stage;
        let moves = match (self.item(id).want.clone(), stage) {
            (_, Stage::Over) => return Outcome::Exhausted,
            (Want::Atom, Stage::Direct) if self.tier(id) == Some(Tier::Framed) => return only(self.fill_left_frame()),
            (Want::Atom, Stage::Direct) => match self.next_candidate(choice) {
                Some(outcome) => return outcome,
                None => Vec::new(),
            },
            (Want::Atom, _) => self.indirect_moves(id, stage),
            (Want::Fact { .. }, Stage::Direct) => {
                choice.stage = Stage::Duplicate;
                return self.advance_fact(id);
            }
            (Want::Fact { .. }, Stage::Duplicate) if self.tier(id) == Some(Tier::Equation) => {
                self.move_to(id, Tier::Late);
                return Outcome::Committed;
            }
            (Want::Fact { .. }, Stage::Duplicate) => self.bindings(id),
            (Want::Finish, Stage::Direct) => {
                choice.stage = Stage::Forward;
                return if self.finish(id) { Outcome::Committed } else { Outcome::Failed };
            }
            (Want::Fact { .. } | Want::Finish, Stage::Forward) => self.forward_moves(id),
            (Want::Fact { .. } | Want::Finish, _) => Vec::new(),
            // Within one atom's derivation a frame would take the atoms that the others need.
            (Want::Frame, _) if self.tier(id) == Some(Tier::Frame) && self.item(id).origin.focus > 0 => {
                return Outcome::Exhausted;
            }
            (Want::Frame, _) => return only(self.fill_frame(id)),
            (Want::Top(_), _) => return only(self.absorb(id)),
            (Want::Fire(firing), _) => return only(self.fire(id, &firing)),
            (Want::Emp | Want::Edge(..) | Want::Pure { .. }, _) => return Outcome::Exhausted,
        };
        choice.queue = moves.into_iter().rev().collect();
        choice.stage = match stage {
            Stage::Direct if !self.strategy.is_informed => Stage::Over,
            Stage::Direct => Stage::Duplicate,
            Stage::Duplicate => Stage::Convert,
            Stage::Convert => Stage::Backward,
            Stage::Backward => Stage::Forward,
            Stage::Forward => Stage::Costly,
            Stage::Costly => Stage::Framed,
            Stage::Framed | Stage::Over => Stage::Over,
        };
        self.next_move(choice)
    }

    fn next_candidate(&mut self, choice: &mut Choice) -> Option<Outcome> {
        let (id, shape) = (choice.item, self.shape(self.item(choice.item).term));
        if self.strategy.is_lenient && choice.cursor == 0 && self.is_ambiguous(id, shape) {
            // Other items may yet take candidates away or fix its metas.
            let may_wait = self.tier(id) != Some(Tier::Late);
            return may_wait.then(|| self.move_to(id, Tier::Late)).map(|()| Outcome::Committed);
        }
        let entry = self.next_entry(choice, shape)?;
        let entry_shape = self.index.entry(entry).shape;
        let is_copy = self.index.entry(entry).copy.is_some();
        // Equal atoms are interchangeable.
        if !is_copy && !choice.tried.insert(entry_shape) {
            return Some(Outcome::Failed);
        }
        let is_final = !is_copy && self.cx.is_ground(shape) && self.cx.is_ground(entry_shape);
        Some(match self.try_match(id, entry, Effort::BuiltIn) {
            true if is_final && self.may_commit(id, shape) => Outcome::Committed,
            true => Outcome::Advanced,
            false => Outcome::Failed,
        })
    }

    fn next_entry(&mut self, choice: &mut Choice, shape: Term) -> Option<EntryId> {
        if choice.cursor == 0 && choice.likeliest.is_none() {
            choice.likeliest = self.likeliest(shape);
            if choice.likeliest.is_some() {
                return choice.likeliest;
            }
        }
        let candidates = self.index.candidates(self.cx, &mut self.prover, shape);
        let mut entry = self.index.next(candidates, choice.cursor)?;
        if Some(entry) == choice.likeliest {
            entry = self.index.next(candidates, entry.0 + 1)?;
        }
        choice.cursor = entry.0 + 1;
        Some(entry)
    }

    fn indirect_moves(&mut self, id: ItemId, stage: Stage) -> Vec<Move> {
        let (shape, is_direct) = (self.shape(self.item(id).term), self.item(id).origin.is_direct);
        match stage {
            Stage::Duplicate => self.spent_entries(shape).into_iter().map(Move::Duplicate).collect(),
            Stage::Convert if self.strategy.sees_through => {
                self.costly_candidates(shape).into_iter().map(Move::Convert).collect()
            }
            Stage::Backward if !is_direct => {
                let mut hints = self.hints(false, shape);
                hints.sort_by_key(|hint| self.is_for_another_case(hint, shape));
                hints.into_iter().map(Move::Backward).collect()
            }
            Stage::Forward => self.forward_moves(id),
            Stage::Costly if self.has_costly_provers() => {
                let entries = self.costly_candidates(shape);
                let is_choice = entries.len() > 1 && self.strategy.is_lenient && !self.cx.is_ground(shape);
                entries.into_iter().filter(|_| !is_choice).map(|entry| Move::Match(entry, Effort::Full)).collect()
            }
            Stage::Framed if self.item(id).origin.focus == 0 && self.free_left_frame().is_some() => {
                vec![Move::LeaveToFrame]
            }
            _ => Vec::new(),
        }
    }

    pub(super) fn has_costly_provers(&mut self) -> bool {
        self.cx.oracle.has_tactic() || !self.cx.all_lemmas(Shelf::Hint(crate::HintKind::Decide)).is_empty()
    }

    /// The entries with the head of `shape` that the built-in provers do not match with it.
    pub(super) fn costly_candidates(&mut self, shape: Term) -> Vec<EntryId> {
        let same_head = self.index.with_head(self.cx, shape);
        let mut entries = self.index.all(same_head);
        entries.retain(|&entry| self.cx.spend(1) && !self.would_match(entry, shape, Effort::BuiltIn));
        entries
    }

    /// Atoms that are already used, in a logic where some atoms can be duplicated.
    pub(super) fn spent_entries(&mut self, shape: Term) -> Vec<EntryId> {
        if self.cx.lemmas(Shelf::Law(Class::Copy), None).is_empty() {
            return Vec::new();
        }
        self.cx.spend(self.index.entries.len() as u64 / 256);
        let head = head_of(self.cx, shape);
        let mut entries: Vec<EntryId> = (0..self.index.entries.len() as u32).map(EntryId).collect();
        entries.retain(|&id| {
            let entry = self.index.entry(id);
            !entry.is_offered && head_of(self.cx, entry.shape) == head && self.left(entry.left).became.is_none()
        });
        self.cx.spend(entries.len() as u64 / 32);
        // Hints that go in a circle leave many equal atoms behind.
        let mut seen = FxHashSet::default();
        entries.retain(|&id| seen.insert(self.index.entry(id).shape));
        entries.retain(|&id| self.would_match(id, shape, Effort::BuiltIn) && self.duplication(id).is_some());
        entries
    }

    pub(super) fn duplication(&mut self, entry: EntryId) -> Option<Law> {
        let shape = self.index.entry(entry).shape;
        self.cx.find_law(Class::Copy, shape, &[(1, self.logic.entails), (4, shape)])
    }

    fn make_move(&mut self, choice: &mut Choice, step: Move) -> Outcome {
        let id = choice.item;
        let done = match step {
            Move::Match(entry, effort) => self.try_match(id, entry, effort),
            Move::Convert(entry) => self.try_convert(id, entry),
            Move::Duplicate(entry) => self.try_duplicate(id, entry),
            Move::Backward(hint) => match self.refine_right(id, &hint) {
                true if hint.is_lossless_law() => return Outcome::Committed,
                done => done,
            },
            Move::Forward(entry, hint) => {
                self.asleep.extend(&choice.explored);
                let key = (self.index.entry(entry).left, hint.identity());
                let done = self.refine_left(id, entry, &hint);
                if done && hint.is_lossless_law() {
                    return Outcome::Committed;
                }
                choice.explored.extend(done.then_some(key));
                done
            }
            Move::Bind(conjunct, fact) => self.cx.unify(conjunct, fact),
            Move::LeaveToFrame => {
                self.move_to(id, Tier::Framed);
                true
            }
        };
        if done { Outcome::Advanced } else { Outcome::Failed }
    }

    pub(super) fn would_match(&mut self, entry: EntryId, shape: Term, effort: Effort) -> bool {
        let mark = self.cx.mark();
        let equal = self.prover.equate(self.cx, self.index.entry(entry).shape, shape, effort);
        self.cx.undo(mark);
        equal.is_some()
    }

    pub(super) fn try_match(&mut self, id: ItemId, entry: EntryId, effort: Effort) -> bool {
        let (shape, offered) = (self.shape(self.item(id).term), self.index.entry(entry));
        let copy = offered.copy.clone();
        let equal = self.prover.equate(self.cx, offered.shape, shape, effort);
        equal.map(|equal| self.cancel_with(id, entry, equal, copy)).is_some()
    }

    pub(super) fn try_duplicate(&mut self, id: ItemId, entry: EntryId) -> bool {
        let shape = self.shape(self.item(id).term);
        let Some(law) = self.duplication(entry) else { return false };
        let equal = self.prover.equate(self.cx, self.index.entry(entry).shape, shape, Effort::BuiltIn);
        equal.map(|equal| self.cancel_with(id, entry, equal, Some(law))).is_some()
    }

    pub(super) fn cancel_with(&mut self, id: ItemId, entry: EntryId, equal: Equal, copy: Option<Law>) {
        if copy.is_none() {
            self.consume(self.index.entry(entry).left);
        }
        if !self.item(id).origin.is_direct {
            self.matched += 1;
            self.idle = 0;
        }
        self.set_status(id, Status::Matched { entry, equal, copy });
    }

    fn advance_fact(&mut self, id: ItemId) -> Outcome {
        let (term, tier) = (self.item(id).term, self.tier(id));
        let may_hand_over = self.strategy.is_lenient && !self.is_required(id);
        if tier == Some(Tier::Equation) && !self.prover.refutes(self.cx, term) {
            // If the equation may be left to the user, an atom may know better what its metas are.
            let has_rival = may_hand_over && self.shares_metas(term);
            self.move_to(id, Tier::Late);
            self.bind_equations(term);
            return if has_rival { Outcome::Advanced } else { Outcome::Committed };
        }
        if tier == Some(Tier::Late) && may_hand_over {
            self.bind_equations(term);
        }
        let is_ground = self.cx.is_ground(term);
        let is_guess = may_hand_over && !is_ground;
        let first = if is_guess { self.cx.metas.len() } else { 0 };
        if let Some(proof) = self.prove_fact(term, first) {
            self.accept(id, proof);
            return if is_ground || is_guess { Outcome::Committed } else { Outcome::Advanced };
        }
        self.note_guard(id);
        if tier == Some(Tier::Late) && may_hand_over {
            self.set_status(id, Status::Handed);
            return Outcome::Committed;
        }
        if self.prover.refutes(self.cx, term) {
            return Outcome::Exhausted;
        }
        // Without commitment, a fact gets its unfoldings before cancellation takes the atoms away.
        if tier == Some(Tier::Check) && (self.strategy.commits || self.forward_moves(id).is_empty()) {
            let may_wait = may_hand_over
                || !self.forward_moves(id).is_empty()
                || (!self.is_required(id) && self.has_firing_hints());
            return only(may_wait.then(|| self.move_to(id, Tier::Late)).is_some());
        }
        Outcome::Failed
    }

    /// Whether a backward hint seen so far puts atoms or facts on the left.
    pub(super) fn has_firing_hints(&self) -> bool {
        self.hints.values().any(|hints| hints.iter().any(Hint::fires))
    }

    pub(super) fn is_required(&self, id: ItemId) -> bool {
        self.item(id).origin.is_strict || matches!(self.item(id).want, Want::Fact { guards: Some(_), .. })
    }

    /// Assigns only the metas from `first_meta` on.
    pub(super) fn prove_fact(&mut self, fact: Term, first_meta: usize) -> Option<Term> {
        let effort = if self.strategy.is_informed { Effort::Full } else { Effort::BuiltIn };
        let prover = &mut self.prover;
        let exposed = self.cx.whnf(fact);
        if self.cx.store.head_role(exposed) == Some(Role::Class)
            && let Some(instance) = self.cx.delegate(Method::Instance, fact)
        {
            return Some(instance);
        }
        let proof = self.cx.matching(first_meta, |cx| prover.prove(cx, fact, effort));
        proof.or_else(|| self.strategy.sees_through.then(|| self.prove_by_conversion(fact))?)
    }

    pub(super) fn accept(&mut self, id: ItemId, proof: Term) {
        if let Want::Fact { proof: Some(target), .. } = self.item(id).want {
            self.cx.fill(target, proof);
        }
        self.set_status(id, Status::Proved(proof));
    }

    pub(super) fn note_guard(&mut self, id: ItemId) {
        const REMEMBERED: usize = 4;
        if let Want::Fact { guards: Some(name), .. } = self.item(id).want.clone() {
            let note = (name, self.cx.resolve(self.item(id).term));
            let is_news = self.notes.guards.len() < REMEMBERED && !self.notes.guards.contains(&note);
            self.notes.guards.extend((is_news && self.cx.is_ground(note.1)).then_some(note));
        }
    }

    /// Gives metas the values that the equations of `fact` force, even where other parts differ.
    pub(super) fn bind_equations(&mut self, fact: Term) {
        let mut pending = self.equations(fact);
        while let Some(sides) = pending.pop().filter(|_| self.cx.spend(1)) {
            if !self.is_binding(sides) {
                continue;
            }
            let [(f, xs), (g, ys)] = sides.map(|side| self.cx.whnf(side)).map(|side| self.cx.store.spine(side));
            if f == g && xs.len() == ys.len() && matches!(self.cx.store.head_role(f), Some(Role::Constructor { .. })) {
                pending.extend(xs.iter().zip(ys.iter()).rev().map(|(&x, &y)| [x, y]));
            } else {
                self.prover.equate(self.cx, sides[0], sides[1], Effort::BuiltIn);
            }
        }
    }

    fn bindings(&mut self, id: ItemId) -> Vec<Move> {
        let conjuncts = self.conjuncts(self.item(id).term);
        let mut moves = Vec::new();
        self.notes.sought_binding |= !self.cx.is_ground(self.item(id).term);
        for conjunct in conjuncts {
            for fact in if self.cx.is_ground(conjunct) { Vec::new() } else { self.prover.candidates(self.cx, conjunct) }
            {
                // A binding that assigns nothing would be tried again and again.
                moves.extend((!self.cx.identical(conjunct, fact)).then_some(Move::Bind(conjunct, fact)));
            }
        }
        moves
    }
}

//! The ways to advance an item, in the order in which they are tried.

use super::Tier;
use super::hints::Hint;
use super::{Explored, ItemId, Search, Snapshot, Status, Want};
use crate::prover::{Effort, Equal};
use crate::sequent::{EntryId, head_of};
use crate::{Category, Class, Law, Term};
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
    /// Match by the user's provers.
    Match(EntryId),
    Convert(EntryId),
    Duplicate(EntryId),
    Backward(Hint),
    Forward(EntryId, Hint),
    /// Unify a conjunct with a known fact.
    Bind(Term, Term),
    /// Have type-class search find a class's open arguments.
    Infer,
    Postpone(Tier),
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
    explored: Vec<Explored>,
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

pub(super) fn only(done: bool) -> Outcome {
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
            (Want::Atom, Stage::Costly) if choice.has_advanced && !self.are_heads_balanced() => Vec::new(),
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
            (Want::Fact { .. }, Stage::Costly) => self.last_moves_for_fact(id),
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
        let (id, shape) = (choice.item, self.cx.shape(self.item(choice.item).term));
        if self.strategy.is_lenient && choice.cursor == 0 && self.is_ambiguous(id, shape) {
            // Other items may yet take candidates away or fix its metas.
            let may_wait = self.tier(id) != Some(Tier::Late);
            return may_wait.then(|| self.move_to(id, Tier::Late)).map(|()| Outcome::Committed);
        }
        let entry = self.next_entry(choice, shape)?;
        let entry_shape = self.sequent.index.entry(entry).shape;
        let is_copy = self.sequent.index.entry(entry).copy.is_some();
        // Equal atoms are interchangeable.
        if !is_copy && !choice.tried.insert(entry_shape) {
            return Some(Outcome::Failed);
        }
        Some(self.match_with(id, entry, Effort::BuiltIn))
    }

    fn match_with(&mut self, id: ItemId, entry: EntryId, effort: Effort) -> Outcome {
        let (shape, mark) = (self.shape_of(id), self.cx.mark());
        let (offered, is_copy) =
            (self.sequent.index.entry(entry).shape, self.sequent.index.entry(entry).copy.is_some());
        let is_final = !is_copy && self.cx.is_ground(shape) && self.cx.is_ground(offered);
        match self.try_match(id, entry, effort) {
            true if self.strategy.is_lenient && self.refutes_a_fact(mark) => Outcome::Failed,
            true if is_final && self.may_commit(id, shape) => Outcome::Committed,
            true => Outcome::Advanced,
            false => Outcome::Failed,
        }
    }

    fn next_entry(&mut self, choice: &mut Choice, shape: Term) -> Option<EntryId> {
        if choice.cursor == 0 && choice.likeliest.is_none() {
            choice.likeliest = self.likeliest(shape);
            if choice.likeliest.is_some() {
                return choice.likeliest;
            }
        }
        let candidates = self.sequent.index.candidates(self.cx, &mut self.prover, shape);
        let mut entry = self.sequent.index.next(candidates, choice.cursor)?;
        if Some(entry) == choice.likeliest {
            entry = self.sequent.index.next(candidates, entry.0 + 1)?;
        }
        choice.cursor = entry.0 + 1;
        Some(entry)
    }

    fn indirect_moves(&mut self, id: ItemId, stage: Stage) -> Vec<Move> {
        let (shape, is_direct) = (self.shape_of(id), self.item(id).origin.is_direct);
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
                let mut entries = self.costly_candidates(shape);
                let is_choice = entries.len() > 1 && self.strategy.is_lenient && !self.cx.is_ground(shape);
                // The order of the others decides what their metas become.
                if self.cx.is_ground(shape) {
                    self.sort_by_likeness(&mut entries, shape);
                }
                let count = if is_choice {
                    0
                } else if self.notes.has_hopeless_atom {
                    1
                } else {
                    entries.len()
                };
                entries.into_iter().take(count).map(Move::Match).collect()
            }
            Stage::Framed if self.item(id).origin.focus == 0 && self.free_left_frame().is_some() => {
                vec![Move::Postpone(Tier::Framed)]
            }
            _ => Vec::new(),
        }
    }

    /// Those that differ from `shape` in the fewest symbols come first.
    fn sort_by_likeness(&self, entries: &mut [EntryId], shape: Term) {
        let wanted: FxHashSet<Term> = self.symbols(shape).into_iter().collect();
        entries.sort_by_cached_key(|&entry| {
            let own = self.symbols(self.sequent.index.entry(entry).shape);
            own.len() + wanted.len() - 2 * own.iter().filter(|symbol| wanted.contains(symbol)).count()
        });
    }

    pub(super) fn has_costly_provers(&mut self) -> bool {
        self.cx.oracle.has_tactic() || !self.cx.all_lemmas(Category::Hint(crate::HintKind::Decide)).is_empty()
    }

    /// The entries with the head of `shape` that the built-in provers do not match with it.
    pub(super) fn costly_candidates(&mut self, shape: Term) -> Vec<EntryId> {
        let same_head = self.sequent.index.with_head(self.cx, shape);
        let mut entries = self.sequent.index.all(same_head);
        entries.retain(|&entry| self.cx.spend(1) && !self.would_match(entry, shape, Effort::BuiltIn));
        entries
    }

    /// Atoms that are already used, in a logic where some atoms can be duplicated.
    pub(super) fn spent_entries(&mut self, shape: Term) -> Vec<EntryId> {
        if self.cx.lemmas(Category::Law(Class::Copy), None).is_empty() {
            return Vec::new();
        }
        self.cx.spend(self.sequent.index.entries.len() as u64 / 256);
        let head = head_of(self.cx, shape);
        let mut entries: Vec<EntryId> = (0..self.sequent.index.entries.len() as u32).map(EntryId).collect();
        entries.retain(|&id| {
            let entry = self.sequent.index.entry(id);
            !entry.is_offered && head_of(self.cx, entry.shape) == head && self.left(entry.left).became.is_none()
        });
        self.cx.spend(entries.len() as u64 / 32);
        // Hints that go in a circle leave many equal atoms behind.
        let mut seen = FxHashSet::default();
        entries.retain(|&id| seen.insert(self.sequent.index.entry(id).shape));
        entries.retain(|&id| self.would_match(id, shape, Effort::BuiltIn) && self.duplication(id).is_some());
        entries
    }

    pub(super) fn duplication(&mut self, entry: EntryId) -> Option<Law> {
        let shape = self.sequent.index.entry(entry).shape;
        self.logic.duplication(self.cx, shape)
    }

    fn make_move(&mut self, choice: &mut Choice, step: Move) -> Outcome {
        let id = choice.item;
        let done = match step {
            Move::Match(entry) => return self.match_with(id, entry, Effort::Full),
            Move::Convert(entry) => self.try_convert(id, entry),
            Move::Duplicate(entry) => self.try_duplicate(id, entry),
            Move::Backward(hint) => match self.refine_right(id, &hint) {
                true if self.is_final(&hint, self.sequent.index.entries.iter().map(|entry| entry.shape)) => {
                    return Outcome::Committed;
                }
                done => done,
            },
            Move::Forward(entry, hint) => {
                self.history.explored.extend_from_slice(&choice.explored);
                let key = (self.sequent.index.entry(entry).left, hint.identity());
                let done = self.refine_left(id, entry, &hint);
                let wanted = self.wanted.agenda.iter().map(|entry| self.item(entry.1).term);
                if let (true, Some(Want::Fire(firing))) = (done, self.wanted.items.last().map(|item| &item.want)) {
                    if firing.is_settled && self.is_final(&hint, wanted) {
                        return Outcome::Committed;
                    }
                    choice.explored.push(Explored { key, firing: firing.clone() });
                }
                done
            }
            Move::Bind(conjunct, fact) => self.cx.unify(conjunct, fact),
            Move::Infer => self.cx.infer_any(self.item(id).term).map(|proof| self.accept(id, proof)).is_some(),
            Move::Postpone(tier) => {
                self.move_to(id, tier);
                true
            }
        };
        if done { Outcome::Advanced } else { Outcome::Failed }
    }

    pub(super) fn would_match(&mut self, entry: EntryId, shape: Term, effort: Effort) -> bool {
        let mark = self.cx.mark();
        let equal = self.prover.equate(self.cx, self.sequent.index.entry(entry).shape, shape, effort);
        self.cx.undo(mark);
        equal.is_some()
    }

    pub(super) fn try_match(&mut self, id: ItemId, entry: EntryId, effort: Effort) -> bool {
        let (shape, offered) = (self.shape_of(id), self.sequent.index.entry(entry));
        let copy = offered.copy.clone();
        let equal = self.prover.equate(self.cx, offered.shape, shape, effort);
        equal.map(|equal| self.cancel_with(id, entry, equal, copy)).is_some()
    }

    pub(super) fn try_duplicate(&mut self, id: ItemId, entry: EntryId) -> bool {
        let shape = self.shape_of(id);
        let Some(law) = self.duplication(entry) else { return false };
        let equal = self.prover.equate(self.cx, self.sequent.index.entry(entry).shape, shape, Effort::BuiltIn);
        equal.map(|equal| self.cancel_with(id, entry, equal, Some(law))).is_some()
    }

    pub(super) fn cancel_with(&mut self, id: ItemId, entry: EntryId, equal: Equal, copy: Option<Law>) {
        if copy.is_none() {
            self.sequent.consume(self.sequent.index.entry(entry).left);
        }
        if !self.item(id).origin.is_direct {
            self.history.matched += 1;
            self.history.idle = 0;
        }
        self.wanted.set_status(id, Status::Matched { entry, equal, copy });
    }
}

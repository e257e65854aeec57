//! Partial cancellation: only the steps that are forced, so that what remains is as provable as the goal.

use super::Tier;
use super::{ItemId, Origin, Search, Snapshot, Status, Strategy, Want};
use crate::Term;
use crate::prover::Effort;

/// How many hints in a row are tried in the hope of a cancellation.
const LOOKAHEAD: u32 = 4;
/// The budget divided by this is spent on deriving one atom in full.
const BUDGET_PER_ATOM: u64 = 50;
/// The steps spent on deriving one fact from the atoms on the left, beyond a few for each.
const STEPS_PER_FACT: u64 = 200;

impl Search<'_, '_> {
    /// Cancels what can be cancelled without a guess. Frames are filled only if `may_close` and no atom stays.
    pub fn cancel(&mut self, budget: u64, may_close: bool) {
        self.inform();
        self.refuel(budget);
        self.strategy = Strategy { is_informed: true, is_lenient: true, idle_limit: LOOKAHEAD, ..Strategy::PLAIN };
        self.settle(self.cx.mark());
        self.cancel_forced(budget);
        let mut rest = self.pending();
        if may_close && rest.iter().all(|&id| !matches!(self.item(id).want, Want::Atom)) {
            self.refuel(budget);
            rest.retain(|&id| !matches!(self.item(id).want, Want::Fact { .. }));
            self.tentatively(|search| {
                search.hand_over_facts();
                search.rank(rest);
                search.run(0)
            });
        }
    }

    /// Like [`Search::cancel`], with no hint and no fact, so that it can be read in both directions.
    pub fn cancel_symmetric(&mut self, budget: u64) {
        self.refuel(budget);
        self.strategy = Strategy { is_lenient: true, ..Strategy::PLAIN };
        self.settle(self.cx.mark());
        self.cancel_forced(budget);
    }

    /// The facts that would be left to the user, of those that a hint on an atom of `start` might give.
    pub(crate) fn facts_left(&mut self, start: Snapshot) -> Vec<Term> {
        let frames: Vec<Term> =
            self.wanted.items.iter().filter(|item| matches!(item.want, Want::Frame)).map(|item| item.term).collect();
        let mut facts = Vec::new();
        for written in self.open_facts().map(|id| self.item(id).term).collect::<Vec<Term>>() {
            if !frames.iter().any(|&frame| self.cx.store.contains(written, frame)) {
                let fact = self.cx.resolve(written);
                let summary = self.cx.store.summary(fact);
                facts.extend((!summary.has_meta && start.has_level(summary.level)).then_some(fact));
            }
        }
        let shapes: Vec<Term> = self.sequent.index.entries.iter().map(|entry| entry.shape).collect();
        let has_hints = !facts.is_empty()
            && shapes.into_iter().any(|shape| self.hints(true, shape).iter().any(|hint| !hint.is_structural));
        if has_hints { facts } else { Vec::new() }
    }

    /// Fires the forward hints that prove any of these facts, before cancellation takes their atoms away.
    pub(crate) fn derive_facts(&mut self, facts: &[Term]) {
        for &fact in facts {
            self.cx.fuel = STEPS_PER_FACT + self.sequent.len() as u64 * 16;
            let _ = [1, 2, 4].into_iter().any(|idle_limit| {
                self.strategy = Strategy { is_informed: true, commits: false, idle_limit, ..Strategy::PLAIN };
                self.tentatively(|search| {
                    // The right side waits.
                    let (mark, scheduled) = (search.cx.mark(), search.wanted.scheduled);
                    search.wanted.scheduled = search.wanted.items.len();
                    search.history.idle = 0;
                    search.add_item(
                        fact,
                        Want::Fact { proof: None, guards: None },
                        Origin { focus: 1, ..Origin::default() },
                    );
                    search.settle(mark);
                    let is_proved = search.run(1);
                    search.wanted.scheduled = scheduled;
                    is_proved
                })
            });
        }
    }

    /// How many facts would be left to the user, and how many atoms.
    pub(crate) fn shortfall(&self) -> (usize, usize) {
        let facts = self.open_facts().count();
        let atoms = self.pending().into_iter().filter(|&id| matches!(self.item(id).want, Want::Atom)).count();
        if self.absurdity.is_some() { (0, 0) } else { (facts, atoms + self.sequent.free().len()) }
    }

    /// How much the search has achieved: atoms cancelled and facts proved.
    pub fn progress(&self) -> usize {
        self.history.matched as usize
            + self.wanted.items.iter().filter(|item| matches!(item.status, Status::Proved(_))).count()
    }

    /// For each hypothesis, whether any of its atoms was used, and whether it has any atom at all.
    pub fn root_usage(&self) -> Vec<(bool, bool)> {
        let mut usage = vec![(false, false); self.opened.roots.len()];
        for left in self.sequent.iter() {
            if let Some((is_used, has_atom)) = left.origin.root.map(|root| &mut usage[root]) {
                let is_opened = left.became.is_some_and(|event| self.opened.events[event].name.is_none());
                *is_used |= !left.is_free && !is_opened;
                *has_atom |= !is_opened;
            }
        }
        usage
    }

    /// Whether the right side is a single atom that has been derived.
    pub fn has_matched_goal(&self) -> bool {
        self.wanted.goal.is_some_and(|goal| self.tier(goal).is_none())
    }

    pub fn hands_over_facts(&self) -> bool {
        self.open_facts().next().is_some()
    }

    fn hand_over_facts(&mut self) {
        for id in self.pending() {
            if matches!(self.item(id).want, Want::Fact { .. }) {
                self.wanted.set_status(id, Status::Handed);
            }
        }
    }

    fn cancel_forced(&mut self, budget: u64) {
        let mut has_advanced = false;
        while let Some(&(priority, id)) = self.wanted.agenda.first().filter(|_| self.absurdity.is_none()) {
            if priority.tier != Tier::Parked {
                self.history.idle = 0;
                if self.cx.spend(1) && self.force(id, LOOKAHEAD, budget) {
                    has_advanced = true;
                } else {
                    self.move_to(id, Tier::Parked);
                }
            } else if std::mem::take(&mut has_advanced) && self.cx.fuel > 0 {
                // A cancellation may have left another atom with a single candidate.
                self.rank(self.pending());
            } else {
                break;
            }
        }
    }

    /// Advances an item in the only way that it can go, or changes nothing.
    fn force(&mut self, id: ItemId, lookahead: u32, budget: u64) -> bool {
        let (term, mark) = (self.item(id).term, self.cx.mark());
        let done = self.tentatively(|search| match search.item(id).want {
            Want::Atom => search.force_atom(id, lookahead, budget),
            Want::Frame => search.tier(id) == Some(Tier::Check) && search.fill_frame(id),
            Want::Fact { .. } => {
                search.bind_equations(term);
                let proof = search.prove_fact(term, search.cx.metas.len());
                proof.map(|proof| search.accept(id, proof)).is_some() || search.cx.changed_since(mark).next().is_some()
            }
            _ => false,
        });
        if done {
            self.settle(mark);
        }
        done
    }

    fn force_atom(&mut self, id: ItemId, lookahead: u32, budget: u64) -> bool {
        let shape = self.shape_of(id);
        if let Some(&entry) = self.distinct_partners(shape).first() {
            let mark = self.cx.mark();
            return !self.is_ambiguous(id, shape)
                && self.try_match(id, entry, Effort::BuiltIn)
                && !self.refutes_a_fact(mark);
        }
        if !self.strategy.is_informed {
            return false;
        }
        // With nothing to go by, any hint but a logic's own equivalence would be a guess.
        let is_vague = self.tier(id) == Some(Tier::Vague);
        if !is_vague && self.derive_whole(id, budget) {
            return true;
        }
        self.notes.has_hopeless_atom |= self.notes.is_explaining;
        let mut hints = if lookahead == 0 { Vec::new() } else { self.hints(false, shape) };
        hints.retain(|hint| !is_vague || hint.is_lossless_law());
        hints.iter().filter(|hint| !hint.is_lossy() && !hint.fires()).any(|hint| {
            self.tentatively(|search| {
                let (mark, first, matched) =
                    (search.cx.mark(), search.wanted.items.len() as u32, search.history.matched);
                if !search.cx.spend(1) || !search.refine_right(id, hint) {
                    return false;
                }
                let children: Vec<ItemId> = (first..search.wanted.items.len() as u32).map(ItemId).collect();
                search.settle(mark);
                search.force_children(&children, matched, lookahead - 1, budget)
            })
        })
    }

    /// Advances the items that replace an atom, and says whether that paid: a cancellation, and no open guard.
    fn force_children(&mut self, children: &[ItemId], matched: u32, lookahead: u32, budget: u64) -> bool {
        let mut stuck = Vec::new();
        loop {
            let open = children.iter().copied().filter(|id| !stuck.contains(id));
            let Some((_, id)) = open.filter_map(|id| Some((self.tier(id)?, id))).min() else { break };
            let has_open_guard = children.iter().any(|&id| self.tier(id).is_some() && self.is_required(id));
            if self.history.matched > matched && !has_open_guard {
                return true;
            }
            if self.force(id, lookahead, budget) { stuck.clear() } else { stuck.push(id) }
        }
        self.history.matched > matched && !stuck.into_iter().any(|id| self.is_required(id))
    }

    /// Searches for a complete derivation of one atom, with as few refinements as possible.
    fn derive_whole(&mut self, id: ItemId, budget: u64) -> bool {
        let (fuel, strategy, origin) = (self.cx.fuel, self.strategy, self.item(id).origin);
        let allowance = fuel.min(budget / BUDGET_PER_ATOM + self.sequent.len() as u64 * 16);
        self.cx.fuel = allowance;
        let done = [1, 2, 4, 8].into_iter().any(|idle_limit| {
            let is_worth = idle_limit == 1 || self.notes.hit_idle_limit;
            (self.strategy.idle_limit, self.notes.hit_idle_limit) = (idle_limit, false);
            is_worth
                && self.tentatively(|search| {
                    let (mark, first, matched) = (search.cx.mark(), search.wanted.items.len(), search.history.matched);
                    let premise = search.add_item(search.item(id).term, Want::Atom, Origin { focus: 1, ..origin });
                    search.wanted.set_status(id, Status::Refined { premise, proof: None, name: None });
                    search.history.idle = 0;
                    search.settle(mark);
                    // A derivation that uses nothing and leaves a fact has only guessed which hint is right.
                    search.run(1)
                        && search.absurdity.is_none()
                        && (search.history.matched > matched
                            || !search.wanted.items[first..].iter().any(|item| matches!(item.status, Status::Handed)))
                })
        });
        (self.cx.fuel, self.strategy) = (fuel - (allowance - self.cx.fuel), strategy);
        done
    }
}

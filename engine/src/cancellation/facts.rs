//! The pure facts that are wanted: proving them, and what they say about the metas.

use super::Tier;
use super::hints::Hint;
use super::moves::{Move, Outcome, only};
use super::{ItemId, Search, Status, Want};
use crate::prover::Effort;
use crate::{Mark, Method, Role, Term};

impl Search<'_, '_> {
    pub(super) fn advance_fact(&mut self, id: ItemId) -> Outcome {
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
            self.wanted.set_status(id, Status::Handed);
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
        self.caches.hints.values().any(|hints| hints.iter().any(Hint::fires))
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
        self.wanted.set_status(id, Status::Proved(proof));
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

    pub(super) fn bindings(&mut self, id: ItemId) -> Vec<Move> {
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

    pub(super) fn last_moves_for_fact(&mut self, id: ItemId) -> Vec<Move> {
        let fact = self.cx.whnf(self.item(id).term);
        let metas = self.cx.open_metas(fact);
        let is_class = self.strategy.is_informed && self.cx.store.head_role(fact) == Some(Role::Class);
        let mut frames = self.pending();
        frames.retain(|&other| self.tier(other) == Some(Tier::Frame) && self.item(other).origin.focus == 0);
        let awaits_frame = frames.into_iter().any(|frame| {
            let shape = self.cx.shape(self.item(frame).term);
            self.cx.flex_head(shape).is_some_and(|meta| metas.contains(&meta))
        });
        let postpone = (awaits_frame && self.item(id).origin.focus == 0).then_some(Move::Postpone(Tier::AfterFrames));
        postpone.into_iter().chain((is_class && !metas.is_empty()).then_some(Move::Infer)).collect()
    }

    pub(super) fn open_facts(&self) -> impl Iterator<Item = ItemId> {
        (0..self.wanted.items.len() as u32).map(ItemId).filter(|&id| self.is_open_fact(id))
    }

    fn is_open_fact(&self, id: ItemId) -> bool {
        let item = self.wanted.items.get(id.0 as usize).map(|item| (&item.want, &item.status));
        matches!(item, Some((Want::Fact { .. }, Status::Pending(_) | Status::Handed)))
    }

    /// Whether the values given since `mark`, with those that the equations then force, make an open fact false.
    pub(super) fn refutes_a_fact(&mut self, mark: Mark) -> bool {
        let (start, mut facts) = (self.cx.mark(), Vec::new());
        loop {
            let watchers = self.cx.changed_since(mark).filter_map(|meta| self.wanted.watchers.get(&meta)).flatten();
            let Some(id) = watchers.copied().find(|id| self.is_open_fact(*id) && !facts.contains(id)) else { break };
            self.bind_equations(self.item(id).term);
            facts.push(id);
        }
        let is_refuted =
            facts.into_iter().any(|id| self.prover.refutes(self.cx, self.wanted.items[id.0 as usize].term));
        self.cx.undo(start);
        is_refuted
    }
}

//! The order in which items are tried: the most determined first.

use super::{ItemId, Priority, Search, Status, Tier, Want};
use crate::prover::Equal;
use crate::sequent::EntryId;
use crate::{Mark, Role, Term, coq};
use std::cmp::Reverse;

impl Search<'_, '_> {
    pub(super) fn tier(&self, id: ItemId) -> Option<Tier> {
        match self.wanted.items.get(id.0 as usize)?.status {
            Status::Pending(priority) => Some(priority.tier),
            _ => None,
        }
    }

    pub(super) fn pending(&self) -> Vec<ItemId> {
        self.wanted.agenda.iter().map(|entry| entry.1).collect()
    }

    pub(super) fn move_to(&mut self, id: ItemId, tier: Tier) {
        let focus = Reverse(self.item(id).origin.focus);
        self.wanted.set_status(id, Status::Pending(Priority { focus, tier, candidates: 0 }));
    }

    /// Brings the agenda up to date with the items added, and the metas changed, since `mark`.
    pub(super) fn settle(&mut self, mark: Mark) {
        let mut opened = false;
        for frame in self.opened.left_frames.clone() {
            let shape = self.cx.shape(self.left(frame).term);
            if self.left(frame).is_free && self.cx.flex_head(shape).is_none() {
                self.reopen(frame);
                opened = true;
            }
        }
        let fresh = std::mem::replace(&mut self.wanted.scheduled, self.wanted.items.len())..self.wanted.items.len();
        let mut touched: Vec<ItemId> = if opened { self.pending() } else { Vec::new() };
        for meta in self.cx.changed_since(mark) {
            touched
                .extend(self.wanted.watchers.get(&meta).into_iter().flatten().filter(|&&id| self.tier(id).is_some()));
        }
        touched.extend(fresh.map(|id| ItemId(id as u32)).filter(|&id| {
            let item = self.item(id);
            matches!(item.status, Status::Inert) && !matches!(item.want, Want::Emp | Want::Edge(..) | Want::Pure { .. })
        }));
        self.rank(touched);
    }

    /// Cancels those of `items` that stand on the left as they are, and gives the others their priority.
    pub(super) fn rank(&mut self, mut items: Vec<ItemId>) {
        items.sort_unstable();
        items.dedup();
        items.retain(|&id| !self.cancel_exact(id));
        for &id in &items {
            if !matches!(self.item(id).want, Want::Finish | Want::Fire(_)) {
                for meta in self.cx.open_metas(self.item(id).term) {
                    if self.wanted.watched.insert((meta, id)) {
                        self.wanted.watchers.entry(meta).or_default().push(id);
                    }
                }
            }
        }
        for id in items {
            let (tier, candidates) = self.classify(id);
            let focus = Reverse(self.item(id).origin.focus);
            self.wanted.set_status(id, Status::Pending(Priority { focus, tier, candidates: candidates as u32 }));
        }
    }

    fn cancel_exact(&mut self, id: ItemId) -> bool {
        if !matches!(self.item(id).want, Want::Atom | Want::Frame) {
            return false;
        }
        let shape = self.shape_of(id);
        let Some(entry) = self.sequent.index.exact(shape).filter(|_| self.may_commit(id, shape)) else { return false };
        self.cancel_with(id, entry, Equal::Same, None);
        true
    }

    /// Whether cancelling an atom against its equal can be final. It cannot while a rule waits to fire,
    /// unless the atom is part of that rule's premise.
    pub(super) fn may_commit(&mut self, id: ItemId, shape: Term) -> bool {
        let focus = self.item(id).origin.focus;
        self.wanted.agenda.first().is_none_or(|first| first.0.focus.0 <= focus)
            && (self.strategy.commits || self.item(id).origin.is_direct || !self.has_user_hints(shape))
    }

    fn classify(&mut self, id: ItemId) -> (Tier, usize) {
        let term = self.item(id).term;
        let tier = match self.item(id).want {
            Want::Atom => return self.classify_atom(term),
            Want::Frame => self.logic.unknown(self.cx, term).map_or(Tier::Check, |_| Tier::Frame),
            Want::Fact { .. } => self.classify_fact(term),
            Want::Top(_) => Tier::Top,
            Want::Fire(_) | Want::Finish | Want::Emp | Want::Edge(..) | Want::Pure { .. } => Tier::Last,
        };
        (tier, 0)
    }

    fn classify_fact(&mut self, fact: Term) -> Tier {
        if self.cx.is_ground(fact) {
            return Tier::Check;
        }
        if self.equations(fact).into_iter().any(|sides| self.is_binding(sides)) { Tier::Equation } else { Tier::Late }
    }

    fn classify_atom(&mut self, term: Term) -> (Tier, usize) {
        let shape = self.cx.shape(term);
        if self.likeliest(shape).is_some() {
            return (Tier::Unique, 1);
        }
        let candidates = self.sequent.index.candidates(self.cx, &mut self.prover, shape);
        let is_decisive = self.cx.is_ground(shape) || self.shares_metas(shape);
        let tier = match (candidates.count, candidates.is_anchored) {
            (0, true) => Tier::Stuck,
            (0, false) if !self.strategy.is_informed => Tier::Stuck,
            (0, false) => Tier::Vague,
            (1, true) => Tier::Unique,
            (1, false) => {
                if self.may_gain_partners(shape) {
                    Tier::Shared
                } else {
                    Tier::Unique
                }
            }
            _ if is_decisive => Tier::Shared,
            _ => Tier::Private,
        };
        (tier, candidates.count)
    }

    /// The candidate to try before the provers are asked for all. A lenient search must count them.
    pub(super) fn likeliest(&mut self, shape: Term) -> Option<EntryId> {
        (!self.strategy.is_lenient).then(|| self.sequent.index.likeliest(self.cx, shape))?
    }

    /// Whether a meta of an item's `term` occurs in another item too.
    pub(super) fn shares_metas(&mut self, term: Term) -> bool {
        self.cx.open_metas(term).iter().any(|meta| self.wanted.watchers.get(meta).is_some_and(|items| items.len() > 1))
    }

    /// Whether hints might offer an atom something other than the candidates that it has.
    fn may_gain_partners(&mut self, shape: Term) -> bool {
        self.strategy.is_informed && (!self.hints(false, shape).is_empty() || self.can_refine_left())
    }

    pub(super) fn conjuncts(&mut self, fact: Term) -> Vec<Term> {
        let (mut conjuncts, mut pending) = (Vec::new(), vec![fact]);
        while let Some(fact) = pending.pop().filter(|_| self.cx.spend(0)) {
            let fact = self.cx.whnf(fact);
            match self.cx.store.as_call(fact, coq::and) {
                Some([left, right]) => {
                    self.cx.spend(1);
                    pending.extend([right, left]);
                }
                None => conjuncts.push(fact),
            }
        }
        conjuncts
    }

    pub(super) fn equations(&mut self, fact: Term) -> Vec<[Term; 2]> {
        let conjuncts = self.conjuncts(fact);
        conjuncts.into_iter().filter_map(|part| self.cx.store.as_call(part, coq::eq).map(|[_, a, b]| [a, b])).collect()
    }

    /// Whether an equation has at most one solution, since a side is a meta or a constructor around one.
    pub(super) fn is_binding(&mut self, sides: [Term; 2]) -> bool {
        sides.into_iter().any(|side| {
            let side = self.cx.whnf(side);
            let is_constructed = matches!(self.cx.store.head_role(side), Some(Role::Constructor { .. }));
            self.cx.flex_head(side).is_some() || (is_constructed && !self.cx.is_ground(side))
        })
    }
}

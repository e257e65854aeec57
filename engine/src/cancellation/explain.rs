//! Why a search failed: what the best partial cancellation leaves, and the nearest misses.

use super::{Inference, ItemId, Notes, Search, Status, Want};
use crate::prover::Effort;
use crate::sequent::{EntryId, head_of};
use crate::{Limit, Refusal, Slot, Term};
use std::rc::Rc;

/// Nearest misses are looked for on behalf of this many atoms.
const EXPLAINED_ATOMS: usize = 8;

#[derive(Clone, Debug)]
pub enum Finding {
    /// An atom on the right that found no partner.
    Unmatched {
        atom: Term,
        nearest: Option<Miss>,
    },
    /// Atoms on the left that nothing took, while others on the right are unmatched.
    Unused(Vec<Term>),
    /// Atoms on the left that nothing took and that cannot be dropped, though all on the right are matched.
    Extra(Vec<Term>),
    Unproved(Term),
    /// An evar or witness could not take its value.
    Refused(Refusal),
    Guard {
        hint: Rc<str>,
        condition: Term,
    },
    NoWitness {
        name: Rc<str>,
        ty: Term,
    },
    /// The budget ran out; these hints, if any, were being applied over and over.
    GaveUp {
        looping: Vec<Rc<str>>,
    },
    /// These hints only led back to where they started.
    Cycle(Vec<Rc<str>>),
    /// The provers stopped at this bound.
    Reached(Limit),
}

#[derive(Clone, Debug)]
pub struct Miss {
    pub atom: Term,
    pub difference: Difference,
}

#[derive(Clone, Debug)]
pub enum Difference {
    /// The first argument that differs, counted from 1 among all, implicit ones included.
    Argument {
        position: usize,
        left: Term,
        right: Term,
        is_hidden: bool,
    },
    Refused(Refusal),
    /// It would match, but another atom has used it.
    Taken,
    /// It would match, and so would others; no choice among them completes the proof.
    Undecided,
}

impl Search<'_, '_> {
    /// Explains a failed [`Search::solve`]. The search is spent afterwards.
    pub fn explain(&mut self, budget: u64, may_guess: bool) -> (Vec<Finding>, Vec<Inference>) {
        let (gave_up, looping, cycle) = (self.notes.gave_up, self.notes.looping.clone(), self.notes.cycle.clone());
        self.notes.is_explaining = true;
        self.cancel(budget, false);
        self.refuel(budget);
        while may_guess
            && let Some(&(_, id)) = self.wanted.agenda.iter().find(|entry| entry.0.tier != super::Tier::Last)
        {
            let (mark, shape) = (self.cx.mark(), self.shape_of(id));
            let partners =
                if matches!(self.item(id).want, Want::Atom) { self.distinct_partners(shape) } else { Vec::new() };
            if partners.first().is_some_and(|&entry| self.try_match(id, entry, Effort::BuiltIn)) {
                self.settle(mark);
            } else {
                self.wanted.set_status(id, Status::Handed);
            }
        }
        let mut findings = self.findings();
        findings.extend(self.notes.guards.iter().cloned().map(|(hint, condition)| Finding::Guard { hint, condition }));
        let needs_provers = |finding: &Finding| {
            matches!(
                finding,
                Finding::Unproved(_) | Finding::Guard { .. } | Finding::Unmatched { nearest: Some(_), .. }
            )
        };
        if findings.iter().any(needs_provers) {
            findings.extend(self.cx.limits.iter().copied().map(Finding::Reached));
        }
        if gave_up {
            findings.insert(0, Finding::GaveUp { looping });
        } else if !cycle.is_empty() && self.notes.met_user_hint {
            findings.push(Finding::Cycle(cycle));
        }
        (findings, self.cancellations())
    }

    fn cancellations(&self) -> Vec<Inference> {
        let mut inferences = Vec::new();
        for event in &self.opened.events {
            let named = event.name.clone().zip(event.premise);
            inferences.extend(named.map(|(name, id)| Inference::Refined {
                name,
                is_forward: true,
                atom: self.item(id).term,
            }));
        }
        for item in self.wanted.items.iter().filter(|item| !item.origin.is_direct) {
            match &item.status {
                Status::Matched { entry, .. } => inferences
                    .push(Inference::Cancelled { left: self.sequent.index.entry(*entry).shape, right: item.term }),
                Status::Refined { name: Some(name), .. } => {
                    inferences.push(Inference::Refined { name: name.clone(), is_forward: false, atom: item.term })
                }
                _ => {}
            }
        }
        inferences
    }

    /// What stands in the way in the present state.
    pub fn findings(&mut self) -> Vec<Finding> {
        let open = (0..self.wanted.items.len() as u32)
            .map(ItemId)
            .filter(|&id| matches!(self.item(id).status, Status::Pending(_) | Status::Handed));
        let (mut findings, mut facts, mut takers) = (Vec::new(), Vec::new(), Vec::new());
        for id in open.collect::<Vec<ItemId>>() {
            let term = self.item(id).term;
            match self.item(id).want {
                Want::Atom => {
                    let nearest = (findings.len() < EXPLAINED_ATOMS).then(|| self.nearest(term)).flatten();
                    findings.push(Finding::Unmatched { atom: term, nearest });
                }
                Want::Fact { .. } => {
                    self.cx.take_refusal();
                    self.bind_equations(term);
                    let refusal = self.cx.take_refusal();
                    if self.prove_fact(term, self.cx.metas.len()).is_none() {
                        facts.extend([Finding::Unproved(term)].into_iter().chain(refusal.map(Finding::Refused)));
                    }
                }
                Want::Frame | Want::Top(_) => takers.push(id),
                _ => {}
            }
        }
        let mut lefts = self.sequent.free();
        lefts.retain(|&left| !self.is_ambient(left));
        if findings.is_empty() {
            if let Some(&frame) = takers.iter().find(|&&id| matches!(self.item(id).want, Want::Frame)) {
                self.cx.take_refusal();
                let is_filled = self.fill_frame(frame);
                findings.extend(self.cx.take_refusal().filter(|_| !is_filled).map(Finding::Refused));
            }
            if !takers.is_empty() || self.drop_together(&lefts).is_some() {
                lefts.clear();
            }
            let mut tested = 0..EXPLAINED_ATOMS * 8;
            lefts.retain(|&left| tested.next().is_none() || self.drop_law(self.left(left).term).is_none());
        }
        let terms: Vec<Term> = lefts.into_iter().map(|left| self.left(left).term).collect();
        if !terms.is_empty() {
            findings.push(if findings.is_empty() { Finding::Extra(terms) } else { Finding::Unused(terms) });
        }
        findings.extend(facts);
        if findings.is_empty() {
            findings.extend(self.notes.uninhabited.clone().map(|(name, ty)| Finding::NoWitness { name, ty }));
        }
        findings
    }

    /// The left atom with the same head that agrees on most arguments; one that is still free wins a tie.
    fn nearest(&mut self, wanted: Term) -> Option<Miss> {
        let wanted = self.cx.shape(wanted);
        let mut best: Option<((usize, bool), Miss)> = None;
        for entry in (0..self.sequent.index.entries.len() as u32).map(EntryId) {
            let (atom, is_offered) =
                (self.sequent.index.entry(entry).shape, self.sequent.index.entry(entry).is_offered);
            let is_opened = self.left(self.sequent.index.entry(entry).left).became.is_some();
            if is_opened || head_of(self.cx, atom) != head_of(self.cx, wanted) {
                continue;
            }
            let (count, difference) = self.differences(atom, wanted);
            let difference = difference.unwrap_or(if is_offered { Difference::Undecided } else { Difference::Taken });
            // An atom that is used and different explains nothing.
            let rank = (count, !is_offered);
            if (is_offered || count == 0) && best.as_ref().is_none_or(|best| rank < best.0) {
                best = Some((rank, Miss { atom, difference }));
            }
        }
        best.map(|best| best.1)
    }

    /// How many arguments of two applications of one head differ, and the first of them.
    fn differences(&mut self, left: Term, right: Term) -> (usize, Option<Difference>) {
        let ((head, xs), (_, ys)) = (self.cx.store.spine(left), self.cx.store.spine(right));
        let (mark, mut count, mut first) = (self.cx.mark(), xs.len().abs_diff(ys.len()), None);
        for (position, (&x, &y)) in xs.iter().zip(ys.iter()).enumerate() {
            let is_hidden = self.cx.store.slot(head, position) == Slot::Soft;
            self.cx.take_refusal();
            let is_same = if is_hidden {
                self.cx.unify_soft(x, y)
            } else {
                self.prover.equate(self.cx, x, y, Effort::BuiltIn).is_some()
            };
            if !is_same {
                count += 1;
                let (left, right) = (self.cx.resolve(x), self.cx.resolve(y));
                let argument = Difference::Argument { position: position + 1, left, right, is_hidden };
                first.get_or_insert(self.cx.take_refusal().map_or(argument, Difference::Refused));
            }
        }
        self.cx.undo(mark);
        (count, first)
    }
}

impl Search<'_, '_> {
    /// What a failed search has learnt, for [`Search::explain_again`].
    pub(crate) fn into_notes(self) -> Notes {
        self.notes
    }

    /// Explains the failure of an earlier search for the same entailment.
    pub(crate) fn explain_again(&mut self, notes: Notes, budget: u64) -> (Vec<Finding>, Vec<Inference>) {
        self.inform();
        if notes.sought_binding {
            self.inform_of_distant_facts();
        }
        self.notes = notes;
        self.explain(budget, true)
    }
}

//! The moves of the last attempt on a proof-mode goal. Each costs a question to Coq, so it is made only
//! for an atom that has something like a partner on the other side.

use super::hints::{Hint, Kind};
use super::{ItemId, Search};
use crate::prover::{Effort, Equal};
use crate::sequent::{EntryId, head_of};
use crate::{Category, Class, Lemma, Node, Question, Role, Slot, Term, coq};

/// How many definitions deep an atom on the left is searched for a head.
const DEFINITIONS_DEEP: u32 = 3;

impl Search<'_, '_> {
    /// The definition of the atom's head, if type-class search may unfold it.
    pub(super) fn transparent_definition(&mut self, shape: Term, has_laws: bool) -> Option<Hint> {
        let head = self.cx.store.head(shape);
        let info = self.cx.store.head_info(head).filter(|info| info.value.is_none() && !has_laws)?.clone();
        let statement = match info.role {
            Role::Constant => self.cx.ask(Question::Body(head))?,
            Role::Syntax { .. } => head,
            _ => return None,
        };
        Some(Hint::new(Lemma { name: info.name, proof: head, statement }, Kind::Unfold))
    }

    /// The laws about any head. Those that come with Specular are for the proof mode.
    pub(super) fn general_laws(&mut self, is_forward: bool) -> Vec<Hint> {
        let laws = self.cx.lemmas(Category::Law(if is_forward { Class::Forward } else { Class::Backward }), None);
        let hint = |law: &Lemma| {
            let needs_lookalike =
                self.cx.store.head_info(law.proof).is_some_and(|info| info.family.starts_with("@Specular."));
            let is_due = self.strategy.sees_through || !needs_lookalike;
            is_due.then(|| Hint::new(law.clone(), Kind::General { is_forward, needs_lookalike }))
        };
        laws.iter().filter_map(hint).collect()
    }

    /// Whether a part of `outer` might match `inner`. Taking apart each connective that merely has its head
    /// would try all subsets of the left side.
    pub(super) fn encloses(&mut self, outer: Term, inner: Term) -> bool {
        const VISITS: usize = 512;
        let (head, arity) = (head_of(self.cx, inner), self.cx.store.spine(inner).1.len());
        let (mut parts, mut visits) = (Vec::new(), 0);
        self.cx.store.walk(outer, |part| {
            let is_call = matches!(self.cx.store.node(part), Node::Symbol(_) | Node::App(..));
            parts.extend((is_call && head_of(self.cx, part) == head).then_some(part));
            visits += 1;
            visits < VISITS
        });
        let calls: Vec<Term> =
            parts.iter().copied().filter(|&part| self.cx.store.spine(part).1.len() == arity).collect();
        // A bare head may be applied to anything.
        if calls.is_empty() {
            return !parts.is_empty();
        }
        // A modality is distributed over the parts, so it is the operand that has to be there.
        let is_connective = !self.cx.lemmas(Category::Law(Class::Backward), Some(inner)).is_empty();
        if is_connective && let Some((_, [operand])) = self.cx.store.split_last(inner) {
            let operand = self.cx.shape(operand);
            return head_of(self.cx, operand).is_none() || crate::deep(|| self.encloses(outer, operand));
        }
        calls.into_iter().any(|call| {
            let mark = self.cx.mark();
            let fits = self.cx.store.summary(call).loose > 0
                || self.prover.equate(self.cx, call, inner, Effort::BuiltIn).is_some();
            self.cx.undo(mark);
            fits
        })
    }

    /// Whether `outer` encloses `inner`, or has all its arguments but one.
    pub(super) fn resembles(&mut self, outer: Term, inner: Term) -> bool {
        let head = head_of(self.cx, inner);
        if head_of(self.cx, outer) != head {
            return self.encloses(outer, inner);
        }
        let ((function, ours), (_, theirs)) = (self.cx.store.spine(outer), self.cx.store.spine(inner));
        let mark = self.cx.mark();
        let pairs = ours.iter().zip(theirs.iter()).enumerate();
        let differences = pairs
            .filter(|&(at, (&a, &b))| {
                self.cx.store.slot(function, at) != Slot::Soft && !self.cx.store.contains(a, b) && !self.cx.unify(a, b)
            })
            .count();
        self.cx.undo(mark);
        differences <= 1
    }

    /// Whether splitting `whole` into `parts` gets anywhere: they are smaller, or one meets a partner at once.
    /// Halving a fraction would else never end.
    pub(super) fn is_progress(&mut self, whole: Term, parts: Term, partners: &[Term]) -> bool {
        let parts = self.logic.atoms(self.cx, parts);
        let mark = self.cx.mark();
        let is_progress = parts.iter().all(|&part| self.cx.store.is_smaller_part(part, whole))
            || parts.iter().any(|&part| partners.iter().any(|&partner| self.cx.unify(part, partner)));
        self.cx.undo(mark);
        is_progress
    }

    /// The atoms on the left that might serve a part of `wanted`.
    pub(super) fn lookalikes(&mut self, wanted: Term) -> Vec<Term> {
        let mut offered: Vec<Term> =
            self.sequent.index.entries.iter().filter(|e| e.is_offered).map(|e| e.shape).collect();
        self.cx.spend(offered.len() as u64 / 16);
        offered.retain(|&shape| self.resembles(wanted, shape));
        offered
    }

    /// Whether unfolding `atom` can bring an atom with the head of `wanted`, or a pure fact, to light.
    pub(super) fn hides(&mut self, atom: Term, wanted: Option<Term>) -> bool {
        let mut level = vec![atom];
        for _ in 0..DEFINITIONS_DEEP {
            let mut next = Vec::new();
            for atom in level {
                let hints = self.hints(true, atom);
                let unfolding = hints.iter().find(|hint| hint.kind == Kind::Unfold);
                let Some(body) = unfolding.and_then(|hint| self.unfolded(hint, atom)) else { continue };
                let is_found = self.symbols(body).into_iter().any(|symbol| {
                    !self.cx.lemmas(Category::Hint(crate::HintKind::Forward), Some(symbol)).is_empty()
                        || match wanted {
                            Some(wanted) => head_of(self.cx, symbol) == head_of(self.cx, wanted),
                            None => !self.cx.lemmas(Category::Law(Class::Pure), Some(symbol)).is_empty(),
                        }
                });
                if is_found {
                    return true;
                }
                next.extend(self.logic.atoms(self.cx, body));
            }
            level = next;
        }
        false
    }

    /// Cancels two atoms whose arguments are equal after a little computation.
    pub(super) fn try_convert(&mut self, id: ItemId, entry: EntryId) -> bool {
        let (shape, offered) = (self.shape_of(id), self.sequent.index.entry(entry));
        let copy = offered.copy.clone();
        self.cx.unify_arguments(offered.shape, shape) && {
            self.cancel_with(id, entry, Equal::Same, copy);
            true
        }
    }

    /// Proves a fact that a little computation turns into a hypothesis, or into a trivial equation.
    pub(super) fn prove_by_conversion(&mut self, fact: Term) -> Option<Term> {
        let fact = self.cx.whnf(fact);
        if let Some([ty, left, right]) = self.cx.store.as_call(fact, coq::eq) {
            return self.cx.unify_computing(left, right).then(|| self.cx.store.call(coq::eq_refl, &[ty, left]));
        }
        self.cx.is_ground(fact).then_some(())?;
        let (head, known) = (self.cx.store.head(fact), self.cx.facts());
        let found = known.iter().find(|known| {
            self.cx.spend(1)
                && self.cx.store.contains(known.statement, head)
                && self.cx.unify_soft(known.statement, fact)
        });
        found.map(|known| known.proof)
    }
}

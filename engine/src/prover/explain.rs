//! Proofs of what the graph knows. They are built only when asked for.

use super::Prover;
use super::closure::Conflict;
use super::constructors;
use super::evidence::Evidence;
use super::graph::{Link, Reason};
use super::syntax::operands;
use crate::{Context, Term, coq, deep};

impl Prover {
    /// Why two terms are in one class.
    pub(super) fn explain(&mut self, cx: &mut Context, left: Term, right: Term) -> Option<Evidence> {
        let ancestors: Vec<Term> = self.graph.path(left).collect();
        let meeting = self.graph.path(right).find(|vertex| ancestors.contains(vertex))?;
        let (up, down) = (self.climb(cx, left, meeting)?, self.climb(cx, right, meeting)?);
        Some(up.then(&mut cx.store, down.mirror()))
    }

    fn climb(&mut self, cx: &mut Context, from: Term, to: Term) -> Option<Evidence> {
        let path: Vec<Term> = self.graph.path(from).take_while(|&vertex| vertex != to).collect();
        // Joined from the top, so that paths with a common end share its proof.
        path.into_iter().rev().try_fold(Evidence::Same, |rest, vertex| {
            let step = deep(|| self.explain_link(cx, vertex))?;
            Some(step.then(&mut cx.store, rest))
        })
    }

    /// Why a vertex equals its parent.
    fn explain_link(&mut self, cx: &mut Context, vertex: Term) -> Option<Evidence> {
        let link = self.graph.links.get(&vertex)?.clone();
        if link.evidence.get().is_none() {
            let (down, across) = (self.climb(cx, link.near, vertex)?.mirror(), self.explain_reason(cx, &link)?);
            let up = self.climb(cx, link.far, link.parent)?;
            link.evidence.set(Some(down.then(&mut cx.store, across).then(&mut cx.store, up)));
        }
        link.evidence.get()
    }

    fn explain_reason(&mut self, cx: &mut Context, link: &Link) -> Option<Evidence> {
        let (left, right) = if link.mirrored { (link.far, link.near) } else { (link.near, link.far) };
        let evidence = match link.reason {
            Reason::Given(evidence) => evidence,
            Reason::Congruence => {
                let mut changes = Vec::new();
                let ours = cx.store.spine(left).1;
                for (position, theirs) in operands(&cx.store, right) {
                    changes.push((position, theirs, self.explain(cx, ours[position], theirs)?));
                }
                Evidence::congruence(&mut cx.store, left, &changes)
            }
            Reason::Injection(a, b, position) => {
                let whole = self.explain(cx, a, b)?;
                constructors::injection(cx, (a, b), whole, position)?
            }
            Reason::Arithmetic(ref why) => {
                let ty = self.system.sort_of(left).ty(&mut cx.store);
                Evidence::by(ty, left, right, self.certify_equal(cx, (left, right), why)?)
            }
        };
        Some(if link.mirrored { evidence.mirror() } else { evidence })
    }

    /// Turns the proof of a statement into one of another statement of its class.
    pub(super) fn transport(&mut self, cx: &mut Context, (known, proof): (Term, Term), goal: Term) -> Option<Term> {
        let Some(equal) = self.explain(cx, known, goal)?.term(&mut cx.store) else { return Some(proof) };
        Some(cx.store.call(coq::Equality::transport, &[known, goal, equal, proof]))
    }

    pub(super) fn is_conflicted(&self) -> bool {
        !self.conflicts.is_empty() || !self.system.absurdities.is_empty()
    }

    /// A proof of `False` from a conflict that has been noticed.
    pub(super) fn explain_conflict(&mut self, cx: &mut Context) -> Option<Term> {
        const TRIED: usize = 4;
        let conflicts: Vec<Conflict> = self.conflicts.iter().take(TRIED).copied().collect();
        let proof = conflicts.into_iter().find_map(|conflict| match conflict {
            Conflict::Absurd(proof) => Some(proof),
            Conflict::Clash(left, right) => {
                let equal = self.explain(cx, left, right)?;
                constructors::discrimination(cx, (left, right), equal)
            }
            Conflict::Denied(fact) => {
                let equal = self.explain(cx, fact.left, fact.right)?.proof(&mut cx.store, fact.ty, fact.left);
                Some(cx.store.app(fact.proof, &[equal]))
            }
            Conflict::Opposed(holds, (denied, denial)) => {
                let proof = self.transport(cx, holds, denied)?;
                Some(cx.store.app(denial, &[proof]))
            }
        });
        proof.or_else(|| self.certify_absurd(cx, *self.system.absurdities.first()?))
    }
}

//! `sep_cancel` on an entailment that it does not close: which reading of it to cancel in, and the goal that it leaves.

use super::statement::Entailment;
use crate::cancellation::{Inference, Search};
use crate::laws::{self, Record};
use crate::logic::RESTATEMENTS;
use crate::{Class, Context, HoleKind, Node, Term};

/// Opens a local for the variable of a `forall`, and gives that and the body.
pub fn introduce(cx: &mut Context, statement: Term) -> Option<(Term, Term)> {
    let Node::Product(name, ty, body) = cx.store.node(statement).clone() else { return None };
    let local = cx.open_local(if &*name == "_" { "H" } else { &name }, ty);
    let body = cx.store.instantiate(body, &[local]);
    Some((local, cx.head_reduce(body)))
}

/// An entailment under some locals.
pub struct Reading {
    entailment: Entailment,
    scope: Vec<Term>,
}

/// What `SepGoal` makes of a statement in the end, if that is another one, and an entailment.
pub fn last_reading(cx: &mut Context, statement: Term) -> Option<Reading> {
    let (outer, mut reached) = (cx.scope.len(), statement);
    for _ in 0..RESTATEMENTS {
        let Some(law) = cx.find_law(Class::Goal, reached, &[]) else { break };
        reached = laws::Goal::of(&law).entailment;
        while let Some((_, body)) = introduce(cx, reached) {
            reached = body;
        }
    }
    let scope = cx.scope.clone();
    cx.scope.truncate(outer);
    (reached != statement).then(|| Entailment::read(cx, reached))?.map(|entailment| Reading { entailment, scope })
}

impl Reading {
    /// Whether it cancels more than `first`, with no witness chosen under the wand.
    pub fn gains_on(&self, cx: &mut Context, first: Entailment, budget: u64) -> bool {
        let mark = cx.mark();
        let mut cancel = |entailment: Entailment, scope: &[Term]| {
            cx.scope = scope.to_vec();
            let mut search = entailment.search(cx);
            search.cancel(budget, false);
            let result = (search.progress(), cx.changed_since(mark).next().is_some());
            cx.undo(mark);
            result
        };
        let ((ours, has_assigned), (theirs, _)) =
            (cancel(self.entailment, &self.scope), cancel(first, &self.scope[..mark.scope]));
        let Entailment { logic, right, .. } = self.entailment;
        let has_unknowns = logic.atoms(cx, right).into_iter().any(|atom| !cx.is_ground(atom)) || !cx.is_ground(right);
        ours > theirs && !(has_assigned && has_unknowns)
    }
}

/// Cancels in a fresh search, and leaves a smaller entailment.
pub fn cancel(mut search: Search, right: Term, budget: u64) -> (Term, Vec<Inference>) {
    let modalities = super::partial::cancel(&mut search, right, budget);
    search.partial_proof(&modalities, |cx, builder, remainder| {
        let left = remainder.left.unwrap_or(builder.emp());
        let statement = builder.logic.make_entailment(cx, left.term, remainder.right);
        (left, cx.hole(HoleKind::Goal { rank: 0 }, &builder.scope, statement))
    })
}

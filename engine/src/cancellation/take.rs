//! Cancellation as a service: it takes a premise out of some hypotheses, with the user's hints.

use super::{Inference, Origin, Root, Search};
use crate::{Certificate, Context, End, Logic, Term};

pub struct Taken {
    /// Its first resources are the hypotheses, and it ends in the premise. The atoms that it never takes are the frame.
    pub certificate: Certificate,
    pub inferences: Vec<Inference>,
    /// Witnesses and variables of hints, which all need a value in the end.
    pub variables: Vec<Term>,
}

/// Leaves the locals that it opened in scope. If it `takes_all`, there is no frame.
pub fn take(
    cx: &mut Context,
    logic: Logic,
    hypotheses: &[Term],
    premise: Term,
    takes_all: bool,
    budget: u64,
) -> Option<Taken> {
    let roots = hypotheses.iter().map(|&term| Root { term, is_ambient: false, is_opaque: true });
    let mut search = Search::with_roots(cx, logic, roots.collect());
    match takes_all {
        true => search.aim_anew(premise),
        false => search.wanted.goal = Some(search.want(premise, Origin::default())),
    }
    search.solve(budget, false).then_some(())?;
    let mut builder = search.replay();
    let end = match search.absurdity {
        Some(proof) => End::Absurd(proof),
        None => End::Close(search.derive(&mut builder, search.wanted.goal?)),
    };
    let (certificate, inferences) = builder.finish(search.opened.start.clone(), premise, end);
    Some(Taken { certificate, inferences, variables: search.wanted.variables })
}

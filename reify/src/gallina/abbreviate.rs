//! A lemma that is used often gets a function from its arguments to its whole step, so that each use
//! states the arguments once and the premise and conclusion not at all.

use super::lower::single_conclusion;
use specular_engine::{Certificate, Context, Logic, Nest, NestId, Node, Role, Step, SymbolInfo, Term};

/// With fewer uses the function costs more than it saves.
const USES_WORTH_A_FUNCTION: usize = 3;

/// Stands for the premise and conclusion of a step whose proof is a call of such a function.
pub const ABBREVIATED: &str = "#abbreviated";

/// The number of atoms in a nest, if they are simply nested to the right.
fn length(certificate: &Certificate, mut nest: NestId) -> Option<usize> {
    let (nests, mut count) = (&certificate.nests, 1);
    while let Nest::Star(first, rest) = nests[nest.0 as usize] {
        matches!(nests[first.0 as usize], Nest::Atom(_)).then_some(())?;
        (nest, count) = (rest, count + 1);
    }
    matches!(nests[nest.0 as usize], Nest::Atom(_)).then_some(count)
}

/// Rewrites the uses of `lemma`, whose premise has `atoms` atoms, and returns the symbol that they now call.
pub fn abbreviate_uses(cx: &mut Context, lemma: Term, atoms: usize, user: &mut Certificate) -> Option<Term> {
    let is_use = |step: &Step| match step {
        Step::Rule { from, proof, .. } => {
            cx.store.head(*proof) == lemma
                && single_conclusion(user, step).is_some()
                && length(user, *from) == Some(atoms)
        }
        _ => false,
    };
    let uses: Vec<usize> = (0..user.steps.len()).filter(|&position| is_use(&user.steps[position])).collect();
    if uses.len() < USES_WORTH_A_FUNCTION {
        return None;
    }
    let (function, mark) = (cx.store.fresh(SymbolInfo::new("#step", Role::Constant)), cx.store.named(ABBREVIATED));
    for position in uses {
        if let Step::Rule { premise, conclusion, proof, .. } = &mut user.steps[position] {
            let arguments = cx.store.spine(*proof).1;
            (*premise, *conclusion, *proof) = (mark, mark, cx.store.app(function, &arguments));
        }
    }
    Some(function)
}

/// `fun xs => Derive shape P Q (lemma xs)`, for `lemma : forall xs, P ⊢ Q`.
pub fn step_function(cx: &mut Context, logic: Logic, lemma: Term, mut statement: Term, atoms: usize) -> Option<Term> {
    let mut binders = Vec::new();
    while let Node::Product(name, ty, body) = cx.store.node(statement).clone() {
        binders.push((name, ty));
        statement = body;
    }
    let (_, [premise, conclusion]) = cx.store.split_last(statement)?;
    let variables: Vec<Term> = (0..binders.len() as u32).rev().map(|index| cx.store.make(Node::Bound(index))).collect();
    let shape = (1..atoms).fold(cx.store.named("Pool.One"), |rest, _| cx.store.call("Pool.More", &[rest]));
    let proof = cx.store.app(lemma, &variables);
    let arguments = [logic.carrier, logic.entails, logic.star, shape, premise, conclusion, proof];
    let step = cx.store.call("Certificate.Derive", &arguments);
    Some(binders.into_iter().rev().fold(step, |body, (name, ty)| cx.store.make(Node::Lambda(name, ty, body))))
}

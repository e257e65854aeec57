//! Certificates become one closed Gallina term, over the constructors of `Certificate.v`.

mod binders;
mod enclose;
mod lower;
mod nests;
mod paths;
mod share;

use share::Sharing;
use specular_engine::goal::Proof;
use specular_engine::search::Deed;
use specular_engine::{Certificate, Context, End, Memo, Opening, Step, Term, coq};

/// The certificates that `term` uses, each after those that it uses itself.
fn collect(cx: &mut Context, term: Term, memo: &mut Memo, found: &mut Vec<(Term, Certificate)>) {
    let mut symbols = Vec::new();
    let Some(&oldest) = cx.certificates.keys().min() else { return };
    cx.store.walk(term, |part| {
        symbols.extend(cx.certificates.contains_key(&part).then_some(part));
        part > oldest
    });
    for symbol in symbols {
        let Some(certificate) = cx.certificates.remove(&symbol) else { continue };
        let mut certificate = std::rc::Rc::unwrap_or_clone(certificate);
        let mut terms = Vec::new();
        certificate.map_terms(|term| {
            let term = cx.resolve_with(term, memo);
            terms.push(term);
            term
        });
        let all = cx.store.app(symbol, &terms);
        collect(cx, all, memo, found);
        found.push((symbol, certificate));
    }
}

/// What has to be type checked of a proof that only cancels atoms that stand on both sides to the letter, and drops or
/// leaves the others. It is well typed if that is, and checking all of it would add a fifth to the call's cost.
pub fn premise_of_reordering(cx: &mut Context, proof: &Proof) -> Option<Term> {
    let inner = cx.store.as_call(proof.term, coq::IrisLogic::enter).map_or(proof.term, |[_, _, _, _, _, inner]| inner);
    let certificate = cx.certificates.get(&inner)?.clone();
    let is_flat = |opening: &Opening| opening.layers.iter().all(|layer| layer.binder().is_none());
    (is_flat(&certificate.start) && matches!(certificate.end, End::Close(_))).then_some(())?;
    let mut premise = None;
    for step in &certificate.steps {
        let Step::Rule { proof, to, .. } = step else { return None };
        let is_known = matches!(&*cx.store.head_info(*proof)?.family, coq::Logic::sep_drop | coq::IrisLogic::leave);
        (is_known && is_flat(to) && premise.replace(*proof).is_none()).then_some(())?;
    }
    let has_values = cx.metas.iter().any(|meta| meta.is_evar && meta.value.is_some());
    let is_literal = |deed: &Deed| match *deed {
        Deed::Cancelled { left, right } => cx.resolve(left) == cx.resolve(right),
        Deed::Dropped(_) => true,
        _ => false,
    };
    (!has_values && proof.deeds.iter().all(is_literal)).then_some(())?;
    let premise = premise.unwrap_or_else(|| certificate.logic.call(cx, coq::Logic::sep_refl, &[]));
    Some(cx.resolve(premise))
}

/// `proof` of `goal`, with its certificates written out and its large repeated parts bound by `let`.
pub fn assemble(cx: &mut Context, proof: Term, goal: Term, context_weight: u64) -> Term {
    let (mut memo, mut certificates) = (Memo::default(), Vec::new());
    let proof = cx.resolve_with(proof, &mut memo);
    let is_computed = cx.certificates.contains_key(&proof);
    let claim = enclose::Claim { goal: cx.resolve_with(goal, &mut memo), is_computed, context_weight };
    collect(cx, proof, &mut memo, &mut certificates);

    let mut sharing = Sharing::default();
    sharing.count(cx, proof);
    for (_, certificate) in &mut certificates {
        lower::for_each_written(certificate, |term| sharing.count(cx, term));
    }
    for (symbol, mut certificate) in certificates {
        certificate.map_terms(|term| sharing.share(cx, term));
        let lets = sharing.take_inner(cx);
        let body = lower::lower(cx, &certificate, &lets);
        let parameters = cx.parameters(symbol).to_vec();
        let replacement = binders::abstract_locals(cx, &parameters, &lets, body);
        sharing.substitute(symbol, replacement);
    }
    let body = sharing.share(cx, proof);
    claim.enclose(cx, &sharing, body)
}

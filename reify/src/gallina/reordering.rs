//! Proofs that only cancel atoms that stand on both sides to the letter, and drop or leave the others. Checking the type
//! of such a proof would add a fifth to the call's cost, and a small part of it tells as much.

use specular_engine::cancellation::Inference;
use specular_engine::goal::Proof;
use specular_engine::{Certificate, Context, End, Opening, Step, Term, coq};
use std::rc::Rc;

/// A term that is well typed only if `proof` is, given that the values of the goal's evars are.
pub fn premise_of_reordering(cx: &mut Context, proof: &Proof) -> Option<Term> {
    let is_literal = |inference: &Inference| match *inference {
        Inference::Cancelled { left, right } => cx.resolve(left) == cx.resolve(right),
        Inference::Dropped(_) => true,
        _ => false,
    };
    proof.deeds.iter().all(is_literal).then_some(())?;
    let premise = about_heap(cx, proof.term).or_else(|| both_ways(cx, proof.term)).or_else(|| {
        let entered = cx.store.as_call(proof.term, coq::IrisLogic::enter);
        let (certificate, step) = reordering(cx, entered.map_or(proof.term, |[_, _, _, _, _, inner]| inner))?;
        Some(step.unwrap_or_else(|| certificate.logic.call(cx, coq::Logic::sep_refl, &[])))
    })?;
    Some(cx.resolve(premise))
}

/// The certificate that `proof` stands for, and the proof of its step that drops or leaves atoms, if it has no other.
fn reordering(cx: &Context, proof: Term) -> Option<(Rc<Certificate>, Option<Term>)> {
    let certificate = cx.certificates.get(&proof)?.clone();
    let is_flat = |opening: &Opening| opening.layers.iter().all(|layer| layer.binder().is_none());
    (is_flat(&certificate.start) && matches!(certificate.end, End::Close(_))).then_some(())?;
    let step = match &certificate.steps[..] {
        [] => None,
        [Step::Rule { proof, to, .. }] if is_flat(to) => {
            let lemma = &*cx.store.head_info(*proof)?.family;
            Some(matches!(lemma, coq::Logic::sep_drop | coq::IrisLogic::leave).then_some(*proof)?)
        }
        _ => return None,
    };
    Some((certificate, step))
}

/// `side ⊢ side`, in place of a `proof` that has no step.
fn in_place_of(cx: &mut Context, proof: Term, side: Term) -> Option<Term> {
    let (certificate, None) = reordering(cx, proof)? else { return None };
    Some(certificate.logic.call(cx, coq::Logic::sep_refl, &[side]))
}

fn about_heap(cx: &mut Context, proof: Term) -> Option<Term> {
    let [ty, entails, law, left, _, heap, entailment, known] = cx.store.as_call(proof, coq::Logic::sep_pointwise)?;
    let same = in_place_of(cx, entailment, left)?;
    Some(cx.store.call(coq::Logic::sep_pointwise, &[ty, entails, law, left, left, heap, same, known]))
}

fn both_ways(cx: &mut Context, proof: Term) -> Option<Term> {
    let [ty, entails, equiv, law, left, _, forth, back] = cx.store.as_call(proof, coq::Logic::sep_equiv_intro)?;
    let (forth, back) = (in_place_of(cx, forth, left)?, in_place_of(cx, back, left)?);
    Some(cx.store.call(coq::Logic::sep_equiv_intro, &[ty, entails, equiv, law, left, left, forth, back]))
}

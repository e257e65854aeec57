//! Certificates become one closed Gallina term, over the constructors of `Certificate.v`.

mod binders;
mod bunches;
mod enclose;
mod lower;
mod paths;
mod reordering;
mod share;

pub use reordering::premise_of_reordering;
use share::Sharing;
use specular_engine::{Certificate, Context, Logic, Memo, Term};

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
        let Logic { carrier, entails, star, emp, proof } = &mut certificate.logic;
        [carrier, entails, star, emp, proof].into_iter().for_each(|part| *part = sharing.share(cx, *part));
        let lets = sharing.take_inner(cx);
        let body = lower::lower(cx, &certificate, &lets);
        let parameters = cx.parameters(symbol).to_vec();
        let replacement = binders::abstract_locals(cx, &parameters, &lets, body);
        sharing.substitute(symbol, replacement);
    }
    let body = sharing.share(cx, proof);
    claim.enclose(cx, &sharing, body)
}

//! Certificates become one closed Gallina term, over the constructors of `Certificate.v` or the lemmas of `IrisDirect.v`.

mod abbreviate;
mod binders;
mod bunches;
mod direct;
mod enclose;
mod lower;
mod paths;
mod reordering;
mod share;

use abbreviate::Abbreviations;
use direct::Direct;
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

/// How a certificate is written.
enum Form {
    Direct(Direct),
    Checked(Certificate),
}

impl Form {
    fn map_terms(&mut self, mut change: impl FnMut(Term) -> Term) {
        match self {
            Form::Direct(direct) => direct.terms().for_each(|term| *term = change(*term)),
            Form::Checked(certificate) => {
                certificate.map_terms(&mut change);
                let Logic { carrier, entails, star, emp, proof } = &mut certificate.logic;
                [carrier, entails, star, emp, proof].into_iter().for_each(|part| *part = change(*part));
            }
        }
    }

    fn for_each_written(&mut self, mut visit: impl FnMut(Term)) {
        match self {
            Form::Direct(direct) => direct.terms().for_each(|term| visit(*term)),
            Form::Checked(certificate) => lower::for_each_written(certificate, visit),
        }
    }
}

/// `proof` of `goal`, with its certificates written out and its large repeated parts bound by `let`.
pub fn assemble(cx: &mut Context, proof: Term, goal: Term, context_weight: u64) -> Term {
    let (mut memo, mut certificates, mut forms) = (Memo::default(), Vec::new(), Vec::new());
    let (proof, goal) = (cx.resolve_with(proof, &mut memo), cx.resolve_with(goal, &mut memo));
    collect(cx, proof, &mut memo, &mut certificates);

    let (mut abbreviations, mut sharing) = (Abbreviations::new(cx), Sharing::default());
    let proof = abbreviations.apply(cx, proof);
    sharing.count(cx, proof);
    for (symbol, certificate) in certificates {
        let direct = cx.is_block(symbol).then(|| Direct::of(cx, &certificate)).flatten();
        let mut form = direct.map_or(Form::Checked(certificate), Form::Direct);
        form.map_terms(|term| abbreviations.apply(cx, term));
        form.for_each_written(|term| sharing.count(cx, term));
        forms.push((symbol, form));
    }
    let is_computed = matches!(forms.last(), Some(&(symbol, Form::Checked(_))) if symbol == proof);
    for (symbol, mut form) in forms {
        form.map_terms(|term| sharing.share(cx, term));
        let lets = sharing.take_inner(cx);
        let body = match form {
            Form::Direct(direct) => direct.lower(cx, &lets),
            Form::Checked(certificate) => lower::lower(cx, &certificate, &lets),
        };
        let parameters = cx.parameters(symbol).to_vec();
        let replacement = binders::abstract_locals(cx, &parameters, &lets, body);
        sharing.substitute(symbol, replacement);
    }
    let body = sharing.share(cx, proof);
    enclose::Claim { goal, is_computed, context_weight }.enclose(cx, &sharing, body)
}

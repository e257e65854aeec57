//! A pure fact anywhere in a nest of conjunctions, as in `(P && !!a) && Q`.

use crate::laws::{self, Record};
use crate::{Class, Context, Law, Logic, Term, coq, deep};
use rustc_hash::FxHashSet;

/// A proof of `Conjoined.conjoined X fact rest`.
struct Conjoined {
    fact: Term,
    rest: Term,
    proof: Term,
}

impl Logic {
    /// The instance of `SepPure` that takes out the first such fact.
    pub(super) fn conjoined_fact(&self, cx: &mut Context, term: Term) -> Option<Law> {
        let (law, _) = self.operator::<2>(cx, Class::Prop, term)?;
        let Conjoined { fact, rest, proof } = self.conjoined(cx, term, &mut FxHashSet::default())?;
        let proof = self.about_props(cx, &law, coq::Conjoined::conjoined_pure, &[fact, term, rest, proof]);
        Some(Law { arguments: [self.carrier, self.entails, self.star, term, fact, rest].into(), proof })
    }

    /// A conjunction that has been `seen` has no fact.
    fn conjoined(&self, cx: &mut Context, term: Term, seen: &mut FxHashSet<Term>) -> Option<Conjoined> {
        let (law, sides) = self.operator::<2>(cx, Class::Prop, term).filter(|_| seen.insert(term))?;
        let laws::Prop { and, prop, .. } = Record::of(&law);
        let lemmas = [
            [coq::Conjoined::fact_first, coq::Conjoined::within_first],
            [coq::Conjoined::fact_second, coq::Conjoined::within_second],
        ];
        lemmas.into_iter().enumerate().find_map(|(at, [here, within])| {
            let (side, other) = (cx.expose(sides[at]), sides[1 - at]);
            if let Some((_, [fact])) = cx.store.split_last(side).filter(|&(head, _)| cx.identical(head, prop)) {
                return Some(Conjoined { fact, rest: other, proof: self.about_props(cx, &law, here, &[fact, other]) });
            }
            let Conjoined { fact, rest, proof } = deep(|| self.conjoined(cx, side, seen))?;
            let proof = self.about_props(cx, &law, within, &[fact, side, rest, other, proof]);
            let rest = cx.store.app(and, &if at == 0 { [rest, other] } else { [other, rest] });
            Some(Conjoined { fact, rest, proof })
        })
    }

    fn about_props(&self, cx: &mut Context, law: &Law, lemma: &str, arguments: &[Term]) -> Term {
        let laws::Prop { and, prop, .. } = Record::of(law);
        self.call(cx, lemma, &[&[and, prop, law.proof], arguments].concat())
    }
}

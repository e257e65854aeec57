//! The shapes that a hint may have, and the heads by which it is found.

use crate::laws::{self, Record};
use crate::logic::curried;
use crate::{Class, Context, HintKind, Lemma, Logic, Malformed, Term, coq};

/// The heads of the atoms that a hint matches, for each of its usable readings.
pub fn triggers(cx: &mut Context, kind: HintKind, lemma: &Lemma) -> Result<Vec<Vec<Term>>, Malformed> {
    // A hint may be stated without the instances that its logic needs, since the goal will have them.
    let was_sketching = std::mem::replace(&mut cx.is_sketching, true);
    let heads = sketch(cx, kind, lemma);
    cx.is_sketching = was_sketching;
    heads
}

fn sketch(cx: &mut Context, kind: HintKind, lemma: &Lemma) -> Result<Vec<Vec<Term>>, Malformed> {
    if kind == HintKind::Unfold {
        return Ok(Vec::new());
    }
    let mut instance = cx.specialise(lemma);
    cx.generalise(&instance);
    let conclusion = cx.resolve(instance.conclusion);
    if matches!(kind, HintKind::Read | HintKind::Write) {
        return Ok(vec![vec![crate::program::subject(cx, kind, conclusion)?]]);
    }
    if kind == HintKind::Spec {
        let key =
            crate::program::conclusion(cx, conclusion).and_then(|(language, expression)| language.key(cx, expression));
        return key.map(|key| vec![vec![key]]).ok_or(Malformed::NoProgram { conclusion });
    }
    let is_fixed = |cx: &Context, term: Term| {
        cx.store.head_symbol(term).is_some() && cx.store.summary(cx.store.head(term)).level == 0
    };
    if kind == HintKind::Decide {
        let runs = |premise: &(Term, Term)| {
            cx.store
                .as_call(premise.1, coq::eq)
                .is_some_and(|[_, _, result]| cx.store.as_call::<0>(result, coq::true_).is_some())
        };
        return match (instance.premises.iter().any(runs), is_fixed(cx, conclusion)) {
            (false, _) => Err(Malformed::NoProcedure),
            (true, false) => Err(Malformed::NoFixedConclusion { conclusion }),
            (true, true) => Ok(vec![vec![cx.store.head(conclusion)]]),
        };
    }
    instance.conclusion = conclusion;
    let statement = curried(cx, &mut instance).0;
    cx.generalise(&instance);
    let statement = cx.resolve(statement);
    let (logic, mut sides) = sides(cx, statement).ok_or(Malformed::NoEntailment { conclusion })?;
    if kind == HintKind::Fact {
        sides.truncate(1);
        logic.fact_form(cx, sides[0])?;
    }
    let matched: Vec<Term> = sides.iter().map(|sides| sides[usize::from(kind == HintKind::Backward)]).collect();
    let mut readings = Vec::new();
    for &side in &matched {
        let atoms = logic.atoms(cx, side);
        let heads: Vec<Term> =
            atoms.iter().filter(|&&atom| is_fixed(cx, atom)).map(|&atom| cx.store.head(atom)).collect();
        readings.extend((!heads.is_empty()).then_some(heads));
    }
    if readings.is_empty() { Err(Malformed::NothingToMatch { side: matched[0] }) } else { Ok(readings) }
}

fn sides(cx: &mut Context, statement: Term) -> Option<(Logic, Vec<[Term; 2]>)> {
    let (relation, [left, right]) = cx.store.split_last(statement)?;
    if let Some(logic) = Logic::of_relation(cx, relation) {
        return Some((logic, vec![[left, right]]));
    }
    let law = cx.find_law(Class::Equiv, relation, &[])?;
    Some((Logic::of_relation(cx, laws::Equiv::of(&law).entails)?, vec![[left, right], [right, left]]))
}

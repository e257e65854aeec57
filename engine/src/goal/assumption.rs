//! `Q m` from a hypothesis `P m`, in logics whose assertions are predicates.

use super::{Attempt, Failure, Proof, Task, Verdict, unproved};
use crate::search::Search;
use crate::{Class, Context, Law, Logic, Question, Shelf, Term};

pub fn prove(cx: &mut Context, task: Task) -> Verdict {
    let (right, [heap]) = cx.store.split_last(task.goal).ok_or(Failure::Unsupported)?;
    let mut hypotheses = Vec::new();
    for fact in cx.facts().iter().rev() {
        let statement = cx.expose(fact.statement);
        if let Some((left, [other])) = cx.store.split_last(statement)
            && (cx.identical(heap, other) || !cx.is_ground(heap))
        {
            hypotheses.push((fact.proof, left, other));
        }
    }
    let logics = logics(cx, heap, right, &hypotheses);
    if logics.is_empty() {
        return Err(Failure::Unsupported);
    }
    // `heap = …` and the like end in the heap too; the explanation is about the likeliest hypothesis.
    let mut likeliest: Option<((usize, usize), Logic, Term, Term)> = None;
    for (logic, law) in &logics {
        for &(proof, left, other) in &hypotheses {
            let mark = cx.mark();
            if !cx.is_ground(heap) && !is_heap(cx, law, other) || !cx.unify(heap, other) {
                continue;
            }
            let mut search = Search::new(cx, *logic, left).aimed_at(right);
            if search.solve(task.budget, false) {
                let (entailment, deeds) = search.proof();
                let term = cx.use_law(law, "Logic.sep_pointwise", &[left, right, heap, entailment, proof]);
                return Ok(Proof { term, deeds });
            }
            search.cancel(task.budget, false);
            let score = (search.progress(), logic.atoms(cx, left).len());
            if likeliest.is_none_or(|(best, ..)| score > best) {
                likeliest = Some((score, *logic, proof, left));
            }
            cx.undo(mark);
        }
    }
    let (_, logic, proof, left) = likeliest.ok_or(Failure::NoHypothesis { heap })?;
    let mut search = Search::new(cx, logic, left).aimed_at(right);
    search.solve(task.budget, false);
    Err(unproved(&mut search, task, Attempt::Hypothesis(proof)))
}

fn is_heap(cx: &mut Context, law: &Law, term: Term) -> bool {
    cx.ask(Question::TypeOf(term)).is_some_and(|ty| cx.unify_soft(law.arguments[0], ty))
}

/// The pointwise logics that fit, those whose star occurs in an assertion first.
fn logics(cx: &mut Context, heap: Term, right: Term, hypotheses: &[(Term, Term, Term)]) -> Vec<(Logic, Law)> {
    let (mut found, all) = (Vec::<(Logic, Law)>::new(), cx.all_lemmas(Shelf::Law(Class::Logic)));
    for assertion in [right].into_iter().chain(hypotheses.iter().map(|hypothesis| hypothesis.1)) {
        let assertion = cx.expose(assertion);
        let Some((star, [_, _])) = cx.store.split_last(assertion) else { continue };
        for lemma in &all {
            let logic = cx.apply_law(lemma, &[(2, star)]).and_then(|law| Logic::from_law(&law));
            if let Some(logic) = logic.filter(|logic| found.iter().all(|known| known.0 != *logic)) {
                found.extend(cx.find_law(Class::Pointwise, logic.entails, &[]).map(|law| (logic, law)));
            }
        }
    }
    if let Some(ty) = found.is_empty().then(|| cx.ask(Question::TypeOf(heap))).flatten() {
        for lemma in cx.all_lemmas(Shelf::Law(Class::Pointwise)) {
            let law = cx
                .apply_law(&lemma, &[(0, ty)])
                .or_else(|| cx.apply_law(&lemma, &[]).filter(|law| cx.unify_soft(law.arguments[0], ty)));
            found.extend(law.and_then(|law| Some((Logic::of_relation(cx, law.arguments[1])?, law))));
        }
    }
    found
}

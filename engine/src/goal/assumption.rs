//! `Q m` from a hypothesis `P m`, in logics whose assertions are predicates.

use super::{Attempt, Failure, Manner, Mode, Proof, Task, Verdict, residual, unproved};
use crate::cancellation::Search;
use crate::driver::{self, Left, Leniency};
use crate::laws::{self, Record};
use crate::{Category, Class, Context, HintKind, Law, Logic, Meta, Node, Question, Term, coq};
use rustc_hash::FxHashMap;

/// `proof : assertion heap`.
#[derive(Clone, Copy, PartialEq)]
struct Hypothesis {
    proof: Term,
    assertion: Term,
    heap: Term,
}

/// The hypotheses that may be about `heap`, latest first. Those with evars of their own come again at the end, with
/// the evars free to take values.
fn hypotheses(cx: &mut Context, heap: Term) -> Vec<Hypothesis> {
    let mut evars = FxHashMap::default();
    let fixed: Vec<(Term, Term)> = cx.facts().iter().rev().map(|fact| (fact.proof, fact.statement)).collect();
    let free = fixed.iter().map(|&(proof, statement)| (proof, with_metas(cx, statement, &mut evars)));
    let free: Vec<(Term, Term)> = free.filter(|free| !fixed.contains(free)).collect();
    let mut found = Vec::new();
    for (proof, statement) in fixed.iter().copied().chain(free) {
        let statement = cx.expose(statement);
        if let Some((assertion, [other])) = cx.store.split_last(statement)
            && (cx.identical(heap, other) || !cx.is_ground(heap) || cx.flex_head(other).is_some())
        {
            found.push(Hypothesis { proof, assertion, heap: other });
        }
    }
    found
}

/// `term` with a meta for each evar that came as a constant. `evars` holds those made so far.
fn with_metas(cx: &mut Context, term: Term, evars: &mut FxHashMap<Term, Term>) -> Term {
    let mut constants = Vec::new();
    cx.store.walk(term, |part| {
        let is_leaf = matches!(cx.store.node(part), Node::Symbol(_));
        constants.extend(
            (is_leaf && cx.store.head_info(part).is_some_and(|info| info.family.starts_with('?'))).then_some(part),
        );
        true
    });
    for constant in constants {
        let meta = Meta(cx.metas.len() as u32);
        let stand_in = cx.store.make(Node::Meta(meta));
        if !evars.contains_key(&constant)
            && let Some(info) = cx.oracle.adopt_evar(&mut cx.store, constant, stand_in)
        {
            let ty = info.ty;
            cx.metas.push(info);
            evars.insert(constant, stand_in);
            cx.metas[meta.0 as usize].ty = with_metas(cx, ty, evars);
        }
    }
    cx.store.replace(term, evars)
}

pub fn prove(cx: &mut Context, task: Task) -> Verdict {
    let (right, [heap]) = cx.store.split_last(task.goal).ok_or(Failure::Unsupported)?;
    let hypotheses = hypotheses(cx, heap);
    let logics = logics(cx, heap, &assertions(right, &hypotheses), true);
    if logics.is_empty() {
        return Err(Failure::Unsupported);
    }
    let conclude = |cx: &mut Context, law: &Law, hypothesis: Hypothesis, (entailment, inferences)| {
        let arguments = [hypothesis.assertion, right, heap, entailment, hypothesis.proof];
        Proof { term: cx.use_law(law, coq::Logic::sep_pointwise, &arguments), deeds: inferences }
    };
    // `heap = …` and the like end in the heap too; the explanation is about the likeliest hypothesis.
    let mut likeliest: Option<((usize, usize), Logic, &Law, Hypothesis)> = None;
    for (logic, law) in &logics {
        for &hypothesis in &hypotheses {
            let mark = cx.mark();
            if !cx.is_ground(heap) && !is_heap(cx, law, hypothesis.heap) || !cx.unify(heap, hypothesis.heap) {
                continue;
            }
            let mut search = Search::new(cx, *logic, hypothesis.assertion).aimed_at(right);
            if search.solve(task.budget, false) && (!search.is_absurd() || search.cx.takes_solution()) {
                let found = search.proof();
                return Ok(conclude(cx, law, hypothesis, found));
            }
            if search.cx.retry.skipped == 0 {
                search.cancel(task.budget, false);
                let score = (search.progress(), logic.atoms(cx, hypothesis.assertion).len());
                if likeliest.is_none_or(|(best, ..)| score > best) {
                    likeliest = Some((score, *logic, law, hypothesis));
                }
            }
            cx.undo(mark);
        }
    }
    // Only the driver lets a hint borrow, or take its variables from the wanted atom.
    let has_hints = [HintKind::Forward, HintKind::Backward].map(|kind| !cx.all_lemmas(Category::Hint(kind)).is_empty());
    if let Some((_, logic, law, hypothesis)) = likeliest
        && (task.mode == Mode::Auto || (task.mode == Mode::Assumption && has_hints.contains(&true)))
        && let Some(proof) = cx.attempt(|cx| {
            cx.unify(heap, hypothesis.heap);
            let left = &Left::Assertion(hypothesis.assertion);
            driver::auto(cx, driver::Task { logic, left, right, budget: task.budget, language: None }, Leniency::Strict)
                .ok()
        })
    {
        return Ok(conclude(cx, law, hypothesis, (proof.term, proof.deeds)));
    }
    let ((progress, _), logic, law, hypothesis) = likeliest.ok_or(Failure::NoHypothesis { heap })?;
    cx.unify(heap, hypothesis.heap);
    let mut search = Search::new(cx, logic, hypothesis.assertion).aimed_at(right);
    // With nothing cancelled, the goal may be any statement about the heap.
    if task.mode == Mode::Cancel && progress > 0 {
        let found = residual::cancel(search, right, task.budget);
        return Ok(conclude(cx, law, hypothesis, found));
    }
    search.solve(task.budget, false);
    Err(unproved(&mut search, task, Attempt::Hypothesis(hypothesis.proof)))
}

/// From the latest hypothesis that cancellation in order closes the goal with.
pub fn in_order(cx: &mut Context, task: Task) -> Verdict {
    let (right, [heap]) = cx.store.split_last(task.goal).ok_or(Failure::Unsupported)?;
    let hypotheses = hypotheses(cx, heap);
    hypotheses.first().ok_or(Failure::NoHypothesis { heap })?;
    let (logic, law) =
        logics(cx, heap, &assertions(right, &hypotheses), false).into_iter().next().ok_or(Failure::Unsupported)?;
    let mut failure = None;
    for Hypothesis { proof, assertion, heap: other } in hypotheses {
        let mark = cx.mark();
        if (cx.is_ground(heap) || is_heap(cx, &law, other)) && cx.unify(heap, other) {
            match crate::in_order::prove(cx, logic, Manner::Close, [assertion, right]) {
                Ok(Proof { term, deeds: inferences }) if cx.takes_solution() => {
                    let term = cx.use_law(&law, coq::Logic::sep_pointwise, &[assertion, right, heap, term, proof]);
                    return Ok(Proof { term, deeds: inferences });
                }
                Err(Failure::Unproved { findings, deeds: inferences, .. }) => {
                    failure.get_or_insert(Failure::Unproved {
                        attempt: Attempt::Hypothesis(proof),
                        findings,
                        deeds: inferences,
                    });
                }
                _ => {}
            }
        }
        cx.undo(mark);
    }
    Err(failure.unwrap_or(Failure::NoHypothesis { heap }))
}

fn assertions(right: Term, hypotheses: &[Hypothesis]) -> Vec<Term> {
    [right].into_iter().chain(hypotheses.iter().map(|hypothesis| hypothesis.assertion)).collect()
}

fn is_heap(cx: &mut Context, law: &Law, term: Term) -> bool {
    cx.ask(Question::TypeOf(term)).is_some_and(|ty| cx.unify_soft(laws::Pointwise::of(law).heap, ty))
}

/// The pointwise logics that fit, those whose star occurs in an assertion first. If it `may_guess`, type-class search
/// finds the parameters of a logic for a heap whose type is an alias, which is slow.
pub fn logics(cx: &mut Context, heap: Term, assertions: &[Term], may_guess: bool) -> Vec<(Logic, Law)> {
    let (mut found, all) = (Vec::<(Logic, Law)>::new(), cx.all_lemmas(Category::Law(Class::Logic)));
    for &assertion in assertions {
        let assertion = cx.expose(assertion);
        let Some((star, [_, _])) = cx.store.split_last(assertion) else { continue };
        for lemma in &all {
            let logic = cx.apply_law(lemma, &[(laws::Logic::AT.star, star)]).and_then(|law| Logic::from_law(&law));
            if let Some(logic) = logic.filter(|logic| found.iter().all(|known| known.0 != *logic)) {
                found.extend(cx.find_law(Class::Pointwise, logic.entails, &[]).map(|law| (logic, law)));
            }
        }
    }
    if let Some(ty) = found.is_empty().then(|| cx.ask(Question::TypeOf(heap))).flatten() {
        for lemma in cx.all_lemmas(Category::Law(Class::Pointwise)) {
            let law = cx.apply_law(&lemma, &[(laws::Pointwise::AT.heap, ty)]).or_else(|| {
                let law = may_guess.then(|| cx.apply_law(&lemma, &[]))?;
                law.filter(|law| cx.unify_soft(laws::Pointwise::of(law).heap, ty))
            });
            found.extend(law.and_then(|law| Some((Logic::of_relation(cx, laws::Pointwise::of(&law).entails)?, law))));
        }
    }
    found
}

//! `sep_rewrite` on a goal or a hypothesis: which assertions it has, and in which direction each may change.

use super::proof_mode::State;
use super::statement::Entailment;
use super::{Attempt, Failure, Proof, Task, Verdict, assumption, residual};
use crate::cancellation::{Finding, Search};
use crate::laws::{self, Record};
use crate::logic::RESTATEMENTS;
use crate::prover::Prover;
use crate::rewrite::{Change, Direction, Matching, Rewriter};
use crate::{Class, Context, HoleKind, Instance, Law, Lemma, Logic, Reading, Term, coq};

struct Request {
    lemma: Lemma,
    is_reversed: bool,
    /// For a hypothesis, the evar that awaits its new statement.
    new: Option<Term>,
    budget: u64,
}

/// A statement about assertions.
enum Form {
    ProofMode(State),
    Entailment(Term, [Term; 2]),
    Equivalence(Law, Term, [Term; 2]),
    /// An assertion and the heap that it holds of.
    Pointwise(Law, Term, Term),
}

pub fn prove(cx: &mut Context, task: Task) -> Verdict {
    let in_goal = cx.store.as_call::<4>(task.goal, coq::Rewriting::in_goal).map(|parts| (parts, None));
    let in_hypothesis = cx.store.as_call(task.goal, coq::Rewriting::in_hypothesis);
    let ([is_reversed, statement, proof, target], new) =
        in_goal.or(in_hypothesis.map(|[parts @ .., new]: [Term; 5]| (parts, Some(new)))).ok_or(Failure::Unsupported)?;
    let is_reversed = cx.store.as_call::<0>(is_reversed, coq::true_).is_some();
    let request = Request { lemma: Lemma { name: "".into(), proof, statement }, is_reversed, new, budget: task.budget };
    Ok(Proof { term: request.statement(cx, target, 0)?, deeds: Vec::new() })
}

impl Request {
    fn statement(&self, cx: &mut Context, statement: Term, restatements: usize) -> Result<Term, Failure> {
        let statement = cx.expose(statement);
        if let Some((logic, form)) = self.form(cx, statement) {
            return self.rewrite(cx, logic, &form, statement);
        }
        if self.new.is_none() && restatements < RESTATEMENTS {
            if let Some((local, body)) = residual::introduce(cx, statement) {
                let proof = self.statement(cx, body, restatements + 1)?;
                return Ok(cx.lambda(&[local], proof));
            }
            if let Some(law) = cx.find_law(Class::Goal, statement, &[]) {
                let proof = self.statement(cx, laws::Goal::of(&law).entailment, restatements + 1)?;
                return Ok(cx.use_law(&law, coq::Logic::sep_goal_intro, &[proof]));
            }
        }
        let (assertion, [heap]) = cx.store.split_last(statement).ok_or(Failure::NoAssertion(statement))?;
        let (logic, law) = assumption::logics(cx, heap, &[assertion], true)
            .into_iter()
            .next()
            .ok_or(Failure::NoAssertion(statement))?;
        self.rewrite(cx, logic, &Form::Pointwise(law, assertion, heap), statement)
    }

    fn form(&self, cx: &mut Context, statement: Term) -> Option<(Logic, Form)> {
        if let Some(state) = State::read(cx, statement).filter(|_| self.new.is_none()) {
            return Some((state.logic, Form::ProofMode(state)));
        }
        let (relation, sides) = cx.store.split_last(statement)?;
        if let Some(Entailment { logic, .. }) = Entailment::read(cx, statement) {
            return Some((logic, Form::Entailment(relation, sides)));
        }
        let law = cx.find_law(Class::Equiv, relation, &[])?;
        Some((Logic::of_relation(cx, laws::Equiv::of(&law).entails)?, Form::Equivalence(law, relation, sides)))
    }

    fn lemma(&self, cx: &mut Context, logic: Logic, needs_both: bool) -> Result<(Instance, Change), Failure> {
        let unfit = |needs_equivalence| Failure::UnfitLemma { statement: self.lemma.statement, needs_equivalence };
        let rule = logic.rule(cx, &self.lemma, Reading::AsWritten).ok_or(unfit(false))?;
        let back = logic.rule(cx, &self.lemma, Reading::Reversed).map(|other| {
            let unknowns =
                |it: &Instance| [it.variables.clone(), it.premises.iter().map(|premise| premise.0).collect()].concat();
            unknowns(&other.instance)
                .into_iter()
                .zip(unknowns(&rule.instance))
                .for_each(|(theirs, ours)| cx.fill(theirs, ours));
            other.proof
        });
        if back.is_none() && (needs_both || self.is_reversed) {
            return Err(unfit(true));
        }
        let change = Change { old: rule.left, new: rule.right, forth: Some(rule.proof), back };
        Ok((rule.instance, if self.is_reversed { change.flipped() } else { change }))
    }

    /// Each place where the lemma may apply: some assertions, how many of them stay, and the direction.
    fn places(&self, logic: Logic, form: &Form) -> Vec<(Vec<Term>, usize, Direction)> {
        let [left, right] =
            if self.new.is_some() { [Direction::Back, Direction::Forth] } else { [Direction::Forth, Direction::Back] };
        match *form {
            Form::ProofMode(ref state) => {
                let hypotheses = state.hypotheses().map(|(_, term)| term).chain([logic.emp]).collect();
                vec![(hypotheses, state.persistent_count(), left), (vec![state.conclusion], 0, right)]
            }
            Form::Entailment(_, sides) => vec![(vec![sides[0]], 0, left), (vec![sides[1]], 0, right)],
            Form::Equivalence(_, _, sides) => sides.map(|side| (vec![side], 0, Direction::Both)).into(),
            Form::Pointwise(_, assertion, _) => vec![(vec![assertion], 0, right)],
        }
    }

    fn rewrite(&self, cx: &mut Context, logic: Logic, form: &Form, old: Term) -> Result<Term, Failure> {
        let (instance, lemma) = self.lemma(cx, logic, matches!(form, Form::Equivalence(..)))?;
        let places = self.places(logic, form);
        cx.fuel = self.budget;
        let mut rewriter =
            Rewriter { cx, logic, prover: Prover::default(), instance, lemma, matching: Matching::Literal };
        let found = [Matching::Literal, Matching::Provable, Matching::Opened].into_iter().find_map(|matching| {
            if matching == Matching::Provable {
                rewriter
                    .cx
                    .facts()
                    .iter()
                    .for_each(|fact| rewriter.prover.assume(rewriter.cx, fact.statement, fact.proof));
            }
            rewriter.matching = matching;
            let mut all = places.iter().enumerate();
            all.find_map(|(at, (roots, fixed, direction))| Some((at, rewriter.among(roots, *fixed, *direction)?)))
        });
        let Some((at, (roots, change))) = found else { return Err(self.explain(cx, logic, lemma, &places)) };
        cx.fuel = u64::MAX;
        // From here on it leads from the assertion that is known to the one that is wanted.
        let step = if self.new.is_some() { change } else { change.flipped() };
        let known = |cx: &mut Context, new| match self.new {
            Some(_) => cx.transient("H", old),
            None => cx.hole(HoleKind::Goal { rank: 0 }, &cx.scope.clone(), new),
        };
        let with = |mut sides: [Term; 2], side| {
            sides[at] = side;
            sides
        };
        let carried = |cx: &mut Context, sides, at, known| carry(cx, logic, with(sides, step.old), at, step, known);
        let (new, known, proof) = match *form {
            Form::ProofMode(ref state) => {
                let (names, scope) = (state.hypotheses().map(|(name, _)| Some(name)).chain([None]), cx.scope.clone());
                let (kept, conclusion) = if at == 0 {
                    (roots, state.conclusion)
                } else {
                    (places[0].0.iter().copied().map(Some).collect(), change.new)
                };
                let mut hypotheses: Vec<_> = names.zip(kept).filter_map(|(name, root)| Some((name, root?))).collect();
                hypotheses.pop().filter(|last| last.1 == logic.emp).ok_or(Failure::NoAssertion(old))?;
                let rest = state.leave(cx, &hypotheses[state.persistent_count()..], conclusion, &scope);
                let sides = [logic.make_stars(cx, &places[0].0), state.conclusion];
                let term = carried(cx, sides, at, rest).ok_or(Failure::Unsupported)?;
                return Ok(state.enter(cx, Proof { term, deeds: Vec::new() }).term);
            }
            Form::Entailment(relation, sides) => {
                let new = cx.store.app(relation, &with(sides, change.new));
                let known = known(cx, new);
                (new, known, carried(cx, sides, at, known))
            }
            Form::Equivalence(ref law, relation, sides) => {
                let new = cx.store.app(relation, &with(sides, change.new));
                let (known, [left, right]) = (known(cx, new), with(sides, step.old));
                let [forth, back] = [coq::Logic::sep_equiv_left, coq::Logic::sep_equiv_right]
                    .map(|field| cx.use_law(law, field, &[left, right, known]));
                let proofs = carried(cx, sides, at, forth).zip(carry(cx, logic, [right, left], 1 - at, step, back));
                let [left, right] = with(sides, step.new);
                (
                    new,
                    known,
                    proofs
                        .map(|(forth, back)| cx.use_law(law, coq::Logic::sep_equiv_intro, &[left, right, forth, back])),
                )
            }
            Form::Pointwise(ref law, _, heap) => {
                let new = cx.store.app(change.new, &[heap]);
                let known = known(cx, new);
                let pointwise =
                    |proof| cx.use_law(law, coq::Logic::sep_pointwise, &[step.old, step.new, heap, proof, known]);
                (new, known, step.forth.map(pointwise))
            }
        };
        let proof = proof.ok_or(Failure::Unsupported)?;
        let Some(evar) = self.new else { return Ok(proof) };
        cx.unify(evar, new).then(|| cx.lambda(&[known], proof)).ok_or(Failure::NoAssertion(new))
    }

    /// Cancellation says what is missing, in the place that has most of the lemma's side.
    fn explain(
        &self,
        cx: &mut Context,
        logic: Logic,
        lemma: Change,
        places: &[(Vec<Term>, usize, Direction)],
    ) -> Failure {
        let mut attempts = Vec::new();
        for (roots, fixed, direction) in places {
            let Some(Change { old: pattern, .. }) = lemma.towards(*direction) else { continue };
            let parts: Vec<Term> =
                roots[*fixed..].iter().copied().filter(|&root| roots.len() == 1 || root != logic.emp).collect();
            let (within, frame, mark) =
                (logic.make_stars(cx, &parts), cx.fresh_meta("F".into(), logic.carrier), cx.mark());
            let right = logic.make_star(cx, pattern, frame);
            let mut search = Search::new(cx, logic, within).aimed_at(right);
            search.cancel(self.budget, false);
            attempts.push((std::cmp::Reverse(search.progress()), [pattern, within, right]));
            cx.undo(mark);
        }
        let Some(&(_, [pattern, within, right])) = attempts.iter().min_by_key(|attempt| attempt.0) else {
            return Failure::Unsupported;
        };
        let mut search = Search::new(cx, logic, within).aimed_at(right);
        let mut findings =
            if search.solve(self.budget, false) { Vec::new() } else { search.explain(self.budget, true).0 };
        findings.retain(|finding| !matches!(finding, Finding::Unused(_) | Finding::Extra(_)));
        Failure::Unproved { attempt: Attempt::Pattern { pattern, within }, findings, deeds: Vec::new() }
    }
}

/// From a `known` entailment between `sides`, the one with the side `at` changed.
fn carry(
    cx: &mut Context,
    logic: Logic,
    [left, right]: [Term; 2],
    at: usize,
    step: Change,
    known: Term,
) -> Option<Term> {
    Some(match at {
        0 => logic.transitivity(cx, [step.new, left, right], [step.back?, known]),
        _ => logic.transitivity(cx, [left, right, step.new], [known, step.forth?]),
    })
}

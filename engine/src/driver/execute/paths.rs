//! Runs a program that is verified path by path. Its language takes a path up to the next call, invariant or return,
//! and cancellation proves what is asked there. The rest of the path is a fact of that entailment, so it may mention
//! what cancelling has opened.

use super::PathLanguage;
use crate::cancellation::Inference;
use crate::context::Subgoal;
use crate::prover::Prover;
use crate::verdict::{Failure, Mode, Place, Proof, Task, Verdict};
use crate::{Context, Lemma, Logic, Term};

/// What is to be done with a subgoal.
#[derive(Clone, Copy)]
enum Stage {
    /// The language's next step, or else cancellation.
    Advance,
    /// An entailment that cancellation has left. If a search fails on it, the call fails with that explanation.
    Solve,
    Leave,
}

/// Runs one of the plain tactics.
pub type Tactic = fn(&mut Context, Task) -> Verdict;

struct Path<'p, 'a> {
    cx: &'p mut Context<'a>,
    language: &'p dyn PathLanguage,
    logic: Logic,
    tactic: Tactic,
    budget: u64,
    place: Place,
    inferences: Vec<Inference>,
    /// Each with its proof, unless it is left to the user.
    subgoals: Vec<(Subgoal, Option<Term>)>,
}

/// Proves the goal of `task` but for pure facts.
pub fn follow_path(cx: &mut Context, language: &dyn PathLanguage, logic: Logic, task: Task, tactic: Tactic) -> Verdict {
    cx.begin_subgoals(language.continuation());
    let (place, inferences, subgoals) = Default::default();
    let mut path = Path { cx, language, logic, tactic, budget: task.budget, place, inferences, subgoals };
    let result = path.follow(task.goal);
    let Path { place, inferences, subgoals, .. } = path;
    match result {
        Ok(term) => {
            cx.end_subgoals(subgoals);
            Ok(Proof { term: cx.resolve(term), deeds: inferences })
        }
        Err(failure) => {
            cx.abandon_subgoals();
            Err(Place { function: language.function(cx), ..place }.around(failure))
        }
    }
}

impl Path<'_, '_> {
    fn follow(&mut self, goal: Term) -> Result<Term, Failure> {
        let mut pending = Vec::new();
        let root = self.prove(goal, Stage::Advance, &mut pending)?;
        while let Some((subgoal, stage)) = pending.pop() {
            let proof = if let Stage::Leave = stage {
                self.inferences.push(Inference::Deferred(subgoal.statement));
                None
            } else {
                self.enter(&subgoal);
                Some(self.prove(subgoal.statement, stage, &mut pending)?)
            };
            self.subgoals.push((subgoal, proof));
        }
        Ok(root)
    }

    fn enter(&mut self, subgoal: &Subgoal) {
        let mut prover = Prover::default();
        subgoal.scope.iter().for_each(|&local| prover.assume_if_proof(self.cx, self.logic, local));
        let proofs = prover.facts().iter().map(|&(statement, proof)| Lemma { name: "H".into(), proof, statement });
        self.cx.enter_subgoal(subgoal, proofs.collect());
    }

    /// Puts what the proof leaves on `pending`, the first on top.
    fn prove(&mut self, goal: Term, stage: Stage, pending: &mut Vec<(Subgoal, Stage)>) -> Result<Term, Failure> {
        let (step, mode) = match stage {
            Stage::Advance => (self.language.advance(self.cx, goal, self.budget, &mut self.place), Mode::Cancel),
            _ => (None, Mode::Solve),
        };
        let is_cancelled = step.is_none();
        let proof = step.unwrap_or_else(|| (self.tactic)(self.cx, Task { mode, goal, budget: self.budget }))?;
        self.inferences.extend(proof.deeds);
        for subgoal in self.cx.take_subgoals().into_iter().rev() {
            let head = self.cx.store.head_info(subgoal.statement);
            let stage = if !is_cancelled || head.is_some_and(|head| *head.family == *self.language.continuation()) {
                Stage::Advance
            } else if self.cx.store.head(subgoal.statement) == self.cx.store.head(self.logic.entails) {
                Stage::Solve
            } else {
                Stage::Leave
            };
            pending.push((subgoal, stage));
        }
        Ok(proof.term)
    }
}

//! Provers for pure goals, side conditions and arguments.
//!
//! Equal terms share a class of one graph, which congruence, constructors, linear arithmetic and rewriting
//! all feed, so their results compose. The graph only decides; proofs are built when they are needed.

mod arithmetic;
mod closure;
mod constructors;
mod decide;
mod equate;
mod evidence;
mod explain;
mod facts;
mod goal;
mod graph;
mod keys;
mod layers;
mod naturals;
mod refute;
mod rules;
mod sums;
mod syntax;
mod undo;

pub(crate) use keys::Pairing;
pub(crate) use naturals::bind_naturals;
pub(crate) use syntax::with_arguments;

use crate::{Context, Logic, Role, Term, coq};
use rustc_hash::FxHashSet;
use std::collections::VecDeque;
use syntax::{Statement, same_head};
use undo::{Undo, UndoMap};

/// The facts known on the current branch of the search.
#[derive(Default)]
pub struct Prover {
    /// Statements with their proofs.
    facts: Vec<(Term, Term)>,
    /// The same by statement, so that a fact is recalled without learning any.
    proofs: UndoMap<Term, Term>,

    // What follows from the facts. A snapshot restores all of it.
    status: layers::Status,
    graph: graph::Graph,
    system: arithmetic::System,
    conflicts: Vec<closure::Conflict>,
    rules: Vec<rules::Rule>,
    applied_rules: UndoMap<usize, ()>,
    /// Terms with the position of a law that has been tried on them.
    simplified: UndoMap<(Term, usize), ()>,
    /// The metas of the facts, each with the value that it had when they were learned.
    watches: Vec<(Term, Term)>,

    // Work that is pending within a query.
    equations: VecDeque<(Term, Term, graph::Reason)>,
    newcomers: Vec<Term>,
    revisits: VecDeque<Term>,
    suppositions: u32,
    deciders_running: u32,
    in_rule: bool,
    in_argument: bool,
    /// Whether to find a meta from an equation between sums, and whether one was met that might give a value.
    pub(crate) solves_sums: bool,
    pub(crate) has_met_sum: bool,

    layers: Vec<layers::Snapshot>,
    reader: arithmetic::Reader,
    keys: FxHashSet<Term>,
    keys_given: u64,
    versions: u64,
}

/// Evidence that two terms are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Equal {
    /// They unified, so the kernel needs no proof.
    Same,
    By(Term),
}

/// Whether the user's decision procedures and `by` tactic may be tried. They are slow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    BuiltIn,
    Full,
}

impl Prover {
    /// Records a fact. This is cheap: any work is left to the first query.
    pub fn assume(&mut self, cx: &mut Context, statement: Term, proof: Term) {
        let statement = cx.resolve(statement);
        self.facts.push((statement, proof));
        self.proofs.insert(statement, self.proofs.get(&statement).copied().unwrap_or(proof));
    }

    /// Records a local's type as a fact. The engine cannot always tell a proposition from a type, but a type among
    /// the facts proves nothing.
    pub(crate) fn assume_if_proof(&mut self, cx: &mut Context, logic: Logic, local: Term) {
        let ty = cx.binder_type(local);
        let is_data = cx.store.head_info(ty).is_some_and(|info| {
            info.role == Role::Datatype || matches!(&*info.family, "Prop" | "Set" | "Type" | coq::Word::word)
        });
        if !is_data && ty != logic.carrier {
            self.assume(cx, ty, local);
        }
    }

    /// The statements that were assumed, with their proofs.
    pub(crate) fn facts(&self) -> &[(Term, Term)] {
        &self.facts
    }

    /// Whether this very statement was assumed.
    pub(crate) fn has_fact(&self, statement: Term) -> bool {
        self.proofs.contains(&statement)
    }

    pub fn mark(&self) -> usize {
        self.facts.len()
    }

    /// Forgets what was assumed since `mark`.
    pub fn undo(&mut self, mark: usize) {
        self.proofs.undo(mark.min(self.facts.len()));
        self.facts.truncate(mark);
        self.forget_facts(mark);
    }

    /// Keys taken under one value of this are comparable.
    pub fn version(&mut self, cx: &mut Context) -> u64 {
        self.catch_up(cx);
        self.status.version
    }

    /// A key that ground terms share if they unify or the built-in provers make them equal.
    pub fn key(&mut self, cx: &mut Context, term: Term) -> Term {
        let term = cx.resolve(term);
        self.catch_up(cx);
        let key = match self.graph.vertex(term) {
            Some(vertex) => self.graph.class(vertex).key,
            None => self.query(cx, |prover, cx| {
                prover.add(cx, term);
                prover.settle(cx);
                prover.graph.class(term).key
            }),
        };
        self.keys_given += 1;
        self.keys.insert(key);
        key
    }

    /// A constructor's application that the facts and the laws make equal to the ground `term`.
    pub(crate) fn constructed(&mut self, cx: &mut Context, term: Term) -> Option<Term> {
        self.query(cx, |prover, cx| {
            let vertex = prover.add(cx, term);
            prover.settle(cx);
            prover.graph.class(vertex).constructor
        })
    }

    /// Proves `left = right`, assigning metas as needed, or changes nothing.
    pub fn equate(&mut self, cx: &mut Context, left: Term, right: Term, effort: Effort) -> Option<Equal> {
        if cx.unify(left, right) {
            return Some(Equal::Same);
        }
        cx.attempt(|cx| {
            let evidence = self.query(cx, |prover, cx| prover.reconcile(cx, left, right, effort))?;
            evidence
                .term(&mut cx.store)
                .map_or(Some(Equal::Same), |proof| cx.passes_check(proof).then_some(Equal::By(proof)))
        })
    }

    /// Proves `goal`, or changes nothing. Metas are assigned only by equations among the goal's conjuncts.
    pub fn prove(&mut self, cx: &mut Context, goal: Term, effort: Effort) -> Option<Term> {
        let goal = cx.head_reduce(goal);
        if let Some([ty, left, right]) = cx.store.as_call(goal, coq::eq)
            && cx.unify(left, right)
        {
            return Some(cx.store.call(coq::eq_refl, &[ty, left]));
        }
        let goal = cx.resolve(goal);
        self.proofs.get(&goal).copied().or_else(|| {
            cx.attempt(|cx| {
                self.query(cx, |prover, cx| prover.prove_goal(cx, goal, effort)).filter(|&proof| cx.passes_check(proof))
            })
        })
    }

    /// Whether the facts show, cheaply, that `goal` is false whatever its metas become.
    pub fn refutes(&mut self, cx: &mut Context, goal: Term) -> bool {
        let goal = cx.resolve(goal);
        let is_reflexive = cx.store.as_call(goal, coq::eq).is_some_and(|[_, left, right]| left == right);
        !is_reflexive
            && self.proofs.get(&goal).is_none()
            && self.query(cx, |prover, cx| !prover.is_conflicted() && prover.is_refuted(cx, goal))
    }

    /// A proof of `False` from the facts, if one is cheap to find.
    pub fn contradiction(&mut self, cx: &mut Context) -> Option<Term> {
        self.query(cx, Self::find_contradiction).filter(|&proof| cx.passes_check(proof))
    }

    /// Known statements, conjuncts and mirrored equations included, that might unify with `goal`.
    pub fn candidates(&mut self, cx: &mut Context, goal: Term) -> Vec<Term> {
        let goal = cx.whnf(goal);
        let mut pending: Vec<Term> = self.facts.iter().rev().map(|fact| fact.0).collect();
        let (mut seen, mut candidates) = (FxHashSet::default(), Vec::new());
        while let Some(known) = pending.pop() {
            let known = cx.whnf(known);
            if !seen.insert(known) {
                continue;
            }
            let shape = Statement::of(cx, known);
            if let Statement::And(left, right) = shape {
                pending.extend([right, left]);
            }
            let has_heads = cx.store.head_symbol(known).is_some() && cx.store.head_symbol(goal).is_some();
            if !has_heads || same_head(&cx.store, known, goal) {
                candidates.push(known);
                pending.extend(mirrored(cx, known));
            }
        }
        candidates
    }
}

/// Proves a fact from the hypotheses of the goal's context alone.
pub(crate) fn prove_from_context(cx: &mut Context, goal: Term) -> Option<Term> {
    let mut prover = Prover::default();
    cx.facts().iter().for_each(|fact| prover.assume(cx, fact.statement, fact.proof));
    for local in cx.scope.clone() {
        let ty = cx.binder_type(local);
        prover.assume(cx, ty, local);
    }
    prover.prove(cx, goal, Effort::Full)
}

/// An equation or a disequality with its sides swapped.
pub(crate) fn mirrored(cx: &mut Context, fact: Term) -> Option<Term> {
    match Statement::of(cx, fact) {
        Statement::Equal(ty, left, right) => Some(evidence::equation(&mut cx.store, ty, right, left)),
        Statement::Not(denied) => {
            let equation =
                matches!(Statement::of(cx, denied), Statement::Equal(..)).then(|| mirrored(cx, denied))??;
            Some(cx.store.call(coq::not, &[equation]))
        }
        _ => None,
    }
}

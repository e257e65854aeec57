//! The user's own provers: `Sep Hint Decide` and the `by` tactic.

use super::evidence::{Evidence, equation};
use super::syntax::{Statement, is_constructor, operands, with_arguments};
use super::{Effort, Prover};
use crate::{Category, Context, HintKind, Instance, Lemma, Limit, Method, Role, Term, coq};

const DECIDERS: Category = Category::Hint(HintKind::Decide);
/// Premises of a decision procedure may need other procedures, and so on.
const MAX_NESTING: u32 = 4;
const MAX_MEMBERS: usize = 32;

impl Prover {
    /// Whether the user has given any way to prove an equation.
    pub(super) fn has_advisers(&self, cx: &mut Context) -> bool {
        let equality = cx.store.named(coq::eq);
        cx.oracle.has_tactic() || [Some(equality), None].into_iter().any(|head| !cx.lemmas(DECIDERS, head).is_empty())
    }

    pub(super) fn consult(&mut self, cx: &mut Context, goal: Term) -> Option<Term> {
        self.decide(cx, goal).or_else(|| cx.delegate(Method::Tactic, goal))
    }

    fn decide(&mut self, cx: &mut Context, goal: Term) -> Option<Term> {
        let goal = match Statement::of(cx, goal) {
            Statement::Not(denied) => cx.store.call(coq::not, &[denied]),
            _ => cx.head_reduce(goal),
        };
        let unfolded = Some(cx.whnf(goal)).filter(|&unfolded| unfolded != goal);
        let heads = [Some(goal)].into_iter().chain(unfolded.map(Some)).chain([None]);
        let deciders: Vec<Lemma> = heads.flat_map(|head| cx.lemmas(DECIDERS, head).to_vec()).collect();
        if deciders.is_empty() || !cx.is_ground(goal) {
            return None;
        }
        if self.deciders_running == MAX_NESTING {
            cx.reach(Limit::Procedures(MAX_NESTING as usize));
            return None;
        }
        self.deciders_running += 1;
        // In scratch space, so that no meta of a failed attempt stays in the graph.
        let proof = deciders.iter().find_map(|decider| self.scratch(|prover| prover.run_decider(cx, decider, goal)));
        self.deciders_running -= 1;
        proof
    }

    fn run_decider(&mut self, cx: &mut Context, decider: &Lemma, goal: Term) -> Option<Term> {
        cx.spend(1).then_some(())?;
        let mark = cx.mark();
        let instance = cx.specialise(decider);
        let proof = cx.matching(instance.first_meta, |cx| {
            cx.unify(instance.conclusion, goal).then_some(())?;
            self.discharge(cx, &instance, Self::prove_premise)?;
            Some(cx.resolve(instance.proof))
        });
        cx.undo(mark);
        proof
    }

    /// Fills in the premises of a matched lemma, and leaves instances to type-class search.
    pub(super) fn discharge(
        &mut self,
        cx: &mut Context,
        instance: &Instance,
        prove: fn(&mut Self, &mut Context, Term) -> Option<Term>,
    ) -> Option<()> {
        for &(meta, premise) in &instance.premises {
            if cx.head_reduce(meta) == meta && cx.store.head_role(premise) != Some(Role::Class) {
                let premise = cx.resolve(premise);
                let proof = prove(self, cx, premise)?;
                cx.fill(meta, proof);
            }
        }
        cx.complete(instance)
    }

    fn prove_premise(&mut self, cx: &mut Context, premise: Term) -> Option<Term> {
        let Statement::Equal(ty, call, verdict) = Statement::of(cx, premise) else {
            return self.prove_goal(cx, premise, Effort::Full);
        };
        if cx.store.as_call::<0>(verdict, coq::true_).is_none() {
            return self.prove_goal(cx, premise, Effort::Full);
        }
        let known = self.prove_goal(cx, premise, Effort::BuiltIn);
        known.or_else(|| cx.delegate(Method::Compute, premise)).or_else(|| {
            // The procedure may be stuck on a variable whose value the facts give.
            let informed = self.with_known_values(cx, call).filter(|&informed| informed != call)?;
            let statement = equation(&mut cx.store, ty, informed, verdict);
            let run = Evidence::by(ty, informed, verdict, cx.delegate(Method::Compute, statement)?);
            self.find_equal(cx, call, informed, Effort::BuiltIn)?.then(&mut cx.store, run).term(&mut cx.store)
        })
    }

    /// `term` with each operand replaced by a literal or a constructor that it is known to equal.
    fn with_known_values(&mut self, cx: &mut Context, term: Term) -> Option<Term> {
        let mut operands = operands(&cx.store, term);
        cx.is_ground(term).then_some(())?;
        for (_, operand) in &mut operands {
            self.add(cx, *operand);
            self.settle(cx);
            let is_value = |member: &Term| match self.system.numbers.get(member) {
                Some(reading) => reading.atoms.is_empty(),
                None => is_constructor(&cx.store, *member),
            };
            *operand = self.graph.members(*operand).take(MAX_MEMBERS).find(is_value).unwrap_or(*operand);
        }
        Some(with_arguments(&mut cx.store, term, &operands))
    }
}

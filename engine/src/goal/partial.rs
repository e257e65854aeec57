//! The rules by which `sep_cancel` cancels in an entailment that it does not close.

use crate::cancellation::{Search, Snapshot};
use crate::rule::{Outcome, apply};
use crate::{Class, Law, Term};

#[derive(Clone, Copy)]
struct Goal<'g> {
    right: Term,
    /// The facts to derive before their atoms are cancelled.
    facts: &'g [Term],
    /// The search before that.
    start: Snapshot,
    budget: u64,
}

/// A rule gives the modalities that it has gone under, outermost first.
type Rule = fn(&mut Search, Goal) -> Outcome<Vec<Law>>;

/// Cancels in a fresh search for `right`, under its modalities if need be, and returns those modalities.
pub fn cancel(search: &mut Search, right: Term, budget: u64) -> Vec<Law> {
    search.inform();
    let start = search.snapshot();
    let after = |search: &mut Search, facts: &[Term]| {
        search.derive_facts(facts);
        let modalities = run(search, &[all_but_facts, in_place, under_modality], Goal { right, facts, start, budget });
        (modalities, search.shortfall())
    };
    let (modalities, before) = after(search, &[]);
    let facts = search.facts_left(start);
    if facts.is_empty() {
        return modalities;
    }
    // A pure goal sees no atom, so a fact that follows from one is derived now or never.
    let mut again = |facts: &[Term]| {
        search.restore(start);
        search.aim_anew(right);
        after(search, facts)
    };
    let (modalities, left) = again(&facts);
    if left.0 < before.0 && left.1 <= before.1 { modalities } else { again(&[]).0 }
}

fn run(search: &mut Search, rules: &[Rule], goal: Goal) -> Vec<Law> {
    apply(search, rules, |search, rule| rule(search, goal)).unwrap_or_default()
}

fn all_but_facts(search: &mut Search, goal: Goal) -> Outcome<Vec<Law>> {
    if search.solve_but_for_facts(goal.budget) { Outcome::Proved(Vec::new()) } else { Outcome::Pass }
}

/// Under a modality, more may cancel than the whole goal does.
fn in_place(search: &mut Search, goal: Goal) -> Outcome<Vec<Law>> {
    let is_modal = search.logic.operator::<1>(search.cx, Class::Modality, goal.right).is_some();
    search.cancel(goal.budget, true);
    if !is_modal || search.is_closed() || search.has_matched_goal() {
        Outcome::Proved(Vec::new())
    } else {
        Outcome::Pass
    }
}

fn under_modality(search: &mut Search, goal: Goal) -> Outcome<Vec<Law>> {
    let Some((law, [right])) = search.logic.operator(search.cx, Class::Modality, goal.right) else {
        return Outcome::Pass;
    };
    Outcome::Proved([vec![law], run(search, &[under_modality, in_body], Goal { right, ..goal })].concat())
}

fn in_body(search: &mut Search, goal: Goal) -> Outcome<Vec<Law>> {
    search.restore(goal.start);
    search.aim_anew(goal.right);
    search.derive_facts(goal.facts);
    search.cancel(goal.budget, false);
    Outcome::Proved(Vec::new())
}

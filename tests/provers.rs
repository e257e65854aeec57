//! The provers' evidence, checked by real Coq.

mod common;
#[allow(dead_code, reason = "shared with the engine's tests, which use the rest")]
#[path = "../engine/tests/provers/formula.rs"]
mod formula;
#[allow(dead_code, reason = "shared with the engine's tests, which use the rest")]
#[path = "../engine/tests/provers/terms.rs"]
mod terms;

use common::{Coq, assert_contains, folder_with, run};
use formula::{Formula, SORTS, VARIABLES, situation};
use std::fs;

const PRELUDE: &str = "From Coq Require Import ZArith.\nFrom Specular Require Import Heap.\n";

#[test]
fn cases_hold_on_every_coq() {
    for coq in Coq::ALL {
        coq.compile_file("tests/provers/Cases.v").success();
        coq.compile_file("tests/provers/IrisCases.v").success();
    }
}

/// A file of `count` random goals, picked because the prover, run here, says that they follow from their facts.
fn random_goals(first_seed: u64, count: usize) -> String {
    let binder = |sort: formula::Sort, index| format!("({} : {})", sort.variable(index), sort.name());
    let binders: String = SORTS.iter().flat_map(|&sort| (0..VARIABLES).map(move |index| binder(sort, index))).collect();
    let lemmas = (first_seed..).filter_map(|seed| {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let (_, facts, sort) = situation(rng);
        // Most goals should need their facts.
        let is_worthwhile = |goal: &Formula| seed % 4 == 0 || !terms::follows(&[], goal, false);
        let goals = std::iter::repeat_with(|| Formula::random(rng, sort)).take(8);
        let goal = goals
            .filter(is_worthwhile)
            .find(|goal| [false, true].iter().all(|&early| terms::follows(&facts, goal, early)))?;
        let facts: String = facts.iter().map(|fact| format!("{fact} -> ")).collect();
        Some(format!("Lemma seed_{seed} {binders} : {facts}emp ⊢ ⌜{goal}⌝.\nProof. intros. sep_solve. Qed.\n"))
    });
    lemmas.take(count).fold(PRELUDE.to_owned(), |file, lemma| file + &lemma)
}

#[test]
fn the_kernel_accepts_the_proofs_of_random_goals() {
    for (coq, first_seed) in Coq::ALL.into_iter().zip([0, 10_000, 20_000]) {
        let goals = random_goals(first_seed, 250);
        let outcome = coq.compile(&goals);
        let line = outcome.stderr.rsplit("line ").next().and_then(|rest| rest.split(',').next()?.parse::<usize>().ok());
        let lemma = line.and_then(|line| goals.lines().nth(line.checked_sub(2)?));
        assert_eq!(outcome.status, Some(0), "{}{}", outcome.stderr, lemma.unwrap_or_default());
    }
}

#[test]
fn a_long_chain_of_addresses_cancels() {
    let cells = 0..256;
    let binders: String = (0..=cells.end).map(|i| format!(" p{i}")).collect();
    let links: String = cells.clone().map(|i| format!("p{} = wadd p{i} 4 -> ", i + 1)).collect();
    let left: String = cells.clone().map(|i| format!("p{i} ↦ {i} ∗ ")).collect();
    let right: String = cells.rev().map(|i| format!("(p0 + {}) ↦ {i} ∗ ", 4 * i)).collect();
    let goal = format!("Goal forall{binders}, {links}{left}emp ⊢ {right}emp.\nProof. intros. sep_solve. Qed.\n");
    Coq::V8_16.compile(&format!("{PRELUDE}{goal}")).success();
}

#[test]
fn specular_prove_writes_the_provers_evidence() {
    let source = fs::read_to_string(common::checkout().join("tests/provers/Admitted.v")).unwrap();
    let folder = folder_with(&[("Goals.v", &source)]);
    run(Coq::V8_20.command(["specular", "prove", "Goals.v", "-o", "Proved.v"]).dir(folder.path())).success();
    let proved = fs::read_to_string(folder.path().join("Proved.v")).unwrap();
    assert!(!proved.contains("Admitted.") && !proved.contains("sep_solve"), "{proved}");
    assert_contains(&Coq::V8_20.compile(&proved).success(), "Closed under the global context");
}

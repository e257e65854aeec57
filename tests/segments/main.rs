//! `sep_auto with ls` on seeded entailments of list segments: it proves the valid ones, and refuses the others.

#[path = "../common/mod.rs"]
mod common;
mod entailment;

use common::Coq;
use entailment::Entailment;

const PRELUDE: &str = "From Specular Require Import Heap Examples.AcyclicSegments.\nOpen Scope word_scope.\n";

fn check(coq: Coq, seeds: std::ops::Range<u64>) {
    let seeds = std::env::var("SPECULAR_SEEDS").map_or(seeds, |range| {
        let (first, last) = range.split_once("..").expect("FIRST..LAST");
        first.parse().expect("a seed")..last.parse().expect("a seed")
    });
    let mut source = format!("{PRELUDE}Variant excuse : Type := Excuse (_ : forall G : Prop, G).\n");
    for seed in seeds {
        let (random, is_valid) = (&mut fastrand::Rng::with_seed(seed), seed % 3 > 0);
        let mut all = std::iter::repeat_with(|| Entailment::random(random));
        let statement = all.find(|entailment| entailment.is_valid() == is_valid).unwrap().text();
        let (excused, report) = ("(destruct any as [given]; apply given)", format!("{seed}: {statement}"));
        let proof = match is_valid {
            true => format!("first [solve [sep_auto with ls] | idtac \"missed {report}\"; {excused}]"),
            false => format!("try (assert_succeeds (sep_auto with ls); idtac \"accepted {report}\"); {excused}"),
        };
        source += &format!("Lemma seed_{seed} (any : excuse) : {statement}.\nProof. intros; {proof}. Qed.\n");
    }
    let output = coq.compile(&source).success();
    assert!(!output.contains("missed") && !output.contains("accepted"), "{output}");
}

#[test]
fn on_8_16() {
    check(Coq::V8_16, 0..150);
}

#[test]
fn on_8_20() {
    check(Coq::V8_20, 150..1050);
}

#[test]
fn on_9() {
    check(Coq::V9, 1050..1200);
}

/// The sizes of the proofs of `goals`, which must be found within `budget`.
fn sizes(budget: u64, goals: [String; 2]) -> [u64; 2] {
    let proofs = goals.map(|goal| format!("Goal {goal}. Proof. intros; sep_auto with ls. Sep Size. Qed.\n"));
    let output = Coq::V8_20.compile(&format!("{PRELUDE}Set Sep Budget {budget}.\n{}", proofs.concat())).success();
    let sizes = output.lines().filter_map(|line| line.strip_prefix("sep size ")?.parse().ok());
    sizes.collect::<Vec<u64>>().try_into().expect("two sizes")
}

fn joined(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(separator)
}

#[test]
fn facts_are_not_derived_for_all_pairs() {
    let ring = |count: usize| {
        let (names, middle) = (joined(count, " ", |at| format!("x{at}")), count / 2);
        let cells = joined(count, " ∗ ", |at| format!("x{at} ↦ x{}", (at + 1) % count));
        format!("forall {names}, {cells} ⊢ ls x0 x{middle} ∗ ls x{middle} x0")
    };
    let apart = |count: usize| {
        let (names, cells) =
            (joined(count, " ", |at| format!("x{at}")), joined(count, " ∗ ", |at| format!("x{at} ↦ 0")));
        format!("forall {names}, {cells} ⊢ ⌜x3 <> x{}⌝ ∗ {cells}", count - 2)
    };
    // Beyond the budget, a call has 128 steps for each hypothesis.
    let [small, large] = sizes(1, [64, 256].map(apart));
    assert!(large < 6 * small, "{small} nodes for 64 cells, and {large} for 256");
    let [small, large] = sizes(100_000, [64, 256].map(ring));
    assert!(large < 6 * small, "{small} nodes for 64 cells, and {large} for 256");
}

#[test]
fn independent_splits_do_not_multiply() {
    let forks = |count: usize| {
        let names = joined(count, " ", |at| format!("x{at} y{at} z{at}"));
        // In each copy one segment is empty, and either way the other leads to nil.
        let left = joined(count, " ∗ ", |at| format!("ls x{at} y{at} ∗ ls x{at} z{at} ∗ ls y{at} 0 ∗ ls z{at} 0"));
        let right = joined(count, " ∗ ", |at| format!("ls x{at} 0"));
        format!("forall {names}, {left} ⊢ {right}")
    };
    let [small, large] = sizes(100_000, [3, 12].map(forks));
    assert!(large < 6 * small, "{small} nodes for 3 splits, and {large} for 12");
}

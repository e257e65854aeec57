//! `sep_auto` and `sep_exec` on HeapLang, in real Coq. The programs are in tests/heaplang.

mod common;

use common::{Coq, assert_contains, check_file, checkout, folder_with, run};
use std::fs;

fn read(path: &str) -> String {
    fs::read_to_string(checkout().join(path)).expect("a file of the checkout")
}

#[test]
fn the_accepted_cases() {
    check_file(&[Coq::V8_20, Coq::V9], "tests/heaplang/cases.v");
}

/// Iris 4.0 has no tokens, which the last case needs.
#[test]
fn the_accepted_cases_on_8_16() {
    let source = read("tests/heaplang/cases.v").replace(" token mono_nat.", " mono_nat.").replace("!tokenG Σ, ", "");
    let (others, _) = source.split_once("(* case: a spinning lock").expect("the last case");
    Coq::V8_16.compile(&format!("{others}End Cases.")).success();
}

#[test]
fn each_kind_of_step() {
    check_file(&Coq::ALL, "tests/heaplang/steps.v");
}

#[test]
fn sep_exec_leaves_ordinary_goals() {
    check_file(&Coq::ALL, "tests/heaplang/exec.v");
}

#[test]
fn failures_say_what_is_missing() {
    check_file(&[Coq::V8_20], "tests/heaplang/failures.v");
}

/// Its ticket lock takes most of the default budget, so this notices a search that has become wasteful.
#[test]
fn the_library_of_iris_is_proved_again() {
    let script = checkout().join("scripts/prove-heaplang-lib");
    let report = run(Coq::V8_20.command([script.to_str().expect("a path in UTF-8"), "--check"])).success();
    assert_contains(&report, "24 of 34 lemmas are proved.");
}

fn seeded(example: &str, right: &str, wrong: &str, reason: &str) {
    let source = read(&format!("coq/examples/{example}.v"));
    assert_eq!(source.matches(right).count(), 1, "{right}");
    Coq::V8_20.compile(&source.replace(right, wrong)).failure(1, reason);
}

#[test]
fn a_stack_that_pops_without_cas() {
    let swap = r#"CAS "stack" (SOME "node") (Snd "cell")"#;
    seeded("LockFreeStack", swap, r#"("stack" <- Snd "cell";; #true)"#, "run (#stack <- next)");
}

#[test]
fn a_lock_that_skips_a_ticket() {
    seeded("TicketLock", r#"(FAA (Snd "lock") #1)"#, r#"(FAA (Snd "lock") #1 + #1)"#, "ticket γ (later + 1)");
}

#[test]
fn a_sort_that_loses_an_element() {
    seeded("InsertionSort", r#""a" +ₗ #1 <- "x""#, r#""a" +ₗ #1 <- "y""#, "#(a +ₗ 1) <- #y");
}

const ADMITTED: &str = r##"From iris.base_logic.lib Require Import invariants.
From iris.heap_lang Require Import lang proofmode notation.
Definition bump : val := λ: "l", let: "old" := !"l" in if: "old" < #0 then ref #0 else "l" <- "old" + #1;; "l".
Section Proofs.
Context `{!heapGS Σ}.
Lemma bump_spec l (n : Z) : {{{ l ↦ #n }}} bump #l {{{ k (m : Z), RET #k; k ↦ #m ∗ ⌜0 ≤ m⌝%Z }}}.
Proof. Admitted.
Lemma shared N l : {{{ inv N (∃ n : Z, l ↦ #n) }}} FAA #l #1 {{{ (n : Z), RET #n; True }}}.
Proof. iIntros (Φ) "#I post". Admitted.
End Proofs.
"##;

fn with_plugin(source: &str) -> String {
    source.replace("Definition bump", "From Specular Require Import HeapLang.\nDefinition bump")
}

fn proves(source: &str, options: &[&str]) -> String {
    let folder = folder_with(&[("Bump.v", source)]);
    let command = ["specular", "prove", "Bump.v", "-o", "Done.v"].into_iter().chain(options.iter().copied());
    run(Coq::V8_20.command(command).dir(folder.path())).success();
    let done = fs::read_to_string(folder.path().join("Done.v")).expect("the output");
    assert!(!done.contains("Admitted"), "{done}");
    Coq::V8_20.compile(&done).success();
    done
}

#[test]
fn prove_finishes_triples() {
    proves(&with_plugin(ADMITTED), &[]);
    proves(ADMITTED, &[]);
}

#[test]
fn calls_are_frozen() {
    let frozen = proves(&with_plugin(&ADMITTED.replace("Admitted.", "sep_auto. Qed.")), &["--freeze"]);
    assert!(!frozen.contains("sep_auto."), "{frozen}");
}

#[test]
fn triples_are_dumped_and_analyzed() {
    let folder = folder_with(&[("Bump.v", &with_plugin(ADMITTED))]);
    run(Coq::V8_20.command(["specular", "dump", "Bump.v", "-o", "goals.sexp"]).dir(folder.path())).success();
    let report = run(common::specular(["analyze", "goals.sexp"]).dir(folder.path())).success();
    assert_contains(&report, "2 solved");
}

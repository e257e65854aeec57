//! `prove --freeze`.

use crate::common::assert_contains;
use crate::{compile_without_engine, prove, sample};

#[test]
fn calls_in_every_position_are_frozen() {
    let output = prove(&sample("Calls.v"), &["--freeze"]).success();
    compile_without_engine(&output);
    let calls: Vec<&str> = output.lines().filter(|line| line.contains("sep_solve")).collect();
    let inert = ["  (* sep_solve in a comment stays. *)", "Ltac finish := intros; sep_solve."];
    assert_eq!(calls, inert);
    // Scripts survive wherever the calls could be replaced one by one.
    for kept in ["; exact H. Qed.", "Fail fail. split; try", "Proof. split; (first [", "Defined."] {
        assert_contains(&output, kept);
    }
    assert!(!output.contains("Admitted"));
}

#[test]
fn iris_proofs_are_frozen() {
    let source = r#"From iris.heap_lang Require Import proofmode notation.
From Specular Require Import Iris.
Ltac finish := sep_solve.
Section S. Context `{!heapGS Σ}.
Lemma direct (A B C : iProp Σ) : (B -∗ C) ∗ A ∗ B ⊢ C ∗ A.
Proof. iIntros "(HW & HA & HB)". sep_cancel. iApply ("HW" with "HB"). Qed.
Lemma hidden (l k : loc) (v : val) : {{{ l ↦ v ∗ k ↦ v }}} !#l {{{ RET v; k ↦ v ∗ l ↦ v }}}.
Proof. iIntros (Φ) "[Hl Hk] HΦ". wp_load. iModIntro. iApply "HΦ". finish. Qed.
End S.
"#;
    let output = prove(source, &["--freeze"]).success();
    assert_contains(&output, r#"iApply ("HW" with "HB"). Qed."#);
    compile_without_engine(&output);
}

#[test]
fn a_hidden_call_in_an_unfinished_proof_is_reported() {
    let source = "From Specular Require Import Heap.
Ltac finish := sep_solve.
Goal (emp ∗ emp ⊢ emp) /\\ False. split. finish. Abort.
";
    let outcome = prove(source, &["--freeze"]);
    assert_eq!(outcome.stdout, source);
    outcome.failure(1, "not frozen its calls cannot be replaced one by one");
}

#[test]
fn a_dump_is_dropped() {
    let source = "From Specular Require Import Heap.
Goal emp ⊢ emp. sep_dump \"a\"\"b\" with core; reflexivity. Qed.
";
    let output = prove(source, &["--freeze"]).success();
    assert_eq!(output.lines().last(), Some("Goal emp ⊢ emp. idtac; reflexivity. Qed."));
}

#[test]
fn sep_auto_and_sep_frame_are_frozen_in_place() {
    let source = r#"From iris.proofmode Require Import proofmode.
From Specular Require Import Iris.
Section S. Context {PROP : bi} (P Q R : PROP) (Φ : nat → PROP).
Lemma auto (b : bool) : ▷ (P ∨ Q) ∗ (if b then R else R) ⊢ ∀ n, Φ n -∗ ▷ (Q ∨ P) ∗ R ∗ Φ n.
Proof. iIntros "[H1 H2]". sep_auto. Qed.
Lemma fact (n : nat) : P ∗ (P -∗ Q) ⊢ Q ∗ ⌜n ≤ n * n⌝.
Proof. sep_auto. nia. Qed.
Lemma frame : P ∗ Φ 1 ∗ (P -∗ Q) ⊢ ∃ n, Φ n ∗ Q.
Proof. iIntros "(HP & HΦ & W)". sep_frame. by iApply "W". Qed.
End S.
"#;
    let output = prove(source, &["--freeze"]).success();
    for kept in [r#"iIntros "[H1 H2]"."#, "nia. Qed.", r#"by iApply "W". Qed."#] {
        assert_contains(&output, kept);
    }
    compile_without_engine(&output);
}

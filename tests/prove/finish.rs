//! Which admitted proofs are finished, and that the result stands alone.

use crate::common::assert_contains;
use crate::{HEAP, SWAP, compile_without_engine, compile_without_plugin, prove, sample};

#[test]
fn iris_lemmas_are_proved_and_the_false_one_is_left() {
    let outcome = prove(&sample("Admitted.v"), &[]);
    let output = outcome.stdout.clone();
    assert_contains(&outcome.stderr, "Test.v:14:1: mismatch: not proved");
    outcome.failure(1, "proved 3 of 4 admitted proofs");
    assert_eq!(output.matches("Admitted").count(), 1);
    let audit = "Print Assumptions rotate. Print Assumptions follow. Print Assumptions rest.";
    let printed = compile_without_plugin(&(output + audit));
    assert_eq!(printed.matches("Closed under the global context").count(), 3);
}

/// Users keep these files, so later versions of the theories must go on accepting them.
#[test]
fn stored_outputs_still_check() {
    compile_without_plugin(&sample("Proved.v"));
    compile_without_engine(&sample("Frozen.v"));
}

#[test]
fn the_plugin_and_the_engine_can_really_be_hidden() {
    let source = "From Specular Require Import Heap. Goal emp ⊢ emp ∗ emp. sep_solve. Qed.";
    for (variable, reason) in [("OCAMLPATH", "coq-specular"), ("SPECULAR_ENGINE", "/nonexistent")] {
        crate::coqc_without(variable, source).failure(1, reason);
    }
}

pub const SHAPES: &str = r#"From Specular Require Import HeapLogic.
Require Import Program.Tactics.
Set Default Goal Selector "!".
Module Inner. Section Shapes.
Variables A B : hprop.
Notation T := (A ∗ B ⊢ B ∗ A).
Goal forall p v, p = v -> p ↦ v ∗ A ⊢ A ∗ p ↦ v. Admitted.
Lemma several : T /\ T /\ T. Proof. split; [|split]. Admitted.
Lemma bullets : (T /\ T) /\ T. Proof. split. - split. + Admitted.
Lemma between : T /\ T. Proof. split. - exact (proj1 several). Admitted.
Lemma braces : T /\ T. Proof. split. 2: { assert T as H. { Time Admitted.
Lemma admits : T /\ T. Proof. split. - admit. - admit. Admitted.
Lemma nothing_open : True. Proof. exact I. Admitted.
Lemma free_witness : exists n : nat, T. Proof. eexists ?[n]. Admitted.
Lemma unmentioned_witness : exists n : nat, T. Proof. eexists. Admitted.
Lemma witness_first : { v : word | 0 ↦ 1 ⊢ 0 ↦ v }. Proof. unshelve eexists. Admitted.
Definition data : { F : hprop | A ∗ B ⊢ B ∗ F }. Proof. eexists. Admitted.
Program Definition obliged : { n : nat | T } := 0%nat. Next Obligation. Admitted.
End Shapes. End Inner.
"#;

#[test]
fn every_shape_of_open_proof_is_finished() {
    let output = prove(SHAPES, &[]).success();
    assert!(!output.to_lowercase().contains("admit."), "{output}");
    assert!(!output.contains("Admitted"), "{output}");
    compile_without_plugin(&output);
}

#[test]
fn an_unfinished_proof_is_left_whole_with_its_reason() {
    let source = format!(
        "{HEAP}Lemma half (A B : hprop) : (A ∗ B ⊢ B ∗ A) /\\ (A ⊢ B).
Proof. split. - admit. - admit. Admitted.
Lemma hidden : emp ⊢ emp. Proof. idtac; admit. Admitted.
Lemma empty : exists x : False, emp ⊢ emp. Proof. eexists ?[x]. Admitted.
Definition later : nat. Admitted.
Lemma wrong (A B : hprop) : exists n : nat, A ⊢ B. Proof. eexists. Admitted.\n"
    );
    let outcome = prove(&source, &[]);
    assert_eq!(outcome.stdout, source);
    assert_contains(&outcome.stderr, "half: not proved at the `admit` on line 3:");
    assert_contains(&outcome.stderr, "hidden: not proved a goal is given up");
    assert_contains(&outcome.stderr, "wrong: not proved The entailment was not proved");
    outcome.failure(1, "empty: not proved a shelved goal remains");
}

#[test]
fn later_uses_of_a_section_lemma_keep_working() {
    let source = format!(
        "{HEAP}Section S. Variables A B unused : hprop.
Lemma used_later : A ∗ B ⊢ B ∗ A. Proof. Admitted.
Lemma not_used : A ∗ B ⊢ B ∗ A. Proof. Admitted.
End S.
Check (used_later emp emp emp : emp ∗ emp ⊢ emp ∗ emp).\n"
    );
    let output = prove(&source, &[]).success();
    assert_contains(&output, "used_later : A ∗ B ⊢ B ∗ A. Proof using All.");
    assert_contains(&output, "not_used : A ∗ B ⊢ B ∗ A. Proof. ");
    compile_without_plugin(&output);
}

#[test]
fn a_proof_that_breaks_a_later_sentence_is_taken_back() {
    // `Proof with` leaves no room for `using All`.
    let source = format!(
        "{HEAP}Section S. Variables A unused : hprop.
Lemma kept : A ∗ emp ⊢ A. Proof with auto. Admitted.
End S.
{SWAP}Check (kept emp emp : emp ∗ emp ⊢ emp).\n"
    );
    let outcome = prove(&source, &[]);
    compile_without_plugin(&outcome.stdout);
    assert_contains(&outcome.stderr, "swap: proved");
    outcome.failure(1, "kept: not proved with the new proof, line 8 fails");
}

pub const HINTED: &str = "From Specular Require Import Heap.
Require Import Lia.
Module Type Boxes.
Parameters cell box : nat -> hprop.
Parameter pack : forall n, (n <> 0)%nat -> cell n ⊢ box n.
Parameter unpack : forall n, box n ⊢ cell n.
End Boxes.
Module S (Import B : Boxes).
Sep Hint Backward pack : packing.
Sep Hint Forward unpack : unpacking.
Lemma packed n : (3 < n * n)%nat -> cell n ⊢ box n. Proof. Admitted.
End S.
";

#[test]
fn hints_and_a_tactic_for_side_conditions_are_used() {
    compile_without_engine(&prove(HINTED, &["--by", "nia"]).success());
    prove(HINTED, &["--with", "packing", "--by", "nia."]).success();
    prove(HINTED, &["--with", "unpacking", "--by", "nia"]).failure(1, "box n");
    prove(HINTED, &[]).failure(1, "pack");
}

#[test]
fn options_cannot_add_sentences() {
    let source = format!("{HEAP}{SWAP}");
    prove(&source, &["--by", "idtac. Axiom a : False"]).failure(2, "give one tactic");
    prove(&source, &["--by", "idtac); (idtac"]).failure(2, "not balanced");
    prove(&source, &["--by", "idtac (*"]).failure(2, "not balanced");
    prove(&source, &["--by", "; ;"]).failure(2, "Coq cannot read the tactic");
    prove(&source, &["--with", "a. b"]).failure(2, "a Coq identifier");
}

#[test]
fn sep_auto_finishes_what_sep_solve_cannot() {
    let source = "From iris.bi Require Import bi.
Section Wands. Context {PROP : bi} (P Q R : PROP) (Φ : nat → PROP).
Lemma chained : (Q -∗ R) ∗ P ∗ (P -∗ Q) ⊢ R. Admitted.
Lemma split : (P ∨ Q) ∗ □ (∀ n, P -∗ Φ n) ⊢ Φ 1 ∨ Q. Admitted.
Lemma fact (n : nat) : P ∗ (P -∗ Q) ⊢ Q ∗ ⌜n = 1⌝. Admitted.
End Wands.
";
    let outcome = prove(source, &[]);
    compile_without_plugin(&outcome.stdout);
    assert_contains(&outcome.stderr, "Test.v:5:");
    outcome.failure(1, "proved 2 of 3 admitted proofs");
}

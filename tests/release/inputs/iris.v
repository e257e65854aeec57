(* Iris, in and out of the proof mode. *)
From iris.proofmode Require Import proofmode.
From Specular Require Import Iris.

Section Iris.
Context {PROP : bi} `{!BiBUpd PROP} (A B C : PROP) (Φ : nat → PROP).

Lemma valid : ⊢ A -∗ B -∗ B ∗ A.
Proof. sep_solve. Qed.

Lemma equivalent : A ∗ B ⊣⊢ B ∗ A.
Proof. sep_solve. Qed.

Lemma quantified : (∃ n, <affine> ⌜n > 0⌝ ∗ Φ n) ⊢ ∃ m, ⌜m > 0⌝ ∧ Φ m.
Proof. sep_solve. Qed.

Lemma absorbed : A ∗ B ⊢ B ∗ True.
Proof. sep_solve. Qed.

Lemma copied_and_dropped : □ A ⊢ A ∗ A.
Proof. sep_solve. Qed.

Lemma refined : ▷ (A ∗ B) ⊢ ▷ B ∗ (C ∨ ▷ A).
Proof. sep_solve. Qed.

Lemma split_in_two : A ∗ B ⊢ (A ∗ B) ∧ (B ∗ A).
Proof. sep_solve. Qed.

Lemma split_by_a_class : IntoSep (Φ 5) (Φ 3) (Φ 2) → Φ 5 ⊢ Φ 2 ∗ Φ 3.
Proof. iIntros (parts) "H". sep_solve. Qed.

Lemma under_an_update : (A ⊢ |==> B) → A ∗ C ⊢ |==> C ∗ B.
Proof. intros H. sep_cancel. exact H. Qed.

Lemma entered : □ A ∗ B ⊢ B ∗ A.
Proof. iIntros "[#HA HB]". sep_solve. Qed.

Lemma left_again : (B -∗ C) ∗ A ∗ B ⊢ C ∗ A.
Proof. iIntros "(HW & HA & HB)". sep_cancel. iApply ("HW" with "HB"). Qed.

Hypothesis make : ⊢ A -∗ B -∗ Φ 0.
Hypothesis unmake : Φ 1 ⊢ A ∗ B.
Sep Hint Backward make : making.
Sep Hint Forward unmake : unmaking.

Lemma wand_as_a_hint : B ∗ A ⊢ Φ 0.
Proof using make. sep_solve with making. Qed.

Lemma anonymous_remainder : (B ⊢ C) → □ Φ 1 ⊢ A ∗ C.
Proof using unmake. intros H. iIntros "#H1". sep_cancel with unmaking. iApply H. iAssumption. Qed.
End Iris.

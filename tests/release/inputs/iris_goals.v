(* Each lemma writes one record of iris.sexp. *)
From iris.proofmode Require Import proofmode.
From Specular Require Import Iris.

Section Goals.
Context {PROP : bi} `{!BiBUpd PROP} (A B C : PROP) (Φ : nat → PROP).

Lemma entailment : A ∗ Φ 1 ⊢ (∃ n, Φ n) ∗ A.
Proof. sep_dump "iris.sexp". Abort.

Lemma equivalence : A ∗ B ⊣⊢ B ∗ A.
Proof. sep_dump "iris.sexp". Abort.

Lemma wand : ⊢ A -∗ B -∗ B ∗ A.
Proof. sep_dump "iris.sexp". Abort.

Lemma connectives : ▷ (A ∗ B) ⊢ |==> ▷ B ∗ (C ∨ ▷ A).
Proof. sep_dump "iris.sexp". Abort.

Lemma conjunction : A ∗ B ⊢ (A ∗ B) ∧ (B ∗ A).
Proof. sep_dump "iris.sexp". Abort.

Lemma instance : Affine B → A ∗ B ⊢ A.
Proof. intros droppable. sep_dump "iris.sexp". Abort.

Lemma linear : A ∗ B ⊢ A.
Proof. sep_dump "iris.sexp". Abort.

Lemma proof_mode : □ A ∗ B ⊢ B ∗ A.
Proof. iIntros "[#HA HB]". sep_dump "iris.sexp". Abort.

Lemma proof_mode_residual : A ∗ B ⊢ C ∗ A.
Proof. iIntros "[HA HB]". sep_dump "iris.sexp". Abort.

Definition both (n : nat) : PROP := Φ n ∗ A.
Lemma proof_mode_unfolding : A ∗ Φ 1 ⊢ both 1.
Proof. iIntros "[HA H]". sep_dump "iris.sexp". Abort.

Lemma proof_mode_splitting : IntoSep (Φ 5) (Φ 3) (Φ 2) → Φ 5 ⊢ Φ 2 ∗ Φ 3.
Proof. iIntros (parts) "H". sep_dump "iris.sexp". Abort.
End Goals.

(** Between them, the proofs of these goals use each lemma of IrisDirect.v. *)
From iris.bi Require Import bi.
From Specular Require Import Iris.
Set Printing Depth 10000.

Section Direct.
Context {PROP : bi} (A B C D E : PROP) (Φ Ψ : nat → PROP).

Goal (A ∗ B) ∗ C ∗ D ⊢ (A ∗ C) ∗ D ∗ B. Proof. sep_auto. Show Proof. Qed.
Goal A ∗ B ∗ C ⊢ (A ∗ C) ∗ B. Proof. sep_auto. Show Proof. Qed.
Goal A ∗ B ∗ C ⊢ B ∗ A ∗ C. Proof. sep_auto. Show Proof. Qed.
Goal (A ∗ B) ∗ C ⊢ (C ∗ A) ∗ B. Proof. sep_auto. Show Proof. Qed.
Goal (A ∗ B) ∗ C ⊢ A ∗ B ∗ C. Proof. sep_auto. Show Proof. Qed.
Goal (emp ∗ A) ∗ B ∗ emp ⊢ A ∗ B. Proof. sep_auto. Show Proof. Qed.
Goal □ C ∗ A ⊢ A. Proof. sep_auto. Show Proof. Qed.
Goal A ∗ □ C ⊢ A. Proof. sep_auto. Show Proof. Qed.
Goal A ⊢ <affine> ⌜1 = 1⌝ ∗ A ∗ emp. Proof. sep_auto. Show Proof. Qed.
Goal A ⊢ ⌜1 = 1⌝. Proof. sep_auto. Show Proof. Qed.
Goal A ∗ □ B ⊢ B ∗ A ∗ B. Proof. sep_auto. Show Proof. Qed.
Goal (∃ x, Φ x) ⊢ ∃ y, Φ y ∗ emp. Proof. sep_auto. Show Proof. Qed.
Goal A ∗ (∃ x, Φ x ∗ ∃ y, Ψ y ∗ <affine> ⌜x = y⌝) ∗ B ⊢ ∃ z, B ∗ Ψ z ∗ Φ z ∗ A. Proof. sep_auto. Show Proof. Qed.
Goal (A -∗ B ∗ C) -∗ D -∗ A -∗ C ∗ D ∗ B. Proof. sep_auto. Show Proof. Qed.
Goal ⊢ A -∗ A ∗ emp. Proof. sep_auto. Show Proof. Qed.
Goal ⊢ ∀ n, (∀ x, Φ x ∧ Ψ x) -∗ Ψ n ∧ Φ n. Proof. sep_auto. Show Proof. Qed.
Goal ▷ A ∗ □ B ⊢ ▷ (□ (B ∨ C) ∗ A). Proof. sep_auto. Show Proof. Qed.
Goal A ⊢ ⌜1 = 2⌝ → B. Proof. sep_auto. Show Proof. Qed.
Goal (emp ⊢ B ∗ C) → A ⊢ C ∗ A ∗ B. Proof. sep_auto. Show Proof. Qed.
End Direct.

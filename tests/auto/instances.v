(** [sep_auto] honours users' instances whatever the rest of the goal looks like. *)
From iris.base_logic Require Import base_logic.
From iris.proofmode Require Import proofmode.
From Specular Require Import Iris.

Ltac both := assert_succeeds (solve [iIntros; sep_auto]); solve [sep_auto].

Section Modalities.
Context {PROP : bi} (P Q : PROP) (Φ : nat → PROP) (wrap : PROP → PROP) (tagged : PROP → nat → PROP).
Context `{!∀ P Q, ElimModal True false false (wrap P) P Q Q, !∀ P Q n, ElimModal (n = 1) false false (tagged P n) P Q Q}.

Goal wrap P ⊢ P. Proof. both. Qed.
Goal wrap (wrap P) ∗ (P -∗ wrap Q) ⊢ Q. Proof. both. Qed.
Goal wrap (Φ 1) ∗ tagged Q 1 ⊢ ∃ n, Q ∗ Φ n. Proof. both. Qed.
Goal tagged Q 2 ⊢ Q. Proof. (* says: Nothing provides: *) Fail sep_auto. Abort.
End Modalities.

Section Plain.
Context {M : ucmra} (P : uPred M) (φ : Prop).

Goal (|==> ⌜φ⌝) ⊢@{uPredI M} ⌜φ⌝. Proof. both. Qed.
Goal (|==> ■ P) ⊢ P. Proof. both. Qed.
Goal P ∗ (P ==∗ ⌜φ⌝) ⊢ ⌜φ⌝ ∗ P. Proof. both. Qed.
Goal (|==> P) ⊢ P. Proof. (* says: Nothing provides: *) Fail sep_auto. Abort.
End Plain.

Section Facts.
Context {M : ucmra} (P sealed : uPred M) (Φ : nat → uPred M) (φ ψ : Prop) (f : nat → Prop) `{!IntoPure sealed φ}.

Goal sealed ⊢ sealed ∗ ⌜φ⌝. Proof. sep_auto. Qed.
Goal P ∗ (P -∗ sealed) ⊢ P ∗ ⌜φ⌝. Proof. both. Qed.
Goal (∀ n, ⌜f n⌝) ⊢@{uPredI M} ⌜∀ n, f n⌝. Proof. both. Qed.
Goal P ∗ (⌜φ⌝ -∗ P -∗ ⌜ψ⌝) ⊢ ⌜φ → ψ⌝. Proof. both. Qed.
Goal (⌜φ⌝ -∗ False) ⊢@{uPredI M} ⌜¬ φ⌝. Proof. both. Qed.
Goal ∀ m n : nat, ⌜m ≡ n⌝ ∗ Φ m ⊢ Φ n. Proof. intros. both. Qed.
Goal ∀ (A : ofe) (x y : A), ⌜x ≡ y⌝ ⊢@{uPredI M} ⌜x = y⌝.
Proof. intros. assert_fails (solve [sep_auto]). sep_auto. lazymatch goal with |- x = y => idtac end. Abort.
End Facts.

Section Framing.
Context {PROP : bi} (A B whole : nat → PROP) `{!∀ n, Frame false (A n) (whole n) (B n)}.

Goal B 1 ∗ A 1 ⊢ ∃ n, whole n. Proof. both. Qed.
Goal B 1 ∗ A 1 ⊢ ∃ n, whole n. Proof. iIntros "[B A]". sep_frame. Qed.
Goal B 2 ∗ A 1 ⊢ ∃ n, whole n. Proof. (* says: Nothing provides: *) Fail sep_auto. Abort.
End Framing.

Section Conjunctions.
Context {PROP : bi} (P Q R : PROP).

Goal P ∧ (Q ∗ □ R) ⊢ (P ∧ Q) ∗ □ R. Proof. both. Qed.
Goal P ∧ (□ R ∗ Q) ⊢ R ∗ P. Proof. both. Qed.
Goal (Q ∗ □ R) ∧ P ⊢ R ∗ P. Proof. both. Qed.
Goal (□ R ∗ Q) ∧ P ⊢ R ∗ P. Proof. both. Qed.
Goal P ∧ (Q ∗ R) ⊢ P ∗ R. Proof. (* says: Nothing provides: *) Fail sep_auto. Abort.
End Conjunctions.

(* What a frame takes, what sep_cancel leaves alone, and the choices of sep_assumption. *)
From Coq Require Import Lia.
From Specular Require Import Heap.

Ltac leaves expected := lazymatch goal with |- ?goal => constr_eq goal expected end.
Ltac as_written := lazymatch goal with |- ?value = ?expected => constr_eq value expected end; reflexivity.
Ltac frame := eexists; split; [sep_solve|as_written].

Section Frames.
Context (A B C : hprop) (pt : nat -> nat -> hprop) (n : nat) (any : forall P Q, P ⊢ Q).

Goal exists F, ((A ∗ B) ∗ pt 0 0 ∗ C ⊢ pt 0 0 ∗ F) /\ F = ((A ∗ B) ∗ C).
Proof. frame. Qed.
Goal exists F, (((A ∗ pt 0 0) ∗ ⌜n > 0⌝) ∗ C ⊢ pt 0 0 ∗ F) /\ F = ((A ∗ ⌜n > 0⌝) ∗ C).
Proof. frame. Qed.
Goal exists F, (A ∗ hex (pt 0) ⊢ A ∗ F) /\ F = hex (pt 0).
Proof. frame. Qed.
Goal exists F, ((∃ x, pt 0 x) ∗ A ∗ (∃ y, ⌜y > 0⌝ ∗ pt 1 y) ∗ B ⊢ A ∗ F)
  /\ F = ((∃ x, pt 0 x) ∗ (∃ y, ⌜y > 0⌝ ∗ pt 1 y) ∗ B).
Proof. frame. Qed.
Goal exists F, (B ∗ (∃ x y, pt 0 x ∗ pt y y ∗ ⌜y > 1⌝) ∗ C ⊢ (∃ z, pt 0 z) ∗ F)
  /\ F = (B ∗ (∃ y, pt y y ∗ ⌜y > 1⌝) ∗ C).
Proof. frame. Qed.
Goal exists F, (⌜n > 0⌝ ∗ A ∗ ⌜n > 1⌝ ⊢ ⌜n > 0⌝ ∗ F) /\ F = (A ∗ ⌜n > 1⌝).
Proof. frame. Qed.
Goal let X := B ∗ C in exists F, (A ∗ X ⊢ A ∗ F) /\ F = X.
Proof. intros X. frame. Qed.
Goal exists F, (forall m, A ∗ ⌜m > 0⌝ ∗ B ⊢ A ∗ F) /\ F = B.
Proof. frame. Qed.
Goal exists a F, (A ∗ ⌜a = 1⌝ ⊢ A ∗ F) /\ a = 2.
Proof. do 2 eexists. split; [sep_solve|reflexivity]. Qed.

(* A candidate that a fact refutes, at once or through an equation. *)
Goal pt 1 0 ∗ A ∗ B ⊢ A ∗ ∃ x, pt x 0 ∗ ⌜x > 1⌝.
Proof. sep_cancel. leaves (pt 1 0 ∗ B ⊢ ∃ x, pt x 0 ∗ ⌜x > 1⌝). apply any. Qed.
Goal pt 1 0 ∗ B ⊢ ∃ x y, pt x 0 ∗ ⌜y = x + 1⌝ ∗ ⌜y > 5⌝ ∗ C.
Proof. sep_cancel. lazymatch goal with |- pt 1 0 ∗ B ⊢ _ => idtac end. all: try apply any. instantiate (1 := 9). lia. Qed.

Context (allocated : forall p v, pt p v ⊢ ⌜p <> 0⌝ ∗ pt p v).
Sep Hint Forward allocated : cells.
Goal forall p q, pt p 0 ∗ pt q 1 ∗ A ⊢ ∃ r, ⌜r <> 0 /\ p <> 0⌝ ∗ pt p 0 ∗ pt r 1 ∗ B.
Proof. intros. sep_cancel with cells. leaves (A ⊢ B). apply any. Qed.
Goal forall p, pt p 0 ⊢ ⌜p <> 0⌝ ∗ ⌜p * p >= p⌝ ∗ pt p 0.
Proof. intros. sep_cancel with cells. leaves (p * p >= p). nia. Qed.

Goal forall h, (pt 0 1 ∗ A) h -> (pt 0 2 ∗ B) h -> exists v F, (pt 0 v ∗ F) h /\ v = 1.
Proof. intros. do 2 eexists. split; [sep_assumption|reflexivity]. Qed.
Goal forall h, (pt 1 0 ∗ pt 2 0 ∗ pt 3 0) h -> exists a b F, (pt a 0 ∗ pt b 0 ∗ F) h /\ a = 3 /\ b = 2.
Proof. intros. do 3 eexists. split; [sep_assumption|split; reflexivity]. Qed.
Goal forall h, (pt 1 0 ∗ pt 2 0) h -> exists a F, (pt a 0 ∗ F) h /\ a = 1.
Proof. intros. do 2 eexists. assert_fails (split; [once sep_assumption|instantiate (1 := 2); fail]). split; [sep_assumption|reflexivity]. Qed.
Goal forall h, exists v R, (pt 0 v ∗ R) h -> (A ∗ pt 0 7) h.
Proof. intros. do 2 eexists. intros H. sep_assumption. Qed.
(* A hypothesis that fits as it stands comes before one that needs an evar. *)
Goal forall h, exists v, (pt 0 7 h -> pt 0 v h -> pt 0 7 h) /\ v = 8.
Proof. intros. eexists. split; [intros; once sep_assumption|reflexivity]. Qed.
Goal forall h k, (A ∗ B) h -> (B ∗ A) h /\ (h = k -> k = h).
Proof. intros. split; intros; try sep_cancel. congruence. Qed.
End Frames.

(* Evars, frames, witnesses, and what sep_cancel leaves. *)
From Coq Require Import List Lia.
From Specular Require Import Heap.
Import ListNotations.

Ltac leaves expected := lazymatch goal with |- ?goal => constr_eq goal expected end.

Section Evars.
Context (pt : nat -> nat -> hprop) (box : hprop -> hprop) (items : list nat -> hprop) (A B C D : hprop).
Hypothesis anything : forall P Q, P ⊢ Q.

Goal exists a b, pt a 1 ∗ pt 2 b ⊢ pt 2 3 ∗ pt 0 1.
Proof. do 2 eexists. sep_solve. Qed.

Goal exists a b, (pt a 0 ⊢ pt b 0) /\ a = 1.
Proof. do 2 eexists. split; [sep_solve|reflexivity]. Qed.

Goal exists a, ((∃ x, pt 0 x) ∗ pt 0 5 ⊢ pt 0 a ∗ ∃ y, pt 0 y).
Proof. eexists. sep_solve. Qed.

Goal exists a, forall x, pt 0 x ∗ pt 0 5 ⊢ pt 0 a ∗ ∃ y, pt 0 y.
Proof. eexists. intros. sep_solve. Qed.

Goal forall p, exists a, let q := p + 4 in pt q 0 ⊢ pt a 0.
Proof. intros p. eexists. intros q. sep_solve. Qed.

Goal exists f : nat -> nat, forall x, pt 0 (x + 1) ⊢ pt 0 (f x).
Proof. eexists. intros. sep_solve. Qed.

Goal exists a, (pt 0 a ⊢ ∃ x, pt 0 (S x)) /\ a = 3.
Proof. eexists. split; [sep_solve|reflexivity]. Qed.

Goal forall x, exists a, let y := a in pt y 0 ⊢ pt x 0.
Proof. intros x. eexists. intros y. sep_solve. Qed.

Goal exists F, F ∗ A ⊢ B ∗ A ∗ C.
Proof. eexists. sep_solve. Qed.

Goal exists F G, A ∗ B ⊢ F ∗ G ∗ A.
Proof. do 2 eexists. sep_solve. Qed.

Goal exists F, (box (A ∗ B) ∗ B ∗ A ⊢ box F ∗ F).
Proof. eexists. sep_solve. Qed.

Goal exists F, (A ∗ (∃ x, ⌜x > 0⌝ ∗ pt 0 x) ⊢ A ∗ F) /\ F = (∃ x, ⌜x > 0⌝ ∗ pt 0 x)%hprop.
Proof. eexists. split; [sep_solve|reflexivity]. Qed.

Goal exists F, (B ∗ pt 0 1 ∗ C ∗ A ⊢ F ∗ ∃ v, pt 0 v) /\ F = (B ∗ C ∗ A).
Proof. eexists. split; [sep_solve|reflexivity]. Qed.

Goal exists F : nat -> hprop, forall v, A ∗ pt 0 v ⊢ F v ∗ A.
Proof. eexists. intros. sep_solve. Qed.

Goal exists P : nat -> hprop, ((∃ x, pt 1 x) ⊢ ∃ x, P x).
Proof. eexists. sep_solve. Qed.

Goal pt 0 1 ⊢ ∃ x, pt 0 x.
Proof. eapply (himp_trans _ (∃ y : nat, pt 0 _)%hprop); sep_solve. Qed.

Goal (∃ x, pt x (S x)) ⊢ ∃ x y, pt x y.
Proof. eapply (himp_trans _ (∃ z : nat, pt z _)%hprop); sep_solve. Qed.

Goal A ⊢ ∃ (T : Type) (t : T), A.
Proof. sep_solve. Qed.

Goal A ∗ B ⊢ ∃ F, A ∗ F.
Proof. sep_solve. Qed.

Goal A ⊢ ∃ (n : nat) (l : list bool), A.
Proof. sep_solve. Qed.

Goal forall x y, y > 3 -> pt 0 x ∗ pt 0 y ⊢ ∃ a b, pt 0 a ∗ ⌜a > 3⌝ ∗ pt 0 b.
Proof. intros. sep_solve. Qed.

Goal forall y, y > 3 -> A ⊢ ∃ a, ⌜a > 3⌝ ∗ A.
Proof. intros. sep_solve. Qed.

Goal A ⊢ ∃ a b, ⌜a = S b /\ [b] = [4]⌝ ∗ A.
Proof. sep_solve. Qed.

Goal ⌜False⌝ ∗ A ⊢ B.
Proof. sep_solve. Qed.

Goal forall x, (∃ y, ⌜y = x⌝ ∗ pt 0 y) ⊣⊢ pt 0 x.
Proof. intros. sep_solve. Qed.

Goal A ∗ (B ∗ C) ∗ D ∗ pt 0 0 ⊢ pt 1 1 ∗ A ∗ pt 2 2.
Proof. sep_cancel. leaves ((B ∗ C) ∗ D ∗ pt 0 0 ⊢ pt 1 1 ∗ pt 2 2). apply anything. Qed.

Goal A ∗ B ⊢ A.
Proof. sep_cancel. leaves (B ⊢ emp). apply anything. Qed.

Goal A ⊢ B.
Proof. sep_cancel. leaves (A ⊢ B). apply anything. Qed.

Goal (B ⊣⊢ C) -> A ∗ B ∗ D ⊣⊢ D ∗ C ∗ A.
Proof. intros H. sep_cancel. leaves (B ⊣⊢ C). exact H. Qed.

Goal A ∗ B ⊢ A ∗ C ∗ ∃ z, pt 0 z ∗ ⌜z > 0⌝.
Proof. sep_cancel. leaves (B ⊢ C ∗ ∃ z, pt 0 z ∗ ⌜z > 0⌝). apply anything. Qed.

Goal pt 0 1 ∗ B ⊢ ∃ y z, pt 0 y ∗ pt y z.
Proof. sep_cancel. leaves (B ⊢ ∃ z, pt 1 z). apply anything. Qed.

Goal forall x : nat, (∃ x v, ⌜x < v⌝ ∗ pt x v) ∗ A ⊢ A ∗ B.
Proof. intros x. sep_cancel. leaves (pt x0 v ⊢ B). assert (x0 < v) by exact H. apply anything. Qed.

Goal forall x, A ∗ B ⊢ ⌜x * x >= 0⌝ ∗ C ∗ A ∗ ⌜x * x * x >= x * 0 * x * x⌝.
Proof. intros. sep_cancel; [leaves (B ⊢ C); apply anything|lia..]. Qed.

Goal forall l, items (rev (rev l)) ⊢ ∃ k, ⌜k = l⌝ ∗ items k.
Proof. intros. sep_cancel. leaves (rev (rev l) = l). apply rev_involutive. Qed.

Goal A ⊢ ∃ n, ⌜n * n = 9⌝ ∗ A.
Proof. sep_cancel. instantiate (1 := 3). reflexivity. Qed.

Goal exists a, pt a 0 ∗ A ⊢ pt 1 0 ∗ pt 2 0 ∗ A.
Proof. eexists. sep_cancel. lazymatch goal with |- himp (pt ?a 0) _ => is_evar a; unify a 1 end. apply anything. Qed.

Goal exists a, pt 1 0 ∗ pt 2 0 ∗ B ⊢ pt a 0 ∗ pt 1 0 ∗ C.
Proof. eexists. sep_cancel. leaves (B ⊢ C). apply anything. Qed.

Goal exists F, A ∗ B ⊢ A ∗ C ∗ F.
Proof. eexists. sep_cancel. lazymatch goal with |- himp B (star C ?F) => is_evar F; unify F B end. apply anything. Qed.

Goal forall x, exists F, A ∗ B ⊢ A ∗ ⌜rev (rev x) = x :> list nat⌝ ∗ F.
Proof. intros. eexists. sep_cancel. apply rev_involutive. Qed.

Goal True /\ (A ∗ B ⊢ B ∗ A).
Proof. split; try sep_cancel. exact I. Qed.

Goal forall m k, (A ∗ pt 0 1) k -> (pt 0 2 ∗ B ∗ A) m -> exists v F, (A ∗ pt 0 v ∗ F) m /\ v = 2.
Proof. intros. do 2 eexists. split; [sep_assumption|reflexivity]. Qed.

Goal forall m, (pt 0 1) m -> B m -> exists v, pt 0 v m.
Proof. intros. eexists. sep_assumption. Qed.

Goal forall m, (∃ v, ⌜v > 0⌝ ∗ pt 0 v)%hprop m -> (∃ w, pt 0 w)%hprop m.
Proof. intros. sep_assumption. Qed.
End Evars.

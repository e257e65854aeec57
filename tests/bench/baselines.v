(* The baselines prove what they should, and no more. *)
From iris.bi Require Import bi.
From Specular.Bench Require Import Reflective Stepwise.

(* Unlike [reflexivity], this gives no evar a value. *)
Ltac exact_values := split; lazymatch goal with |- ?x = ?y => constr_eq x y end; reflexivity.

Section Cases.
Context {PROP : bi} (pt : nat -> nat -> PROP) (sll : list nat -> nat -> PROP) (A B : PROP).

Goal (A ∗ emp) ∗ B ∗ A ⊢ A ∗ (emp ∗ A) ∗ B.
Proof. assert_succeeds stepwise_solve. reflective_reify. reflective_check. Qed.

Goal A ∗ B ⊢ A ∗ A ∗ B.
Proof. assert_fails stepwise_solve. reflective_reify. assert_fails reflective_check. Abort.

Goal A ∗ B ⊢ A.
Proof. assert_fails stepwise_solve. reflective_reify. assert_fails reflective_check. Abort.

Goal exists a b, (pt 1 2 ∗ pt 3 4 ⊢ pt 3 a ∗ pt 1 b) /\ a = 4 /\ b = 2.
Proof. do 2 eexists. split; [reflective_reify; reflective_check | exact_values]. Qed.

Goal exists a b, (pt 1 2 ∗ pt 3 4 ⊢ pt 3 a ∗ pt 1 b) /\ a = 4 /\ b = 2.
Proof. do 2 eexists. split; [stepwise_solve | exact_values]. Qed.

Goal forall p, A ∗ (∃ x, <affine> ⌜x < 3⌝ ∗ pt p x) ⊢ ∃ y, pt p y ∗ A ∗ <affine> ⌜y < 3⌝.
Proof. intros. stepwise_solve. Qed.

Hypothesis fold_nil : forall p, <affine> ⌜p = 0⌝ ⊢ sll [] p.
Hypothesis fold_cons : forall x l p,
  <affine> ⌜p <> 0⌝ ∗ (∃ q, pt p x ∗ pt (p + 4) q ∗ sll l q) ⊢ sll (x :: l) p.
Hypothesis unfold_cons : forall x l p, sll (x :: l) p ⊢ ∃ q, pt p x ∗ pt (p + 4) q ∗ sll l q.
#[local] Hint Resolve fold_nil fold_cons : stepwise_backward.
#[local] Hint Resolve unfold_cons : stepwise_forward.

Goal forall p q x y, p <> 0 -> q <> 0 ->
  pt q y ∗ pt (p + 4) q ∗ pt (q + 4) 0 ∗ pt p x ⊢ sll [x; y] p.
Proof. intros. stepwise_solve. Qed.

Goal forall p x, pt (p + 4) 0 ∗ pt p x ⊢ sll [x] p.
Proof. intros. assert_fails stepwise_solve. Abort.

Goal forall p x l, A ∗ sll (x :: l) p ⊢ pt p x ∗ A ∗ ∃ q, pt (p + 4) q ∗ sll l q.
Proof. intros. stepwise_solve. Qed.

End Cases.

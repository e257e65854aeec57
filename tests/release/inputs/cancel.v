(* Cancellation over the bundled heap logic: each form of certificate, enclosure and hole. *)
From Specular Require Import Heap.

Section Cancel.
Context (pt : nat -> nat -> hprop) (A B C D : hprop).

Lemma permuted : (A ∗ B) ∗ C ∗ D ∗ emp ⊢ (D ∗ emp) ∗ (C ∗ A) ∗ B.
Proof. sep_solve. Qed.

Lemma opened : A ∗ (∃ x, ⌜x > 0⌝ ∗ pt 0 x) ⊢ A ∗ ∃ y, pt 0 y ∗ ⌜y > 0⌝.
Proof. sep_solve. Qed.

Lemma opened_in_the_middle : (∃ x, pt 0 x) ∗ A ⊢ A ∗ ∃ y, pt 0 y.
Proof. sep_solve. Qed.

Lemma contradictory : ⌜False⌝ ∗ A ⊢ B.
Proof. sep_solve. Qed.

Lemma equal_arguments a b : a = b -> pt a 0 ∗ A ⊢ A ∗ pt b 0.
Proof. intros H. sep_solve. Qed.

Lemma equivalent : A ∗ B ⊣⊢ B ∗ A.
Proof. sep_solve. Qed.

Lemma smaller_equivalence : (B ⊣⊢ C) -> A ∗ B ⊣⊢ C ∗ A.
Proof. intros H. sep_cancel. exact H. Qed.

Lemma pointwise h : (A ∗ B) h -> (B ∗ A) h.
Proof. intros H. sep_assumption. Qed.

Lemma evar_solved : exists v, pt 0 1 ∗ A ⊢ A ∗ pt 0 v.
Proof. eexists. sep_solve. Qed.

Lemma frame_solved : exists F, A ∗ B ∗ C ⊢ B ∗ F.
Proof. eexists. sep_solve. Qed.

Lemma hole_for_a_goal : (A ⊢ B) -> A ∗ C ⊢ C ∗ B.
Proof. intros H. sep_cancel. exact H. Qed.

Lemma hole_under_binders : (forall x, x > 0 -> pt 0 x ⊢ B) -> (∃ x, ⌜x > 0⌝ ∗ pt 0 x) ∗ A ⊢ A ∗ B.
Proof. intros finish. sep_cancel. apply finish. assumption. Qed.

Lemma hole_for_a_witness : A ⊢ ∃ n, ⌜n * n = 9⌝ ∗ A.
Proof. sep_cancel. exact (eq_refl : 3 * 3 = 9). Qed.

Lemma hole_for_an_old_evar : (pt 0 1 ⊢ pt 1 2 ∗ B) -> exists v, pt 0 1 ∗ A ⊢ A ∗ pt 1 v ∗ B.
Proof. intros H. eexists. sep_cancel. exact H. Qed.

Lemma by_a_tactic a b : pt (a * b) 0 ⊢ pt (b * a) 0.
Proof. sep_solve by apply PeanoNat.Nat.mul_comm. Qed.

Lemma one_call_on_two_goals : (A ∗ B ⊢ B ∗ A) /\ (B ∗ emp ⊢ B).
Proof. split; sep_solve. Qed.

Ltac finish := sep_solve.
Lemma inside_ltac : A ∗ B ⊢ B ∗ A.
Proof. finish. Qed.

Lemma plain_enclosure : pt 20 0 ∗ pt 20 1 ⊢ pt 20 1 ∗ pt 20 0.
Proof. sep_solve. Qed.
End Cancel.

Lemma cast_enclosure (A B : hprop) (a b c d e f g h i j k l m n o p q r s t u v w x : 9 = 9) : A ∗ B ⊢ B ∗ A.
Proof. sep_solve. Qed.

Section Repeated.
Context (pt : nat -> nat -> hprop).
Local Notation T x := (pt (x + x + x + x + x + x + x + x + x) (x + x + x + x + x + x + x + x + x)).

Lemma claimed_enclosure a b c d e f g h i j k l m n o p q r :
  T a ∗ T b ∗ T c ∗ T d ∗ T e ∗ T f ∗ T g ∗ T h ∗ T i ∗ T j ∗ T k ∗ T l ∗ T m ∗ T n ∗ T o ∗ T p ∗ T q ∗ T r ⊢
  T r ∗ T q ∗ T p ∗ T o ∗ T n ∗ T m ∗ T l ∗ T k ∗ T j ∗ T i ∗ T h ∗ T g ∗ T f ∗ T e ∗ T d ∗ T c ∗ T b ∗ T a.
Proof. sep_solve. Qed.
End Repeated.

Lemma two_levels_of_paths
    (a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17 a18 a19 a20 a21 a22 a23 a24 a25 a26
     a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37 a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51
     a52 a53 a54 a55 a56 a57 : hprop) :
  a0 ∗ a1 ∗ a2 ∗ a3 ∗ a4 ∗ a5 ∗ a6 ∗ a7 ∗ a8 ∗ a9 ∗ a10 ∗ a11 ∗ a12 ∗ a13 ∗ a14 ∗ a15 ∗ a16 ∗ a17 ∗
  a18 ∗ a19 ∗ a20 ∗ a21 ∗ a22 ∗ a23 ∗ a24 ∗ a25 ∗ a26 ∗ a27 ∗ a28 ∗ a29 ∗ a30 ∗ a31 ∗ a32 ∗ a33 ∗ a34 ∗
  a35 ∗ a36 ∗ a37 ∗ a38 ∗ a39 ∗ a40 ∗ a41 ∗ a42 ∗ a43 ∗ a44 ∗ a45 ∗ a46 ∗ a47 ∗ a48 ∗ a49 ∗ a50 ∗ a51 ∗
  a52 ∗ a53 ∗ a54 ∗ a55 ∗ a56 ∗ a57 ⊢
  a57 ∗ a56 ∗ a55 ∗ a54 ∗ a53 ∗ a52 ∗ a51 ∗ a50 ∗ a49 ∗ a48 ∗ a47 ∗ a46 ∗ a45 ∗ a44 ∗ a43 ∗ a42 ∗ a41 ∗
  a40 ∗ a39 ∗ a38 ∗ a37 ∗ a36 ∗ a35 ∗ a34 ∗ a33 ∗ a32 ∗ a31 ∗ a30 ∗ a29 ∗ a28 ∗ a27 ∗ a26 ∗ a25 ∗ a24 ∗
  a23 ∗ a22 ∗ a21 ∗ a20 ∗ a19 ∗ a18 ∗ a17 ∗ a16 ∗ a15 ∗ a14 ∗ a13 ∗ a12 ∗ a11 ∗ a10 ∗ a9 ∗ a8 ∗ a7 ∗
  a6 ∗ a5 ∗ a4 ∗ a3 ∗ a2 ∗ a1 ∗ a0.
Proof. sep_solve. Qed.

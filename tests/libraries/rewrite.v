(** [sep_rewrite]. [leaves] pins the goal to the letter. *)
From Coq Require Import List.
From Specular Require Import Heap Connectives.
Import ListNotations.

Ltac leaves expected := lazymatch goal with |- ?goal => first [constr_eq goal expected | fail 0 "the goal is" goal] end.
Ltac states H expected := let found := type of H in first [constr_eq found expected | fail 0 "it is" found].

Section Rewrite.
Context (A B C D : hprop) (cell pair : nat -> hprop) (box : nat -> nat -> hprop).
Context (join : forall n, cell n ∗ cell (S n) ⊢ pair n) (split_box : forall n k, box n k ⊣⊢ cell n ∗ cell k).
Context (guarded : forall n, n > 0 -> n < 9 -> cell n ⊢ A) (packed : forall n, (∃ k, box n k ∗ ⌜k > n⌝) ⊢ pair n).

Lemma on_the_left : (A ∗ pair 1 ∗ B ⊢ C) -> A ∗ cell 2 ∗ B ∗ cell 1 ⊢ C.
Proof. intros rest. sep_rewrite join. leaves (A ∗ pair 1 ∗ B ⊢ C). exact rest. Qed.

Lemma on_the_right : (C ⊢ A ∗ (cell 1 ∗ cell 2) ∗ B) -> C ⊢ A ∗ pair 1 ∗ B.
Proof. intros rest. sep_rewrite join. leaves (C ⊢ A ∗ (cell 1 ∗ cell 2) ∗ B). exact rest. Qed.

Lemma backtracks : (cell 7 ∗ pair 1 ⊢ C) -> cell 7 ∗ cell 1 ∗ cell 2 ⊢ C.
Proof. intros rest. sep_rewrite join. exact rest. Qed.

Lemma both_ways : A ∗ box 1 2 ⊢ cell 2 ∗ A ∗ cell 1.
Proof.
  sep_rewrite split_box. leaves (A ∗ cell 1 ∗ cell 2 ⊢ cell 2 ∗ A ∗ cell 1).
  sep_rewrite <- (split_box 1 2). leaves (A ∗ box 1 2 ⊢ cell 2 ∗ A ∗ cell 1).
  sep_rewrite <- (split_box 1). leaves (A ∗ box 1 2 ⊢ box 1 2 ∗ A). sep_solve.
Qed.

Lemma in_an_equivalence : box 1 2 ∗ A ⊣⊢ cell 2 ∗ A ∗ cell 1.
Proof. sep_rewrite split_box. leaves ((cell 1 ∗ cell 2) ∗ A ⊣⊢ cell 2 ∗ A ∗ cell 1). sep_solve. Qed.

Lemma premises_follow : B ∗ cell 3 ⊢ B ∗ A.
Proof. sep_rewrite guarded; [leaves (B ∗ A ⊢ B ∗ A); sep_solve|leaves (3 > 0)|leaves (3 < 9)]; repeat constructor. Qed.

Lemma under_a_binder : (∃ n, B ∗ cell (S n) ∗ cell n) ⊢ ∃ n, B ∗ pair n.
Proof. sep_rewrite join. leaves ((∃ n, B ∗ pair n) ⊢ ∃ n, B ∗ pair n). sep_solve. Qed.

Lemma premise_under_a_binder : (forall n, n > 0 /\ n < 9) -> (∃ n, cell n) ⊢ A.
Proof. intros all. sep_rewrite guarded; [sep_solve|apply all..]. Qed.

Lemma under_a_wand : wand (pair 1) (cell 3 ∗ cell 4) ⊢ wand (cell 1 ∗ cell 2) (pair 3).
Proof.
  sep_rewrite (join 1). leaves (wand (cell 1 ∗ cell 2) (cell 3 ∗ cell 4) ⊢ wand (cell 1 ∗ cell 2) (pair 3)).
  sep_rewrite (join 3). sep_solve.
Qed.

Lemma with_a_witness : box 1 2 ∗ A ⊢ pair 1 ∗ A.
Proof. pose proof (packed 1) as lemma. remember (pair 1 ∗ A) as G. sep_rewrite lemma; [subst; sep_solve|leaves (2 > 1); auto]. Qed.

Lemma from_nothing : (emp ⊢ D) -> A ⊢ D ∗ A.
Proof. intros make. remember (D ∗ A) as G. sep_rewrite make. leaves (D ∗ A ⊢ G). subst. sep_solve. Qed.

Lemma up_to_arithmetic n : cell (n + 1) ∗ cell n ⊢ pair n.
Proof. remember (pair n) as G. sep_rewrite (join n). subst. sep_solve. Qed.

Lemma in_a_local_definition : (A ∗ pair 1 ⊢ C) -> let R := A ∗ cell 1 in R ∗ cell 2 ⊢ C.
Proof. intros rest R. sep_rewrite join. exact rest. Qed.

Lemma about_a_heap h : (A ∗ cell 2 ∗ cell 1) h -> 0 = 0 -> (box 1 2 ∗ A) h.
Proof.
  intros H later. sep_rewrite <- (split_box 1) in H. states H ((A ∗ box 1 2) h).
  lazymatch goal with last : _ |- _ => constr_eq last later end.
  sep_rewrite split_box. leaves (((cell 1 ∗ cell 2) ∗ A) h). sep_rewrite split_box in H. sep_assumption.
Qed.

Lemma in_a_known_entailment : (pair 1 ⊢ cell 3 ∗ cell 4) -> cell 1 ∗ cell 2 ⊢ pair 3.
Proof. intros H. sep_rewrite (join 1) in H. sep_rewrite (join 3) in H. exact H. Qed.

Lemma in_a_known_equivalence : (A ⊣⊢ box 1 2) -> A ⊣⊢ cell 1 ∗ cell 2.
Proof. intros H. sep_rewrite split_box in H. exact H. Qed.

Lemma premises_of_a_hypothesis h : cell 3 h -> A h.
Proof. intros H. sep_rewrite guarded in H; [exact H|repeat constructor..]. Qed.

Lemma open_variable : (forall n, A ⊢ cell n) -> A ⊢ cell 5.
Proof. intros any. remember (cell 5) as G. sep_rewrite any. subst. sep_solve. Qed.

Goal cell 1 ∗ cell 3 ⊢ A.
Proof.
  (* says: The lemma does not match | cell 1 ∗ cell 2 | nearest miss: cell 3 | argument 1 differs *) Fail sep_rewrite (join 1).
  (* says: needs an equivalence *) Fail sep_rewrite <- join.
  (* says: no entailment or equivalence of the logic | 0 = 0 *) Fail sep_rewrite (eq_refl 0).
Abort.

Goal pair 1 ⊣⊢ A.
Proof. (* says: needs an equivalence *) Fail sep_rewrite join. Abort.

Goal 1 < 2.
Proof. (* says: no entailment, equivalence or assertion about a heap | 1 < 2 *) Fail sep_rewrite join. Abort.
End Rewrite.

(* What a proof takes from its section. *)
From Coq Require Import Lia Setoid.
From Specular Require Import Heap.

Section Outer.
Context (A B C : hprop) (pt : nat -> nat -> hprop).

Section Spare.
Context (n spare : nat) (positive : n > 0) (T : Type) (only : T).

Lemma free_witness : A ⊢ ∃ k : nat, A.
Proof. sep_solve. Qed.
Lemma own_fact : n > 0 -> A ⊢ A ∗ ⌜n > 0⌝.
Proof. sep_solve. Qed.
Lemma own_fact_in_cancel : n > 0 -> (B ⊢ C) -> A ∗ B ⊢ C ∗ A ∗ ⌜n <> 0⌝.
Proof. intros ? H. sep_cancel. exact H. Qed.
Lemma own_fact_by_tactic : n > 0 -> A ⊢ A ∗ ⌜n * n > 0⌝.
Proof. sep_solve by nia. Qed.
Lemma needed_fact : A ⊢ A ∗ ⌜n > 0⌝.
Proof. sep_solve. Qed.
Lemma needed_fact_and_free_witness : A ⊢ ∃ k : nat, A ∗ ⌜n > 0⌝.
Proof. sep_solve. Qed.
Lemma needed_witness : A ⊢ ∃ t : T, A.
Proof. sep_solve. Qed.

Lemma excluded_fact : n >= 1 -> A ⊢ A ∗ ⌜n > 0⌝.
Proof using. sep_solve. Qed.
Lemma excluded_from_the_tactic : n >= 1 -> A ⊢ A ∗ ⌜n * n > 0⌝.
Proof using. sep_solve by nia. Qed.
Lemma excluded_and_left : (n > 0 -> False) -> A ⊢ A ∗ ⌜n = 0⌝.
Proof using. sep_solve. Qed.
Lemma declared_fact : A ⊢ A ∗ ⌜n > 0⌝.
Proof using positive. sep_solve. Qed.
Lemma through_a_lemma : n >= 1 -> A ⊢ A ∗ ⌜n * n > 0⌝.
Proof using. assert_fails (sep_solve by (clear H; pose proof (needed_fact); nia)). sep_solve by nia. Qed.
End Spare.

Check free_witness : A ⊢ _.
Check own_fact : forall n, n > 0 -> A ⊢ _.
Check own_fact_in_cancel : forall n, n > 0 -> (B ⊢ C) -> _ ⊢ _.
Check own_fact_by_tactic : forall n, n > 0 -> A ⊢ _.
Check needed_fact : forall n, n > 0 -> A ⊢ _.
Check needed_fact_and_free_witness : forall n, n > 0 -> A ⊢ _.
Check needed_witness : forall T, T -> A ⊢ _.

Section Hints.
Context (n : nat) (step : A ⊢ B) (cell : pt n 0 ⊢ C).
Lemma derived : A ⊢ B. Proof. exact step. Qed.
Sep Hint Forward step cell : hypotheses.
Sep Hint Forward derived : lemmas.

Goal A ∗ C ⊢ C ∗ B.
Proof. clear step. sep_solve with hypotheses. Qed.
Goal A ∗ C ⊢ C ∗ B.
Proof. rename step into other. sep_solve with hypotheses. Qed.
Goal A ∗ C ⊢ C ∗ B.
Proof. revert step. intros step. sep_solve with hypotheses. Qed.
Goal True -> A ⊢ B.
Proof. rename step into other. intros step. assert_fails (sep_solve with hypotheses). exact other. Qed.
Goal forall m, (pt m 0 ⊢ C) -> pt m 0 ⊢ C.
Proof. clear cell n. intros n H. assert_fails (sep_solve with hypotheses). exact H. Qed.
Goal (A ⊢ B) -> A ⊢ B.
Proof using. intros H. assert_fails (sep_solve with hypotheses); assert_fails (sep_solve with lemmas). exact H. Qed.
Goal A ⊢ B.
Proof using step. sep_solve with lemmas. Qed.
End Hints.

Section Twin.
Context (n : nat).
Context (step : forall k, k = n -> pt k 0 ⊢ B).
Lemma name : pt n 0 ⊢ B. Proof. now apply step. Qed.
Sep Hint Forward name : twins.
Goal forall m, (pt m 0 ⊢ B) -> pt m 0 ⊢ B.
Proof. clear step n. intros n H. assert_fails (sep_solve with twins). exact H. Qed.
End Twin.
End Outer.

(* Side effects of the tactic. *)
Inductive same (a : nat) : nat -> Prop := Same : same a a.
Goal forall A a b c, same a b -> same b c -> A ⊢ A ∗ ⌜a = b⌝ ∗ ⌜b = c⌝ ∗ ⌜a * c = c * a⌝.
Proof. intros A a b c H K. sep_solve by first [rewrite H; reflexivity | rewrite K; reflexivity | abstract lia]. Qed.
Inductive alike (a : nat) : nat -> Prop := Alike : alike a a.
Polymorphic Lemma new_scheme A a b : alike a b -> A ⊢ A ∗ ⌜a = b⌝ ∗ ⌜b = a⌝.
Proof. intros H. first [sep_solve by (rewrite H; reflexivity) | destruct H; sep_solve]. Qed.
Inductive akin (a : nat) : nat -> Prop := Akin : akin a a.
Polymorphic Lemma new_scheme_twice A a b : akin a b -> A ⊢ A ∗ ⌜a = b⌝ ∗ ⌜b = a⌝.
Proof.
  intros H. try sep_solve by abstract (rewrite H; reflexivity).
  all: try sep_solve by (rewrite H; reflexivity).
  all: destruct H; sep_solve.
Qed.
Goal forall a b, same a b -> b = a.
Proof. intros a b H. rewrite H. reflexivity. Qed.

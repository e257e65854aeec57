(** List segments: the cells from [p] up to, but not including, [last]. *)
From Coq Require Import List.
From Specular Require Import Heap.
From Specular.Examples Require Import Lists.
Import ListNotations.
Local Open Scope word_scope.

Fixpoint lseg (l : list word) (p last : word) : hprop :=
  match l with
  | [] => ⌜p = last⌝
  | x :: rest => ⌜p <> 0⌝ ∗ ∃ next, p ↦ x ∗ (p + 4) ↦ next ∗ lseg rest next last
  end.

(** * Hints

    A segment may be a cycle, so its ends do not tell whether it is empty. These hints go by the contents. *)

Lemma lseg_nil (p last : word) : lseg [] p last ⊣⊢ ⌜p = last⌝.
Proof. reflexivity. Qed.

Lemma lseg_cons (x : word) (l : list word) (p last : word) :
  lseg (x :: l) p last ⊣⊢ ⌜p <> 0⌝ ∗ ∃ next, p ↦ x ∗ (p + 4) ↦ next ∗ lseg l next last.
Proof. reflexivity. Qed.

Lemma lseg_app (l k : list word) (p last : word) :
  lseg (l ++ k) p last ⊣⊢ ∃ middle, lseg l p middle ∗ lseg k middle last.
Proof.
  revert p. induction l as [|x l IH]; intros p; cbn [lseg app]; [|setoid_rewrite IH]; sep_solve.
Qed.

#[export] Sep Hint Forward lseg_nil lseg_cons lseg_app : segments.
#[export] Sep Hint Backward lseg_nil lseg_cons lseg_app : segments.

Lemma sll_app (l k : list word) (p : word) : sll (l ++ k) p ⊣⊢ ∃ middle, lseg l p middle ∗ sll k middle.
Proof.
  revert p. induction l as [|x l IH]; intros p; cbn [sll lseg app]; [|setoid_rewrite IH]; sep_solve.
Qed.

Lemma sll_lseg (l : list word) (p : word) : lseg l p 0 ⊢ sll l p.
Proof. revert p. induction l as [|x l IH]; intros p; cbn [sll lseg]; [|setoid_rewrite IH]; sep_solve. Qed.

#[export] Sep Hint Forward sll_app : segments.
#[export] Sep Hint Backward sll_app sll_lseg : segments.

(** * Uses *)

Example empty_segment (p : word) : emp ⊢ lseg [] p p.
Proof. sep_solve with segments. Qed.

(** The invariant of a loop that walks a list, after one more step. *)
Example step (seen rest : list word) (head p : word) : p <> 0 ->
  lseg seen head p ∗ sll rest p
  ⊢ ∃ x rest' next, ⌜rest = x :: rest'⌝ ∗ lseg (seen ++ [x]) head next ∗ sll rest' next.
Proof. intros. sep_solve with lists segments. Qed.

(** The same loop at its end. *)
Example finish (seen rest : list word) (head p : word) : p = 0 ->
  lseg seen head p ∗ sll rest p ⊢ ⌜rest = []⌝ ∗ sll seen head.
Proof. intros. sep_solve with lists segments. Qed.

Example append (l k : list word) (head p x q : word) : p <> 0 ->
  sll k q ∗ (p + 4) ↦ q ∗ lseg l head p ∗ p ↦ x ⊢ sll (l ++ x :: k) head.
Proof. intros. sep_solve with lists segments. Qed.

Example ring (p q x y : word) : p <> 0 -> q <> 0 ->
  p ↦ x ∗ (p + 4) ↦ q ∗ q ↦ y ∗ (q + 4) ↦ p ⊢ lseg [y; x] q q.
Proof. intros. sep_solve with segments. Qed.

(** Singly linked lists. A cell holds its element at [p] and the next cell's address at [p + 4]. *)
From Coq Require Import List.
From Specular Require Import Heap.
Import ListNotations.
Local Open Scope word_scope.

Fixpoint sll (l : list word) (p : word) : hprop :=
  match l with
  | [] => ⌜p = 0⌝
  | x :: rest => ⌜p <> 0⌝ ∗ ∃ next, p ↦ x ∗ (p + 4) ↦ next ∗ sll rest next
  end.

(** * Hints

    The address decides which case applies, as it does in a program that tests for null. *)

Lemma sll_open_nil (l : list word) (p : word) : p = 0 -> sll l p ⊢ ⌜l = []⌝.
Proof. intros null. destruct l; cbn [sll]; sep_solve. Qed.

Lemma sll_open_cons (l : list word) (p : word) : p <> 0 ->
  sll l p ⊢ ∃ x rest next, ⌜l = x :: rest⌝ ∗ p ↦ x ∗ (p + 4) ↦ next ∗ sll rest next.
Proof. intros not_null. destruct l; cbn [sll]; sep_solve. Qed.

Lemma sll_close_nil (l : list word) (p : word) : p = 0 -> ⌜l = []⌝ ⊢ sll l p.
Proof. intros null. destruct l; cbn [sll]; sep_solve. Qed.

Lemma sll_close_cons (l : list word) (p : word) : p <> 0 ->
  (∃ x rest next, ⌜l = x :: rest⌝ ∗ p ↦ x ∗ (p + 4) ↦ next ∗ sll rest next) ⊢ sll l p.
Proof. intros not_null. destruct l; cbn [sll]; sep_solve. Qed.

#[export] Sep Hint Forward sll_open_nil sll_open_cons : lists.
#[export] Sep Hint Backward sll_close_nil sll_close_cons : lists.

(** * Uses *)

Example fold_two_cells (p q x y : word) : p <> 0 -> q <> 0 ->
  q ↦ y ∗ (p + 4) ↦ q ∗ (q + 4) ↦ 0 ∗ p ↦ x ⊢ sll [x; y] p.
Proof. intros. sep_solve with lists. Qed.

Example push (l : list word) (p cell x : word) : cell <> 0 ->
  sll l p ∗ cell ↦ x ∗ (cell + 4) ↦ p ⊢ sll (x :: l) cell.
Proof. intros. sep_solve with lists. Qed.

Example pop (l : list word) (p x : word) : p <> 0 ->
  sll (x :: l) p ⊢ ∃ next, p ↦ x ∗ (p + 4) ↦ next ∗ sll l next.
Proof. intros. sep_solve with lists. Qed.

Example null_is_empty (l : list word) : sll l 0 ⊢ ⌜length l = O⌝.
Proof. sep_solve with lists. Qed.

(** The two cells lie side by side, so the second one's fields are found by arithmetic. *)
Example adjacent_cells (p q x y : word) : p <> 0 -> q <> 0 -> q = p + 8 ->
  p ↦ x ∗ (p + 4) ↦ q ∗ (p + 8) ↦ y ∗ (p + 12) ↦ 0 ⊢ sll [x; y] p.
Proof. intros. sep_solve with lists. Qed.

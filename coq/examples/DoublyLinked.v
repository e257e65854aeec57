(** Doubly linked segments. A node is the cell of its successor, and four bytes on that of its predecessor. *)
From Coq Require Import List Setoid.
From Specular Require Import Heap.
Import ListNotations.
Local Open Scope word_scope.

(** The [nodes] run from [first] to [last], after [before] and before [after]. *)
Fixpoint dll (nodes : list word) (before first last after : word) : hprop :=
  match nodes with
  | [] => ⌜first = after⌝ ∗ ⌜last = before⌝
  | node :: later => ⌜node = first⌝ ∗ ∃ next, first ↦ next ∗ (first + 4) ↦ before ∗ dll later first next last after
  end.

Lemma dll_nil (before first last after : word) :
  first = after -> last = before -> emp ⊢ dll [] before first last after.
Proof. intros. cbn [dll]. sep_solve. Qed.

Lemma dll_cons (later : list word) (before first next last after : word) :
  first ↦ next ∗ (first + 4) ↦ before ∗ dll later first next last after ⊢ dll (first :: later) before first last after.
Proof. cbn [dll]. sep_solve. Qed.

Lemma dll_append (front back : list word) (before first middle next last after : word) :
  dll front before first middle next ∗ dll back middle next last after ⊢ dll (front ++ back) before first last after.
Proof.
  revert before first. induction front as [|node later IH]; intros; cbn [dll app]; [sep_solve|].
  sep_auto.
Qed.

Lemma dll_open (nodes : list word) (before first last after : word) :
  first <> after ->
  dll nodes before first last after ⊢
  ∃ later next, ⌜nodes = first :: later⌝ ∗ first ↦ next ∗ (first + 4) ↦ before ∗ dll later first next last after.
Proof. intros. destruct nodes; cbn [dll]; sep_auto. Qed.

Lemma dll_nonnull (nodes : list word) (before first last after : word) :
  dll nodes before first last after ⊢ ⌜first = after \/ first <> 0⌝ ∗ dll nodes before first last after.
Proof. destruct nodes; cbn [dll]; sep_auto. Qed.

Lemma dll_and_cell (nodes : list word) (before first last after value : word) :
  dll nodes before first last after ∗ first ↦ value ⊢
  ⌜first = after /\ last = before /\ nodes = []⌝ ∗ dll nodes before first last after ∗ first ↦ value.
Proof. destruct nodes; cbn [dll]; sep_auto. Qed.

Lemma dll_empty (nodes : list word) (before first last after : word) :
  nodes = [] -> dll nodes before first last after ⊢ emp.
Proof. intros ->. cbn [dll]. sep_solve. Qed.

Sep Hint Forward dll_open dll_empty : dll.
Sep Hint Backward dll_nil dll_cons dll_append : dll.
Sep Hint Fact dll_nonnull dll_and_cell : dll.

Example two_nodes (a b : word) : b ↦ 0 ∗ (a + 4) ↦ 0 ∗ (b + 4) ↦ a ∗ a ↦ b ⊢ dll [a; b] 0 a b 0.
Proof. sep_auto with dll. Qed.

Example insert_between (front back : list word) (head a b c tail : word) :
  dll back b c tail 0 ∗ b ↦ c ∗ (b + 4) ↦ a ∗ dll front 0 head a b ⊢ ∃ nodes, dll nodes 0 head tail 0.
Proof. sep_auto with dll. Qed.

Example first_node (nodes : list word) (head tail : word) :
  head <> 0 -> dll nodes 0 head tail 0 ⊢ ∃ next later, (head + 4) ↦ 0 ∗ dll later head next tail 0 ∗ head ↦ next.
Proof. intros. sep_auto with dll. Qed.

(** The list starts at a cell that is owned beside it, so it is empty. *)
Example no_nodes (nodes : list word) (before first last after value : word) :
  first ↦ value ∗ dll nodes before first last after ⊢ ⌜last = before⌝ ∗ after ↦ value.
Proof. sep_auto with dll. Qed.

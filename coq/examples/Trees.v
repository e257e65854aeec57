(** Binary trees. A node holds its value at [p] and its children's addresses at [p + 4] and [p + 8]. *)
From Specular Require Import Heap.
Local Open Scope word_scope.

Inductive shape : Set := Leaf | Node (left : shape) (value : word) (right : shape).

Fixpoint tree (t : shape) (p : word) : hprop :=
  match t with
  | Leaf => ⌜p = 0⌝
  | Node l v r => ⌜p <> 0⌝ ∗ ∃ pl pr, p ↦ v ∗ (p + 4) ↦ pl ∗ (p + 8) ↦ pr ∗ tree l pl ∗ tree r pr
  end.

(** * Hints

    An equivalence serves in both directions. *)

Lemma tree_null (t : shape) (p : word) : p = 0 -> tree t p ⊣⊢ ⌜t = Leaf⌝.
Proof. intros null. destruct t; cbn [tree]; sep_solve. Qed.

Lemma tree_node (t : shape) (p : word) : p <> 0 ->
  tree t p ⊣⊢ ∃ l v r pl pr, ⌜t = Node l v r⌝ ∗ p ↦ v ∗ (p + 4) ↦ pl ∗ (p + 8) ↦ pr ∗ tree l pl ∗ tree r pr.
Proof. intros not_null. destruct t; cbn [tree]; sep_solve. Qed.

#[export] Sep Hint Forward tree_null tree_node : trees.
#[export] Sep Hint Backward tree_null tree_node : trees.

(** * Uses *)

Example singleton (p v : word) : p <> 0 -> (p + 8) ↦ 0 ∗ p ↦ v ∗ (p + 4) ↦ 0 ⊢ tree (Node Leaf v Leaf) p.
Proof. intros. sep_solve with trees. Qed.

Example read_root (l r : shape) (p v : word) : p <> 0 ->
  tree (Node l v r) p ⊢ ∃ pl pr, p ↦ v ∗ (p + 4) ↦ pl ∗ (p + 8) ↦ pr ∗ tree r pr ∗ tree l pl.
Proof. intros. sep_solve with trees. Qed.

(** The heap after a right rotation, which has made [q] the root and [p] its right child. *)
Example rotated (a b c : shape) (p q x y pa pb pc : word) : p <> 0 -> q <> 0 ->
  p ↦ y ∗ (p + 4) ↦ pb ∗ (p + 8) ↦ pc ∗ q ↦ x ∗ (q + 4) ↦ pa ∗ (q + 8) ↦ p ∗ tree a pa ∗ tree b pb ∗ tree c pc
  ⊢ tree (Node a x (Node b y c)) q.
Proof. intros. sep_solve with trees. Qed.

(** The shape is found, not given. *)
Example graft (l : shape) (p v pl : word) : p <> 0 ->
  tree l pl ∗ p ↦ v ∗ (p + 4) ↦ pl ∗ (p + 8) ↦ 0 ⊢ ∃ t, ⌜t <> Leaf⌝ ∗ tree t p.
Proof. intros. sep_solve with trees. Qed.

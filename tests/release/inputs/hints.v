(* Hints: single steps, flattened premises, trees of supplies and chains. *)
From Coq Require Import List.
From Specular Require Import Heap.

Section Hints.
Context (cell : bool -> hprop) (row : list bool -> hprop) (node box : nat -> hprop) (A B C : hprop).

Hypothesis open_box : forall n, n <> 0 -> box n ⊢ ∃ b, cell b ∗ A.
Hypothesis node_parts : forall n, node n ⊣⊢ box n ∗ B.
Hypothesis make_C : A ∗ B ⊢ C.
Sep Hint Forward open_box node_parts : opening.
Sep Hint Backward node_parts make_C : closing.

Lemma forward n : n <> 0 -> node n ⊢ B ∗ A ∗ ∃ b, cell b.
Proof using open_box node_parts. intros H. sep_solve with opening. Qed.

Lemma backward n : B ∗ A ∗ box n ⊢ A ∗ node n.
Proof using node_parts. sep_solve with closing. Qed.

Lemma one_supply : B ∗ A ⊢ C.
Proof using make_C. sep_solve with closing. Qed.

Definition both : hprop := A ∗ B.
Sep Hint Unfold both : definitions.

Lemma unfolded : both ∗ C ⊢ B ∗ C ∗ A.
Proof. sep_solve with definitions. Qed.

Hypothesis row_nil : ⌜True⌝ ⊢ row nil.
Hypothesis row_cons : forall b l, (∃ c, ⌜c = b⌝ ∗ cell c ∗ row l) ⊢ row (b :: l).
Hypothesis row_twice : forall l, ⌜True⌝ ∗ row l ∗ A ∗ row l ⊢ row (l ++ l).
Sep Hint Backward row_nil row_cons row_twice : rows.

Lemma whole_tree : A ⊢ row (nil ++ nil).
Proof using row_nil row_twice. sep_solve with rows. Qed.

Lemma tree_among_steps b : B ∗ cell b ∗ cell true ⊢ row (true :: b :: nil) ∗ B.
Proof using row_nil row_cons. sep_solve with rows. Qed.

Lemma chain b : Nat.iter 12 (star (cell b)) emp ⊢ row (repeat b 12).
Proof using row_nil row_cons. cbv [Nat.iter nat_rect repeat]. sep_solve with rows. Qed.

Lemma equal_subject b l k : k = b :: l -> cell b ∗ row l ⊢ row k.
Proof using row_cons. intros H. sep_solve with rows. Qed.
End Hints.

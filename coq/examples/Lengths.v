(** List segments that know their length. *)
From Coq Require Import Setoid.
From Specular Require Import Heap.

Fixpoint lseg (n : nat) (x y : word) : hprop :=
  match n with
  | O => ⌜x = y⌝
  | S n => ∃ u, x ↦ u ∗ lseg n u y
  end.

Lemma lseg_nil (n : nat) (x y : word) : x = y -> n = 0 -> emp ⊢ lseg n x y.
Proof. intros same ->. cbn [lseg]. sep_solve. Qed.

Lemma lseg_cons (n m : nat) (x u y : word) : n = S m -> x ↦ u ∗ lseg m u y ⊢ lseg n x y.
Proof. intros ->. cbn [lseg]. sep_solve. Qed.

Lemma lseg_append (n i j : nat) (x y z : word) : n = i + j -> lseg i x y ∗ lseg j y z ⊢ lseg n x z.
Proof. intros ->. revert x. induction i as [|i IH]; intros x; cbn [lseg Nat.add]; sep_auto. Qed.

Lemma lseg_empty (n : nat) (x y : word) : n = 0 -> lseg n x y ⊢ emp.
Proof. intros ->. cbn [lseg]. sep_solve. Qed.

Lemma lseg_open (n : nat) (x y : word) : n <> 0 -> lseg n x y ⊢ ∃ m u, ⌜n = S m⌝ ∗ x ↦ u ∗ lseg m u y.
Proof. destruct n; cbn [lseg]; sep_auto. Qed.

Lemma lseg_ends (n : nat) (x y : word) : lseg n x y ⊢ ⌜n = 0 /\ x = y \/ n <> 0 /\ x <> 0%word⌝ ∗ lseg n x y.
Proof. destruct n; cbn [lseg]; sep_auto. Qed.

Lemma lseg_and_cell (n : nat) (x y a : word) : lseg n x y ∗ x ↦ a ⊢ ⌜n = 0 /\ x = y⌝ ∗ lseg n x y ∗ x ↦ a.
Proof. destruct n; cbn [lseg]; sep_auto. Qed.

Sep Hint Forward lseg_empty lseg_open : lengths.
Sep Hint Backward lseg_nil lseg_cons lseg_append : lengths.
Sep Hint Fact lseg_ends lseg_and_cell : lengths.

Example three_cells (a b c : word) : c ↦ 0 ∗ a ↦ b ∗ b ↦ c ⊢ lseg 3 a 0%word.
Proof. sep_auto with lengths. Qed.

Example lengths_add (m n : nat) (a b c d : word) : lseg n c d ∗ b ↦ c ∗ lseg m a b ⊢ lseg (n + m + 1) a d.
Proof. sep_auto with lengths. Qed.

Example some_length (m : nat) (a b c : word) : lseg m a b ∗ b ↦ c ⊢ ∃ n, ⌜m < n⌝ ∗ lseg n a c.
Proof. sep_auto with lengths. Qed.

(** Nothing starts at 0. *)
Example from_null (n : nat) (y : word) : lseg n 0%word y ⊢ ⌜n = 0 /\ y = 0%word⌝.
Proof. sep_auto with lengths. Qed.

(** The ends differ, so there is a first cell. *)
Example pop (n : nat) (x y : word) : x <> y -> lseg n x y ⊢ ∃ u m, lseg m u y ∗ x ↦ u ∗ ⌜m < n⌝.
Proof. intros. sep_auto with lengths. Qed.

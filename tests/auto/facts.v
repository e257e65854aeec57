(* Facts, case splits and borrowing in the bundled logic. *)
From Coq Require Import List Lia.
From Specular Require Import Heap Examples.AcyclicSegments.
Local Open Scope word_scope.

Section Cells.
Context (x y z a b : word) (c d : byte) (P : hprop).
Goal x ↦ a ∗ y ↦ b ⊢ y ↦ b ∗ ⌜y <> x /\ 0 <> x⌝ ∗ x ↦ a. Proof. sep_auto. Qed.
Goal x ↦₈ c ∗ y ↦₈ d ∗ z ↦ a ⊢ ⌜x <> y /\ z <> x /\ y <> 0⌝ ∗ z ↦ a ∗ x ↦₈ c ∗ y ↦₈ d. Proof. sep_auto. Qed.
Goal x = 0 -> P ∗ x ↦ a ⊢ y ↦ b. Proof. sep_auto. Qed.
Goal x + 4 = y + 4 -> x ↦ a ∗ P ∗ y ↦ b ⊢ emp. Proof. sep_auto. Qed.
Goal z = y -> x ↦ a ∗ y ↦ b ⊢ ⌜x <> z⌝ ∗ x ↦ a ∗ z ↦ b. Proof. sep_auto. Qed.
Goal x ↦ a ⊢ wand (y ↦ b) (⌜x <> y⌝ ∗ x ↦ a ∗ y ↦ b). Proof. sep_auto. Qed.
Goal (∃ u, x ↦ u ∗ u ↦ b) ⊢ ∃ u, ⌜u <> x⌝ ∗ x ↦ u ∗ u ↦ b. Proof. sep_auto. Qed.
Goal x = y \/ x = 0 -> x ↦ a ∗ y ↦ b ⊢ P. Proof. sep_auto. Qed.
(* The released tactics know none of this. *)
Goal x ↦ a ⊢ ⌜x <> 0⌝ ∗ x ↦ a. Proof. (* says: x <> 0 *) Fail sep_solve. Abort.
End Cells.

Section Messages.
Context (x y z : word).
Goal x ↦ y ⊢ ls x y.
Proof. (* says: In the case with x = y, | left over | x ↦ y *) Fail sep_auto with ls. Abort.
Goal ls x y ∗ ls y z ⊢ ls x z.
Proof. (* says: In the case with | x <> y | nothing provides: | ls x z *) Fail sep_auto with ls. Abort.
End Messages.

(* Hints that give an atom back, with no facts about the segments. *)
Section Borrowing.
Context (seg : word -> word -> hprop) (x y z w a : word).
Hypothesis nil : forall x y, x = y -> emp ⊢ seg x y.
Hypothesis cons : forall x u y, x <> y -> x ↦ u ∗ seg u y ⊢ seg x y.
Hypothesis append : forall x y z a, seg x y ∗ seg y z ∗ z ↦ a ⊢ seg x z ∗ z ↦ a.
Hypothesis append_segment : forall x y z w, z <> w -> seg x y ∗ seg y z ∗ seg z w ⊢ seg x z ∗ seg z w.
Hypothesis empty : forall x y, x = y -> seg x y ⊢ emp.
Sep Hint Backward nil cons append append_segment : borrowing.
Sep Hint Forward empty : borrowing.
Goal seg x y ∗ seg y w ∗ seg w z ∗ z ↦ a ⊢ z ↦ a ∗ seg x z. Proof. sep_auto with borrowing. Qed.
Goal seg x y ∗ seg y z ∗ z ↦ 0 ⊢ seg z 0 ∗ seg x z. Proof. sep_auto with borrowing. Qed.
Goal w = z -> seg x y ∗ seg y z ∗ w ↦ a ⊢ seg x z ∗ w ↦ a. Proof. intros. sep_auto with borrowing. Qed.
Goal seg x y ∗ seg y z ∗ seg z w ∗ w ↦ a ⊢ seg x z ∗ seg z w ∗ w ↦ a. Proof. sep_auto with borrowing. Qed.
End Borrowing.

(* A split on the order of two numbers, which no fact is about. *)
Section Numbers.
Context (small large number : nat -> hprop) (m n : nat).
Hypothesis is_small : forall n, (n < 10)%nat -> number n ⊢ small n.
Hypothesis is_large : forall n, (10 <= n)%nat -> number n ⊢ large n.
Context (sorted : nat -> hprop).
Hypothesis by_small : forall n, small n ⊢ sorted n.
Hypothesis by_large : forall n, large n ⊢ sorted n.
Sep Hint Backward is_small is_large by_small by_large : numbers.
Goal number m ∗ number n ⊢ sorted n ∗ sorted m. Proof. sep_auto with numbers. Qed.
End Numbers.

(* A cell inside an array, and a permission that the hint only looks at. *)
Section Arrays.
Context (array : nat -> nat -> hprop) (cell : nat -> hprop) (unlocked R : hprop).
Hypothesis at_cell : forall a n i, (a <= i < a + n)%nat ->
  unlocked ∗ array a n ⊢ array a (i - a) ∗ cell i ∗ array (S i) (a + n - S i) ∗ unlocked.
Sep Hint Forward at_cell : arrays.
Goal forall a h, (R ∗ array a 8 ∗ unlocked) h -> exists F, (cell (a + 3) ∗ unlocked ∗ F) h.
Proof. intros. eexists. sep_assumption with arrays. Qed.
Goal forall a h, (array a 8 ∗ unlocked) h -> exists F, (cell (a + 5) ∗ cell (a + 1) ∗ F) h.
Proof. intros. eexists. sep_assumption with arrays by lia. Qed.
Goal forall a h, (array a 8 ∗ unlocked) h -> exists F, (cell (a + 8) ∗ F) h.
Proof. intros. eexists. (* says: cell (a + 8) *) Fail sep_assumption with arrays by lia. Abort.
End Arrays.

Section Malformed.
Context (P Q : word -> hprop).
Hypothesis no_fact : forall x, P x ⊢ Q x.
Hypothesis loses : forall x, P x ∗ Q x ⊢ Q x ∗ ⌜x <> 0⌝.
Hypothesis no_atom : forall x : word, emp ⊢ ⌜x = x⌝.
(* says: no_fact | states no pure fact *) Fail Sep Hint Fact no_fact : wrong.
(* says: loses | exactly the atoms of its left *) Fail Sep Hint Fact loses : wrong.
(* says: no_atom | its left side has no predicate *) Fail Sep Hint Fact no_atom : wrong.
End Malformed.

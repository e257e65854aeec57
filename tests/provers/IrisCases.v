(* The provers under Iris and std++, whose notations and lemmas are their own. *)
From iris.proofmode Require Import proofmode.
From Specular Require Import Iris.

Section Cases.
Context {PROP : bi} (pt : nat -> nat -> PROP) (ptz : Z -> Z -> PROP) {K : Type} (own : list K -> PROP).

Goal forall (l : list K) i j x, i < length l -> own l ⊢ own l ∗ <affine> ⌜i < length (<[j:=x]> l)⌝.
Proof. intros. sep_solve. Qed.

Goal forall (f : K -> nat) l n x, pt (length (f <$> l)) (length (replicate n x : list K)) ⊢ pt (length l) n.
Proof. intros. sep_solve. Qed.

Goal forall i n : nat, i ≤ n -> i ≠ n -> emp ⊢@{PROP} ⌜(0 ≤ Z.of_nat i < Z.of_nat n)%Z⌝.
Proof. intros. sep_solve. Qed.

Goal forall (p : Z) (i : nat), ptz (p + S i) 0 ⊢ ptz (p + 1 + i) 0.
Proof. intros. sep_solve. Qed.

Goal forall (x y : K) l k, Some (x :: l) = Some (y :: k) -> own (x :: k) ⊢ own (y :: l).
Proof. intros. sep_solve. Qed.

(* Connectives are primitive projections, and their arguments are rewritten too. *)
Goal forall a b, a = b + 1 -> (pt a 0 -∗ ▷ pt 0 a) ⊢ (pt (S b) 0 -∗ ▷ pt 0 (1 + b)).
Proof. intros. sep_solve. Qed.

Goal forall l k : list nat, l = k -> ([∗ list] x ∈ l, pt x x) ⊢ [∗ list] y ∈ k, pt y y.
Proof. intros. sep_solve. Qed.

Goal forall a b : nat, <affine> ⌜b = (a + 4)%nat⌝ ∗ pt b 0 ⊢ pt (4 + a) 0.
Proof. iIntros (a b) "[% H]". sep_solve. Qed.
End Cases.

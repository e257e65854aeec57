(* Every failure, pinned in messages.ref. *)
From Coq Require Import List.
From Specular Require Import Heap.
Import ListNotations.
Set Printing Width 120.

Section Messages.
Context (pt : nat -> nat -> hprop) (box : nat -> hprop) (A B C : hprop) (sized : forall n : nat, nat -> hprop).
Arguments sized {n}.
Context (own : forall T : Type, T -> hprop).

Goal forall p a, p ↦ a ∗ A ∗ B ⊢ A.
Proof. intros. Fail sep_solve. Abort.

Goal forall p a, p ↦ a ∗ (p + 4) ↦ 1 ∗ A ⊢ A ∗ (p + 4) ↦ 2 ∗ p ↦ a ∗ B.
Proof. intros. Fail sep_solve. Abort.

Goal @sized 4 0 ⊢ @sized 8 0.
Proof. Fail sep_solve. Abort.

Goal A ∗ B ⊢ A ∗ A ∗ B.
Proof. Fail sep_solve. Abort.

Goal exists a, ((∃ x, pt 0 x) ⊢ pt 0 a).
Proof. eexists. Fail sep_solve. Abort.

Goal exists a, forall later, pt 0 later ⊢ pt 0 a.
Proof. eexists. intros. Fail sep_solve. Abort.

Goal exists F, forall later, pt 0 later ∗ A ⊢ A ∗ F.
Proof. eexists. intros. Fail sep_solve. Abort.

Goal exists l : list nat, own _ (1 :: l) ⊢ own _ l.
Proof. eexists. Fail sep_solve. Abort.

Goal pt 1 0 ∗ pt 2 0 ∗ pt 3 1 ⊢ ∃ a b c, pt a 0 ∗ pt b 0 ∗ pt c 0.
Proof. Fail sep_solve. Abort.

Goal forall x, A ⊢ A ∗ ⌜x * x = x⌝.
Proof. intros. Fail sep_solve. Abort.

Goal A ⊢ ∃ nothing : Empty_set, A.
Proof. Fail sep_solve. Abort.

Goal A ∗ ⌜C = B⌝ ⊣⊢ A.
Proof. Fail sep_solve. Abort.

Goal own Type Set ⊢ ∃ T : Set, own Type T.
Proof. Fail sep_solve. Abort.

Goal 1 = 2.
Proof. Fail sep_cancel. try sep_cancel. Fail sep_solve with unknown. Abort.

Goal forall m k, A k -> (A ∗ pt 0 1) m -> (pt 0 2 ∗ A) m.
Proof. intros. Fail sep_assumption. Abort.

Goal forall m k, A k -> (A ∗ B) m.
Proof. intros. Fail sep_assumption. Abort.

Hypothesis open : forall p, p <> 0 -> box p ⊢ pt p 0.
Hypothesis grow : forall p, box p ⊢ box (S p).
Hypotheses (there : A ⊢ B) (back : B ⊢ A).
Sep Hint Forward open : boxes.
Sep Hint Forward grow : growing.
Sep Hint Forward there back : circle.

Goal forall p, box p ⊢ pt p 0.
Proof. intros. Fail sep_solve with boxes. Abort.

Goal box 0 ⊢ A.
Proof. Fail sep_solve with growing. Abort.

Goal A ⊢ C.
Proof. Fail sep_solve with circle. Abort.

Goal box 0 ⊢ box 30.
Proof. Set Sep Budget 1000. Fail sep_solve with growing. Unset Sep Budget. sep_solve with growing. Qed.

Hypotheses (plain : forall n, n + 0 = n) (from_nothing : emp ⊢ A) (from_anything : forall P, P ⊢ A).
Fail Sep Hint Forward plain : bad.
Fail Sep Hint Forward from_nothing : bad.
Fail Sep Hint Forward from_anything : bad.
Fail Sep Hint Unfold box : bad.
Fail Sep Hint Decide plain : bad.
Fail #[export] Sep Hint Forward grow : bad.
Fail Print Sep Hints bad.
Print Sep Hints boxes circle.

Goal forall p, p <> 0 -> box p ∗ A ⊢ ∃ v, A ∗ pt p v ∗ ⌜v = 0⌝.
Proof. intros. Set Sep Debug. sep_solve with boxes. Unset Sep Debug. Qed.
End Messages.

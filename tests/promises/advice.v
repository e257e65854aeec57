(* Failures say what to try. *)
From Coq Require Import List Lia.
From Specular Require Import Heap.

Section Advice.
Context (A B : hprop) (pt : nat -> nat -> hprop) (box : nat -> hprop) (open : forall p, box p ⊢ pt p 0).
Context (close : forall p, pt p 0 ⊢ B) (large : Type -> hprop).
Definition one := pt 1 0.
Definition pair := one ∗ A.
Sep Hint Forward open : opening.
Sep Hint Backward close : closing.

Goal box 1 ⊢ pt 1 0. Fail sep_solve. Abort.
Goal box 1 ⊢ B. Fail sep_solve. Abort.
Goal A ∗ pt 1 0 ⊢ pair. Fail sep_solve. Abort.
Goal box 1 ⊢ one. Fail sep_solve. Abort.
Goal exists p, box p ⊢ ∃ v, pt 1 v. Fail (eexists; sep_solve). Abort.
Goal forall n, A ⊢ A ∗ ⌜n + n >= 0⌝ ∗ ⌜n * n = n⌝. Fail sep_solve by fail "no luck". Abort.
Goal forall n, pt n n ⊢ pt n (n * n). Fail sep_solve by reflexivity. Abort.
Goal box 1 ⊢ pt 1 0. Proof using. Fail sep_solve with opening. Abort.
Goal large Set ⊢ ∃ S : Set, large S. Fail sep_solve. Abort.
End Advice.

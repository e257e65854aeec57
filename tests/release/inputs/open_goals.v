(* For [specular dump], which writes open.sexp. *)
From Specular Require Import HeapLogic.

Lemma unfinished (A B : hprop) : (A ∗ B ⊢ B ∗ A) /\ (A ⊢ B).
Proof.
  split.
Admitted.

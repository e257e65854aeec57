(* Writes goals.sexp, with a goal for each thing that `specular analyze` reports. *)
From iris.proofmode Require Import proofmode.
From Specular Require Import Iris.

Section Goals.
Context {PROP : bi} (pt : nat -> nat -> PROP) (box : nat -> PROP) (tag : string -> PROP) (A B : PROP).
Hypothesis fold_box : forall p, (∃ v, pt p v) ⊢ box p.
Sep Hint Backward fold_box : boxes.

Lemma chase p q : exists a, (pt p q ∗ A ⊢ A ∗ pt p a).
Proof. eexists ?[a]. sep_dump "goals.sexp". Abort.

Lemma boxed α : A ∗ pt α 3 ⊢ box α ∗ A.
Proof. sep_dump "goals.sexp". Abort.

Lemma wrong p : pt p 1 ∗ A ∗ B ⊢ A ∗ pt p 2.
Proof. sep_dump "goals.sexp". Abort.

Lemma arithmetic n : n + 0 = n.
Proof. sep_dump "goals.sexp". Abort.

Lemma in_proof_mode x : A ∗ tag "<b>" ⊢ tag "<b>" ∗ <affine> ⌜x * x < 9⌝ ∗ A.
Proof. iIntros "[HA HT]". sep_dump "goals.sexp". Abort.

End Goals.

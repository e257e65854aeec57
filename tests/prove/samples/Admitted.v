(* Three of these lemmas hold. *)
From iris.proofmode Require Import proofmode.

Section Cells.
Context {PROP : bi} (cell : nat -> nat -> PROP) (P Q : PROP).

Lemma rotate a b : cell a 0 ∗ P ∗ cell b 1 ⊢ P ∗ cell b 1 ∗ cell a 0.
Proof.
Admitted.

Lemma follow a b : exists next, ((∃ v, cell b v) ∗ cell a b ⊢ cell a next ∗ ∃ v, cell next v).
Proof. eexists. (* [next] is [b]. *) Admitted.

Lemma mismatch a : cell a 0 ⊢ cell a 1.
Proof. Admitted.

Lemma rest β : exists F, (P ∗ cell β 0 ∗ Q ⊢ F ∗ cell β 0).
Proof.
  eexists.
Admitted.

End Cells.

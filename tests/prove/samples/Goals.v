From Specular Require Import Heap.
Section S. Variables (A B C : hprop).
Hypothesis pack : A ∗ B ⊢ C.
Sep Hint Backward pack : packing.
Lemma done : True /\ (B ∗ A ⊢ C).
Proof. split. exact I. idtac. sep_solve with packing. Qed.
Lemma open : ((A ⊢ B) /\ (B ∗ A ⊢ C)) /\ forall p, p ↦ 1 ⊢ ∃ v, p ↦ v.
Proof.
  split. - split. + admit. + assert False. {
Admitted.
End S.

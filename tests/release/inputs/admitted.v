(* For [specular prove], whose proofs need no plugin: the bundled logic and one of the user's. *)
From Coq Require Import PeanoNat.
From Specular Require Import Logic HeapLogic.

Lemma introduced : forall p q v : word, q = p -> p ↦ v ⊢ ∃ w, q ↦ w.
Proof.
Admitted.

Lemma several_goals (A B : hprop) : exists F, (A ∗ B ⊢ B ∗ F) /\ (F ∗ emp ⊣⊢ A).
Proof.
  eexists. split.
Admitted.

Lemma given_up (A B : hprop) : (A ∗ B ⊢ B ∗ A) /\ True.
Proof.
  split.
  - admit.
  - exact I.
Admitted.

Lemma undetermined (A : nat -> hprop) : exists n, A n ⊢ A n.
Proof.
  eexists.
Admitted.

Definition covers (a b : nat) : Prop := b <= a.
Definition pooled (a b : nat) : nat := a + b.

#[export] Instance credits : SepLogic covers pooled 0.
Proof.
  split; unfold covers, pooled; intros; eauto using Nat.le_trans.
  - now apply Nat.add_le_mono_r.
  - now rewrite Nat.add_comm.
  - now rewrite Nat.add_assoc.
Qed.

Lemma own_logic (a b c : nat) : covers (pooled a (pooled b c)) (pooled (pooled c a) b).
Proof.
Admitted.

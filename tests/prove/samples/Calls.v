From Specular Require Import Heap.

Definition pair (p a b : word) : hprop := p ↦ a ∗ (p + 4) ↦ b.
Lemma pair_fold p a b : p ↦ a ∗ (p + 4) ↦ b ⊢ pair p a b.
Proof. unfold pair. sep_solve. Qed.
Sep Hint Backward pair_fold : pairs.

Lemma with_hints p a b : (p + 4) ↦ b ∗ p ↦ a ⊢ pair p a b.
Proof.
  (* sep_solve in a comment stays. *)
  sep_solve with pairs by auto.
Qed.

Lemma residue (A B C : hprop) : (A ⊢ B) -> A ∗ C ⊢ C ∗ B.
Proof. intros H; sep_cancel; exact H. Qed.

Lemma two_calls (A B : hprop) : (A ∗ B ⊢ B ∗ A) /\ (B ∗ emp ⊢ B).
Proof. split; [sep_solve | sep_solve]. Qed.

Lemma two_goals (A B : hprop) : (A ∗ B ⊢ B ∗ A) /\ (B ∗ emp ⊢ B).
Proof. split; sep_solve. Qed.

Lemma failing (A B : hprop) : (A ⊢ B) -> (A ⊢ B) /\ (A ∗ B ⊢ B ∗ A).
Proof. intros H. Fail sep_solve. split; try sep_solve. exact H. Qed.

Lemma after_by (A B : hprop) : A ∗ B ⊢ B ∗ A.
Proof. assert (H : A ∗ B ⊢ B ∗ A) by sep_solve. exact H. Qed.

Definition in_term (A B : hprop) : A ∗ B ⊢ B ∗ A := ltac:(sep_solve).

Ltac finish := intros; sep_solve.
Lemma through_ltac : forall p, exists v, p ↦ 1 ∗ emp ⊢ p ↦ v.
Proof.
  eexists.
  finish.
Defined.

Section Gap.
Variable A : hprop.
Lemma with_a_gap {B : hprop} (C := B) (unused : nat) : (A ∗ C ⊢ C ∗ A) /\ (B ∗ emp ⊢ B).
Proof.
  split. finish.
Admitted.
End Gap.

Section Derivations.
Context (cell : bool -> hprop) (row : list bool -> hprop).
Hypothesis row_nil : ⌜True⌝ ⊢ row nil.
Hypothesis row_cons : forall b l, (∃ c, ⌜c = c⌝ ∗ cell b ∗ cell c ∗ row l) ⊢ row (b :: l).
Hypothesis row_pair : forall l, ⌜True⌝ ∗ row l ∗ cell true ∗ row l ⊢ row (l ++ l).
Sep Hint Backward row_nil row_cons row_pair : rows.
Lemma tree (A : hprop) : A ∗ cell true ⊢ row (nil ++ nil) ∗ A.
Proof. sep_solve with rows. Qed.
Lemma chain (b : bool) : Nat.iter 24 (star (cell b)) emp ⊢ row (List.repeat b 12).
Proof. cbv [Nat.iter nat_rect List.repeat]. sep_solve with rows. Qed.
End Derivations.

From Specular Require Import Lang.
Lemma executed prog (p v : word) :
  p ↦ v ⊢ wp_block prog 0%nat (Step (Load "" (Const p)) (Step (Store (Const p) (Const p)) Stop)) NoLocals (fun _ => emp).
Proof. sep_exec. Qed.

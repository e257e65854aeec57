From Specular Require Import Heap.

Definition pair (p a b : word) : hprop := p ↦ a ∗ (p + 4) ↦ b.
Lemma pair_fold p a b : p ↦ a ∗ (p + 4) ↦ b ⊢ pair p a b.
Proof. unfold pair. (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop (ptsto p a) (Pool.A
  Pool.Here) (Pool.Atom hprop (ptsto (wadd p (of_Z (BinNums.Zpos (BinNums.xO (BinNums.xO BinNums.xH)))))
  b) (Pool.B Pool.Here))) (Pool.More Pool.One)) : himp (star (ptsto p a) (ptsto (wadd p (of_Z
  (BinNums.Zpos (BinNums.xO (BinNums.xO BinNums.xH))))) b)) (star (ptsto p a) (ptsto (wadd p
  (of_Z (BinNums.Zpos (BinNums.xO (BinNums.xO BinNums.xH))))) b)))). Qed.
Sep Hint Backward pair_fold : pairs.

Lemma with_hints p a b : (p + 4) ↦ b ∗ p ↦ a ⊢ pair p a b.
Proof.
  (* sep_solve in a comment stays. *)
  (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
    (Pool.Cons hprop (ptsto (wadd p (of_Z (BinNums.Zpos (BinNums.xO (BinNums.xO BinNums.xH)))))
    b) (Pool.B Pool.Here) (Pool.Atom hprop (ptsto p a) (Pool.A Pool.Here))) (Certificate.Derive
    hprop himp star (Pool.More Pool.One) (star (ptsto p a) (ptsto (wadd p (of_Z (BinNums.Zpos (BinNums.xO
    (BinNums.xO BinNums.xH))))) b)) (pair p a b) (pair_fold p a b) Pool.Here (Certificate.Close
    hprop himp star Pool.One)) in let G : hprop := pair p a b in Certificate.check hprop himp star
    emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp
    (star (ptsto (wadd p (of_Z (BinNums.Zpos (BinNums.xO (BinNums.xO BinNums.xH))))) b) (ptsto
    p a)) (pair p a b))).
Qed.

Lemma residue (A B C : hprop) : (A ⊢ B) -> A ∗ C ⊢ C ∗ B.
Proof. intros H; (refine ((fun (hole0_ : himp A B) => ((let steps : Certificate.script hprop himp star := Certificate.Then
  hprop himp star (Pool.Cons hprop A (Pool.A Pool.Here) (Pool.Atom hprop C (Pool.B Pool.Here)))
  (Certificate.Derive hprop himp star Pool.One A B hole0_ (Pool.Skip Pool.Here) (Certificate.Close
  hprop himp star (Pool.More Pool.One))) in let G : hprop := star C B in Certificate.check hprop
  himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps G =>
  met)) : himp (star A C) (star C B))) _)); exact H. Qed.

Lemma two_calls (A B : hprop) : (A ∗ B ⊢ B ∗ A) /\ (B ∗ emp ⊢ B).
Proof. split; [(exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop A (Pool.B Pool.Here)
  (Pool.Atom hprop B (Pool.A Pool.Here))) (Pool.More Pool.One)) : himp (star A B) (star B A))) | (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop B Pool.Here (Pool.Emp
  hprop)) Pool.One) : himp (star B emp) B))]. Qed.

Lemma two_goals (A B : hprop) : (A ∗ B ⊢ B ∗ A) /\ (B ∗ emp ⊢ B).
Proof. split; (first [ (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop A (Pool.B
  Pool.Here) (Pool.Atom hprop B (Pool.A Pool.Here))) (Pool.More Pool.One)) : himp (star A B)
  (star B A))) | (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop
  B Pool.Here (Pool.Emp hprop)) Pool.One) : himp (star B emp) B)) ]). Qed.

Lemma failing (A B : hprop) : (A ⊢ B) -> (A ⊢ B) /\ (A ∗ B ⊢ B ∗ A).
Proof. intros H. Fail fail. split; try (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop A (Pool.B Pool.Here)
  (Pool.Atom hprop B (Pool.A Pool.Here))) (Pool.More Pool.One)) : himp (star A B) (star B A))). exact H. Qed.

Lemma after_by (A B : hprop) : A ∗ B ⊢ B ∗ A.
Proof. assert (H : A ∗ B ⊢ B ∗ A) by (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop A (Pool.B Pool.Here)
  (Pool.Atom hprop B (Pool.A Pool.Here))) (Pool.More Pool.One)) : himp (star A B) (star B A))). exact H. Qed.

Definition in_term (A B : hprop) : A ∗ B ⊢ B ∗ A := ltac:((exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop A (Pool.B Pool.Here)
  (Pool.Atom hprop B (Pool.A Pool.Here))) (Pool.More Pool.One)) : himp (star A B) (star B A)))).

Ltac finish := intros; sep_solve.
Lemma through_ltac : forall p, exists v, p ↦ 1 ∗ emp ⊢ p ↦ v.
Proof.
  exact ((fun p : word => @ex_intro word (fun v : word => himp (star (ptsto p (of_Z (BinNums.Zpos
    BinNums.xH))) emp) (ptsto p v)) (of_Z (BinNums.Zpos BinNums.xH)) (Certificate.permute hprop
    himp star emp heap_logic (Pool.Cons hprop (ptsto p (of_Z (BinNums.Zpos BinNums.xH))) Pool.Here
    (Pool.Emp hprop)) Pool.One))).
Defined.

Section Gap.
Variable A : hprop.
Lemma with_a_gap {B : hprop} (C := B) (unused : nat) : (A ∗ C ⊢ C ∗ A) /\ (B ∗ emp ⊢ B).
Proof.
  exact ((fun B : hprop => let C : hprop := B in fun _ : nat => @conj (himp (star A C) (star
    C A)) (himp (star B emp) B) (Certificate.permute hprop himp star emp heap_logic (Pool.Cons
    hprop A (Pool.B Pool.Here) (Pool.Atom hprop C (Pool.A Pool.Here))) (Pool.More Pool.One)) (Certificate.permute
    hprop himp star emp heap_logic (Pool.Cons hprop B Pool.Here (Pool.Emp hprop)) Pool.One : himp
    (star B emp) B)) B unused).
Qed.
End Gap.

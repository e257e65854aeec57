(* For [specular prove], whose proofs need no plugin: the bundled logic and one of the user's. *)
From Coq Require Import PeanoNat.
From Specular Require Import Logic HeapLogic.
Require Specular.Certificate Specular.Equality Specular.Pool.

Lemma introduced : forall p q v : word, q = p -> p ↦ v ⊢ ∃ w, q ↦ w.
Proof.
  intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp
    star (Pool.Atom hprop (ptsto p v) Pool.L0) (Certificate.Derive hprop himp star Pool.One (ptsto
    p v) (ptsto q v) (@sep_equal hprop himp star emp heap_logic (ptsto p v) (ptsto q v) (Equality.replace
    word hprop (fun x : word => ptsto x v) p q (Equality.mirror word q p H))) Pool.Here (Certificate.Derive
    hprop himp star Pool.One (ptsto q v) (@hex word (fun w : word => ptsto q w)) (Certificate.pack
    hprop himp star emp heap_logic (Certificate.Witness hprop himp star word (@hex word) (heap_exists
    word) (fun w : word => Certificate.Body hprop himp star (ptsto q w)) v)) Pool.Here (Certificate.Close
    hprop himp star Pool.All))) in let G : hprop := @hex word (fun w : word => ptsto q w) in Certificate.check
    hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps
    G => met)) : himp (ptsto p v) (@hex word (fun w : word => ptsto q w)))).
Qed.

Lemma several_goals (A B : hprop) : exists F, (A ∗ B ⊢ B ∗ F) /\ (F ∗ emp ⊣⊢ A).
Proof.
  eexists. split.
  { (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop A Pool.L1 (Pool.Atom
    hprop B Pool.L0)) Pool.All) : himp (star A B) (star B A))). }
  (exact ((@sep_equiv_intro hprop himp hequiv heap_equiv (star A emp) A (Certificate.permute
    hprop himp star emp heap_logic (Pool.Cons hprop A Pool.Here (Pool.Emp hprop)) Pool.All) (Certificate.permute
    hprop himp star emp heap_logic (Pool.Atom hprop A Pool.Here) (Pool.More Pool.Unit))) : hequiv
    (star A emp) A)).
Qed.

Lemma given_up (A B : hprop) : (A ∗ B ⊢ B ∗ A) /\ True.
Proof.
  split.
  - (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop A Pool.L1 (Pool.Atom
    hprop B Pool.L0)) Pool.All) : himp (star A B) (star B A))).
  - exact I.
Qed.

Lemma undetermined (A : nat -> hprop) : exists n, A n ⊢ A n.
Proof.
  eexists.
  (refine ((fun (hole0_ : nat) => ((Certificate.permute hprop himp star emp heap_logic (Pool.Atom
    hprop (A hole0_) Pool.Here) Pool.All) : himp (A hole0_) (A hole0_))) _)).
  Unshelve.
  solve [ do 2 try constructor ].
Qed.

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
  (exact ((Certificate.permute nat covers pooled O credits (Pool.Cons nat a Pool.L1 (Pool.Cons
    nat b Pool.L2 (Pool.Atom nat c Pool.L0))) (Pool.Both (Pool.More Pool.One) Pool.All)) : covers
    (pooled a (pooled b c)) (pooled (pooled c a) b))).
Qed.

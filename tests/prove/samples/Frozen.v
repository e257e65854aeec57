From Specular Require Import Heap.

Definition pair (p a b : word) : hprop := p ↦ a ∗ (p + 4) ↦ b.
Lemma pair_fold p a b : p ↦ a ∗ (p + 4) ↦ b ⊢ pair p a b.
Proof. unfold pair. (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop (ptsto p a) Pool.L0
  (Pool.Atom hprop (ptsto (wadd p (of_Z (BinNums.Zpos (BinNums.xO (BinNums.xO BinNums.xH)))))
  b) Pool.L1)) Pool.All) : himp (star (ptsto p a) (ptsto (wadd p (of_Z (BinNums.Zpos (BinNums.xO
  (BinNums.xO BinNums.xH))))) b)) (star (ptsto p a) (ptsto (wadd p (of_Z (BinNums.Zpos (BinNums.xO
  (BinNums.xO BinNums.xH))))) b)))). Qed.
Sep Hint Backward pair_fold : pairs.

Lemma with_hints p a b : (p + 4) ↦ b ∗ p ↦ a ⊢ pair p a b.
Proof.
  (* sep_solve in a comment stays. *)
  (exact ((Supply.gather hprop himp star emp heap_logic (pair p a b) (Supply.Derived hprop himp
    star emp (Pool.Atom hprop (ptsto p a) Pool.L1) (ptsto (wadd p (of_Z (BinNums.Zpos (BinNums.xO
    (BinNums.xO BinNums.xH))))) b) (pair p a b) (pair_fold p a b) (Supply.Placed hprop himp star
    emp (Pool.Atom hprop (ptsto (wadd p (of_Z (BinNums.Zpos (BinNums.xO (BinNums.xO BinNums.xH)))))
    b) Pool.L0))) Pool.All) : himp (star (ptsto (wadd p (of_Z (BinNums.Zpos (BinNums.xO (BinNums.xO
    BinNums.xH))))) b) (ptsto p a)) (pair p a b))).
Qed.

Lemma residue (A B C : hprop) : (A ⊢ B) -> A ∗ C ⊢ C ∗ B.
Proof. intros H; (refine ((fun (hole0_ : himp A B) => ((let steps : Certificate.script hprop himp star := Certificate.Then
  hprop himp star (Pool.Cons hprop A Pool.L0 (Pool.Atom hprop C Pool.L1)) (Certificate.Derive
  hprop himp star Pool.One A B hole0_ (Pool.Skip Pool.Here) (Certificate.Close hprop himp star
  Pool.All)) in let G : hprop := star C B in Certificate.check hprop himp star emp heap_logic
  steps G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp (star A C)
  (star C B))) _)); exact H. Qed.

Lemma two_calls (A B : hprop) : (A ∗ B ⊢ B ∗ A) /\ (B ∗ emp ⊢ B).
Proof. split; [(exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop A Pool.L1 (Pool.Atom
  hprop B Pool.L0)) Pool.All) : himp (star A B) (star B A))) | (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop B Pool.Here (Pool.Emp
  hprop)) Pool.All) : himp (star B emp) B))]. Qed.

Lemma two_goals (A B : hprop) : (A ∗ B ⊢ B ∗ A) /\ (B ∗ emp ⊢ B).
Proof. split; (first [ (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop A Pool.L1
  (Pool.Atom hprop B Pool.L0)) Pool.All) : himp (star A B) (star B A))) | (exact ((Certificate.permute
  hprop himp star emp heap_logic (Pool.Cons hprop B Pool.Here (Pool.Emp hprop)) Pool.All) : himp
  (star B emp) B)) ]). Qed.

Lemma failing (A B : hprop) : (A ⊢ B) -> (A ⊢ B) /\ (A ∗ B ⊢ B ∗ A).
Proof. intros H. Fail fail. split; try (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop A Pool.L1 (Pool.Atom
  hprop B Pool.L0)) Pool.All) : himp (star A B) (star B A))). exact H. Qed.

Lemma after_by (A B : hprop) : A ∗ B ⊢ B ∗ A.
Proof. assert (H : A ∗ B ⊢ B ∗ A) by (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop A Pool.L1 (Pool.Atom
  hprop B Pool.L0)) Pool.All) : himp (star A B) (star B A))). exact H. Qed.

Definition in_term (A B : hprop) : A ∗ B ⊢ B ∗ A := ltac:((exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop A Pool.L1 (Pool.Atom
  hprop B Pool.L0)) Pool.All) : himp (star A B) (star B A)))).

Ltac finish := intros; sep_solve.
Lemma through_ltac : forall p, exists v, p ↦ 1 ∗ emp ⊢ p ↦ v.
Proof.
  exact ((fun p : word => @ex_intro word (fun v : word => himp (star (ptsto p (of_Z (BinNums.Zpos
    BinNums.xH))) emp) (ptsto p v)) (of_Z (BinNums.Zpos BinNums.xH)) (Certificate.permute hprop
    himp star emp heap_logic (Pool.Cons hprop (ptsto p (of_Z (BinNums.Zpos BinNums.xH))) Pool.Here
    (Pool.Emp hprop)) Pool.All))).
Defined.

Section Gap.
Variable A : hprop.
Lemma with_a_gap {B : hprop} (C := B) (unused : nat) : (A ∗ C ⊢ C ∗ A) /\ (B ∗ emp ⊢ B).
Proof.
  exact ((fun B : hprop => let C : hprop := B in fun _ : nat => @conj (himp (star A C) (star
    C A)) (himp (star B emp) B) (Certificate.permute hprop himp star emp heap_logic (Pool.Cons
    hprop A Pool.L1 (Pool.Atom hprop C Pool.L0)) Pool.All) (Certificate.permute hprop himp star
    emp heap_logic (Pool.Cons hprop B Pool.Here (Pool.Emp hprop)) Pool.All : himp (star B emp)
    B)) B unused).
Qed.
End Gap.

Section Derivations.
Context (cell : bool -> hprop) (row : list bool -> hprop).
Hypothesis row_nil : ⌜True⌝ ⊢ row nil.
Hypothesis row_cons : forall b l, (∃ c, ⌜c = c⌝ ∗ cell b ∗ cell c ∗ row l) ⊢ row (b :: l).
Hypothesis row_pair : forall l, ⌜True⌝ ∗ row l ∗ cell true ∗ row l ⊢ row (l ++ l).
Sep Hint Backward row_nil row_cons row_pair : rows.
Lemma tree (A : hprop) : A ∗ cell true ⊢ row (nil ++ nil) ∗ A.
Proof. (exact ((let goal : Prop := himp (star A (cell true)) (star (row (@app bool (@nil bool) (@nil
  bool))) A) in let t : Supply.supply hprop himp star emp (row (@nil bool)) := Supply.Derived
  hprop himp star emp (Pool.Emp hprop) emp (row (@nil bool)) (Premise.flatten hprop himp star
  emp heap_logic (Premise.Fact hprop (pure True) True (Premise.Nothing hprop)) (row (@nil bool))
  row_nil (heap_pure True) I) (Supply.Placed hprop himp star emp (Pool.Emp hprop)) in let t0
  : Supply.supply hprop himp star emp (row (@app bool (@nil bool) (@nil bool))) := Supply.Derived
  hprop himp star emp (Pool.Emp hprop) (star (row (@nil bool)) (star (cell true) (row (@nil bool))))
  (row (@app bool (@nil bool) (@nil bool))) (Premise.flatten hprop himp star emp heap_logic (Premise.Pair
  hprop (Premise.Fact hprop (pure True) True (Premise.Nothing hprop)) (Premise.Pair hprop (Premise.Part
  hprop (row (@nil bool))) (Premise.Pair hprop (Premise.Part hprop (cell true)) (Premise.Part
  hprop (row (@nil bool)))))) (row (@app bool (@nil bool) (@nil bool))) (row_pair (@nil bool))
  (heap_pure True) I) (Supply.Joined hprop himp star emp (row (@nil bool)) (star (cell true)
  (row (@nil bool))) t (Supply.Derived hprop himp star emp (Pool.Atom hprop (cell true) Pool.Here)
  (row (@nil bool)) (star (cell true) (row (@nil bool))) (@sep_refl hprop himp star emp heap_logic
  (star (cell true) (row (@nil bool)))) t)) in let proof : goal := let steps : Certificate.script
  hprop himp star := Certificate.Then hprop himp star (Pool.Cons hprop A Pool.L2 (Pool.Atom hprop
  (cell true) Pool.L0)) (Certificate.Derive hprop himp star Pool.One (Supply.gathered hprop himp
  star emp (row (@app bool (@nil bool) (@nil bool))) t0 Pool.All) (row (@app bool (@nil bool)
  (@nil bool))) (Supply.gather hprop himp star emp heap_logic (row (@app bool (@nil bool) (@nil
  bool))) t0 Pool.All) Pool.Here (Certificate.Close hprop himp star Pool.All)) in let G : hprop
  := star (row (@app bool (@nil bool) (@nil bool))) A in Certificate.check hprop himp star emp
  heap_logic steps G (fun met : Certificate.supplies hprop himp star steps G => met) in proof)
  : himp (star A (cell true)) (star (row (@app bool (@nil bool) (@nil bool))) A))). Qed.
Lemma chain (b : bool) : Nat.iter 24 (star (cell b)) emp ⊢ row (List.repeat b 12).
Proof. cbv [Nat.iter nat_rect List.repeat]. (exact ((let t : Pool.shape := Pool.More (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More
  (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More
  (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More
  Pool.Unit))))))))))))))))))))))) in Certificate.proof_of (let continuation : Type := forall
  (l : list bool) (_ : Supply.supply hprop himp star emp (row l)), Certificate.claim in let step
  : forall (_ : bool) (c : bool) (_ : @eq bool c c) (_ : Pool.path) (_ : Pool.path) (_ : continuation),
  continuation := fun (b c : bool) (H : @eq bool c c) (place place0 : Pool.path) (outer : continuation)
  (l : list bool) (inner : Supply.supply hprop himp star emp (row l)) => outer (@cons bool b
  l) (Supply.Derived hprop himp star emp (Pool.Cons hprop (cell b) place (Pool.Atom hprop (cell
  c) place0)) (row l) (row (@cons bool b l)) (Premise.flatten hprop himp star emp heap_logic
  (Premise.Exists hprop bool (@hex bool) (fun c0 : bool => Premise.Pair hprop (Premise.Fact hprop
  (pure (@eq bool c0 c0)) (@eq bool c0 c0) (Premise.Nothing hprop)) (Premise.Pair hprop (Premise.Part
  hprop (cell b)) (Premise.Pair hprop (Premise.Part hprop (cell c0)) (Premise.Part hprop (row
  l)))))) (row (@cons bool b l)) (row_cons b l) (heap_exists bool) c (heap_pure (@eq bool c c))
  H) inner) in step b b (@eq_refl bool b) (Pool.D1 Pool.L3) (Pool.D1 Pool.L4) (step b b (@eq_refl
  bool b) (Pool.D1 Pool.L2) (Pool.D1 Pool.L5) (step b b (@eq_refl bool b) (Pool.D1 Pool.L1) (Pool.D1
  Pool.L6) (step b b (@eq_refl bool b) (Pool.D1 Pool.L0) (Pool.D1 Pool.L7) (step b b (@eq_refl
  bool b) (Pool.D0 Pool.L7) (Pool.D2 Pool.L0) (step b b (@eq_refl bool b) (Pool.D0 Pool.L6) (Pool.D2
  Pool.L1) (step b b (@eq_refl bool b) (Pool.D0 Pool.L5) (Pool.D2 Pool.L2) (step b b (@eq_refl
  bool b) (Pool.D0 Pool.L4) (Pool.D2 Pool.L3) (step b b (@eq_refl bool b) (Pool.D0 Pool.L3) (Pool.D2
  Pool.L4) (step b b (@eq_refl bool b) (Pool.D0 Pool.L2) (Pool.D2 Pool.L5) (step b b (@eq_refl
  bool b) (Pool.D0 Pool.L1) (Pool.D2 Pool.L6) (step b b (@eq_refl bool b) (Pool.D0 Pool.L0) (Pool.D2
  Pool.L7) (fun (l : list bool) (inner : Supply.supply hprop himp star emp (row l)) => Certificate.Claim
  (himp (Supply.gathered hprop himp star emp (row l) inner t) (row l)) (Supply.gather hprop himp
  star emp heap_logic (row l) inner t))))))))))))) (@nil bool) (Supply.Derived hprop himp star
  emp (Pool.Emp hprop) emp (row (@nil bool)) (Premise.flatten hprop himp star emp heap_logic
  (Premise.Fact hprop (pure True) True (Premise.Nothing hprop)) (row (@nil bool)) row_nil (heap_pure
  True) I) (Supply.Placed hprop himp star emp (Pool.Emp hprop))))) : himp (star (cell b) (star
  (cell b) (star (cell b) (star (cell b) (star (cell b) (star (cell b) (star (cell b) (star (cell
  b) (star (cell b) (star (cell b) (star (cell b) (star (cell b) (star (cell b) (star (cell b)
  (star (cell b) (star (cell b) (star (cell b) (star (cell b) (star (cell b) (star (cell b) (star
  (cell b) (star (cell b) (star (cell b) (star (cell b) emp)))))))))))))))))))))))) (row (@cons
  bool b (@cons bool b (@cons bool b (@cons bool b (@cons bool b (@cons bool b (@cons bool b
  (@cons bool b (@cons bool b (@cons bool b (@cons bool b (@cons bool b (@nil bool)))))))))))))))). Qed.
End Derivations.

From Specular Require Import Lang.
Lemma executed prog (p v : word) :
  p ↦ v ⊢ wp_block prog 0%nat (Step (Load "" (Const p)) (Step (Store (Const p) (Const p)) Stop)) NoLocals (fun _ => emp).
Proof. (exact ((Certificate.proof_of (let t : hprop := wp_block prog O (Step (Load EmptyString (Const
  p)) (Step (Store (Const p) (Const p)) Stop)) NoLocals (fun _ : word => emp) in let t0 : forall
  (_ : word) (_ : word) (_ : Trace.place) (_ : Trace.trace), Trace.trace := fun p v : word =>
  Trace.Loaded (ptsto p v) p v (ptsto_read p v) in let t1 : Trace.trace := t0 p v Trace.This
  (Trace.Stored (ptsto p v) p p (ptsto p p) (ptsto_write p v p) Trace.This Trace.Paused) in Certificate.Claim
  (himp (ptsto p v) t) (let steps : Certificate.script hprop himp star := Certificate.Then hprop
  himp star (Pool.Atom hprop (ptsto p v) Pool.L0) (Certificate.Under hprop himp star Pool.One
  (ptsto p v) (ptsto p p) t (wp_block prog O Stop (Local EmptyString v NoLocals) (fun _ : word
  => emp)) (Trace.run_trace prog O (fun _ : word => emp) t1 (Step (Load EmptyString (Const p))
  (Step (Store (Const p) (Const p)) Stop)) NoLocals (Trace.Cell (ptsto p v)) Stop (Local EmptyString
  v NoLocals) (ptsto p p) (fun met : Trace.supplied Stop (Local EmptyString v NoLocals) (ptsto
  p p) t1 => met)) (Certificate.Then hprop himp star (Pool.Atom hprop (ptsto p p) Pool.Here)
  (Certificate.Derive hprop himp star Pool.One (ptsto p p) (wp_block prog O Stop (Local EmptyString
  v NoLocals) (fun _ : word => emp)) (end_stop prog O (fun _ : word => emp) (Local EmptyString
  v NoLocals) (ptsto p p)) Pool.Here (Certificate.Close hprop himp star Pool.All)))) in let G
  : hprop := t in Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies
  hprop himp star steps G => met)))) : himp (ptsto p v) (wp_block prog O (Step (Load EmptyString
  (Const p)) (Step (Store (Const p) (Const p)) Stop)) NoLocals (fun _ : word => emp)))). Qed.

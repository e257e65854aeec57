(* Hints: single steps, flattened premises, trees of supplies and chains. *)
From Coq Require Import List.
From Specular Require Import Heap.

Section Hints.
Context (cell : bool -> hprop) (row : list bool -> hprop) (node box : nat -> hprop) (A B C : hprop).

Hypothesis open_box : forall n, n <> 0 -> box n ⊢ ∃ b, cell b ∗ A.
Hypothesis node_parts : forall n, node n ⊣⊢ box n ∗ B.
Hypothesis make_C : A ∗ B ⊢ C.
Sep Hint Forward open_box node_parts : opening.
Sep Hint Backward node_parts make_C : closing.

Lemma forward n : n <> 0 -> node n ⊢ B ∗ A ∗ ∃ b, cell b.
Proof using open_box node_parts. intros H. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Atom hprop (node n) Pool.L0) (Certificate.Rule hprop himp star Pool.One (node n) (star
  (box n) B) (@sep_equiv_left hprop himp hequiv heap_equiv (node n) (star (box n) B) (node_parts
  n)) (Certificate.Then hprop himp star (Pool.Cons hprop (box n) Pool.Here (Pool.Atom hprop B
  (Pool.Skip Pool.Here))) (Certificate.Rule hprop himp star Pool.One (box n) (@hex bool (fun
  b : bool => star (cell b) A)) (open_box n H) (Certificate.Open hprop himp star bool (@hex bool)
  (heap_exists bool) (fun b : bool => Certificate.Then hprop himp star (Pool.Cons hprop (cell
  b) (Pool.Skip (Pool.Skip Pool.Here)) (Pool.Atom hprop A (Pool.Skip Pool.Here))) (Certificate.Derive
  hprop himp star (Pool.More (Pool.More Pool.One)) (star B (star A (cell b))) (star B (star A
  (@hex bool (fun b0 : bool => cell b0)))) (Certificate.pack hprop himp star emp heap_logic (Certificate.Beside
  hprop himp star B (Certificate.Beside hprop himp star A (Certificate.Witness hprop himp star
  bool (@hex bool) (heap_exists bool) (fun b0 : bool => Certificate.Body hprop himp star (cell
  b0)) b)))) Pool.Here (Certificate.Close hprop himp star Pool.All))))))) in let G : hprop :=
  star B (star A (@hex bool (fun b : bool => cell b))) in Certificate.check hprop himp star emp
  heap_logic steps G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp
  (node n) (star B (star A (@hex bool (fun b : bool => cell b)))))). Qed.

Lemma backward n : B ∗ A ∗ box n ⊢ A ∗ node n.
Proof using node_parts. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Cons hprop B Pool.L1 (Pool.Cons hprop A Pool.L2 (Pool.Atom hprop (box n) Pool.L0))) (Certificate.Derive
  hprop himp star (Pool.More Pool.One) (star (box n) B) (node n) (@sep_equiv_right hprop himp
  hequiv heap_equiv (node n) (star (box n) B) (node_parts n)) (Pool.Skip Pool.Here) (Certificate.Close
  hprop himp star Pool.All)) in let G : hprop := star A (node n) in Certificate.check hprop himp
  star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps G => met))
  : himp (star B (star A (box n))) (star A (node n)))). Qed.

Lemma one_supply : B ∗ A ⊢ C.
Proof using make_C. (exact ((Supply.gather hprop himp star emp heap_logic C (Supply.Derived hprop himp star emp
  (Pool.Atom hprop A Pool.L1) B C make_C (Supply.Placed hprop himp star emp (Pool.Atom hprop
  B Pool.L0))) Pool.All) : himp (star B A) C)). Qed.

Definition both : hprop := A ∗ B.
Sep Hint Unfold both : definitions.

Lemma unfolded : both ∗ C ⊢ B ∗ C ∗ A.
Proof. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Cons hprop both Pool.L0 (Pool.Atom hprop C Pool.L2)) (Certificate.Rule hprop himp star
  Pool.One both (star A B) (@sep_refl hprop himp star emp heap_logic both) (Certificate.Then
  hprop himp star (Pool.Cons hprop A (Pool.Skip (Pool.Skip Pool.Here)) (Pool.Atom hprop B Pool.Here))
  (Certificate.Close hprop himp star Pool.All))) in let G : hprop := star B (star C A) in Certificate.check
  hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps
  G => met)) : himp (star both C) (star B (star C A)))). Qed.

Hypothesis row_nil : ⌜True⌝ ⊢ row nil.
Hypothesis row_cons : forall b l, (∃ c, ⌜c = b⌝ ∗ cell c ∗ row l) ⊢ row (b :: l).
Hypothesis row_twice : forall l, ⌜True⌝ ∗ row l ∗ A ∗ row l ⊢ row (l ++ l).
Sep Hint Backward row_nil row_cons row_twice : rows.

Lemma whole_tree : A ⊢ row (nil ++ nil).
Proof using row_nil row_twice. (exact ((let t : Supply.supply hprop himp star emp (row (@nil bool)) := Supply.Derived hprop
  himp star emp (Pool.Emp hprop) emp (row (@nil bool)) (Premise.flatten hprop himp star emp heap_logic
  (Premise.Fact hprop (pure True) True (Premise.Nothing hprop)) (row (@nil bool)) row_nil (heap_pure
  True) I) (Supply.Placed hprop himp star emp (Pool.Emp hprop)) in Supply.gather hprop himp star
  emp heap_logic (row (@app bool (@nil bool) (@nil bool))) (Supply.Derived hprop himp star emp
  (Pool.Emp hprop) (star (row (@nil bool)) (star A (row (@nil bool)))) (row (@app bool (@nil
  bool) (@nil bool))) (Premise.flatten hprop himp star emp heap_logic (Premise.Pair hprop (Premise.Fact
  hprop (pure True) True (Premise.Nothing hprop)) (Premise.Pair hprop (Premise.Part hprop (row
  (@nil bool))) (Premise.Pair hprop (Premise.Part hprop A) (Premise.Part hprop (row (@nil bool))))))
  (row (@app bool (@nil bool) (@nil bool))) (row_twice (@nil bool)) (heap_pure True) I) (Supply.Joined
  hprop himp star emp (row (@nil bool)) (star A (row (@nil bool))) t (Supply.Derived hprop himp
  star emp (Pool.Atom hprop A Pool.Here) (row (@nil bool)) (star A (row (@nil bool))) (@sep_refl
  hprop himp star emp heap_logic (star A (row (@nil bool)))) t))) Pool.All) : himp A (row (@app
  bool (@nil bool) (@nil bool))))). Qed.

Lemma tree_among_steps b : B ∗ cell b ∗ cell true ⊢ row (true :: b :: nil) ∗ B.
Proof using row_nil row_cons. (exact ((let t : forall (b : bool) (l : list bool) (c : bool) (_ : @eq bool c b) (_ : Pool.path)
  (_ : Supply.supply hprop himp star emp (row l)), Supply.supply hprop himp star emp (row (@cons
  bool b l)) := fun (b : bool) (l : list bool) (c : bool) (H : @eq bool c b) (place : Pool.path)
  (inner : Supply.supply hprop himp star emp (row l)) => Supply.Derived hprop himp star emp (Pool.Atom
  hprop (cell c) place) (row l) (row (@cons bool b l)) (Premise.flatten hprop himp star emp heap_logic
  (Premise.Exists hprop bool (@hex bool) (fun c0 : bool => Premise.Pair hprop (Premise.Fact hprop
  (pure (@eq bool c0 b)) (@eq bool c0 b) (Premise.Nothing hprop)) (Premise.Pair hprop (Premise.Part
  hprop (cell c0)) (Premise.Part hprop (row l))))) (row (@cons bool b l)) (row_cons b l) (heap_exists
  bool) c (heap_pure (@eq bool c b)) H) inner in let t0 : Supply.supply hprop himp star emp (row
  (@cons bool true (@cons bool b (@nil bool)))) := t true (@cons bool b (@nil bool)) true (@eq_refl
  bool true) Pool.L0 (t b (@nil bool) b (@eq_refl bool b) Pool.L1 (Supply.Derived hprop himp
  star emp (Pool.Emp hprop) emp (row (@nil bool)) (Premise.flatten hprop himp star emp heap_logic
  (Premise.Fact hprop (pure True) True (Premise.Nothing hprop)) (row (@nil bool)) row_nil (heap_pure
  True) I) (Supply.Placed hprop himp star emp (Pool.Emp hprop)))) in let steps : Certificate.script
  hprop himp star := Certificate.Then hprop himp star (Pool.Cons hprop B Pool.L3 (Pool.Cons hprop
  (cell b) Pool.L1 (Pool.Atom hprop (cell true) Pool.L0))) (Certificate.Derive hprop himp star
  (Pool.More Pool.One) (Supply.gathered hprop himp star emp (row (@cons bool true (@cons bool
  b (@nil bool)))) t0 Pool.All) (row (@cons bool true (@cons bool b (@nil bool)))) (Supply.gather
  hprop himp star emp heap_logic (row (@cons bool true (@cons bool b (@nil bool)))) t0 Pool.All)
  Pool.Here (Certificate.Close hprop himp star Pool.All)) in let G : hprop := star (row (@cons
  bool true (@cons bool b (@nil bool)))) B in Certificate.check hprop himp star emp heap_logic
  steps G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp (star B (star
  (cell b) (cell true))) (star (row (@cons bool true (@cons bool b (@nil bool)))) B))). Qed.

Lemma chain b : Nat.iter 12 (star (cell b)) emp ⊢ row (repeat b 12).
Proof using row_nil row_cons. cbv [Nat.iter nat_rect repeat]. (exact ((Certificate.proof_of (let continuation : Type := forall (l : list bool) (_ : Supply.supply
  hprop himp star emp (row l)), Certificate.claim in let step : forall (b c : bool) (_ : @eq
  bool c b) (_ : Pool.path) (_ : continuation), continuation := fun (b c : bool) (H : @eq bool
  c b) (place : Pool.path) (outer : continuation) (l : list bool) (inner : Supply.supply hprop
  himp star emp (row l)) => outer (@cons bool b l) (Supply.Derived hprop himp star emp (Pool.Atom
  hprop (cell c) place) (row l) (row (@cons bool b l)) (Premise.flatten hprop himp star emp heap_logic
  (Premise.Exists hprop bool (@hex bool) (fun c0 : bool => Premise.Pair hprop (Premise.Fact hprop
  (pure (@eq bool c0 b)) (@eq bool c0 b) (Premise.Nothing hprop)) (Premise.Pair hprop (Premise.Part
  hprop (cell c0)) (Premise.Part hprop (row l))))) (row (@cons bool b l)) (row_cons b l) (heap_exists
  bool) c (heap_pure (@eq bool c b)) H) inner) in step b b (@eq_refl bool b) (Pool.D1 Pool.L3)
  (step b b (@eq_refl bool b) (Pool.D1 Pool.L2) (step b b (@eq_refl bool b) (Pool.D1 Pool.L1)
  (step b b (@eq_refl bool b) (Pool.D1 Pool.L0) (step b b (@eq_refl bool b) (Pool.D0 Pool.L7)
  (step b b (@eq_refl bool b) (Pool.D0 Pool.L6) (step b b (@eq_refl bool b) (Pool.D0 Pool.L5)
  (step b b (@eq_refl bool b) (Pool.D0 Pool.L4) (step b b (@eq_refl bool b) (Pool.D0 Pool.L3)
  (step b b (@eq_refl bool b) (Pool.D0 Pool.L2) (step b b (@eq_refl bool b) (Pool.D0 Pool.L1)
  (step b b (@eq_refl bool b) (Pool.D0 Pool.L0) (fun (l : list bool) (inner : Supply.supply hprop
  himp star emp (row l)) => Certificate.Claim (himp (Supply.gathered hprop himp star emp (row
  l) inner (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More
  (Pool.More (Pool.More (Pool.More (Pool.More Pool.Unit))))))))))))) (row l)) (Supply.gather
  hprop himp star emp heap_logic (row l) inner (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More
  (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More (Pool.More Pool.Unit)))))))))))))))))))))))))
  (@nil bool) (Supply.Derived hprop himp star emp (Pool.Emp hprop) emp (row (@nil bool)) (Premise.flatten
  hprop himp star emp heap_logic (Premise.Fact hprop (pure True) True (Premise.Nothing hprop))
  (row (@nil bool)) row_nil (heap_pure True) I) (Supply.Placed hprop himp star emp (Pool.Emp
  hprop))))) : himp (star (cell b) (star (cell b) (star (cell b) (star (cell b) (star (cell b)
  (star (cell b) (star (cell b) (star (cell b) (star (cell b) (star (cell b) (star (cell b) (star
  (cell b) emp)))))))))))) (row (@cons bool b (@cons bool b (@cons bool b (@cons bool b (@cons
  bool b (@cons bool b (@cons bool b (@cons bool b (@cons bool b (@cons bool b (@cons bool b
  (@cons bool b (@nil bool)))))))))))))))). Qed.

Lemma equal_subject b l k : k = b :: l -> cell b ∗ row l ⊢ row k.
Proof using row_cons. intros H. (exact ((let hint : forall (b : bool) (l : list bool) (c : bool) (_ : @eq bool c b), himp (star
  (cell c) (row l)) (row (@cons bool b l)) := fun (b : bool) (l : list bool) (c : bool) (H :
  @eq bool c b) => Premise.flatten hprop himp star emp heap_logic (Premise.Exists hprop bool
  (@hex bool) (fun c0 : bool => Premise.Pair hprop (Premise.Fact hprop (pure (@eq bool c0 b))
  (@eq bool c0 b) (Premise.Nothing hprop)) (Premise.Pair hprop (Premise.Part hprop (cell c0))
  (Premise.Part hprop (row l))))) (row (@cons bool b l)) (row_cons b l) (heap_exists bool) c
  (heap_pure (@eq bool c b)) H in let steps : Certificate.script hprop himp star := Certificate.Then
  hprop himp star (Pool.Cons hprop (cell b) Pool.L0 (Pool.Atom hprop (row l) Pool.L1)) (Certificate.Derive
  hprop himp star (Pool.More Pool.One) (star (cell b) (row l)) (row k) (@sep_trans hprop himp
  star emp heap_logic (star (cell b) (row l)) (row (@cons bool b l)) (row k) (hint b l b (@eq_refl
  bool b)) (@sep_equal hprop himp star emp heap_logic (row (@cons bool b l)) (row k) (Equality.replace
  (list bool) hprop (fun x : list bool => row x) (@cons bool b l) k (Equality.mirror (list bool)
  k (@cons bool b l) H)))) Pool.Here (Certificate.Close hprop himp star Pool.All)) in let G :
  hprop := row k in Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies
  hprop himp star steps G => met)) : himp (star (cell b) (row l)) (row k))). Qed.
End Hints.

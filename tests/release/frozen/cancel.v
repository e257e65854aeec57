(* Cancellation over the bundled heap logic: each form of certificate, enclosure and hole. *)
From Specular Require Import Heap.

Section Cancel.
Context (pt : nat -> nat -> hprop) (A B C D : hprop).

Lemma permuted : (A ∗ B) ∗ C ∗ D ∗ emp ⊢ (D ∗ emp) ∗ (C ∗ A) ∗ B.
Proof. (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Star hprop (Pool.Cons hprop
  A Pool.L2 (Pool.Atom hprop B Pool.L3)) (Pool.Cons hprop C Pool.L1 (Pool.Cons hprop D Pool.L0
  (Pool.Emp hprop)))) (Pool.Both (Pool.More Pool.Unit) (Pool.Both (Pool.More Pool.One) Pool.All)))
  : himp (star (star A B) (star C (star D emp))) (star (star D emp) (star (star C A) B)))). Qed.

Lemma opened : A ∗ (∃ x, ⌜x > 0⌝ ∗ pt 0 x) ⊢ A ∗ ∃ y, pt 0 y ∗ ⌜y > 0⌝.
Proof. (exact ((let steps : Certificate.script hprop himp star := Certificate.Also hprop himp star
  (Pool.Atom hprop A Pool.L1) (Certificate.Open hprop himp star nat (@hex nat) (heap_exists nat)
  (fun x : nat => Certificate.Then hprop himp star (Pool.Cons hprop (pure (gt x O)) Pool.L0 (Pool.Atom
  hprop (pt O x) Pool.L2)) (Certificate.Assume hprop himp star (pure (gt x O)) (gt x O) emp (heap_pure
  (gt x O)) (fun H : gt x O => Certificate.Then hprop himp star (Pool.Emp hprop) (Certificate.Derive
  hprop himp star Pool.Unit emp (pure (gt x O)) (@sep_pure_intro hprop himp star (pure (gt x
  O)) (gt x O) emp (heap_pure (gt x O)) H) (Pool.Skip (Pool.Skip Pool.Here)) (Certificate.Derive
  hprop himp star (Pool.More (Pool.More Pool.One)) (star A (star (pt O x) (pure (gt x O)))) (star
  A (@hex nat (fun y : nat => star (pt O y) (pure (gt y O))))) (Certificate.pack hprop himp star
  emp heap_logic (Certificate.Beside hprop himp star A (Certificate.Witness hprop himp star nat
  (@hex nat) (heap_exists nat) (fun y : nat => Certificate.Body hprop himp star (star (pt O y)
  (pure (gt y O)))) x))) Pool.Here (Certificate.Close hprop himp star Pool.All))))))) in let
  G : hprop := star A (@hex nat (fun y : nat => star (pt O y) (pure (gt y O)))) in Certificate.check
  hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps
  G => met)) : himp (star A (@hex nat (fun x : nat => star (pure (gt x O)) (pt O x)))) (star
  A (@hex nat (fun y : nat => star (pt O y) (pure (gt y O))))))). Qed.

Lemma opened_in_the_middle : (∃ x, pt 0 x) ∗ A ⊢ A ∗ ∃ y, pt 0 y.
Proof. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Cons hprop (@hex nat (fun x : nat => pt O x)) Pool.L0 (Pool.Atom hprop A Pool.L1)) (Certificate.Rule
  hprop himp star Pool.One (@hex nat (fun x : nat => pt O x)) (@hex nat (fun x : nat => pt O
  x)) (@sep_refl hprop himp star emp heap_logic (@hex nat (fun x : nat => pt O x))) (Certificate.Open
  hprop himp star nat (@hex nat) (heap_exists nat) (fun x : nat => Certificate.Then hprop himp
  star (Pool.Atom hprop (pt O x) (Pool.Skip Pool.Here)) (Certificate.Derive hprop himp star (Pool.More
  Pool.One) (star A (pt O x)) (star A (@hex nat (fun y : nat => pt O y))) (Certificate.pack hprop
  himp star emp heap_logic (Certificate.Beside hprop himp star A (Certificate.Witness hprop himp
  star nat (@hex nat) (heap_exists nat) (fun y : nat => Certificate.Body hprop himp star (pt
  O y)) x))) Pool.Here (Certificate.Close hprop himp star Pool.All))))) in let G : hprop := star
  A (@hex nat (fun y : nat => pt O y)) in Certificate.check hprop himp star emp heap_logic steps
  G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp (star (@hex nat (fun
  x : nat => pt O x)) A) (star A (@hex nat (fun y : nat => pt O y))))). Qed.

Lemma contradictory : ⌜False⌝ ∗ A ⊢ B.
Proof. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Cons hprop (pure False) Pool.L0 (Pool.Atom hprop A Pool.L1)) (Certificate.Assume hprop
  himp star (pure False) False emp (heap_pure False) (fun H : False => Certificate.Then hprop
  himp star (Pool.Emp hprop) (Certificate.Absurd hprop himp star H))) in let G : hprop := B in
  Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop
  himp star steps G => met)) : himp (star (pure False) A) B)). Qed.

Lemma equal_arguments a b : a = b -> pt a 0 ∗ A ⊢ A ∗ pt b 0.
Proof. intros H. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Cons hprop (pt a O) Pool.L0 (Pool.Atom hprop A Pool.L1)) (Certificate.Derive hprop himp
  star Pool.One (pt a O) (pt b O) (@sep_equal hprop himp star emp heap_logic (pt a O) (pt b O)
  (Equality.mirror hprop (pt b O) (pt a O) (Equality.replace nat hprop (fun x : nat => pt x O)
  b a (Equality.mirror nat a b H)))) (Pool.Skip Pool.Here) (Certificate.Close hprop himp star
  Pool.All)) in let G : hprop := star A (pt b O) in Certificate.check hprop himp star emp heap_logic
  steps G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp (star (pt a
  O) A) (star A (pt b O)))). Qed.

Lemma equivalent : A ∗ B ⊣⊢ B ∗ A.
Proof. (exact ((@sep_equiv_intro hprop himp hequiv heap_equiv (star A B) (star B A) (Certificate.permute
  hprop himp star emp heap_logic (Pool.Cons hprop A Pool.L1 (Pool.Atom hprop B Pool.L0)) Pool.All)
  (Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop B Pool.L1 (Pool.Atom hprop
  A Pool.L0)) Pool.All)) : hequiv (star A B) (star B A))). Qed.

Lemma smaller_equivalence : (B ⊣⊢ C) -> A ∗ B ⊣⊢ C ∗ A.
Proof. intros H. (refine ((fun (hole0_ : hequiv B C) => ((@sep_equiv_intro hprop himp hequiv heap_equiv (star
  A B) (star C A) (let steps : Certificate.script hprop himp star := Certificate.Then hprop himp
  star (Pool.Cons hprop A Pool.L2 (Pool.Atom hprop B Pool.L0)) (Certificate.Derive hprop himp
  star Pool.One B C (@sep_equiv_left hprop himp hequiv heap_equiv B C hole0_) Pool.Here (Certificate.Close
  hprop himp star Pool.All)) in let G : hprop := star C A in Certificate.check hprop himp star
  emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps G => met)) (let
  steps : Certificate.script hprop himp star := Certificate.Then hprop himp star (Pool.Cons hprop
  C Pool.L0 (Pool.Atom hprop A Pool.L1)) (Certificate.Derive hprop himp star Pool.One C B (@sep_equiv_right
  hprop himp hequiv heap_equiv B C hole0_) (Pool.Skip Pool.Here) (Certificate.Close hprop himp
  star Pool.All)) in let G : hprop := star A B in Certificate.check hprop himp star emp heap_logic
  steps G (fun met : Certificate.supplies hprop himp star steps G => met))) : hequiv (star A
  B) (star C A))) _)). exact H. Qed.

Lemma pointwise h : (A ∗ B) h -> (B ∗ A) h.
Proof. intros H. (exact ((@sep_pointwise heap himp heap_pointwise (star A B) (star B A) h (Certificate.permute
  hprop himp star emp heap_logic (Pool.Cons hprop A Pool.L1 (Pool.Atom hprop B Pool.L0)) Pool.All)
  H) : star B A h)). Qed.

Lemma evar_solved : exists v, pt 0 1 ∗ A ⊢ A ∗ pt 0 v.
Proof. eexists. (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop (pt O (S O)) Pool.L1
  (Pool.Atom hprop A Pool.L0)) Pool.All) : himp (star (pt O (S O)) A) (star A (pt O (S O))))). Qed.

Lemma frame_solved : exists F, A ∗ B ∗ C ⊢ B ∗ F.
Proof. eexists. (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop A Pool.L1 (Pool.Cons
  hprop B Pool.L0 (Pool.Atom hprop C Pool.L2))) Pool.All) : himp (star A (star B C)) (star B
  (star A C)))). Qed.

Lemma hole_for_a_goal : (A ⊢ B) -> A ∗ C ⊢ C ∗ B.
Proof. intros H. (refine ((fun (hole0_ : himp A B) => ((let steps : Certificate.script hprop himp star := Certificate.Then
  hprop himp star (Pool.Cons hprop A Pool.L0 (Pool.Atom hprop C Pool.L1)) (Certificate.Derive
  hprop himp star Pool.One A B hole0_ (Pool.Skip Pool.Here) (Certificate.Close hprop himp star
  Pool.All)) in let G : hprop := star C B in Certificate.check hprop himp star emp heap_logic
  steps G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp (star A C)
  (star C B))) _)). exact H. Qed.

Lemma hole_under_binders : (forall x, x > 0 -> pt 0 x ⊢ B) -> (∃ x, ⌜x > 0⌝ ∗ pt 0 x) ∗ A ⊢ A ∗ B.
Proof. intros finish. (refine ((fun (hole0_ : forall (x : nat) (_ : gt x O), himp (pt O x) B) => ((let t : hprop
  := @hex nat (fun x : nat => star (pure (gt x O)) (pt O x)) in let steps : Certificate.script
  hprop himp star := Certificate.Then hprop himp star (Pool.Cons hprop t Pool.L0 (Pool.Atom hprop
  A Pool.L3)) (Certificate.Rule hprop himp star Pool.One t t (@sep_refl hprop himp star emp heap_logic
  t) (Certificate.Open hprop himp star nat (@hex nat) (heap_exists nat) (fun x : nat => Certificate.Then
  hprop himp star (Pool.Cons hprop (pure (gt x O)) Pool.Here (Pool.Atom hprop (pt O x) (Pool.Skip
  Pool.Here))) (Certificate.Assume hprop himp star (pure (gt x O)) (gt x O) emp (heap_pure (gt
  x O)) (fun H : gt x O => Certificate.Then hprop himp star (Pool.Emp hprop) (Certificate.Derive
  hprop himp star Pool.One (pt O x) B (hole0_ x H) (Pool.Skip Pool.Here) (Certificate.Close hprop
  himp star Pool.All))))))) in let G : hprop := star A B in Certificate.check hprop himp star
  emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp
  (star (@hex nat (fun x : nat => star (pure (gt x O)) (pt O x))) A) (star A B))) (fun x H =>
  _))). apply finish. assumption. Qed.

Lemma hole_for_a_witness : A ⊢ ∃ n, ⌜n * n = 9⌝ ∗ A.
Proof. (refine ((fun (hole0_ : nat) (hole1_ : @eq nat (Nat.mul hole0_ hole0_) (S (S (S (S (S (S (S
  (S (S O)))))))))) => ((let t : Prop := @eq nat (Nat.mul hole0_ hole0_) (S (S (S (S (S (S (S
  (S (S O))))))))) in let t0 : hprop := @hex nat (fun n : nat => star (pure (@eq nat (Nat.mul
  n n) (S (S (S (S (S (S (S (S (S O))))))))))) A) in let steps : Certificate.script hprop himp
  star := Certificate.Then hprop himp star (Pool.Atom hprop A Pool.L1) (Certificate.Derive hprop
  himp star Pool.Unit emp (pure t) (@sep_pure_intro hprop himp star (pure t) t emp (heap_pure
  t) hole1_) Pool.L0 (Certificate.Derive hprop himp star (Pool.More Pool.One) (star (pure t)
  A) t0 (Certificate.pack hprop himp star emp heap_logic (Certificate.Witness hprop himp star
  nat (@hex nat) (heap_exists nat) (fun n : nat => Certificate.Body hprop himp star (star (pure
  (@eq nat (Nat.mul n n) (S (S (S (S (S (S (S (S (S O))))))))))) A)) hole0_)) Pool.Here (Certificate.Close
  hprop himp star Pool.All))) in let G : hprop := t0 in Certificate.check hprop himp star emp
  heap_logic steps G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp
  A (@hex nat (fun n : nat => star (pure (@eq nat (Nat.mul n n) (S (S (S (S (S (S (S (S (S O)))))))))))
  A)))) _ _)). exact (eq_refl : 3 * 3 = 9). Qed.

Lemma hole_for_an_old_evar : (pt 0 1 ⊢ pt 1 2 ∗ B) -> exists v, pt 0 1 ∗ A ⊢ A ∗ pt 1 v ∗ B.
Proof. intros H. eexists. (refine ((fun (hole0_ : nat) (hole1_ : himp (pt O (S O)) (star (pt (S O) hole0_) B)) => ((let
  steps : Certificate.script hprop himp star := Certificate.Then hprop himp star (Pool.Cons hprop
  (pt O (S O)) Pool.L0 (Pool.Atom hprop A Pool.L1)) (Certificate.Rule hprop himp star Pool.One
  (pt O (S O)) (star (pt (S O) hole0_) B) hole1_ (Certificate.Then hprop himp star (Pool.Cons
  hprop (pt (S O) hole0_) (Pool.Skip Pool.Here) (Pool.Atom hprop B (Pool.Skip (Pool.Skip Pool.Here))))
  (Certificate.Close hprop himp star Pool.All))) in let G : hprop := star A (star (pt (S O) hole0_)
  B) in Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies
  hprop himp star steps G => met)) : himp (star (pt O (S O)) A) (star A (star (pt (S O) hole0_)
  B)))) _ _)). exact H. Qed.

Lemma by_a_tactic a b : pt (a * b) 0 ⊢ pt (b * a) 0.
Proof. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Atom hprop (pt (Nat.mul a b) O) Pool.L0) (Certificate.Derive hprop himp star Pool.One
  (pt (Nat.mul a b) O) (pt (Nat.mul b a) O) (@sep_equal hprop himp star emp heap_logic (pt (Nat.mul
  a b) O) (pt (Nat.mul b a) O) (Equality.replace nat hprop (fun x : nat => pt x O) (Nat.mul a
  b) (Nat.mul b a) (PeanoNat.Nat.mul_comm a b))) Pool.Here (Certificate.Close hprop himp star
  Pool.All)) in let G : hprop := pt (Nat.mul b a) O in Certificate.check hprop himp star emp
  heap_logic steps G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp
  (pt (Nat.mul a b) O) (pt (Nat.mul b a) O))). Qed.

Lemma one_call_on_two_goals : (A ∗ B ⊢ B ∗ A) /\ (B ∗ emp ⊢ B).
Proof. split; (first [ (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop A Pool.L1
  (Pool.Atom hprop B Pool.L0)) Pool.All) : himp (star A B) (star B A))) | (exact ((Certificate.permute
  hprop himp star emp heap_logic (Pool.Cons hprop B Pool.Here (Pool.Emp hprop)) Pool.All) : himp
  (star B emp) B)) ]). Qed.

Ltac finish := sep_solve.
Lemma inside_ltac : A ∗ B ⊢ B ∗ A.
Proof. exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop A Pool.L1 (Pool.Atom
  hprop B Pool.L0)) Pool.All)). Qed.

Lemma plain_enclosure : pt 20 0 ∗ pt 20 1 ⊢ pt 20 1 ∗ pt 20 0.
Proof. (exact ((let t : nat := S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S O)))))))))))))))))))
  in Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop (pt t O) Pool.L1 (Pool.Atom
  hprop (pt t (S O)) Pool.L0)) Pool.All) : himp (star (pt (S (S (S (S (S (S (S (S (S (S (S (S
  (S (S (S (S (S (S (S (S O)))))))))))))))))))) O) (pt (S (S (S (S (S (S (S (S (S (S (S (S (S
  (S (S (S (S (S (S (S O)))))))))))))))))))) (S O))) (star (pt (S (S (S (S (S (S (S (S (S (S
  (S (S (S (S (S (S (S (S (S (S O)))))))))))))))))))) (S O)) (pt (S (S (S (S (S (S (S (S (S (S
  (S (S (S (S (S (S (S (S (S (S O)))))))))))))))))))) O)))). Qed.
End Cancel.

Lemma cast_enclosure (A B : hprop) (a b c d e f g h i j k l m n o p q r s t u v w x : 9 = 9) : A ∗ B ⊢ B ∗ A.
Proof. (exact ((let goal : Prop := himp (star A B) (star B A) in let proof : goal := Certificate.permute
  hprop himp star emp heap_logic (Pool.Cons hprop A Pool.L1 (Pool.Atom hprop B Pool.L0)) Pool.All
  in proof) : himp (star A B) (star B A))). Qed.

Section Repeated.
Context (pt : nat -> nat -> hprop).
Local Notation T x := (pt (x + x + x + x + x + x + x + x + x) (x + x + x + x + x + x + x + x + x)).

Lemma claimed_enclosure a b c d e f g h i j k l m n o p q r :
  T a ∗ T b ∗ T c ∗ T d ∗ T e ∗ T f ∗ T g ∗ T h ∗ T i ∗ T j ∗ T k ∗ T l ∗ T m ∗ T n ∗ T o ∗ T p ∗ T q ∗ T r ⊢
  T r ∗ T q ∗ T p ∗ T o ∗ T n ∗ T m ∗ T l ∗ T k ∗ T j ∗ T i ∗ T h ∗ T g ∗ T f ∗ T e ∗ T d ∗ T c ∗ T b ∗ T a.
Proof. (exact ((Certificate.proof_of (let t : nat := Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add a a) a) a) a) a) a) a) a in let t0 : nat := Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add b b) b) b) b) b) b) b) b in let t1 : nat := Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add c c) c) c) c) c) c) c) c in let t2 :
  nat := Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add d d) d) d) d)
  d) d) d) d in let t3 : nat := Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add e e) e) e) e) e) e) e) e in let t4 : nat := Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add f f) f) f) f) f) f) f) f in let t5 : nat := Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add g g) g) g) g) g) g) g) g in let t6 : nat := Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add h h) h) h) h) h) h) h) h in
  let t7 : nat := Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add i i)
  i) i) i) i) i) i) i in let t8 : nat := Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add j j) j) j) j) j) j) j) j in let t9 : nat := Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add k k) k) k) k) k) k) k) k in let t10 : nat := Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add l l) l) l) l) l) l) l) l in let t11 :
  nat := Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add m m) m) m) m)
  m) m) m) m in let t12 : nat := Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add n n) n) n) n) n) n) n) n in let t13 : nat := Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add o o) o) o) o) o) o) o) o in let t14 : nat := Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add p p) p) p) p) p) p) p) p in let t15 : nat := Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add q q) q) q) q) q) q) q) q in
  let t16 : nat := Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add r r)
  r) r) r) r) r) r) r in Certificate.Claim (himp (star (pt t t) (star (pt t0 t0) (star (pt t1
  t1) (star (pt t2 t2) (star (pt t3 t3) (star (pt t4 t4) (star (pt t5 t5) (star (pt t6 t6) (star
  (pt t7 t7) (star (pt t8 t8) (star (pt t9 t9) (star (pt t10 t10) (star (pt t11 t11) (star (pt
  t12 t12) (star (pt t13 t13) (star (pt t14 t14) (star (pt t15 t15) (pt t16 t16))))))))))))))))))
  (star (pt t16 t16) (star (pt t15 t15) (star (pt t14 t14) (star (pt t13 t13) (star (pt t12 t12)
  (star (pt t11 t11) (star (pt t10 t10) (star (pt t9 t9) (star (pt t8 t8) (star (pt t7 t7) (star
  (pt t6 t6) (star (pt t5 t5) (star (pt t4 t4) (star (pt t3 t3) (star (pt t2 t2) (star (pt t1
  t1) (star (pt t0 t0) (pt t t))))))))))))))))))) (Certificate.permute hprop himp star emp heap_logic
  (Pool.Cons hprop (pt t t) (Pool.D2 Pool.L1) (Pool.Cons hprop (pt t0 t0) (Pool.D2 Pool.L0) (Pool.Cons
  hprop (pt t1 t1) (Pool.D1 Pool.L7) (Pool.Cons hprop (pt t2 t2) (Pool.D1 Pool.L6) (Pool.Cons
  hprop (pt t3 t3) (Pool.D1 Pool.L5) (Pool.Cons hprop (pt t4 t4) (Pool.D1 Pool.L4) (Pool.Cons
  hprop (pt t5 t5) (Pool.D1 Pool.L3) (Pool.Cons hprop (pt t6 t6) (Pool.D1 Pool.L2) (Pool.Cons
  hprop (pt t7 t7) (Pool.D1 Pool.L1) (Pool.Cons hprop (pt t8 t8) (Pool.D1 Pool.L0) (Pool.Cons
  hprop (pt t9 t9) (Pool.D0 Pool.L7) (Pool.Cons hprop (pt t10 t10) (Pool.D0 Pool.L6) (Pool.Cons
  hprop (pt t11 t11) (Pool.D0 Pool.L5) (Pool.Cons hprop (pt t12 t12) (Pool.D0 Pool.L4) (Pool.Cons
  hprop (pt t13 t13) (Pool.D0 Pool.L3) (Pool.Cons hprop (pt t14 t14) (Pool.D0 Pool.L2) (Pool.Cons
  hprop (pt t15 t15) (Pool.D0 Pool.L1) (Pool.Atom hprop (pt t16 t16) (Pool.D0 Pool.L0)))))))))))))))))))
  Pool.All))) : himp (star (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add a a) a) a) a) a) a) a) a) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add a a) a) a) a) a) a) a) a)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add b b) b) b) b) b) b) b) b) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add b b) b) b) b) b) b) b) b)) (star (pt (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add c c) c) c) c) c) c) c) c) (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add c c) c) c) c) c) c) c) c)) (star (pt (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add d d) d) d) d) d) d) d) d) (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add d d) d) d) d) d) d) d) d)) (star
  (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add e e) e) e) e) e)
  e) e) e) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add e e) e) e)
  e) e) e) e) e)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  f f) f) f) f) f) f) f) f) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  f f) f) f) f) f) f) f) f)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add g g) g) g) g) g) g) g) g) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add g g) g) g) g) g) g) g) g)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add h h) h) h) h) h) h) h) h) (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add h h) h) h) h) h) h) h) h)) (star (pt (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add i i) i) i) i) i) i) i) i) (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add i i) i) i) i) i) i) i) i)) (star (pt
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add j j) j) j) j) j) j)
  j) j) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add j j) j) j) j)
  j) j) j) j)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  k k) k) k) k) k) k) k) k) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  k k) k) k) k) k) k) k) k)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add l l) l) l) l) l) l) l) l) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add l l) l) l) l) l) l) l) l)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add m m) m) m) m) m) m) m) m) (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add m m) m) m) m) m) m) m) m)) (star (pt (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add n n) n) n) n) n) n) n) n) (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add n n) n) n) n) n) n) n) n)) (star (pt
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add o o) o) o) o) o) o)
  o) o) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add o o) o) o) o)
  o) o) o) o)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  p p) p) p) p) p) p) p) p) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  p p) p) p) p) p) p) p) p)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add q q) q) q) q) q) q) q) q) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add q q) q) q) q) q) q) q) q)) (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add r r) r) r) r) r) r) r) r) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add r r) r) r) r) r) r) r) r))))))))))))))))))) (star (pt (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add r r) r) r) r) r) r) r) r) (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add r r) r) r) r) r) r) r) r)) (star (pt
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add q q) q) q) q) q) q)
  q) q) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add q q) q) q) q)
  q) q) q) q)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  p p) p) p) p) p) p) p) p) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  p p) p) p) p) p) p) p) p)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add o o) o) o) o) o) o) o) o) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add o o) o) o) o) o) o) o) o)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add n n) n) n) n) n) n) n) n) (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add n n) n) n) n) n) n) n) n)) (star (pt (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add m m) m) m) m) m) m) m) m) (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add m m) m) m) m) m) m) m) m)) (star (pt
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add l l) l) l) l) l) l)
  l) l) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add l l) l) l) l)
  l) l) l) l)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  k k) k) k) k) k) k) k) k) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  k k) k) k) k) k) k) k) k)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add j j) j) j) j) j) j) j) j) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add j j) j) j) j) j) j) j) j)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add i i) i) i) i) i) i) i) i) (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add i i) i) i) i) i) i) i) i)) (star (pt (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add h h) h) h) h) h) h) h) h) (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add h h) h) h) h) h) h) h) h)) (star (pt
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add g g) g) g) g) g) g)
  g) g) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add g g) g) g) g)
  g) g) g) g)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  f f) f) f) f) f) f) f) f) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  f f) f) f) f) f) f) f) f)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add e e) e) e) e) e) e) e) e) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add e e) e) e) e) e) e) e) e)) (star (pt (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add d d) d) d) d) d) d) d) d) (Nat.add (Nat.add (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add d d) d) d) d) d) d) d) d)) (star (pt (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add c c) c) c) c) c) c) c) c) (Nat.add (Nat.add
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add c c) c) c) c) c) c) c) c)) (star (pt
  (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add b b) b) b) b) b) b)
  b) b) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add b b) b) b) b)
  b) b) b) b)) (pt (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add a
  a) a) a) a) a) a) a) a) (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add (Nat.add
  a a) a) a) a) a) a) a) a))))))))))))))))))))). Qed.
End Repeated.

Lemma two_levels_of_paths
    (a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17 a18 a19 a20 a21 a22 a23 a24 a25 a26
     a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37 a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51
     a52 a53 a54 a55 a56 a57 : hprop) :
  a0 ∗ a1 ∗ a2 ∗ a3 ∗ a4 ∗ a5 ∗ a6 ∗ a7 ∗ a8 ∗ a9 ∗ a10 ∗ a11 ∗ a12 ∗ a13 ∗ a14 ∗ a15 ∗ a16 ∗ a17 ∗
  a18 ∗ a19 ∗ a20 ∗ a21 ∗ a22 ∗ a23 ∗ a24 ∗ a25 ∗ a26 ∗ a27 ∗ a28 ∗ a29 ∗ a30 ∗ a31 ∗ a32 ∗ a33 ∗ a34 ∗
  a35 ∗ a36 ∗ a37 ∗ a38 ∗ a39 ∗ a40 ∗ a41 ∗ a42 ∗ a43 ∗ a44 ∗ a45 ∗ a46 ∗ a47 ∗ a48 ∗ a49 ∗ a50 ∗ a51 ∗
  a52 ∗ a53 ∗ a54 ∗ a55 ∗ a56 ∗ a57 ⊢
  a57 ∗ a56 ∗ a55 ∗ a54 ∗ a53 ∗ a52 ∗ a51 ∗ a50 ∗ a49 ∗ a48 ∗ a47 ∗ a46 ∗ a45 ∗ a44 ∗ a43 ∗ a42 ∗ a41 ∗
  a40 ∗ a39 ∗ a38 ∗ a37 ∗ a36 ∗ a35 ∗ a34 ∗ a33 ∗ a32 ∗ a31 ∗ a30 ∗ a29 ∗ a28 ∗ a27 ∗ a26 ∗ a25 ∗ a24 ∗
  a23 ∗ a22 ∗ a21 ∗ a20 ∗ a19 ∗ a18 ∗ a17 ∗ a16 ∗ a15 ∗ a14 ∗ a13 ∗ a12 ∗ a11 ∗ a10 ∗ a9 ∗ a8 ∗ a7 ∗
  a6 ∗ a5 ∗ a4 ∗ a3 ∗ a2 ∗ a1 ∗ a0.
Proof. (exact ((Certificate.permute hprop himp star emp heap_logic (Pool.Cons hprop a0 (Pool.D7 Pool.L1)
  (Pool.Cons hprop a1 (Pool.D7 Pool.L0) (Pool.Cons hprop a2 (Pool.D6 Pool.L7) (Pool.Cons hprop
  a3 (Pool.D6 Pool.L6) (Pool.Cons hprop a4 (Pool.D6 Pool.L5) (Pool.Cons hprop a5 (Pool.D6 Pool.L4)
  (Pool.Cons hprop a6 (Pool.D6 Pool.L3) (Pool.Cons hprop a7 (Pool.D6 Pool.L2) (Pool.Cons hprop
  a8 (Pool.D6 Pool.L1) (Pool.Cons hprop a9 (Pool.D6 Pool.L0) (Pool.Cons hprop a10 (Pool.D5 Pool.L7)
  (Pool.Cons hprop a11 (Pool.D5 Pool.L6) (Pool.Cons hprop a12 (Pool.D5 Pool.L5) (Pool.Cons hprop
  a13 (Pool.D5 Pool.L4) (Pool.Cons hprop a14 (Pool.D5 Pool.L3) (Pool.Cons hprop a15 (Pool.D5
  Pool.L2) (Pool.Cons hprop a16 (Pool.D5 Pool.L1) (Pool.Cons hprop a17 (Pool.D5 Pool.L0) (Pool.Cons
  hprop a18 (Pool.D4 Pool.L7) (Pool.Cons hprop a19 (Pool.D4 Pool.L6) (Pool.Cons hprop a20 (Pool.D4
  Pool.L5) (Pool.Cons hprop a21 (Pool.D4 Pool.L4) (Pool.Cons hprop a22 (Pool.D4 Pool.L3) (Pool.Cons
  hprop a23 (Pool.D4 Pool.L2) (Pool.Cons hprop a24 (Pool.D4 Pool.L1) (Pool.Cons hprop a25 (Pool.D4
  Pool.L0) (Pool.Cons hprop a26 (Pool.D3 Pool.L7) (Pool.Cons hprop a27 (Pool.D3 Pool.L6) (Pool.Cons
  hprop a28 (Pool.D3 Pool.L5) (Pool.Cons hprop a29 (Pool.D3 Pool.L4) (Pool.Cons hprop a30 (Pool.D3
  Pool.L3) (Pool.Cons hprop a31 (Pool.D3 Pool.L2) (Pool.Cons hprop a32 (Pool.D3 Pool.L1) (Pool.Cons
  hprop a33 (Pool.D3 Pool.L0) (Pool.Cons hprop a34 (Pool.D2 Pool.L7) (Pool.Cons hprop a35 (Pool.D2
  Pool.L6) (Pool.Cons hprop a36 (Pool.D2 Pool.L5) (Pool.Cons hprop a37 (Pool.D2 Pool.L4) (Pool.Cons
  hprop a38 (Pool.D2 Pool.L3) (Pool.Cons hprop a39 (Pool.D2 Pool.L2) (Pool.Cons hprop a40 (Pool.D2
  Pool.L1) (Pool.Cons hprop a41 (Pool.D2 Pool.L0) (Pool.Cons hprop a42 (Pool.D1 Pool.L7) (Pool.Cons
  hprop a43 (Pool.D1 Pool.L6) (Pool.Cons hprop a44 (Pool.D1 Pool.L5) (Pool.Cons hprop a45 (Pool.D1
  Pool.L4) (Pool.Cons hprop a46 (Pool.D1 Pool.L3) (Pool.Cons hprop a47 (Pool.D1 Pool.L2) (Pool.Cons
  hprop a48 (Pool.D1 Pool.L1) (Pool.Cons hprop a49 (Pool.D1 Pool.L0) (Pool.Cons hprop a50 (Pool.D0
  Pool.L7) (Pool.Cons hprop a51 (Pool.D0 Pool.L6) (Pool.Cons hprop a52 (Pool.D0 Pool.L5) (Pool.Cons
  hprop a53 (Pool.D0 Pool.L4) (Pool.Cons hprop a54 (Pool.D0 Pool.L3) (Pool.Cons hprop a55 (Pool.D0
  Pool.L2) (Pool.Cons hprop a56 (Pool.D0 Pool.L1) (Pool.Atom hprop a57 (Pool.D0 Pool.L0)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))
  Pool.All) : himp (star a0 (star a1 (star a2 (star a3 (star a4 (star a5 (star a6 (star a7 (star
  a8 (star a9 (star a10 (star a11 (star a12 (star a13 (star a14 (star a15 (star a16 (star a17
  (star a18 (star a19 (star a20 (star a21 (star a22 (star a23 (star a24 (star a25 (star a26 (star
  a27 (star a28 (star a29 (star a30 (star a31 (star a32 (star a33 (star a34 (star a35 (star a36
  (star a37 (star a38 (star a39 (star a40 (star a41 (star a42 (star a43 (star a44 (star a45 (star
  a46 (star a47 (star a48 (star a49 (star a50 (star a51 (star a52 (star a53 (star a54 (star a55
  (star a56 a57))))))))))))))))))))))))))))))))))))))))))))))))))))))))) (star a57 (star a56
  (star a55 (star a54 (star a53 (star a52 (star a51 (star a50 (star a49 (star a48 (star a47 (star
  a46 (star a45 (star a44 (star a43 (star a42 (star a41 (star a40 (star a39 (star a38 (star a37
  (star a36 (star a35 (star a34 (star a33 (star a32 (star a31 (star a30 (star a29 (star a28 (star
  a27 (star a26 (star a25 (star a24 (star a23 (star a22 (star a21 (star a20 (star a19 (star a18
  (star a17 (star a16 (star a15 (star a14 (star a13 (star a12 (star a11 (star a10 (star a9 (star
  a8 (star a7 (star a6 (star a5 (star a4 (star a3 (star a2 (star a1 a0))))))))))))))))))))))))))))))))))))))))))))))))))))))))))). Qed.

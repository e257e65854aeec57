(* Pure facts, for each lemma of the provers and each constructor of the arithmetic checker. *)
From Coq Require Import List ZArith.
From Specular Require Import Heap.
Set Warnings "-abstract-large-number".

Local Notation "'fact' P" := (emp ⊢ ⌜P⌝) (at level 10, P at level 9).

Section Logic.
Context (P Q : nat -> Prop) (f : nat -> nat) (a b c : nat).

Lemma connectives : P a /\ Q b -> fact (True /\ (Q b \/ P c) /\ (P c \/ P a)).
Proof. intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (and True (and (or
  (Q b) (P c)) (or (P c) (P a))))) (@sep_pure_intro hprop himp star (pure (and True (and (or
  (Q b) (P c)) (or (P c) (P a))))) (and True (and (or (Q b) (P c)) (or (P c) (P a)))) emp (heap_pure
  (and True (and (or (Q b) (P c)) (or (P c) (P a))))) (@conj True (and (or (Q b) (P c)) (or (P
  c) (P a))) I (@conj (or (Q b) (P c)) (or (P c) (P a)) (@or_introl (Q b) (P c) (@proj2 (P a)
  (Q b) H)) (@or_intror (P c) (P a) (@proj1 (P a) (Q b) H))))) Pool.Here (Certificate.Close hprop
  himp star Pool.All)) in let G : hprop := pure (and True (and (or (Q b) (P c)) (or (P c) (P
  a)))) in Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies
  hprop himp star steps G => met)) : himp emp (pure (and True (and (or (Q b) (P c)) (or (P c)
  (P a))))))). Qed.

Lemma both_ways : a = b -> fact (P a <-> P b).
Proof. intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (iff (P a) (P b)))
  (@sep_pure_intro hprop himp star (pure (iff (P a) (P b))) (iff (P a) (P b)) emp (heap_pure
  (iff (P a) (P b))) (@conj (forall _ : P a, P b) (forall _ : P b, P a) (fun H0 : P a => Equality.transport
  (P a) (P b) (Equality.mirror Prop (P b) (P a) (Equality.replace nat Prop (fun x : nat => P
  x) b a (Equality.mirror nat a b H))) H0) (fun H0 : P b => Equality.transport (P b) (P a) (Equality.mirror
  Prop (P a) (P b) (Equality.replace nat Prop (fun x : nat => P x) a b H)) H0))) Pool.Here (Certificate.Close
  hprop himp star Pool.All)) in let G : hprop := pure (iff (P a) (P b)) in Certificate.check
  hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps
  G => met)) : himp emp (pure (iff (P a) (P b))))). Qed.

Lemma congruent : a = b -> c = f b -> fact (f a = c).
Proof. intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (@eq nat (f a) c))
  (@sep_pure_intro hprop himp star (pure (@eq nat (f a) c)) (@eq nat (f a) c) emp (heap_pure
  (@eq nat (f a) c)) (Equality.mirror nat c (f a) (Equality.chain nat c (f b) (f a) H0 (Equality.replace
  nat nat (fun x : nat => f x) b a (Equality.mirror nat a b H))))) Pool.Here (Certificate.Close
  hprop himp star Pool.All)) in let G : hprop := pure (@eq nat (f a) c) in Certificate.check
  hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps
  G => met)) : himp emp (pure (@eq nat (f a) c)))). Qed.

Lemma mirrored : a <> b -> fact (b <> a).
Proof. intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (not (@eq nat b a)))
  (@sep_pure_intro hprop himp star (pure (not (@eq nat b a))) (not (@eq nat b a)) emp (heap_pure
  (not (@eq nat b a))) (Equality.mirror_apart nat a b H)) Pool.Here (Certificate.Close hprop
  himp star Pool.All)) in let G : hprop := pure (not (@eq nat b a)) in Certificate.check hprop
  himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps G =>
  met)) : himp emp (pure (not (@eq nat b a))))). Qed.

Lemma from_absurdity : a <> b -> fact (a = b -> P c).
Proof. intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (forall _ : @eq nat
  a b, P c)) (@sep_pure_intro hprop himp star (pure (forall _ : @eq nat a b, P c)) (forall _
  : @eq nat a b, P c) emp (heap_pure (forall _ : @eq nat a b, P c)) (fun H0 : @eq nat a b =>
  Equality.absurd (P c) (H H0))) Pool.Here (Certificate.Close hprop himp star Pool.All)) in let
  G : hprop := pure (forall _ : @eq nat a b, P c) in Certificate.check hprop himp star emp heap_logic
  steps G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp emp (pure (forall
  _ : @eq nat a b, P c)))). Qed.

Lemma injective l k : a :: l = b :: k -> fact (l = k).
Proof. intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (@eq (list nat) l
  k)) (@sep_pure_intro hprop himp star (pure (@eq (list nat) l k)) (@eq (list nat) l k) emp (heap_pure
  (@eq (list nat) l k)) (@f_equal (list nat) (list nat) (fun t : list nat => match t return (list
  nat) with | @nil _ => l | @cons _ _ x => x end) (@cons nat a l) (@cons nat b k) H)) Pool.Here
  (Certificate.Close hprop himp star Pool.All)) in let G : hprop := pure (@eq (list nat) l k)
  in Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies
  hprop himp star steps G => met)) : himp emp (pure (@eq (list nat) l k)))). Qed.

Lemma distinct l : fact (a :: l <> nil).
Proof. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (not (@eq (list nat)
  (@cons nat a l) (@nil nat)))) (@sep_pure_intro hprop himp star (pure (not (@eq (list nat) (@cons
  nat a l) (@nil nat)))) (not (@eq (list nat) (@cons nat a l) (@nil nat))) emp (heap_pure (not
  (@eq (list nat) (@cons nat a l) (@nil nat)))) (fun H : @eq (list nat) (@cons nat a l) (@nil
  nat) => let Heq : @eq (list nat) (@cons nat a l) (@nil nat) := H in let H0 : False := @eq_ind
  (list nat) (@cons nat a l) (fun e : list nat => match e return Prop with | @nil _ => False
  | @cons _ _ _ => True end) I (@nil nat) Heq in False_ind False H0)) Pool.Here (Certificate.Close
  hprop himp star Pool.All)) in let G : hprop := pure (not (@eq (list nat) (@cons nat a l) (@nil
  nat))) in Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies
  hprop himp star steps G => met)) : himp emp (pure (not (@eq (list nat) (@cons nat a l) (@nil
  nat)))))). Qed.

Lemma simplified l : fact (length (a :: l) = S (length l)).
Proof. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (@eq nat (@length
  nat (@cons nat a l)) (S (@length nat l)))) (@sep_pure_intro hprop himp star (pure (@eq nat
  (@length nat (@cons nat a l)) (S (@length nat l)))) (@eq nat (@length nat (@cons nat a l))
  (S (@length nat l))) emp (heap_pure (@eq nat (@length nat (@cons nat a l)) (S (@length nat
  l)))) (@simplifies nat (@length nat (@cons nat a l)) (S (@length nat l)) (Equality.length_of_cons
  nat a l))) Pool.Here (Certificate.Close hprop himp star Pool.All)) in let G : hprop := pure
  (@eq nat (@length nat (@cons nat a l)) (S (@length nat l))) in Certificate.check hprop himp
  star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps G => met))
  : himp emp (pure (@eq nat (@length nat (@cons nat a l)) (S (@length nat l)))))). Qed.

Lemma even_sound n : Nat.even n = true -> Nat.Even n.
Proof. apply Nat.even_spec. Qed.
Sep Hint Decide even_sound : parity.

Lemma decided : fact (Nat.Even 4).
Proof. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (Nat.Even (S (S (S
  (S O)))))) (@sep_pure_intro hprop himp star (pure (Nat.Even (S (S (S (S O)))))) (Nat.Even (S
  (S (S (S O))))) emp (heap_pure (Nat.Even (S (S (S (S O)))))) (even_sound (S (S (S (S O))))
  (@eq_refl bool true <: @eq bool (Nat.even (S (S (S (S O))))) true))) Pool.Here (Certificate.Close
  hprop himp star Pool.All)) in let G : hprop := pure (Nat.Even (S (S (S (S O))))) in Certificate.check
  hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps
  G => met)) : himp emp (pure (Nat.Even (S (S (S (S O)))))))). Qed.
End Logic.

Section Naturals.
Context (a b c : nat).

Lemma orders : a > b -> b >= c -> fact (c < a /\ a > c /\ a >= c).
Proof. intros. (exact ((let t : Arithmetic.premises := Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Unary
  Arithmetic.AtLeast (Arithmetic.Atom Arithmetic.Unary (S O)) (Arithmetic.Atom Arithmetic.Unary
  (S (S O)))) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Unary Arithmetic.Above
  (Arithmetic.Atom Arithmetic.Unary O) (Arithmetic.Atom Arithmetic.Unary (S O))) Arithmetic.NoPremise)
  in let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star (Pool.Emp
  hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (and (lt c a) (and (gt a c)
  (ge a c)))) (@sep_pure_intro hprop himp star (pure (and (lt c a) (and (gt a c) (ge a c))))
  (and (lt c a) (and (gt a c) (ge a c))) emp (heap_pure (and (lt c a) (and (gt a c) (ge a c))))
  (@conj (lt c a) (and (gt a c) (ge a c)) (Arithmetic.by_contradiction Arithmetic.Unary Arithmetic.Below
  c a (fun H1 : not (lt c a) => Arithmetic.absurd_bound (Arithmetic.stated (Z.le Z0 (Zneg xH))
  (Arithmetic.check_correct (Arithmetic.NatAtom a (Arithmetic.NatAtom b (Arithmetic.NatAtom c
  Arithmetic.NoAtom))) (Arithmetic.Premise (Zpos xH) (Arithmetic.IsNot Arithmetic.Unary Arithmetic.Below
  (Arithmetic.Atom Arithmetic.Unary (S (S O))) (Arithmetic.Atom Arithmetic.Unary O)) t) (Zpos
  xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer
  Z0) (Arithmetic.Literal Arithmetic.Integer (Zneg xH))) (@eq_refl bool true) H1 H0 H)))) (@conj
  (gt a c) (ge a c) (Arithmetic.by_contradiction Arithmetic.Unary Arithmetic.Above a c (fun H1
  : not (gt a c) => Arithmetic.absurd_bound (Arithmetic.stated (Z.le Z0 (Zneg xH)) (Arithmetic.check_correct
  (Arithmetic.NatAtom a (Arithmetic.NatAtom b (Arithmetic.NatAtom c Arithmetic.NoAtom))) (Arithmetic.Premise
  (Zpos xH) (Arithmetic.IsNot Arithmetic.Unary Arithmetic.Above (Arithmetic.Atom Arithmetic.Unary
  O) (Arithmetic.Atom Arithmetic.Unary (S (S O)))) t) (Zpos xH) (Arithmetic.Is Arithmetic.Integer
  Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer Z0) (Arithmetic.Literal Arithmetic.Integer
  (Zneg xH))) (@eq_refl bool true) H1 H0 H)))) (Arithmetic.by_contradiction Arithmetic.Unary
  Arithmetic.AtLeast a c (fun H1 : not (ge a c) => Arithmetic.absurd_bound (Arithmetic.stated
  (Z.le Z0 (Zneg xH)) (Arithmetic.check_correct (Arithmetic.NatAtom a (Arithmetic.NatAtom b (Arithmetic.NatAtom
  c Arithmetic.NoAtom))) (Arithmetic.Premise (Zpos xH) (Arithmetic.IsNot Arithmetic.Unary Arithmetic.AtLeast
  (Arithmetic.Atom Arithmetic.Unary O) (Arithmetic.Atom Arithmetic.Unary (S (S O)))) t) (Zpos
  (xO xH)) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer
  Z0) (Arithmetic.Literal Arithmetic.Integer (Zneg xH))) (@eq_refl bool true) H1 H0 H)))))))
  Pool.Here (Certificate.Close hprop himp star Pool.All)) in let G : hprop := pure (and (lt c
  a) (and (gt a c) (ge a c))) in Certificate.check hprop himp star emp heap_logic steps G (fun
  met : Certificate.supplies hprop himp star steps G => met)) : himp emp (pure (and (lt c a)
  (and (gt a c) (ge a c)))))). Qed.

Lemma aliased_orders : Nat.lt a b -> fact (Nat.le a b /\ Nat.lt a (S b)).
Proof. intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (and (Nat.le a b)
  (Nat.lt a (S b)))) (@sep_pure_intro hprop himp star (pure (and (Nat.le a b) (Nat.lt a (S b))))
  (and (Nat.le a b) (Nat.lt a (S b))) emp (heap_pure (and (Nat.le a b) (Nat.lt a (S b)))) (@conj
  (Nat.le a b) (Nat.lt a (S b)) (Arithmetic.by_contradiction Arithmetic.Unary Arithmetic.AtMost
  a b (fun H0 : not (Nat.le a b) => Arithmetic.absurd_bound (Arithmetic.stated (Z.le Z0 (Zneg
  xH)) (Arithmetic.check_correct (Arithmetic.NatAtom a (Arithmetic.NatAtom b Arithmetic.NoAtom))
  (Arithmetic.Premise (Zpos xH) (Arithmetic.IsNot Arithmetic.Unary Arithmetic.AtMost (Arithmetic.Atom
  Arithmetic.Unary O) (Arithmetic.Atom Arithmetic.Unary (S O))) (Arithmetic.Premise (Zpos xH)
  (Arithmetic.Is Arithmetic.Unary Arithmetic.Below (Arithmetic.Atom Arithmetic.Unary O) (Arithmetic.Atom
  Arithmetic.Unary (S O))) Arithmetic.NoPremise)) (Zpos (xO xH)) (Arithmetic.Is Arithmetic.Integer
  Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer Z0) (Arithmetic.Literal Arithmetic.Integer
  (Zneg xH))) (@eq_refl bool true) H0 H)))) (Arithmetic.by_contradiction Arithmetic.Unary Arithmetic.Below
  a (S b) (fun H0 : not (Nat.lt a (S b)) => Arithmetic.absurd_bound (Arithmetic.stated (Z.le
  Z0 (Zneg xH)) (Arithmetic.check_correct (Arithmetic.NatAtom a (Arithmetic.NatAtom b Arithmetic.NoAtom))
  (Arithmetic.Premise (Zpos xH) (Arithmetic.IsNot Arithmetic.Unary Arithmetic.Below (Arithmetic.Atom
  Arithmetic.Unary O) (Arithmetic.Succ (Arithmetic.Atom Arithmetic.Unary (S O)))) (Arithmetic.Premise
  (Zpos xH) (Arithmetic.Is Arithmetic.Unary Arithmetic.Below (Arithmetic.Atom Arithmetic.Unary
  O) (Arithmetic.Atom Arithmetic.Unary (S O))) Arithmetic.NoPremise)) (Zpos (xO xH)) (Arithmetic.Is
  Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer Z0) (Arithmetic.Literal
  Arithmetic.Integer (Zneg xH))) (@eq_refl bool true) H0 H)))))) Pool.Here (Certificate.Close
  hprop himp star Pool.All)) in let G : hprop := pure (and (Nat.le a b) (Nat.lt a (S b))) in
  Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop
  himp star steps G => met)) : himp emp (pure (and (Nat.le a b) (Nat.lt a (S b)))))). Qed.

Lemma aliased_operations :
  fact (Nat.mul 2 (Nat.sub a b) <= Nat.add (Nat.mul 2 a) (Nat.of_num_uint (Number.UIntDecimal Decimal.Nil))).
Proof. (exact ((let t : Prop := le (Nat.mul (S (S O)) (Nat.sub a b)) (Nat.add (Nat.mul (S (S O)) a)
  (Nat.of_num_uint (Number.UIntDecimal Decimal.Nil))) in let steps : Certificate.script hprop
  himp star := Certificate.Then hprop himp star (Pool.Emp hprop) (Certificate.Derive hprop himp
  star Pool.Unit emp (pure t) (@sep_pure_intro hprop himp star (pure t) t emp (heap_pure t) (Arithmetic.by_contradiction
  Arithmetic.Unary Arithmetic.AtMost (Nat.mul (S (S O)) (Nat.sub a b)) (Nat.add (Nat.mul (S (S
  O)) a) (Nat.of_num_uint (Number.UIntDecimal Decimal.Nil))) (fun H : not t => Arithmetic.absurd_bound
  (Arithmetic.stated (Z.le Z0 (Zneg xH)) (Arithmetic.check_correct (Arithmetic.NatAtom (Nat.sub
  a b) (Arithmetic.NatAtom a Arithmetic.NoAtom)) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is
  Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer Z0) (Arithmetic.Add
  Arithmetic.Integer (Arithmetic.Add Arithmetic.Integer (Arithmetic.Literal Arithmetic.Integer
  (Zneg xH)) (Arithmetic.Mul Arithmetic.Integer (Arithmetic.Literal Arithmetic.Integer (Zneg
  xH)) (Arithmetic.NatToZ (Arithmetic.Atom Arithmetic.Unary (S O))))) (Arithmetic.NatToZ (Arithmetic.Atom
  Arithmetic.Unary O)))) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Unary Arithmetic.AtMost
  (Arithmetic.Atom Arithmetic.Unary O) (Arithmetic.Atom Arithmetic.Unary (S O))) Arithmetic.NoPremise))
  (Zpos xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer
  Z0) (Arithmetic.Literal Arithmetic.Integer (Zneg xH))) (@eq_refl bool true) (Arithmetic.stated
  (Z.le Z0 (Z.add (Z.add (Zneg xH) (Z.mul (Zneg xH) (Z.of_nat a))) (Z.of_nat (Nat.sub a b))))
  (Arithmetic.check_correct (Arithmetic.NatAtom a (Arithmetic.NatAtom (Nat.sub a b) Arithmetic.NoAtom))
  (Arithmetic.Premise (Zpos xH) (Arithmetic.IsNot Arithmetic.Unary Arithmetic.AtMost (Arithmetic.Mul
  Arithmetic.Unary (Arithmetic.Literal Arithmetic.Unary (S (S O))) (Arithmetic.Atom Arithmetic.Unary
  (S O))) (Arithmetic.Add Arithmetic.Unary (Arithmetic.Mul Arithmetic.Unary (Arithmetic.Literal
  Arithmetic.Unary (S (S O))) (Arithmetic.Atom Arithmetic.Unary O)) (Arithmetic.Digits Decimal.Nil)))
  Arithmetic.NoPremise) (Zpos (xO xH)) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal
  Arithmetic.Integer Z0) (Arithmetic.Add Arithmetic.Integer (Arithmetic.Add Arithmetic.Integer
  (Arithmetic.Literal Arithmetic.Integer (Zneg xH)) (Arithmetic.Mul Arithmetic.Integer (Arithmetic.Literal
  Arithmetic.Integer (Zneg xH)) (Arithmetic.NatToZ (Arithmetic.Atom Arithmetic.Unary O)))) (Arithmetic.NatToZ
  (Arithmetic.Atom Arithmetic.Unary (S O))))) (@eq_refl bool true) H)) (@proj1 (le (Nat.sub a
  b) a) (le a (Nat.add (Nat.sub a b) b)) (Arithmetic.nat_sub_bounds a b))))))) Pool.Here (Certificate.Close
  hprop himp star Pool.All)) in let G : hprop := pure t in Certificate.check hprop himp star
  emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp
  emp (pure (le (Nat.mul (S (S O)) (Nat.sub a b)) (Nat.add (Nat.mul (S (S O)) a) (Nat.of_num_uint
  (Number.UIntDecimal Decimal.Nil))))))). Qed.

Lemma split_apart : a <= b -> a <> b -> fact (~ b <= a).
Proof. intros. (exact ((let t : Arithmetic.premises := Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Unary
  Arithmetic.Below (Arithmetic.Atom Arithmetic.Unary (S O)) (Arithmetic.Atom Arithmetic.Unary
  O)) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Unary Arithmetic.AtMost (Arithmetic.Atom
  Arithmetic.Unary O) (Arithmetic.Atom Arithmetic.Unary (S O))) Arithmetic.NoPremise) in let
  steps : Certificate.script hprop himp star := Certificate.Then hprop himp star (Pool.Emp hprop)
  (Certificate.Derive hprop himp star Pool.Unit emp (pure (not (le b a))) (@sep_pure_intro hprop
  himp star (pure (not (le b a))) (not (le b a)) emp (heap_pure (not (le b a))) (fun H1 : le
  b a => Arithmetic.apart Arithmetic.Unary a b H0 (fun H : lt a b => Arithmetic.absurd_bound
  (Arithmetic.stated (Z.le Z0 (Zneg xH)) (Arithmetic.check_correct (Arithmetic.NatAtom b (Arithmetic.NatAtom
  a Arithmetic.NoAtom)) t (Zpos xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal
  Arithmetic.Integer Z0) (Arithmetic.Literal Arithmetic.Integer (Zneg xH))) (@eq_refl bool true)
  H H1))) (fun H0 : lt b a => Arithmetic.absurd_bound (Arithmetic.stated (Z.le Z0 (Zneg xH))
  (Arithmetic.check_correct (Arithmetic.NatAtom a (Arithmetic.NatAtom b Arithmetic.NoAtom)) t
  (Zpos xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer
  Z0) (Arithmetic.Literal Arithmetic.Integer (Zneg xH))) (@eq_refl bool true) H0 H))))) Pool.Here
  (Certificate.Close hprop himp star Pool.All)) in let G : hprop := pure (not (le b a)) in Certificate.check
  hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps
  G => met)) : himp emp (pure (not (le b a))))). Qed.

Lemma not_negative : a + b = 0 -> fact (a = 0).
Proof. intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (@eq nat a O)) (@sep_pure_intro
  hprop himp star (pure (@eq nat a O)) (@eq nat a O) emp (heap_pure (@eq nat a O)) (Arithmetic.by_contradiction
  Arithmetic.Unary Arithmetic.Equal a O (fun H0 : not (@eq nat a O) => Arithmetic.apart Arithmetic.Unary
  a O H0 (fun H : lt a O => Arithmetic.absurd_bound (Arithmetic.stated (Z.le Z0 (Zneg xH)) (Arithmetic.check_correct
  (Arithmetic.NatAtom a Arithmetic.NoAtom) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Integer
  Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer Z0) (Arithmetic.NatToZ (Arithmetic.Atom
  Arithmetic.Unary O))) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Unary Arithmetic.Below
  (Arithmetic.Atom Arithmetic.Unary O) (Arithmetic.Literal Arithmetic.Unary O)) Arithmetic.NoPremise))
  (Zpos xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer
  Z0) (Arithmetic.Literal Arithmetic.Integer (Zneg xH))) (@eq_refl bool true) (Arithmetic.nat_range
  a) H))) (fun H1 : lt O a => Arithmetic.absurd_bound (Arithmetic.stated (Z.le Z0 (Zneg xH))
  (Arithmetic.check_correct (Arithmetic.NatAtom a (Arithmetic.NatAtom b Arithmetic.NoAtom)) (Arithmetic.Premise
  (Zpos xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer
  Z0) (Arithmetic.NatToZ (Arithmetic.Atom Arithmetic.Unary (S O)))) (Arithmetic.Premise (Zpos
  xH) (Arithmetic.Is Arithmetic.Unary Arithmetic.Below (Arithmetic.Literal Arithmetic.Unary O)
  (Arithmetic.Atom Arithmetic.Unary O)) (Arithmetic.Premise (Zneg xH) (Arithmetic.Is Arithmetic.Unary
  Arithmetic.Equal (Arithmetic.Add Arithmetic.Unary (Arithmetic.Atom Arithmetic.Unary O) (Arithmetic.Atom
  Arithmetic.Unary (S O))) (Arithmetic.Literal Arithmetic.Unary O)) Arithmetic.NoPremise))) (Zpos
  xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer
  Z0) (Arithmetic.Literal Arithmetic.Integer (Zneg xH))) (@eq_refl bool true) (Arithmetic.nat_range
  b) H1 H)))))) Pool.Here (Certificate.Close hprop himp star Pool.All)) in let G : hprop := pure
  (@eq nat a O) in Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies
  hprop himp star steps G => met)) : himp emp (pure (@eq nat a O)))). Qed.

Lemma decimal : fact (a + 12345 + 67890 = 67890 + (12345 + a)).
Proof. (exact ((let t : nat := Init.Nat.add (Init.Nat.add a (Init.Nat.of_num_uint (Number.UIntDecimal
  (Decimal.D1 (Decimal.D2 (Decimal.D3 (Decimal.D4 (Decimal.D5 Decimal.Nil)))))))) (Init.Nat.of_num_uint
  (Number.UIntDecimal (Decimal.D6 (Decimal.D7 (Decimal.D8 (Decimal.D9 (Decimal.D0 Decimal.Nil)))))))
  in let t0 : nat := Init.Nat.add (Init.Nat.of_num_uint (Number.UIntDecimal (Decimal.D6 (Decimal.D7
  (Decimal.D8 (Decimal.D9 (Decimal.D0 Decimal.Nil))))))) (Init.Nat.add (Init.Nat.of_num_uint
  (Number.UIntDecimal (Decimal.D1 (Decimal.D2 (Decimal.D3 (Decimal.D4 (Decimal.D5 Decimal.Nil)))))))
  a) in let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star (Pool.Emp
  hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (@eq nat t t0)) (@sep_pure_intro
  hprop himp star (pure (@eq nat t t0)) (@eq nat t t0) emp (heap_pure (@eq nat t t0)) (Equality.mirror
  nat t0 t (Arithmetic.stated (@eq nat t0 t) (Arithmetic.check_correct (Arithmetic.NatAtom a
  Arithmetic.NoAtom) Arithmetic.NoPremise (Zpos xH) (Arithmetic.Is Arithmetic.Unary Arithmetic.Equal
  (Arithmetic.Add Arithmetic.Unary (Arithmetic.Digits (Decimal.D6 (Decimal.D7 (Decimal.D8 (Decimal.D9
  (Decimal.D0 Decimal.Nil)))))) (Arithmetic.Add Arithmetic.Unary (Arithmetic.Digits (Decimal.D1
  (Decimal.D2 (Decimal.D3 (Decimal.D4 (Decimal.D5 Decimal.Nil)))))) (Arithmetic.Atom Arithmetic.Unary
  O))) (Arithmetic.Add Arithmetic.Unary (Arithmetic.Add Arithmetic.Unary (Arithmetic.Atom Arithmetic.Unary
  O) (Arithmetic.Digits (Decimal.D1 (Decimal.D2 (Decimal.D3 (Decimal.D4 (Decimal.D5 Decimal.Nil)))))))
  (Arithmetic.Digits (Decimal.D6 (Decimal.D7 (Decimal.D8 (Decimal.D9 (Decimal.D0 Decimal.Nil))))))))
  (@eq_refl bool true))))) Pool.Here (Certificate.Close hprop himp star Pool.All)) in let G :
  hprop := pure (@eq nat t t0) in Certificate.check hprop himp star emp heap_logic steps G (fun
  met : Certificate.supplies hprop himp star steps G => met)) : himp emp (pure (@eq nat (Init.Nat.add
  (Init.Nat.add a (Init.Nat.of_num_uint (Number.UIntDecimal (Decimal.D1 (Decimal.D2 (Decimal.D3
  (Decimal.D4 (Decimal.D5 Decimal.Nil)))))))) (Init.Nat.of_num_uint (Number.UIntDecimal (Decimal.D6
  (Decimal.D7 (Decimal.D8 (Decimal.D9 (Decimal.D0 Decimal.Nil)))))))) (Init.Nat.add (Init.Nat.of_num_uint
  (Number.UIntDecimal (Decimal.D6 (Decimal.D7 (Decimal.D8 (Decimal.D9 (Decimal.D0 Decimal.Nil)))))))
  (Init.Nat.add (Init.Nat.of_num_uint (Number.UIntDecimal (Decimal.D1 (Decimal.D2 (Decimal.D3
  (Decimal.D4 (Decimal.D5 Decimal.Nil))))))) a)))))). Qed.

Lemma scaled : fact (2 * S a = a + a + 2).
Proof. (exact ((let t : hprop := pure (@eq nat (Init.Nat.mul (S (S O)) (S a)) (Init.Nat.add (Init.Nat.add
  a a) (S (S O)))) in let steps : Certificate.script hprop himp star := Certificate.Then hprop
  himp star (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp t (@sep_pure_intro
  hprop himp star t (@eq nat (Init.Nat.mul (S (S O)) (S a)) (Init.Nat.add (Init.Nat.add a a)
  (S (S O)))) emp (heap_pure (@eq nat (Init.Nat.mul (S (S O)) (S a)) (Init.Nat.add (Init.Nat.add
  a a) (S (S O))))) (Equality.mirror nat (Init.Nat.add (Init.Nat.add a a) (S (S O))) (Init.Nat.mul
  (S (S O)) (S a)) (Arithmetic.stated (@eq nat (Init.Nat.add (Init.Nat.add a a) (S (S O))) (Init.Nat.mul
  (S (S O)) (S a))) (Arithmetic.check_correct (Arithmetic.NatAtom a Arithmetic.NoAtom) Arithmetic.NoPremise
  (Zpos xH) (Arithmetic.Is Arithmetic.Unary Arithmetic.Equal (Arithmetic.Add Arithmetic.Unary
  (Arithmetic.Add Arithmetic.Unary (Arithmetic.Atom Arithmetic.Unary O) (Arithmetic.Atom Arithmetic.Unary
  O)) (Arithmetic.Literal Arithmetic.Unary (S (S O)))) (Arithmetic.Mul Arithmetic.Unary (Arithmetic.Literal
  Arithmetic.Unary (S (S O))) (Arithmetic.Succ (Arithmetic.Atom Arithmetic.Unary O)))) (@eq_refl
  bool true))))) Pool.Here (Certificate.Close hprop himp star Pool.All)) in let G : hprop :=
  t in Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies
  hprop himp star steps G => met)) : himp emp (pure (@eq nat (Init.Nat.mul (S (S O)) (S a)) (Init.Nat.add
  (Init.Nat.add a a) (S (S O))))))). Qed.

Lemma difference_bounded : fact (a - b <= a).
Proof. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (le (Init.Nat.sub
  a b) a)) (@sep_pure_intro hprop himp star (pure (le (Init.Nat.sub a b) a)) (le (Init.Nat.sub
  a b) a) emp (heap_pure (le (Init.Nat.sub a b) a)) (@proj1 (le (Init.Nat.sub a b) a) (le a (Nat.add
  (Init.Nat.sub a b) b)) (Arithmetic.nat_sub_bounds a b))) Pool.Here (Certificate.Close hprop
  himp star Pool.All)) in let G : hprop := pure (le (Init.Nat.sub a b) a) in Certificate.check
  hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps
  G => met)) : himp emp (pure (le (Init.Nat.sub a b) a)))). Qed.

Lemma difference_exact : b <= a -> fact (a - b + b = a).
Proof. intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (@eq nat (Init.Nat.add
  (Init.Nat.sub a b) b) a)) (@sep_pure_intro hprop himp star (pure (@eq nat (Init.Nat.add (Init.Nat.sub
  a b) b) a)) (@eq nat (Init.Nat.add (Init.Nat.sub a b) b) a) emp (heap_pure (@eq nat (Init.Nat.add
  (Init.Nat.sub a b) b) a)) (Arithmetic.nat_sub_exact a b H)) Pool.Here (Certificate.Close hprop
  himp star Pool.All)) in let G : hprop := pure (@eq nat (Init.Nat.add (Init.Nat.sub a b) b)
  a) in Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies
  hprop himp star steps G => met)) : himp emp (pure (@eq nat (Init.Nat.add (Init.Nat.sub a b)
  b) a)))). Qed.

Lemma difference_truncated : a <= b -> fact (a - b = 0).
Proof. intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (@eq nat (Init.Nat.sub
  a b) O)) (@sep_pure_intro hprop himp star (pure (@eq nat (Init.Nat.sub a b) O)) (@eq nat (Init.Nat.sub
  a b) O) emp (heap_pure (@eq nat (Init.Nat.sub a b) O)) (Arithmetic.nat_sub_truncated a b H))
  Pool.Here (Certificate.Close hprop himp star Pool.All)) in let G : hprop := pure (@eq nat (Init.Nat.sub
  a b) O) in Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies
  hprop himp star steps G => met)) : himp emp (pure (@eq nat (Init.Nat.sub a b) O)))). Qed.
End Naturals.

Section Binary.
Local Open Scope N_scope.
Context (a b c : N).

Lemma N_orders : a > b -> b >= 2 * c -> fact (a > c /\ a >= 2 * c /\ c < a).
Proof. intros. (exact ((Certificate.proof_of (let t : hprop := pure (and (N.gt a c) (and (N.ge a (N.mul (Npos
  (xO xH)) c)) (N.lt c a))) in let t0 : Arithmetic.formula := Arithmetic.Is Arithmetic.Binary
  Arithmetic.AtLeast (Arithmetic.Atom Arithmetic.Binary (S O)) (Arithmetic.Mul Arithmetic.Binary
  (Arithmetic.Literal Arithmetic.Binary (Npos (xO xH))) (Arithmetic.Atom Arithmetic.Binary (S
  (S O)))) in let t1 : Arithmetic.premises := Arithmetic.Premise (Zpos xH) t0 (Arithmetic.Premise
  (Zpos (xO xH)) (Arithmetic.Is Arithmetic.Binary Arithmetic.Above (Arithmetic.Atom Arithmetic.Binary
  O) (Arithmetic.Atom Arithmetic.Binary (S O))) Arithmetic.NoPremise) in Certificate.Claim (himp
  emp t) (let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp t (@sep_pure_intro hprop
  himp star t (and (N.gt a c) (and (N.ge a (N.mul (Npos (xO xH)) c)) (N.lt c a))) emp (heap_pure
  (and (N.gt a c) (and (N.ge a (N.mul (Npos (xO xH)) c)) (N.lt c a)))) (@conj (N.gt a c) (and
  (N.ge a (N.mul (Npos (xO xH)) c)) (N.lt c a)) (Arithmetic.by_contradiction Arithmetic.Binary
  Arithmetic.Above a c (fun H1 : not (N.gt a c) => Arithmetic.absurd_bound (Arithmetic.stated
  (Z.le Z0 (Zneg xH)) (Arithmetic.check_correct (Arithmetic.NAtom a (Arithmetic.NAtom b (Arithmetic.NAtom
  c Arithmetic.NoAtom))) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost
  (Arithmetic.Literal Arithmetic.Integer Z0) (Arithmetic.NToZ (Arithmetic.Atom Arithmetic.Binary
  (S O)))) (Arithmetic.Premise (Zpos (xO xH)) (Arithmetic.IsNot Arithmetic.Binary Arithmetic.Above
  (Arithmetic.Atom Arithmetic.Binary O) (Arithmetic.Atom Arithmetic.Binary (S (S O)))) t1)) (Zpos
  (xO xH)) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer
  Z0) (Arithmetic.Literal Arithmetic.Integer (Zneg xH))) (@eq_refl bool true) (Arithmetic.N_range
  b) H1 H0 H)))) (@conj (N.ge a (N.mul (Npos (xO xH)) c)) (N.lt c a) (Arithmetic.by_contradiction
  Arithmetic.Binary Arithmetic.AtLeast a (N.mul (Npos (xO xH)) c) (fun H1 : not (N.ge a (N.mul
  (Npos (xO xH)) c)) => Arithmetic.absurd_bound (Arithmetic.stated (Z.le Z0 (Zneg xH)) (Arithmetic.check_correct
  (Arithmetic.NAtom a (Arithmetic.NAtom b (Arithmetic.NAtom c Arithmetic.NoAtom))) (Arithmetic.Premise
  (Zpos xH) (Arithmetic.IsNot Arithmetic.Binary Arithmetic.AtLeast (Arithmetic.Atom Arithmetic.Binary
  O) (Arithmetic.Mul Arithmetic.Binary (Arithmetic.Literal Arithmetic.Binary (Npos (xO xH)))
  (Arithmetic.Atom Arithmetic.Binary (S (S O))))) (Arithmetic.Premise (Zpos xH) t0 (Arithmetic.Premise
  (Zpos xH) (Arithmetic.Is Arithmetic.Binary Arithmetic.Above (Arithmetic.Atom Arithmetic.Binary
  O) (Arithmetic.Atom Arithmetic.Binary (S O))) Arithmetic.NoPremise))) (Zpos (xO xH)) (Arithmetic.Is
  Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer Z0) (Arithmetic.Literal
  Arithmetic.Integer (Zneg xH))) (@eq_refl bool true) H1 H0 H)))) (Arithmetic.by_contradiction
  Arithmetic.Binary Arithmetic.Below c a (fun H1 : not (N.lt c a) => Arithmetic.absurd_bound
  (Arithmetic.stated (Z.le Z0 (Zneg xH)) (Arithmetic.check_correct (Arithmetic.NAtom a (Arithmetic.NAtom
  b (Arithmetic.NAtom c Arithmetic.NoAtom))) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Integer
  Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer Z0) (Arithmetic.NToZ (Arithmetic.Atom
  Arithmetic.Binary (S O)))) (Arithmetic.Premise (Zpos (xO xH)) (Arithmetic.IsNot Arithmetic.Binary
  Arithmetic.Below (Arithmetic.Atom Arithmetic.Binary (S (S O))) (Arithmetic.Atom Arithmetic.Binary
  O)) t1)) (Zpos (xO xH)) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal
  Arithmetic.Integer Z0) (Arithmetic.Literal Arithmetic.Integer (Zneg xH))) (@eq_refl bool true)
  (Arithmetic.N_range b) H1 H0 H))))))) Pool.Here (Certificate.Close hprop himp star Pool.All))
  in let G : hprop := t in Certificate.check hprop himp star emp heap_logic steps G (fun met
  : Certificate.supplies hprop himp star steps G => met)))) : himp emp (pure (and (N.gt a c)
  (and (N.ge a (N.mul (Npos (xO xH)) c)) (N.lt c a)))))). Qed.

Lemma N_difference_bounded : fact (a - b <= a).
Proof. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (N.le (N.sub a b)
  a)) (@sep_pure_intro hprop himp star (pure (N.le (N.sub a b) a)) (N.le (N.sub a b) a) emp (heap_pure
  (N.le (N.sub a b) a)) (@proj1 (N.le (N.sub a b) a) (N.le a (N.add (N.sub a b) b)) (Arithmetic.N_sub_bounds
  a b))) Pool.Here (Certificate.Close hprop himp star Pool.All)) in let G : hprop := pure (N.le
  (N.sub a b) a) in Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies
  hprop himp star steps G => met)) : himp emp (pure (N.le (N.sub a b) a)))). Qed.

Lemma N_difference_exact : b <= a -> fact (a - b + b = a).
Proof. intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (@eq N (N.add (N.sub
  a b) b) a)) (@sep_pure_intro hprop himp star (pure (@eq N (N.add (N.sub a b) b) a)) (@eq N
  (N.add (N.sub a b) b) a) emp (heap_pure (@eq N (N.add (N.sub a b) b) a)) (Arithmetic.N_sub_exact
  a b H)) Pool.Here (Certificate.Close hprop himp star Pool.All)) in let G : hprop := pure (@eq
  N (N.add (N.sub a b) b) a) in Certificate.check hprop himp star emp heap_logic steps G (fun
  met : Certificate.supplies hprop himp star steps G => met)) : himp emp (pure (@eq N (N.add
  (N.sub a b) b) a)))). Qed.

Lemma N_difference_truncated : a <= b -> fact (a - b = 0).
Proof. intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (@eq N (N.sub a b)
  N0)) (@sep_pure_intro hprop himp star (pure (@eq N (N.sub a b) N0)) (@eq N (N.sub a b) N0)
  emp (heap_pure (@eq N (N.sub a b) N0)) (Arithmetic.N_sub_truncated a b H)) Pool.Here (Certificate.Close
  hprop himp star Pool.All)) in let G : hprop := pure (@eq N (N.sub a b) N0) in Certificate.check
  hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps
  G => met)) : himp emp (pure (@eq N (N.sub a b) N0)))). Qed.

Lemma N_casts : fact (N.of_nat (N.to_nat a) = a).
Proof. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (@eq N (N.of_nat (N.to_nat
  a)) a)) (@sep_pure_intro hprop himp star (pure (@eq N (N.of_nat (N.to_nat a)) a)) (@eq N (N.of_nat
  (N.to_nat a)) a) emp (heap_pure (@eq N (N.of_nat (N.to_nat a)) a)) (Arithmetic.stated (@eq
  N (N.of_nat (N.to_nat a)) a) (Arithmetic.check_correct (Arithmetic.NAtom a Arithmetic.NoAtom)
  Arithmetic.NoPremise (Zpos xH) (Arithmetic.Is Arithmetic.Binary Arithmetic.Equal (Arithmetic.NatToN
  (Arithmetic.NToNat (Arithmetic.Atom Arithmetic.Binary O))) (Arithmetic.Atom Arithmetic.Binary
  O)) (@eq_refl bool true)))) Pool.Here (Certificate.Close hprop himp star Pool.All)) in let
  G : hprop := pure (@eq N (N.of_nat (N.to_nat a)) a) in Certificate.check hprop himp star emp
  heap_logic steps G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp
  emp (pure (@eq N (N.of_nat (N.to_nat a)) a)))). Qed.
End Binary.

Section Integers.
Local Open Scope Z_scope.
Context (a b c : Z).

Lemma Z_orders : a > b -> b >= c -> fact (a > c /\ a >= c /\ c - a < 0).
Proof. intros. (exact ((let t : Arithmetic.premises := Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Integer
  Arithmetic.AtLeast (Arithmetic.Atom Arithmetic.Integer (S O)) (Arithmetic.Atom Arithmetic.Integer
  (S (S O)))) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.Above
  (Arithmetic.Atom Arithmetic.Integer O) (Arithmetic.Atom Arithmetic.Integer (S O))) Arithmetic.NoPremise)
  in let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star (Pool.Emp
  hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (and (Z.gt a c) (and (Z.ge a
  c) (Z.lt (Z.sub c a) Z0)))) (@sep_pure_intro hprop himp star (pure (and (Z.gt a c) (and (Z.ge
  a c) (Z.lt (Z.sub c a) Z0)))) (and (Z.gt a c) (and (Z.ge a c) (Z.lt (Z.sub c a) Z0))) emp (heap_pure
  (and (Z.gt a c) (and (Z.ge a c) (Z.lt (Z.sub c a) Z0)))) (@conj (Z.gt a c) (and (Z.ge a c)
  (Z.lt (Z.sub c a) Z0)) (Arithmetic.by_contradiction Arithmetic.Integer Arithmetic.Above a c
  (fun H1 : not (Z.gt a c) => Arithmetic.absurd_bound (Arithmetic.stated (Z.le Z0 (Zneg xH))
  (Arithmetic.check_correct (Arithmetic.ZAtom a (Arithmetic.ZAtom b (Arithmetic.ZAtom c Arithmetic.NoAtom)))
  (Arithmetic.Premise (Zpos xH) (Arithmetic.IsNot Arithmetic.Integer Arithmetic.Above (Arithmetic.Atom
  Arithmetic.Integer O) (Arithmetic.Atom Arithmetic.Integer (S (S O)))) t) (Zpos xH) (Arithmetic.Is
  Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer Z0) (Arithmetic.Literal
  Arithmetic.Integer (Zneg xH))) (@eq_refl bool true) H1 H0 H)))) (@conj (Z.ge a c) (Z.lt (Z.sub
  c a) Z0) (Arithmetic.by_contradiction Arithmetic.Integer Arithmetic.AtLeast a c (fun H1 : not
  (Z.ge a c) => Arithmetic.absurd_bound (Arithmetic.stated (Z.le Z0 (Zneg xH)) (Arithmetic.check_correct
  (Arithmetic.ZAtom a (Arithmetic.ZAtom b (Arithmetic.ZAtom c Arithmetic.NoAtom))) (Arithmetic.Premise
  (Zpos xH) (Arithmetic.IsNot Arithmetic.Integer Arithmetic.AtLeast (Arithmetic.Atom Arithmetic.Integer
  O) (Arithmetic.Atom Arithmetic.Integer (S (S O)))) t) (Zpos (xO xH)) (Arithmetic.Is Arithmetic.Integer
  Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer Z0) (Arithmetic.Literal Arithmetic.Integer
  (Zneg xH))) (@eq_refl bool true) H1 H0 H)))) (Arithmetic.by_contradiction Arithmetic.Integer
  Arithmetic.Below (Z.sub c a) Z0 (fun H1 : not (Z.lt (Z.sub c a) Z0) => Arithmetic.absurd_bound
  (Arithmetic.stated (Z.le Z0 (Zneg xH)) (Arithmetic.check_correct (Arithmetic.ZAtom a (Arithmetic.ZAtom
  b (Arithmetic.ZAtom c Arithmetic.NoAtom))) (Arithmetic.Premise (Zpos xH) (Arithmetic.IsNot
  Arithmetic.Integer Arithmetic.Below (Arithmetic.ZSub (Arithmetic.Atom Arithmetic.Integer (S
  (S O))) (Arithmetic.Atom Arithmetic.Integer O)) (Arithmetic.Literal Arithmetic.Integer Z0))
  t) (Zpos xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer
  Z0) (Arithmetic.Literal Arithmetic.Integer (Zneg xH))) (@eq_refl bool true) H1 H0 H)))))))
  Pool.Here (Certificate.Close hprop himp star Pool.All)) in let G : hprop := pure (and (Z.gt
  a c) (and (Z.ge a c) (Z.lt (Z.sub c a) Z0))) in Certificate.check hprop himp star emp heap_logic
  steps G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp emp (pure (and
  (Z.gt a c) (and (Z.ge a c) (Z.lt (Z.sub c a) Z0)))))). Qed.

Lemma opposite : fact (- a + 3 * a = a + a).
Proof. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (@eq Z (Z.add (Z.opp
  a) (Z.mul (Zpos (xI xH)) a)) (Z.add a a))) (@sep_pure_intro hprop himp star (pure (@eq Z (Z.add
  (Z.opp a) (Z.mul (Zpos (xI xH)) a)) (Z.add a a))) (@eq Z (Z.add (Z.opp a) (Z.mul (Zpos (xI
  xH)) a)) (Z.add a a)) emp (heap_pure (@eq Z (Z.add (Z.opp a) (Z.mul (Zpos (xI xH)) a)) (Z.add
  a a))) (Equality.mirror Z (Z.add a a) (Z.add (Z.opp a) (Z.mul (Zpos (xI xH)) a)) (Arithmetic.stated
  (@eq Z (Z.add a a) (Z.add (Z.opp a) (Z.mul (Zpos (xI xH)) a))) (Arithmetic.check_correct (Arithmetic.ZAtom
  a Arithmetic.NoAtom) Arithmetic.NoPremise (Zpos xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.Equal
  (Arithmetic.Add Arithmetic.Integer (Arithmetic.Atom Arithmetic.Integer O) (Arithmetic.Atom
  Arithmetic.Integer O)) (Arithmetic.Add Arithmetic.Integer (Arithmetic.Opp (Arithmetic.Atom
  Arithmetic.Integer O)) (Arithmetic.Mul Arithmetic.Integer (Arithmetic.Literal Arithmetic.Integer
  (Zpos (xI xH))) (Arithmetic.Atom Arithmetic.Integer O)))) (@eq_refl bool true))))) Pool.Here
  (Certificate.Close hprop himp star Pool.All)) in let G : hprop := pure (@eq Z (Z.add (Z.opp
  a) (Z.mul (Zpos (xI xH)) a)) (Z.add a a)) in Certificate.check hprop himp star emp heap_logic
  steps G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp emp (pure (@eq
  Z (Z.add (Z.opp a) (Z.mul (Zpos (xI xH)) a)) (Z.add a a))))). Qed.

Lemma Z_casts : 0 <= a -> fact (Z.of_nat (Z.to_nat a) = Z.of_N (Z.to_N a)).
Proof. intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (@eq Z (Z.of_nat (Z.to_nat
  a)) (Z.of_N (Z.to_N a)))) (@sep_pure_intro hprop himp star (pure (@eq Z (Z.of_nat (Z.to_nat
  a)) (Z.of_N (Z.to_N a)))) (@eq Z (Z.of_nat (Z.to_nat a)) (Z.of_N (Z.to_N a))) emp (heap_pure
  (@eq Z (Z.of_nat (Z.to_nat a)) (Z.of_N (Z.to_N a)))) (Equality.chain Z (Z.of_nat (Z.to_nat
  a)) a (Z.of_N (Z.to_N a)) (Arithmetic.to_nat_exact a H) (Equality.mirror Z (Z.of_N (Z.to_N
  a)) a (Arithmetic.to_N_exact a H)))) Pool.Here (Certificate.Close hprop himp star Pool.All))
  in let G : hprop := pure (@eq Z (Z.of_nat (Z.to_nat a)) (Z.of_N (Z.to_N a))) in Certificate.check
  hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps
  G => met)) : himp emp (pure (@eq Z (Z.of_nat (Z.to_nat a)) (Z.of_N (Z.to_N a)))))). Qed.
End Integers.

Section Words.
Local Open Scope word_scope.
Context (p q : word).

Lemma word_sum : q = p - 1 -> fact (q + 1 = 1 * p).
Proof. intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (@eq word (wadd q
  (of_Z (Zpos xH))) (wmul (of_Z (Zpos xH)) p))) (@sep_pure_intro hprop himp star (pure (@eq word
  (wadd q (of_Z (Zpos xH))) (wmul (of_Z (Zpos xH)) p))) (@eq word (wadd q (of_Z (Zpos xH))) (wmul
  (of_Z (Zpos xH)) p)) emp (heap_pure (@eq word (wadd q (of_Z (Zpos xH))) (wmul (of_Z (Zpos xH))
  p))) (Equality.chain word (wadd q (of_Z (Zpos xH))) p (wmul (of_Z (Zpos xH)) p) (Arithmetic.stated
  (@eq word (wadd q (of_Z (Zpos xH))) p) (Arithmetic.check_correct (Arithmetic.WordAtom q (Arithmetic.WordAtom
  p Arithmetic.NoAtom)) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Machine Arithmetic.Equal
  (Arithmetic.Atom Arithmetic.Machine O) (Arithmetic.WordSub (Arithmetic.Atom Arithmetic.Machine
  (S O)) (Arithmetic.ZToWord (Arithmetic.Literal Arithmetic.Integer (Zpos xH))))) Arithmetic.NoPremise)
  (Zpos xH) (Arithmetic.Is Arithmetic.Machine Arithmetic.Equal (Arithmetic.Add Arithmetic.Machine
  (Arithmetic.Atom Arithmetic.Machine O) (Arithmetic.ZToWord (Arithmetic.Literal Arithmetic.Integer
  (Zpos xH)))) (Arithmetic.Atom Arithmetic.Machine (S O))) (@eq_refl bool true) H)) (Equality.mirror
  word (wmul (of_Z (Zpos xH)) p) p (Arithmetic.stated (@eq word (wmul (of_Z (Zpos xH)) p) p)
  (Arithmetic.check_correct (Arithmetic.WordAtom p Arithmetic.NoAtom) Arithmetic.NoPremise (Zpos
  xH) (Arithmetic.Is Arithmetic.Machine Arithmetic.Equal (Arithmetic.Mul Arithmetic.Machine (Arithmetic.ZToWord
  (Arithmetic.Literal Arithmetic.Integer (Zpos xH))) (Arithmetic.Atom Arithmetic.Machine O))
  (Arithmetic.Atom Arithmetic.Machine O)) (@eq_refl bool true)))))) Pool.Here (Certificate.Close
  hprop himp star Pool.All)) in let G : hprop := pure (@eq word (wadd q (of_Z (Zpos xH))) (wmul
  (of_Z (Zpos xH)) p)) in Certificate.check hprop himp star emp heap_logic steps G (fun met :
  Certificate.supplies hprop himp star steps G => met)) : himp emp (pure (@eq word (wadd q (of_Z
  (Zpos xH))) (wmul (of_Z (Zpos xH)) p))))). Qed.

Lemma word_apart : fact (p + 1 <> p).
Proof. (exact ((let t : Z := Zneg (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO
  (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO xH)))))))))))))))))))))))))))))))
  in let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star (Pool.Emp
  hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (not (@eq word (wadd p (of_Z
  (Zpos xH))) p))) (@sep_pure_intro hprop himp star (pure (not (@eq word (wadd p (of_Z (Zpos
  xH))) p))) (not (@eq word (wadd p (of_Z (Zpos xH))) p)) emp (heap_pure (not (@eq word (wadd
  p (of_Z (Zpos xH))) p))) (fun H : @eq word (wadd p (of_Z (Zpos xH))) p => Arithmetic.absurd_word
  (Arithmetic.stated (@eq word (of_Z t) (of_Z Z0)) (Arithmetic.check_correct (Arithmetic.WordAtom
  p Arithmetic.NoAtom) (Arithmetic.Premise t (Arithmetic.Is Arithmetic.Machine Arithmetic.Equal
  (Arithmetic.Add Arithmetic.Machine (Arithmetic.Atom Arithmetic.Machine O) (Arithmetic.ZToWord
  (Arithmetic.Literal Arithmetic.Integer (Zpos xH)))) (Arithmetic.Atom Arithmetic.Machine O))
  Arithmetic.NoPremise) (Zpos xH) (Arithmetic.Is Arithmetic.Machine Arithmetic.Equal (Arithmetic.ZToWord
  (Arithmetic.Literal Arithmetic.Integer t)) (Arithmetic.ZToWord (Arithmetic.Literal Arithmetic.Integer
  Z0))) (@eq_refl bool true) H)))) Pool.Here (Certificate.Close hprop himp star Pool.All)) in
  let G : hprop := pure (not (@eq word (wadd p (of_Z (Zpos xH))) p)) in Certificate.check hprop
  himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps G =>
  met)) : himp emp (pure (not (@eq word (wadd p (of_Z (Zpos xH))) p))))). Qed.

Lemma word_known : p = 1 -> fact (to_Z p = 1%Z).
Proof. intros. (exact ((let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (@eq Z (to_Z p) (Zpos
  xH))) (@sep_pure_intro hprop himp star (pure (@eq Z (to_Z p) (Zpos xH))) (@eq Z (to_Z p) (Zpos
  xH)) emp (heap_pure (@eq Z (to_Z p) (Zpos xH))) (Arithmetic.known_word p (Zpos xH) (@eq_refl
  bool true) H)) Pool.Here (Certificate.Close hprop himp star Pool.All)) in let G : hprop :=
  pure (@eq Z (to_Z p) (Zpos xH)) in Certificate.check hprop himp star emp heap_logic steps G
  (fun met : Certificate.supplies hprop himp star steps G => met)) : himp emp (pure (@eq Z (to_Z
  p) (Zpos xH))))). Qed.

Lemma word_successor : p < q -> fact (p + 1 <= q).
Proof. intros. (exact ((let goal : Prop := himp emp (pure (wle (wadd p (of_Z (Zpos xH))) q)) in let t : Z
  := Zpos (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO
  (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO (xO xH)))))))))))))))))))))))))))))))) in let proof
  : goal := let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Derive hprop himp star Pool.Unit emp (pure (wle (wadd p (of_Z
  (Zpos xH))) q)) (@sep_pure_intro hprop himp star (pure (wle (wadd p (of_Z (Zpos xH))) q)) (wle
  (wadd p (of_Z (Zpos xH))) q) emp (heap_pure (wle (wadd p (of_Z (Zpos xH))) q)) (Arithmetic.by_contradiction
  Arithmetic.Integer Arithmetic.AtMost (to_Z (wadd p (of_Z (Zpos xH)))) (to_Z q) (fun H0 : not
  (wle (wadd p (of_Z (Zpos xH))) q) => Arithmetic.absurd_bound (Arithmetic.stated (Z.le Z0 (Zneg
  xH)) (Arithmetic.check_correct (Arithmetic.ZAtom (to_Z p) (Arithmetic.ZAtom (to_Z q) (Arithmetic.ZAtom
  (to_Z (wadd p (of_Z (Zpos xH)))) Arithmetic.NoAtom))) (Arithmetic.Premise (Zpos xH) (Arithmetic.IsNot
  Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Atom Arithmetic.Integer (S (S O))) (Arithmetic.Atom
  Arithmetic.Integer (S O))) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Integer
  Arithmetic.Equal (Arithmetic.Add Arithmetic.Integer (Arithmetic.Literal Arithmetic.Integer
  (Zpos xH)) (Arithmetic.Atom Arithmetic.Integer O)) (Arithmetic.Atom Arithmetic.Integer (S (S
  O)))) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.Below (Arithmetic.Atom
  Arithmetic.Integer O) (Arithmetic.Atom Arithmetic.Integer (S O))) Arithmetic.NoPremise))) (Zpos
  xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer
  Z0) (Arithmetic.Literal Arithmetic.Integer (Zneg xH))) (@eq_refl bool true) H0 (Equality.mirror
  Z (to_Z (wadd p (of_Z (Zpos xH)))) (Z.add (Zpos xH) (to_Z p)) (Arithmetic.no_wraparound (wadd
  p (of_Z (Zpos xH))) (Z.add (Zpos xH) (to_Z p)) (Arithmetic.by_contradiction Arithmetic.Integer
  Arithmetic.AtMost Z0 (Z.add (Zpos xH) (to_Z p)) (fun H : not (Z.le Z0 (Z.add (Zpos xH) (to_Z
  p))) => Arithmetic.absurd_bound (Arithmetic.stated (Z.le Z0 (Zneg xH)) (Arithmetic.check_correct
  (Arithmetic.ZAtom (to_Z p) Arithmetic.NoAtom) (Arithmetic.Premise (Zpos xH) (Arithmetic.IsNot
  Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer Z0) (Arithmetic.Add
  Arithmetic.Integer (Arithmetic.Literal Arithmetic.Integer (Zpos xH)) (Arithmetic.Atom Arithmetic.Integer
  O))) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal
  Arithmetic.Integer Z0) (Arithmetic.Atom Arithmetic.Integer O)) Arithmetic.NoPremise)) (Zpos
  (xO xH)) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer
  Z0) (Arithmetic.Literal Arithmetic.Integer (Zneg xH))) (@eq_refl bool true) H (@proj1 (Z.le
  Z0 (to_Z p)) (Z.lt (to_Z p) t) (@proj2 (@eq word (of_Z (to_Z p)) p) (and (Z.le Z0 (to_Z p))
  (Z.lt (to_Z p) t)) (Arithmetic.word_facts p))))))) (Arithmetic.by_contradiction Arithmetic.Integer
  Arithmetic.Below (Z.add (Zpos xH) (to_Z p)) t (fun H1 : not (Z.lt (Z.add (Zpos xH) (to_Z p))
  t) => Arithmetic.absurd_bound (Arithmetic.stated (Z.le Z0 (Zneg xH)) (Arithmetic.check_correct
  (Arithmetic.ZAtom (to_Z q) (Arithmetic.ZAtom (to_Z p) Arithmetic.NoAtom)) (Arithmetic.Premise
  (Zpos xH) (Arithmetic.IsNot Arithmetic.Integer Arithmetic.Below (Arithmetic.Add Arithmetic.Integer
  (Arithmetic.Literal Arithmetic.Integer (Zpos xH)) (Arithmetic.Atom Arithmetic.Integer (S O)))
  (Arithmetic.Literal Arithmetic.Integer t)) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Integer
  Arithmetic.Below (Arithmetic.Atom Arithmetic.Integer (S O)) (Arithmetic.Atom Arithmetic.Integer
  O)) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.Below (Arithmetic.Atom
  Arithmetic.Integer O) (Arithmetic.Literal Arithmetic.Integer t)) Arithmetic.NoPremise))) (Zpos
  xH) (Arithmetic.Is Arithmetic.Integer Arithmetic.AtMost (Arithmetic.Literal Arithmetic.Integer
  Z0) (Arithmetic.Literal Arithmetic.Integer (Zneg xH))) (@eq_refl bool true) H1 H (@proj2 (Z.le
  Z0 (to_Z q)) (Z.lt (to_Z q) t) (@proj2 (@eq word (of_Z (to_Z q)) q) (and (Z.le Z0 (to_Z q))
  (Z.lt (to_Z q) t)) (Arithmetic.word_facts q))))))) (Equality.mirror word (of_Z (Z.add (Zpos
  xH) (to_Z p))) (wadd p (of_Z (Zpos xH))) (Arithmetic.stated (@eq word (of_Z (Z.add (Zpos xH)
  (to_Z p))) (wadd p (of_Z (Zpos xH)))) (Arithmetic.check_correct (Arithmetic.ZAtom (to_Z p)
  (Arithmetic.WordAtom p Arithmetic.NoAtom)) (Arithmetic.Premise (Zpos xH) (Arithmetic.Is Arithmetic.Machine
  Arithmetic.Equal (Arithmetic.ZToWord (Arithmetic.Atom Arithmetic.Integer O)) (Arithmetic.Atom
  Arithmetic.Machine (S O))) Arithmetic.NoPremise) (Zpos xH) (Arithmetic.Is Arithmetic.Machine
  Arithmetic.Equal (Arithmetic.ZToWord (Arithmetic.Add Arithmetic.Integer (Arithmetic.Literal
  Arithmetic.Integer (Zpos xH)) (Arithmetic.Atom Arithmetic.Integer O))) (Arithmetic.Add Arithmetic.Machine
  (Arithmetic.Atom Arithmetic.Machine (S O)) (Arithmetic.ZToWord (Arithmetic.Literal Arithmetic.Integer
  (Zpos xH))))) (@eq_refl bool true) (@proj1 (@eq word (of_Z (to_Z p)) p) (and (Z.le Z0 (to_Z
  p)) (Z.lt (to_Z p) t)) (Arithmetic.word_facts p))))))) H))))) Pool.Here (Certificate.Close
  hprop himp star Pool.All)) in let G : hprop := pure (wle (wadd p (of_Z (Zpos xH))) q) in Certificate.check
  hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps
  G => met) in proof) : himp emp (pure (wle (wadd p (of_Z (Zpos xH))) q)))). Qed.
End Words.

(* Each hint and law that is accepted has an effect. *)
From Coq Require Import List Lia Setoid Morphisms.
From Specular Require Import Heap.
Import ListNotations.

Section Unfolding.
Context (A B : hprop) (pt : nat -> nat -> hprop).

Fixpoint cells (p : nat) (l : list nat) : hprop := match l with [] => emp | v :: l => pt p v ∗ cells (S p) l end.
Definition optional (o : option nat) : hprop := match o with Some v => pt 0 v | None => emp end.
Fixpoint evens (n : nat) : hprop := match n with 0 => emp | S n => A ∗ odds n end
with odds (n : nat) : hprop := match n with 0 => emp | S n => B ∗ evens n end.
Fixpoint double (n : nat) : nat := match n with 0 => 0 | S n => S (S (double n)) end.
Sep Hint Unfold cells optional evens odds double : bodies.

Goal forall l, cells 0 (5 :: 6 :: l) ⊢ cells 2 l ∗ pt 1 6 ∗ pt 0 5.
Proof. sep_solve with bodies. Qed.
Goal pt 1 6 ∗ pt 0 5 ⊢ ∃ v, cells 0 [5; v].
Proof. sep_solve with bodies. Qed.
Goal optional (Some 3) ∗ optional None ⊢ pt 0 3.
Proof. sep_solve with bodies. Qed.
Goal forall n, evens (S (S (S n))) ⊢ odds n ∗ A ∗ A ∗ B.
Proof. sep_solve with bodies. Qed.
Goal forall n, pt (double (S n)) 0 ⊢ pt (S (S (double n))) 0.
Proof. sep_solve with bodies. Qed.
End Unfolding.

Section Laws.
Context (A B C D : hprop) (pt : nat -> nat -> hprop) (record : nat -> hprop) (guarded : hprop -> hprop).
Context (either : hprop -> hprop -> hprop) (any : forall P Q, P ⊢ Q).

Section Forward.
Context (fields : forall p, SepForward himp true (record p) (pt p 0 ∗ pt (S p) 0)).
Context (allocated : forall p v, SepForward himp true (pt p v) (⌜p <> 0⌝ ∗ pt p v)).
Context (merge : SepForward himp true (A ∗ B) C).
Goal record 1 ⊢ pt 2 0 ∗ pt 1 0. Proof. sep_solve. Qed.
Goal forall p, pt p 1 ⊢ pt p 1 ∗ ⌜p <> 0⌝. Proof. sep_solve. Qed.
Goal B ∗ D ∗ A ⊢ D ∗ C. Proof. sep_solve. Qed.
Goal record 1 ∗ D ⊢ pt 1 0 ∗ C.
Proof. sep_cancel. lazymatch goal with |- pt 2 0 ∗ D ⊢ C => apply any end. Qed.
End Forward.

Section Backward.
Context (split : SepBackward himp true C (A ∗ B)).
Goal C ∗ D ⊢ B ∗ D ∗ A. Proof. sep_solve. Qed.
End Backward.

Section General.
Class Splits (P Q R : hprop) : Prop := splits : P ⊢ Q ∗ R.
#[local] Instance by_splitting P Q R : Splits P Q R -> SepForward himp false P (Q ∗ R).
Proof. now split. Qed.
Context (halves : Splits A B C).
Goal A ∗ D ⊢ C ∗ D ∗ B. Proof. sep_solve. Qed.
End General.

Section Suffices.
Context (cases : forall P Q R, SepSuffices (either P Q ⊢ R) (P ⊢ R) (Q ⊢ R)).
Context (each : forall P Q, SepSuffices (guarded P ⊢ Q) (forall n, pt n 0 ∗ P ⊢ Q) True).
Goal either (A ∗ B) (either (B ∗ A) (emp ∗ A ∗ B)) ⊢ B ∗ A. Proof. sep_solve. Qed.
Goal guarded A ⊢ A ∗ ∃ p, pt p 0. Proof. sep_solve. Qed.
End Suffices.

Section Goals.
Definition pointwise (P Q : nat -> hprop) : Prop := forall x, x > 0 -> P x ⊢ Q x.
Definition alike (P Q : nat -> hprop) : Prop := forall x, P x ⊣⊢ Q x.
#[local] Instance pointwise_goal P Q : SepGoal (pointwise P Q) (forall x, x > 0 -> P x ⊢ Q x).
Proof. now split. Qed.
#[local] Instance alike_goal P Q : SepGoal (alike P Q) (forall x, P x ⊣⊢ Q x).
Proof. now split. Qed.
Context (open : pointwise record (fun p => pt p 0)).
Sep Hint Forward open : records.

Goal pointwise (fun x => A ∗ record x) (fun x => ⌜x <> 0⌝ ∗ pt x 0 ∗ A)%hprop.
Proof. sep_solve with records. Qed.
Goal pointwise (fun x => pt x x ∗ A ∗ pt x 1) (fun x => pt x 1 ∗ B ∗ pt x x).
Proof. sep_cancel. lazymatch goal with _ : ?x > 0 |- A ⊢ B => apply any end. Qed.
Goal alike (fun x => pt x x ∗ A) (fun x => A ∗ pt x x).
Proof. sep_solve. Qed.
Goal alike (fun x => pt x x ∗ A ∗ pt x 0) (fun x => A ∗ pt x x ∗ pt x 1).
Proof. sep_cancel. split; apply any. Qed.
Goal exists F, pointwise (fun x => pt x 0 ∗ A) (fun x => F x ∗ A).
Proof. eexists. sep_solve. Qed.
Goal pointwise (fun x => pt (x + x + x + x + x + x + x + x + x) 0 ∗ ∃ y, pt y (x + x + x + x + x + x + x + x + x))%hprop
  (fun x => ∃ y, pt y (x + x + x + x + x + x + x + x + x) ∗ pt (x + x + x + x + x + x + x + x + x) 0)%hprop.
Proof. sep_solve. Qed.
End Goals.

Section Chains.
Context (first : A ∗ B ⊢ C) (second : D ⊢ B) (third : forall p, record p ∗ C ⊢ pt p 0).
Sep Hint Forward third first second : chained.
Goal record 1 ∗ A ∗ D ⊢ pt 1 0. Proof. sep_solve with chained. Qed.
End Chains.

Section Outputs.
Class Width (n : nat) : Type := { evidence : unit }.
#[local] Instance eight : Width 8 := { evidence := tt }.
Context (sized : forall n, Width n -> record 0 ⊢ ∃ m, ⌜m = n⌝ ∗ pt m 0).
Sep Hint Forward sized : widths.
Goal record 0 ⊢ ∃ m, pt m 0. Proof. sep_solve with widths. Qed.
End Outputs.

Section Removed.
Context (drop : SepDrop himp emp D).
Goal A ∗ D ⊢ A. Proof. sep_solve. Qed.
#[local] Remove Hints drop : typeclass_instances.
Goal A ∗ D ⊢ A. Proof. assert_fails sep_solve. apply any. Qed.
End Removed.
End Laws.

(* A logic and its lemmas at every universe. *)
Module Universes.
Set Universe Polymorphism.
Definition tagged (T : Type) : Type := nat.
Definition below {T : Type} (a b : tagged T) : Prop := a >= b.
Definition both {T : Type} (a b : tagged T) : tagged T := a + b.
Definition none {T : Type} : tagged T := 0.
Definition twice {T : Type} (a : tagged T) : tagged T := a + a.
#[export] Instance logic (T : Type) : SepLogic (@below T) both none.
Proof. split; unfold below, both, none, tagged; lia. Qed.
Lemma halve T (a : tagged T) : below (twice a) (both a a). Proof. apply le_n. Qed.
Lemma join T (a : tagged T) : below (both a a) (twice a). Proof. apply le_n. Qed.
Sep Hint Forward halve : halves.
Sep Hint Backward join : joins.
Goal forall a b : tagged Set, below (both (twice a) b) (both a (both b a)). Proof. sep_solve with halves. Qed.
Goal forall a b : tagged nat, below (both a (both b a)) (both (twice a) b). Proof. sep_solve with joins. Qed.
End Universes.

(* A lemma for every instance of a hierarchy whose entailment does not determine its star. *)
Module Hierarchy.
Class Order T := { le : T -> T -> Prop }.
Class Monoid T := { times : T -> T -> T; one : T }.
Class Laws T {O : Order T} {M : Monoid T} : Type := { laws : SepLogic le times one; sample : T }.
#[export] Instance logic T (O : Order T) (M : Monoid T) (L : Laws T) : SepLogic le times one := laws.
Definition pair {T} {M : Monoid T} (P Q : T) : T := times P Q.
Definition marked {T} (P : T) : T := P.
Lemma unmark T (O : Order T) (M : Monoid T) (L : Laws T) (P Q : T) : le (times (marked P) (marked Q)) (pair P Q).
Proof. exact (@sep_refl _ _ _ _ laws _). Qed.
Sep Hint Forward unmark : marks.
Goal forall T (O : Order T) (M : Monoid T) (L : Laws T) (P Q R : T),
  le (times (marked Q) (times R (marked P))) (times R (pair P Q)).
Proof. sep_solve with marks. Qed.
End Hierarchy.

Module Filters.
Module Source.
Definition nothing : hprop := emp.
Lemma drop : nothing ⊢ emp. Proof. apply himp_refl. Qed.
Sep Hint Forward drop : core.
End Source.
Module Without.
Import -(hints) Source.
Goal nothing ⊢ emp. Proof. assert_fails sep_solve. exact drop. Qed.
End Without.
Module Only.
Import (hints) Source.
Goal Source.nothing ⊢ emp. Proof. sep_solve. Qed.
End Only.
End Filters.

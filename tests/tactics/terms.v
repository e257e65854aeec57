(* Any Coq term can be an atom or an argument. None is evaluated, and every proof passes Qed. *)
From Coq Require Import List String Uint63 Floats PArray.
From Specular Require Import Heap.

Section Terms.
Context (own : forall T : Type, T -> hprop) (pt : nat -> nat -> hprop) (A B C : hprop).

Goal forall n, own _ (match n with O => 1 | S k => k end) ∗ A ⊢ A ∗ own _ (match n with O => 1 | S j => j end).
Proof. intros. sep_solve. Qed.

Goal forall n, (∃ d, own nat (match n with O => d | S k => k + d end)) ∗ A ⊢ A ∗ ∃ e, own nat (match n with O => e | S j => j + e end).
Proof. intros. sep_solve. Qed.

Goal forall b : bool, (∃ x, if b then pt x 0 else A) ∗ B ⊢ ∃ y, B ∗ if b then pt y 0 else A.
Proof. intros. sep_solve. Qed.

Goal (∃ d, own _ (fix f (n : nat) : nat := match n with O => d | S k => f k end))
  ⊢ ∃ e, own _ (fix g (m : nat) : nat := match m with O => e | S j => g j end).
Proof. sep_solve. Qed.

CoInductive stream : Type := more (head : nat) (tail : stream).
Goal (∃ d, own _ (cofix s := more d s)) ∗ A ⊢ A ∗ ∃ e, own _ (cofix t := more e t).
Proof. sep_solve. Qed.

Goal own _ 3%uint63 ∗ own _ 4%uint63 ∗ own _ 0.5%float ∗ own _ "a b"%string
  ⊢ own _ "a b"%string ∗ own _ 0.5%float ∗ own _ 4%uint63 ∗ own _ 3%uint63.
Proof. sep_solve. Qed.

Goal (∃ d, own _ [| 1; d | 0 |]) ⊢ ∃ e, own _ [| 1; e | 0 |].
Proof. sep_solve. Qed.

Set Primitive Projections.
Record cell (T : Type) : Type := { address : nat; holds : T -> hprop }.
Unset Primitive Projections.
Goal forall c : cell nat, (∃ x, holds _ c x) ∗ pt (address _ c) 0 ⊢ ∃ d y, pt d.(address nat) 0 ∗ d.(holds nat) y.
Proof. intros. sep_solve. Qed.

Goal forall p, (fun x => pt x 0) p ∗ (let q := p in pt q 1) ⊢ pt p 1 ∗ pt ((fun x => x) p) 0.
Proof. intros. sep_solve. Qed.

Goal forall f : nat -> nat, own _ (fun x => f x) ∗ A ⊢ A ∗ own _ f.
Proof. intros. sep_solve. Qed.

Goal let P := A ∗ B in let Q := P ∗ C in Q ⊢ C ∗ B ∗ A.
Proof. intros. sep_solve. Qed.

Goal forall Psi : nat -> hprop, hex Psi ∗ A ⊢ A ∗ ∃ x, Psi x.
Proof. intros. sep_solve. Qed.

Goal (∃ (T : Type) (t : T), own T t ∗ ∃ u : T, own T u) ⊢ ∃ (U : Type) (a b : U), own U a ∗ own U b.
Proof. sep_solve. Qed.

Goal forall K : Type, forall k : K, own K k ⊢ ∃ (T : Type) (t : T), own T t.
Proof. intros. sep_solve. Qed.

Goal own Type nat ∗ own Prop True ⊢ ∃ (S : Type) (T : S), own S T ∗ own Type nat.
Proof. sep_solve. Qed.

Polymorphic Definition boxed@{u} (T : Type@{u}) (t : T) : hprop := emp.
Goal forall n : nat, boxed Type nat ∗ boxed nat n ⊢ boxed nat n ∗ boxed Type nat.
Proof. intros. sep_solve. Qed.

Inductive trivial : SProp := triv.
Goal forall g : (trivial -> nat) -> hprop, (∃ d, g (fun _ => d)) ⊢ ∃ e, g (fun _ => e).
Proof. intros. sep_solve. Qed.

Goal ((∃ x, pt x 0) ∗ (∃ y, ⌜y > 0⌝ ∗ ∃ z, pt y z)) ∗ A ⊢ (A ∗ ∃ u v, pt u v ∗ ⌜u > 0⌝) ∗ ∃ w, pt w 0.
Proof. sep_solve. Qed.

Goal let big := Nat.pow 9 30 in pt big 0 ∗ pt (Nat.pow 9 31) 0 ⊢ pt (Nat.pow 9 31) 0 ∗ pt (Nat.pow 9 30) 0.
Proof. intros. Timeout 20 sep_solve. Timeout 20 Qed.

Goal (∃ x, pt x (Nat.pow 9 30)) ∗ ⌜Nat.pow 9 30 = 0⌝ ⊢ ⌜Nat.pow 9 30 = 0⌝ ∗ ∃ y z, pt y z.
Proof. Timeout 20 sep_solve. Timeout 20 Qed.

(* Convertible implicit arguments. *)
Class Size (T : Type) : Type := { size_of : nat }.
Class Sized (T : Type) : Type := { its_size : Size T }.
Definition direct : Size nat := {| size_of := Nat.pow 9 30 |}.
Definition bundled : Sized nat := {| its_size := direct |}.
Definition alias : Type := nat.
Context (sized : forall T : Type, Size T -> T -> hprop) (vector : forall n : nat, nat -> hprop).
Arguments vector {n}.

Goal forall n, @sized nat direct n ∗ A ⊢ A ∗ ∃ m, @sized alias (@its_size nat bundled) m.
Proof. intros. Timeout 20 sep_solve. Timeout 20 Qed.

Goal @vector (Nat.pow 9 30) 0 ∗ @vector (Nat.pow 9 31) 0 ⊢ ∃ a, @vector (Nat.pow 9 31) a ∗ @vector (Nat.pow 9 30) a.
Proof. Timeout 20 sep_solve. Timeout 20 Qed.

(* Definitions that the user lets unfold. *)
Definition pair (p : nat) : hprop := pt p 0 ∗ pt (S p) 0.
Definition next (p : nat) : nat := p * p.
Sep Hint Unfold pair next : open.

Goal forall p, pair p ∗ pt (next p) 1 ⊢ pt (p * p) 1 ∗ pt (S p) 0 ∗ pt p 0.
Proof. intros. assert_fails sep_solve. sep_solve with open. Qed.

Goal forall p, pt (S p) 0 ∗ pt p 0 ⊢ ∃ q, pair q.
Proof. intros. sep_solve with open. Qed.

Goal forall p, (pair 0 ⊢ B) -> pair 0 ∗ pair p ⊢ pair p ∗ B.
Proof. intros p H. sep_cancel with open. lazymatch goal with |- himp (pair 0) B => exact H end. Qed.

Goal forall P Q, P ∗ Q ⊢ Q ∗ P.
Proof. sep_solve. Qed.

Goal emp ⊢ emp ∗ emp.
Proof. sep_solve. Qed.
End Terms.

Lemma closed p q a b : p ↦ a ∗ q ↦ b ⊢ ∃ x, q ↦ x ∗ p ↦ a.
Proof. sep_solve. Qed.
Print Assumptions closed.

(* Each lemma writes one record of heap.sexp. *)
From Coq Require Import List PeanoNat.
From Specular Require Import Heap.

#[projections(primitive)] Record block : Set := { base : nat; size : nat }.
Polymorphic Definition same@{u} (T : Type@{u}) (x : T) : T := x.
Definition address : Set := nat.

Section Goals.
Context (pt : nat -> nat -> hprop) (box node : nat -> hprop) (own : forall T : Type, T -> hprop) (A B C : hprop).

Lemma entailment : A ∗ B ∗ pt 0 1 ⊢ pt 0 1 ∗ B ∗ A.
Proof. sep_dump "heap.sexp". Abort.

Lemma equivalence : A ∗ B ⊣⊢ B ∗ A.
Proof. sep_dump "heap.sexp". Abort.

Lemma evar p q : exists a, pt p q ∗ A ⊢ A ∗ pt p a.
Proof. eexists ?[a]. sep_dump "heap.sexp". Abort.

Lemma evar_out_of_scope : exists a, forall x, pt 0 x ⊢ pt 0 a.
Proof. eexists ?[a]. intros x. sep_dump "heap.sexp". Abort.

Lemma frame : exists F, A ∗ B ∗ C ⊢ A ∗ F.
Proof. eexists ?[F]. sep_dump "heap.sexp". Abort.

Lemma left_frame : exists F, F ∗ A ⊢ A ∗ B ∗ C.
Proof. eexists ?[F]. sep_dump "heap.sexp". Abort.

Lemma witness : (∃ x, ⌜x > 0⌝ ∗ pt 0 x) ⊢ ∃ y, pt 0 y ∗ ⌜y <> 0⌝.
Proof. sep_dump "heap.sexp". Abort.

Lemma facts p q : q = p + 4 -> pt (q + 4) 0 ⊢ pt (p + 8) 0.
Proof. intros H. sep_dump "heap.sexp". Abort.

Lemma contradiction : ⌜False⌝ ∗ A ⊢ B.
Proof. sep_dump "heap.sexp". Abort.

Lemma assumption h : (A ∗ B) h -> (B ∗ A) h.
Proof. intros H. sep_dump "heap.sexp". Abort.

Lemma residual p : pt p 1 ∗ A ∗ B ⊢ A ∗ pt p 2.
Proof. sep_dump "heap.sexp". Abort.

Lemma pure_residual x : A ⊢ A ∗ ⌜x * x < 9⌝.
Proof. sep_dump "heap.sexp". Abort.

Lemma unsupported n : n + 0 = n.
Proof. sep_dump "heap.sexp". Abort.

Lemma local_definition p : let q := p + 1 in pt q 0 ⊢ pt (p + 1) 0.
Proof. intros q. sep_dump "heap.sexp". Abort.

Lemma binders (P : (Type -> Prop) -> hprop) :
  P (fun T => forall x : T, let y := x in x = y) ∗ A ⊢ A ∗ P (fun U => forall u : U, let v := u in u = v).
Proof. sep_dump "heap.sexp". Abort.

Local Notation down n b := ((fix down k := match k with O => base b | S j => down j end) n).
Lemma fixpoint (n : nat) (b : block) : box (down n b) ∗ A ⊢ A ∗ box (down n b).
Proof. sep_dump "heap.sexp". Abort.

Lemma polymorphic : own _ (same _ 0) ∗ own _ (same _ nat) ⊢ own _ (same _ nat) ∗ own _ (same _ 0).
Proof. sep_dump "heap.sexp". Abort.

Lemma convertible (p : nat) : own address p ⊢ own nat p.
Proof. sep_dump "heap.sexp". Abort.

Lemma inhabitant : A ⊢ ∃ n : nat, A.
Proof. sep_dump "heap.sexp". Abort.

Lemma constructors a b (l k : list nat) : a :: l = b :: k -> box a ⊢ box b.
Proof. intros H. sep_dump "heap.sexp". Abort.

Lemma alias (a b : address) : a <> b -> a <= b -> emp ⊢ ⌜a < b⌝.
Proof. intros H G. sep_dump "heap.sexp". Abort.

Lemma simplified (l : list nat) : box (length (0 :: l)) ⊢ box (S (length l)).
Proof. sep_dump "heap.sexp". Abort.

Hypothesis open_box : forall n, box n ⊢ pt n 0 ∗ A.
Hypothesis make_node : forall n, n <> 0 -> (∃ v, pt n v) ⊢ node n.
Definition both : hprop := A ∗ B.
Lemma even_sound n : Nat.even n = true -> Nat.Even n.
Proof. apply Nat.even_spec. Qed.
Sep Hint Forward open_box : opening.
Sep Hint Backward make_node : closing.
Sep Hint Unfold both : definitions.
Sep Hint Decide even_sound : parity.

Lemma forward_hint p : box p ⊢ A ∗ pt p 0.
Proof. sep_dump "heap.sexp" with opening. Abort.

Lemma backward_hint p : p <> 0 -> pt p 1 ⊢ node p.
Proof. intros H. sep_dump "heap.sexp" with closing. Abort.

Lemma unfold_hint : both ⊢ B ∗ A.
Proof. sep_dump "heap.sexp" with definitions. Abort.

Lemma decide_hint : emp ⊢ ⌜Nat.Even 4⌝.
Proof. sep_dump "heap.sexp" with parity. Abort.
End Goals.

Lemma own_logic (T : Type) (entails : T -> T -> Prop) (sep : T -> T -> T) (unit a b : T) :
  SepLogic entails sep unit -> entails (sep a b) (sep b a).
Proof. intros logic. sep_dump "heap.sexp". Abort.

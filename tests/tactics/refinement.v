(* The shapes that hints may have, and how the search uses them. *)
From Coq Require Import List Lia.
From Specular Require Import Heap.
Import ListNotations.

Section Hints.
Context (pt : nat -> nat -> hprop) (A B C D token : hprop) (any box pair : nat -> hprop).
Context (seg : list nat -> nat -> nat -> hprop) (sll : list nat -> nat -> hprop).
Context (own : forall T : Type, T -> hprop) (wrapped : forall T : Type, list T -> hprop) (guard : hprop -> hprop).

Hypothesis join : forall l k p q r, seg l p q ∗ seg k q r ⊢ seg (l ++ k) p r.
Sep Hint Forward join : join_forward.
Sep Hint Backward join : join_backward.
Goal forall a b c p q r s, seg b q r ∗ A ∗ seg a p q ∗ seg c r s ⊢ A ∗ seg ((a ++ b) ++ c) p s.
Proof. intros. assert_succeeds (sep_solve with join_forward). sep_solve with join_backward. Qed.
Goal forall a b p q r, seg b q r ∗ seg a p q ⊢ ∃ l, seg l p r.
Proof. intros. sep_solve with join_forward. Qed.

Hypothesis split_pair : forall p, pair p ⊢ ∃ v, ⌜v > 0⌝ ∗ pt p v ∗ pt (S p) v.
Sep Hint Backward split_pair : several.
Goal forall p, pair p ⊢ ∃ a b, pt (S p) a ∗ pt p b ∗ ⌜a > 0⌝.
Proof. intros. sep_solve with several. Qed.

Hypothesis hide : forall p, (∃ v, ⌜v > 0⌝ ∗ pt p v) ⊢ any p.
Sep Hint Forward hide : hide_forward.
Goal forall p v, v > 0 -> pt p v ⊢ any p.
Proof. intros. sep_solve with hide_forward. Qed.

Hypothesis box_is : forall p, box p ⊣⊢ ∃ v, pt p v ∗ pt (S p) v.
Sep Hint Forward box_is : both.
Sep Hint Backward box_is : both.
Goal forall p q, box p ∗ pt q 1 ∗ pt (S q) 1 ⊢ box q ∗ ∃ a b, pt p a ∗ pt (S p) b.
Proof. intros. sep_solve with both. Qed.

Hypothesis unwrap : forall (T : Type) (x : T) l, wrapped T (x :: l) ⊢ own T x ∗ wrapped T l.
Hypothesis unwrap_nil : forall T : Type, wrapped T [] ⊢ emp.
Sep Hint Forward unwrap unwrap_nil : polymorphic.
Goal forall (K : Type) (k : K), wrapped K [k] ∗ wrapped bool [true; false] ⊢ own _ false ∗ own _ k ∗ own _ true.
Proof. intros. sep_solve with polymorphic. Qed.

Hypothesis with_let : forall p, let q := p + 4 in q <> 0 -> let v := 7 in pt q v ⊢ box p.
Sep Hint Backward with_let : lets.
Goal forall p, pt (p + 4) 7 ⊢ box p.
Proof. intros. sep_solve with lets. Qed.

Hypothesis unguard : forall P, guard P ∗ token ⊢ P ∗ token.
Sep Hint Forward unguard : keeps.
Goal token ∗ guard (A ∗ guard B) ⊢ B ∗ A ∗ token.
Proof. sep_solve with keeps. Qed.

Hypothesis apart : forall p q v w, pt p v ∗ pt q w ⊢ pt p v ∗ pt q w ∗ ⌜p <> q⌝.
Sep Hint Forward apart : facts.
Goal forall p q r, pt p 0 ∗ pt q 0 ∗ pt r 0 ⊢ pt p 0 ∗ pt q 0 ∗ pt r 0 ∗ ⌜p <> r⌝.
Proof. intros. sep_solve with facts. Qed.

Hypotheses (a_b : A ⊢ B) (a_c : A ⊢ C) (b_a : B ⊢ A) (c_d : C ⊢ D).
Hypothesis grow : forall p, box p ⊢ box (S p).
Hypothesis open_box : box 3 ⊢ D.
Sep Hint Forward a_b b_a a_c c_d grow open_box : detours.
Sep Hint Backward a_b b_a a_c c_d : back.
Goal A ∗ A ⊢ D ∗ B.
Proof. assert_succeeds (sep_solve with back). sep_solve with detours. Qed.
Goal box 0 ⊢ D.
Proof. sep_solve with detours. Qed.

Hypothesis nil_in : forall p, ⌜p = 0⌝ ⊢ sll [] p.
Hypothesis cons_in : forall x l p, ⌜p <> 0⌝ ∗ (∃ q, pt p x ∗ pt (p + 4) q ∗ sll l q) ⊢ sll (x :: l) p.
Hypothesis nil_out : forall p, sll [] p ⊢ ⌜p = 0⌝.
Hypothesis cons_out : forall x l p, sll (x :: l) p ⊢ ⌜p <> 0⌝ ∗ ∃ q, pt p x ∗ pt (p + 4) q ∗ sll l q.
Sep Hint Forward nil_out cons_out : lists.
Sep Hint Backward nil_in cons_in : lists.
Hypothesis anything : forall P Q, P ⊢ Q.

Goal forall p q, p <> 0 -> q <> 0 -> pt p 1 ∗ pt (p + 4) q ∗ pt q 2 ∗ pt (q + 4) 0 ⊢ ∃ l, sll l p.
Proof. intros. sep_solve with lists. Qed.

Goal forall p, sll [1; 2; 3] p ⊢ ∃ q r, pt p 1 ∗ pt (p + 4) q ∗ pt q 2 ∗ pt (q + 4) r ∗ sll [3] r.
Proof. intros. sep_solve with lists. Qed.

Goal forall p l k, l = 5 :: k -> sll l p ⊢ ∃ q, sll k q ∗ pt p 5 ∗ pt (p + 4) q.
Proof. intros. sep_solve with lists. Qed.

Goal forall p q l, p * p > 0 -> pt p 1 ∗ pt (p + 4) q ∗ sll l q ⊢ sll (1 :: l) p.
Proof. intros. sep_cancel with lists. lazymatch goal with |- p <> 0 => nia end. Qed.

Goal forall p q l, p <> 0 -> pt p 1 ∗ pt (p + 4) q ∗ A ⊢ sll (1 :: l) p.
Proof. intros. sep_cancel with lists. lazymatch goal with |- himp A (sll l q) => apply anything end. Qed.

Goal forall p l, sll (1 :: l) p ∗ A ⊢ pt p 1 ∗ B.
Proof.
  intros. sep_cancel with lists.
  lazymatch goal with |- himp (star (star (pt (p + 4) q) (sll l q)) A) B => apply anything end.
Qed.

Goal forall p l, sll (1 :: l) p ⊢ B ∗ sll [2] 9.
Proof.
  intros. sep_cancel with lists.
  lazymatch goal with |- himp (sll (1 :: l) p) (star B (sll [2] 9)) => apply anything end.
Qed.

Goal forall p l, exists F, sll (1 :: l) p ∗ sll [2] 8 ⊢ pt p 1 ∗ F.
Proof. intros. eexists. sep_solve with lists. Qed.

Goal forall p x, sll [x] p ⊢ ⌜p <> 0⌝ ∗ sll [x] p.
Proof. intros. sep_solve with lists. Qed.

(* A side condition that is itself an entailment runs a second engine. *)
Hypothesis weaken : forall P Q, (P ⊢ Q) -> guard P ⊢ guard Q.
Sep Hint Backward weaken : nested.
Goal guard (A ∗ B) ⊢ guard (B ∗ A).
Proof. sep_solve with nested by sep_solve. Qed.
End Hints.

Polymorphic Definition held@{u} (T : Type@{u}) (t : T) : hprop := emp.
Polymorphic Lemma release@{u} (T : Type@{u}) (t : T) : held@{u} T t ⊢ emp.
Proof. apply himp_refl. Qed.
Sep Hint Forward release : universes.
Goal held Type nat ⊢ emp.
Proof. sep_solve with universes. Qed.
Goal held nat 0 ⊢ emp.
Proof. sep_solve with universes. Qed.

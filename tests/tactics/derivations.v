(* Long derivations by backward hints, of lists and of trees. *)
From Coq Require Import List.
From Specular Require Import Heap.
Import ListNotations.

Section Lists.
Context (pt : nat -> nat -> hprop) (A : hprop) (value : nat -> nat).

(* The cells at the addresses n to 1, and their values. *)
Fixpoint cells (n : nat) (last : hprop) : hprop :=
  match n with O => last | S m => cells m (pt (n + 100) m ∗ pt n (value n) ∗ last) end.
Fixpoint values (n : nat) (tail : list nat) : list nat := match n with O => tail | S m => value n :: values m tail end.
Ltac write_out := intros; cbv [cells values].

Context (sll : list nat -> nat -> hprop).
Hypothesis sll_nil : forall p, ⌜p = 0⌝ ⊢ sll [] p.
Hypothesis sll_cons : forall x l p, ⌜p <> 0⌝ ∗ (∃ q, pt p x ∗ pt (p + 100) q ∗ sll l q) ⊢ sll (x :: l) p.
Sep Hint Backward sll_nil sll_cons : lists.

Goal emp ⊢ sll [] 0. Proof. sep_solve with lists. Qed.
Goal cells 1 emp ⊢ sll (values 1 []) 1. Proof. write_out. sep_solve with lists. Qed.
Goal cells 11 emp ⊢ sll (values 11 []) 11. Proof. write_out. sep_solve with lists. Qed.
Goal cells 12 emp ⊢ sll (values 12 []) 12. Proof. write_out. sep_solve with lists. Qed.
Goal cells 40 emp ⊢ sll (values 40 []) 40. Proof. write_out. sep_solve with lists. Qed.
(* The innermost use takes an atom of the left. *)
Goal forall l, cells 14 (sll l 0) ⊢ sll (values 14 l) 14. Proof. write_out. sep_solve with lists. Qed.
Goal exists l, cells 14 emp ⊢ sll (value 14 :: l) 14. Proof. write_out. eexists. sep_solve with lists. Qed.
Goal cells 14 A ⊢ A ∗ sll (values 14 []) 14. Proof. write_out. sep_solve with lists. Qed.
Goal (∃ l, cells 5 (sll l 0)) ⊢ ∃ l, sll (values 5 l) 5. Proof. write_out. sep_solve with lists. Qed.
Goal forall B, (A ⊢ B) -> cells 5 A ⊢ sll (values 5 []) 5 ∗ B.
Proof. write_out. sep_cancel with lists. assumption. Qed.
Goal forall l k, l = k -> cells 14 (sll l 0) ⊢ sll (values 14 k) 14. Proof. write_out. sep_solve with lists. Qed.
Goal forall (l := values 14 []), cells 14 emp ⊢ sll l 14. Proof. write_out. cbv [values] in l. sep_solve with lists. Qed.
Goal forall p, p <> 0 -> pt (p + 100) 13 ∗ pt p 7 ∗ cells 13 emp ⊢ sll (7 :: values 13 []) p.
Proof. write_out. sep_solve with lists. Qed.
(* A fact that is left to the user stands inside the derivation. *)
Goal forall p, p * p = 1 -> pt (p + 100) 13 ∗ pt p 7 ∗ cells 13 emp ⊢ sll (7 :: values 13 []) p.
Proof. write_out. sep_cancel with lists. now intros ->. Qed.

(* A fact about the tail must be stated at each use. *)
Context (described : list nat -> nat -> hprop).
Hypothesis described_nil : forall l, ⌜l = []⌝ ⊢ described l 0.
Hypothesis described_cons : forall l p, p <> 0 ->
  (∃ x rest q, ⌜l = x :: rest⌝ ∗ pt p x ∗ pt (p + 100) q ∗ described rest q) ⊢ described l p.
Sep Hint Backward described_nil described_cons : described.
Goal cells 14 emp ⊢ described (values 14 []) 14. Proof. write_out. sep_solve with described. Qed.

(* The recursive atom comes first, and one of its arguments never changes. *)
Context (seg : list nat -> nat -> nat -> hprop).
Hypothesis seg_nil : forall p, emp ⊢ seg [] p p.
Hypothesis seg_cons : forall x l p last, (∃ q, seg l q last ∗ pt (p + 100) q ∗ pt p x) ⊢ seg (x :: l) p last.
Sep Hint Backward seg_nil seg_cons : segments.
Goal cells 14 emp ⊢ seg (values 14 []) 14 0. Proof. write_out. sep_solve with segments. Qed.

Context (typed : forall T : Type, list T -> nat -> hprop) (holds : forall T : Type, nat -> T -> hprop).
Hypothesis typed_nil : forall (T : Type) p, ⌜p = 0⌝ ⊢ typed T [] p.
Hypothesis typed_cons : forall (T : Type) (x : T) l p, (∃ q, holds T p x ∗ pt p q ∗ typed T l q) ⊢ typed T (x :: l) p.
Sep Hint Backward typed_nil typed_cons : typed.
Fixpoint types (n : nat) : hprop := match n with O => emp | S m => holds Type n nat ∗ pt n m ∗ types m end.
Goal types 14 ⊢ typed Type (repeat (nat : Type) 14) 14. Proof. cbv [types repeat]. sep_solve with typed. Qed.

(* Elements of a type that is only a variable. *)
Context (V : Type) (v : V) (items : list V -> nat -> hprop).
Hypothesis items_nil : emp ⊢ items [] 0.
Hypothesis items_cons : forall x l p, (∃ q, holds V p x ∗ pt p q ∗ items l q) ⊢ items (x :: l) p.
Sep Hint Backward items_nil items_cons : items.
Fixpoint copies (n : nat) : hprop := match n with O => emp | S m => holds V n v ∗ pt n m ∗ copies m end.
Goal copies 14 ⊢ items (repeat v 14) 14. Proof. cbv [copies repeat]. sep_solve with items. Qed.
End Lists.

Section Trees.
Context (pt : nat -> nat -> hprop) (tree : nat -> hprop) (A : hprop).
Hypothesis leaf : ⌜True⌝ ⊢ tree 0.
(* Atoms lie before, between and after the two subtrees. *)
Hypothesis node : forall p, (∃ l r, pt p l ∗ tree l ∗ pt (p + 100) r ∗ ⌜p <> 0⌝ ∗ tree r ∗ pt (p + 200) 0) ⊢ tree p.
Sep Hint Backward leaf node : trees.
Let cell (p l r : nat) : hprop := pt (p + 200) 0 ∗ pt p l ∗ pt (p + 100) r.

Goal cell 1 0 0 ⊢ tree 1. Proof. sep_solve with trees. Qed.
Goal cell 3 0 0 ∗ tree 8 ∗ cell 1 2 3 ∗ (cell 2 8 4 ∗ emp) ∗ cell 4 0 9 ∗ tree 9 ⊢ tree 1. Proof. sep_solve with trees. Qed.
Goal cell 1 2 0 ∗ cell 2 0 0 ∗ A ∗ cell 5 6 7 ∗ tree 6 ∗ cell 7 0 0 ⊢ tree 5 ∗ A ∗ tree 1.
Proof. sep_solve with trees. Qed.
End Trees.

(* Neither the address nor the field's name alone singles out an atom. *)
Section Fields.
Context (field : bool -> nat -> nat -> hprop) (sll : list nat -> nat -> hprop) (A B : hprop) (at_ : nat -> nat).
Hypothesis fold : forall l p, (∃ x rest q, ⌜l = x :: rest⌝ ∗ field true p x ∗ field false p q ∗ sll rest q) ⊢ sll l p.
Sep Hint Backward fold : fields.
Fixpoint records (n : nat) (last : hprop) : hprop :=
  match n with O => last | S m => field true (at_ n) 0 ∗ field false (at_ n) (at_ m) ∗ records m last end.
Goal forall l, (A ⊢ B) -> records 20 (sll l (at_ 0) ∗ A) ⊢ sll (values (fun _ => 0) 20 l) (at_ 20) ∗ B.
Proof. intros. cbv [records values]. sep_cancel with fields. assumption. Qed.
End Fields.

Section Premises.
Context (own : forall T : Type, T -> hprop) (some A B : hprop) (wrap : hprop -> hprop).
Hypothesis dependent : (∃ (T : Set) (x : T), (own T x ∗ emp) ∗ ∃ y : T, ⌜x = y⌝ ∗ own T y) ⊢ some.
Hypothesis higher : forall P, ⌜True⌝ ∗ A ∗ P ⊢ wrap P.
Sep Hint Backward dependent higher : premises.
Goal own nat 1 ∗ own nat 1 ⊢ some. Proof. sep_solve with premises. Qed.
Goal A ∗ B ∗ A ∗ own nat 2 ⊢ wrap (wrap (B ∗ ∃ n, own nat n)). Proof. sep_solve with premises. Qed.
End Premises.

Section Enclosures.
Context (own : forall T : Type, T -> hprop) (pt : nat -> nat -> hprop).

(* A large type is bound by [let] like any repeated term, and must keep its universe. *)
Context (K V : Type).
Notation Big := (list (K * V * option (K -> V)) * list (list (option V * K)) * (K + V + list K))%type.
Context (a b c : Big).
Goal (∃ x, own Big x ∗ own (list Big) [x; a]) ∗ own Big b ⊢ ∃ l, own Big b ∗ own (list Big) l ∗ ∃ y, own Big y.
Proof. sep_solve. Qed.

(* Many repeated terms, so many lets. *)
Fixpoint repeated (n : nat) : hprop := match n with O => emp | S m => (∃ v, pt (n * 30) v) ∗ repeated m end.
Goal repeated 30 ⊢ repeated 30 ∗ emp. Proof. cbv [repeated]. sep_solve. Qed.

Fixpoint under (n : nat) (goal : Prop) : Prop := match n with O => goal | S m => n = n -> under m goal end.
Goal under 60 (pt 1 2 ∗ pt 3 4 ⊢ pt 3 4 ∗ pt 1 2).
Proof.
  cbv [under]. intros.
  let proof := lazymatch goal with |- ?goal => constr:(ltac:(sep_solve) : goal) end in
  lazymatch proof with context [let goal : Prop := _ in _] => exact proof end.
Qed.
End Enclosures.

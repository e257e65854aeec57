(* Input for `specular prove`: one goal for each kind of evidence. *)
From Coq Require Import List.
From Specular Require Import Heap.
Import ListNotations.

Lemma offsets (p q r v : word) : q = (p + 4)%word -> r = (q + 4)%word -> r ↦ v ⊢ (p + 8) ↦ v.
Proof. intros. Admitted.

Lemma constructors (K : Type) (own : K -> hprop) (a b : K) (l k : list K) :
  a :: l = b :: k -> own a ⊢ own b ∗ ⌜a :: k <> []⌝.
Proof. intros. Admitted.

Lemma bounds (l : list nat) (i j v : nat) : j <> 0 -> j <= length l -> emp ⊢ ⌜j - 1 < length (upd l i v)⌝.
Proof. intros. Admitted.

Lemma transported (P : nat -> Prop) (a b : nat) : ⌜P (a + 1)⌝ ∗ ⌜b = a⌝ ⊢ ⌜P (S b)⌝.
Proof. Admitted.

Definition small (n : nat) : Prop := Nat.ltb n 10 = true.

Lemma small_sound (n : nat) : Nat.ltb n 10 = true -> small n.
Proof. trivial. Qed.

Sep Hint Decide small_sound : core.

Lemma decided : emp ⊢ ⌜small 7⌝.
Proof. Admitted.

Definition all := (offsets, constructors, bounds, transported, decided).
Print Assumptions all.

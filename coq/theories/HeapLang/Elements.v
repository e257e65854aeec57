(** What the provers know of the lists that arrays hold. This file loads no plugin. *)
From stdpp Require Import list.
From Specular Require Import Logic Connectives.

Section Lists.
Context (A : Type).
Implicit Types (l : list A) (x y : A) (i j n : nat).

Global Instance lookup_in_bounds l i x : SepImplies (l !! i = Some x) (i < length l) | 1.
Proof. exact (lookup_lt_Some l i x). Qed.

Global Instance lookup_mapped (B : Type) (f : A → B) l i (z : B) :
  SepImplies ((f <$> l) !! i = Some z) (i < length (f <$> l) ∧ ∃ x, z = f x ∧ l !! i = Some x) | 0.
Proof.
  intros found. split; [by eapply lookup_lt_Some|].
  rewrite list_lookup_fmap in found. destruct (l !! i) as [x|]; [|done]. exists x. by injection found.
Qed.

Global Instance lookup_head l i x : i = 0 → Simplifies ((x :: l) !! i) (Some x).
Proof. by intros ->. Qed.

Global Instance lookup_tail l i x : 0 < i → Simplifies ((x :: l) !! i) (l !! (i - 1)).
Proof. split. destruct i; [lia|]. simpl. by rewrite Nat.sub_0_r. Qed.

Global Instance insert_head l i x y : i = 0 → Simplifies (<[i:=y]> (x :: l)) (y :: l).
Proof. by intros ->. Qed.

Global Instance insert_tail l i x y : 0 < i → Simplifies (<[i:=y]> (x :: l)) (x :: <[i - 1:=y]> l).
Proof. split. destruct i; [lia|]. simpl. by rewrite Nat.sub_0_r. Qed.

Global Instance fmap_of_nil (B : Type) (f : A → B) : Simplifies (f <$> []) [].
Proof. by split. Qed.

Global Instance fmap_of_cons (B : Type) (f : A → B) l x : Simplifies (f <$> x :: l) (f x :: (f <$> l)).
Proof. by split. Qed.

(** std++ has renamed the lemmas behind these between versions, hence the inductions. *)
Global Instance lookup_inserted l i j x : i = j → i < length l → Simplifies (<[i:=x]> l !! j) (Some x).
Proof. intros <- within. split. revert i within. induction l; intros [|i]; simpl; auto with lia. Qed.

Global Instance lookup_beside_inserted l i j x : i ≠ j → Simplifies (<[i:=x]> l !! j) (l !! j).
Proof. intros apart. split. by apply list_lookup_insert_ne. Qed.

Global Instance lookup_replicated n i x : i < n → Simplifies (replicate n x !! i) (Some x).
Proof. intros within. split. by apply lookup_replicate_2. Qed.

(** A short array is a record, whose fields are wanted one by one. *)
Global Instance replicate_none n x : n = 0 → Simplifies (replicate n x) [].
Proof. by intros ->. Qed.

Global Instance replicate_few n x : 0 < n → n ≤ 8 → Simplifies (replicate n x) (x :: replicate (n - 1) x).
Proof. split. destruct n; [lia|]. simpl. by rewrite Nat.sub_0_r. Qed.

(** What is left of an array on either side of a cell that is freed. *)
Global Instance take_none l n : n = 0 → Simplifies (take n l) [].
Proof. by intros ->. Qed.

Global Instance take_head l n x : 0 < n → Simplifies (take n (x :: l)) (x :: take (n - 1) l).
Proof. split. destruct n; [lia|]. simpl. by rewrite Nat.sub_0_r. Qed.

Global Instance drop_none l n : n = 0 → Simplifies (drop n l) l.
Proof. intros ->. by destruct l. Qed.

Global Instance drop_head l n x : 0 < n → Simplifies (drop n (x :: l)) (drop (n - 1) l).
Proof. split. destruct n; [lia|]. simpl. by rewrite Nat.sub_0_r. Qed.

Global Instance length_of_take l n : n ≤ length l → Simplifies (length (take n l)) n.
Proof. intros within. split. revert n within. induction l; intros [|n]; simpl; auto with lia. Qed.

Global Instance length_of_drop l n : Simplifies (length (drop n l)) (length l - n).
Proof. split. revert n. induction l; intros [|n]; simpl; auto. Qed.

Global Instance lookup_taken l n i : i < n → Simplifies (take n l !! i) (l !! i).
Proof. intros within. split. revert n i within. induction l; intros [|n] [|i]; simpl; auto with lia. Qed.

Global Instance lookup_dropped l n i : Simplifies (drop n l !! i) (l !! (n + i)).
Proof. split. apply lookup_drop. Qed.

Global Instance lookup_in_front l k i : i < length l → Simplifies ((l ++ k) !! i) (l !! i).
Proof. split. by apply lookup_app_l. Qed.

Global Instance lookup_behind l k i : length l ≤ i → Simplifies ((l ++ k) !! i) (k !! (i - length l)).
Proof. split. by apply lookup_app_r. Qed.
End Lists.

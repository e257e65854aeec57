(** Concrete heaps, for trying a program in the interpreter and for closed theorems. *)
From Coq Require Import String List ZArith Lia Setoid.
From Specular Require Import HeapModel WordFacts Lang.Semantics Lang.Arrays.
Import ListNotations.

Fixpoint heap_of_bytes (p : word) (bs : list byte) : heap :=
  match bs with
  | [] => empty_heap
  | b :: bs => heap_union (singleton_heap p b) (heap_of_bytes (p + 1) bs)
  end.

(** The heap that holds [ws] from address [p] upwards, and nothing else. *)
Definition heap_of_words (p : word) (ws : list word) : heap :=
  heap_of_bytes p (flat_map (fun v => map (fun i => byte_at i v) [0; 1; 2; 3]%Z) ws).

(** The [count] words from address [p] upwards. *)
Fixpoint words_at (h : heap) (p : word) (count : nat) : list (option Z) :=
  match count with
  | O => []
  | S count => option_map to_Z (load h p) :: words_at h (p + 4) count
  end.

Lemma heap_of_bytes_below (bs : list byte) (a : word) : forall p,
  (to_Z a < to_Z p)%Z -> (to_Z p + Z.of_nat (length bs) < 2 ^ 32)%Z -> heap_get (heap_of_bytes p bs) (key a) = None.
Proof.
  induction bs as [|b bs IH]; intros p below fits; cbn [heap_of_bytes length] in *; [apply heap_get_empty|].
  rewrite heap_get_union, heap_get_singleton, IH by word_lia.
  destruct (Pos.eqb_spec (key p) (key a)) as [->%key_inj|]; [lia | easy].
Qed.

Lemma heap_of_bytes_array (bs : list byte) : forall p,
  p <> 0%word -> (to_Z p + Z.of_nat (length bs) < 2 ^ 32)%Z -> byte_array bs p (heap_of_bytes p bs).
Proof.
  induction bs as [|b bs IH]; intros p nonnull fits; [easy|]. cbn [heap_of_bytes length] in *.
  exists (singleton_heap p b), (heap_of_bytes (p + 1) bs). split; [|split; [easy | apply IH; word_lia]].
  intros k. rewrite heap_get_union, heap_get_singleton. destruct (Pos.eqb_spec (key p) k) as [<-|]; [|now left].
  right. split; [apply heap_of_bytes_below; word_lia | easy].
Qed.

(** The way from a concrete heap into the logic. *)
Theorem heap_of_words_array (ws : list word) (p : word) :
  p <> 0%word -> (to_Z p + 4 * Z.of_nat (length ws) < 2 ^ 32)%Z -> array ws p (heap_of_words p ws).
Proof.
  intros nonnull fits. unfold heap_of_words. set (bytes := flat_map _).
  assert (size : length (bytes ws) = 4 * length ws) by (clear; induction ws; simpl in *; lia).
  assert (regroup : byte_array (bytes ws) p ⊢ array ws p).
  { clear. revert p. induction ws as [|w ws IH]; intros p; [easy|].
    unfold byte_array, array in *. simpl. unfold ptsto. rewrite IH, !star_assoc.
    replace (p + 1 + 1)%word with (p + 2)%word by ring. replace (p + 2 + 1)%word with (p + 3)%word by ring.
    now replace (p + 3 + 1)%word with (p + 4)%word by ring. }
  apply regroup, heap_of_bytes_array; [easy | lia].
Qed.

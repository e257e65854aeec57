(** Finite byte-addressed memories. They are canonical tries, so memories with the same contents
    are equal without functional extensionality. *)
From Coq Require Import Bool ZArith Lia Eqdep_dec.
From Coq Require Strings.Byte.
From Specular Require Import Word.

Definition byte : Set := Byte.byte.

Module Trie.
  Inductive t : Set := Leaf | Node (low : t) (here : option byte) (high : t).

  Definition is_blank (low : t) (here : option byte) (high : t) : bool :=
    match low, here, high with Leaf, None, Leaf => true | _, _, _ => false end.

  (** A canonical trie has no subtree that is empty without being a [Leaf]. *)
  Fixpoint canonical (m : t) : bool :=
    match m with
    | Leaf => true
    | Node low here high => negb (is_blank low here high) && canonical low && canonical high
    end.

  Definition node (low : t) (here : option byte) (high : t) : t :=
    if is_blank low here high then Leaf else Node low here high.

  Fixpoint get (m : t) (k : positive) : option byte :=
    match m, k with
    | Leaf, _ => None
    | Node _ here _, xH => here
    | Node low _ _, xO k => get low k
    | Node _ _ high, xI k => get high k
    end.

  Fixpoint singleton (k : positive) (b : byte) : t :=
    match k with
    | xH => Node Leaf (Some b) Leaf
    | xO k => node (singleton k b) None Leaf
    | xI k => node Leaf None (singleton k b)
    end.

  Definition first (a b : option byte) : option byte := if a then a else b.

  Fixpoint union (m n : t) : t :=
    match m, n with
    | Leaf, _ => n
    | _, Leaf => m
    | Node l1 o1 h1, Node l2 o2 h2 => node (union l1 l2) (first o1 o2) (union h1 h2)
    end.

  Lemma get_node low here high k : get (node low here high) k = get (Node low here high) k.
  Proof. now destruct low, here, high, k. Qed.

  Lemma node_canonical low here high :
    canonical low = true -> canonical high = true -> canonical (node low here high) = true.
  Proof.
    intros L H. unfold node. destruct (is_blank low here high) eqn:blank; [easy|].
    simpl. now rewrite blank, L, H.
  Qed.

  Lemma canonical_children low here high :
    canonical (Node low here high) = true -> canonical low = true /\ canonical high = true.
  Proof. simpl. rewrite !andb_true_iff. tauto. Qed.

  Lemma singleton_canonical k b : canonical (singleton k b) = true.
  Proof. induction k; simpl; auto using node_canonical. Qed.

  Lemma union_canonical m n :
    canonical m = true -> canonical n = true -> canonical (union m n) = true.
  Proof.
    revert n; induction m; intros [|l2 o2 h2] M N; auto.
    apply canonical_children in M as [], N as []. apply node_canonical; auto.
  Qed.

  Lemma get_singleton k b j : get (singleton k b) j = if Pos.eqb k j then Some b else None.
  Proof. revert j; induction k; intros j; cbn [singleton]; rewrite ?get_node; destruct j; simpl; auto. Qed.

  Lemma get_union m n k : get (union m n) k = first (get m k) (get n k).
  Proof.
    revert n k; induction m as [|l1 IHl o1 h1 IHh]; intros [|l2 o2 h2] k; try easy.
    - cbn [union]. now destruct (get (Node l1 o1 h1) k).
    - cbn [union]. rewrite get_node. destruct k; simpl; auto.
  Qed.

  Lemma only_leaf_is_empty m : canonical m = true -> (forall k, get m k = None) -> m = Leaf.
  Proof.
    induction m as [|low IHl here high IHh]; intros C E; [easy|].
    destruct (canonical_children _ _ _ C) as [L H].
    rewrite (IHl L (fun k => E (xO k))), (IHh H (fun k => E (xI k))), (E xH : here = None) in C.
    discriminate.
  Qed.

  Lemma extensional m n :
    canonical m = true -> canonical n = true -> (forall k, get m k = get n k) -> m = n.
  Proof.
    revert n; induction m as [|l1 IHl o1 h1 IHh]; intros n M N E.
    - symmetry. apply only_leaf_is_empty; [exact N|]. intros k. now rewrite <- E.
    - destruct n as [|l2 o2 h2]; [now apply only_leaf_is_empty|].
      apply canonical_children in M as [], N as [].
      f_equal; [apply IHl | apply (E xH) | apply IHh]; auto; intros k;
        [apply (E (xO k)) | apply (E (xI k))].
  Qed.
End Trie.

Record heap : Set := mk_heap { trie : Trie.t; trie_canonical : Trie.canonical trie = true }.

(** Heaps are indexed by keys; each address has its own. *)
Definition key (a : word) : positive := Z.to_pos (to_Z a + 1).

Lemma key_inj (a b : word) : key a = key b -> a = b.
Proof.
  unfold key. intros E. apply to_Z_inj. pose proof (to_Z_range a). pose proof (to_Z_range b). lia.
Qed.

Definition heap_get (h : heap) (k : positive) : option byte := Trie.get (trie h) k.

Definition empty_heap : heap := mk_heap Trie.Leaf eq_refl.

Definition singleton_heap (a : word) (b : byte) : heap :=
  mk_heap _ (Trie.singleton_canonical (key a) b).

(** Where both heaps have a byte, the first wins. *)
Definition heap_union (h1 h2 : heap) : heap :=
  mk_heap _ (Trie.union_canonical _ _ (trie_canonical h1) (trie_canonical h2)).

Lemma heap_ext (h1 h2 : heap) : (forall k, heap_get h1 k = heap_get h2 k) -> h1 = h2.
Proof.
  destruct h1 as [m M], h2 as [n N]. intros E.
  assert (m = n) as <- by now apply Trie.extensional.
  f_equal. apply UIP_dec, bool_dec.
Qed.

Lemma heap_get_empty (k : positive) : heap_get empty_heap k = None.
Proof. reflexivity. Qed.

Lemma heap_get_singleton (a : word) (b : byte) (k : positive) :
  heap_get (singleton_heap a b) k = if Pos.eqb (key a) k then Some b else None.
Proof. apply Trie.get_singleton. Qed.

Lemma heap_get_union (h1 h2 : heap) (k : positive) :
  heap_get (heap_union h1 h2) k = Trie.first (heap_get h1 k) (heap_get h2 k).
Proof. apply Trie.get_union. Qed.

(** [h] is the disjoint union of [h1] and [h2]. *)
Definition splits (h h1 h2 : heap) : Prop := forall k,
  (heap_get h1 k = None /\ heap_get h k = heap_get h2 k) \/
  (heap_get h2 k = None /\ heap_get h k = heap_get h1 k).

Lemma splits_comm (h h1 h2 : heap) : splits h h1 h2 -> splits h h2 h1.
Proof. intros S k. specialize (S k). tauto. Qed.

Lemma splits_empty (h h' : heap) : splits h empty_heap h' <-> h = h'.
Proof.
  split; [intros S | intros <- k; now left].
  apply heap_ext. intros k. specialize (S k). rewrite heap_get_empty in S. intuition congruence.
Qed.

Lemma splits_assoc (h h12 h1 h2 h3 : heap) : splits h h12 h3 -> splits h12 h1 h2 ->
  splits h h1 (heap_union h2 h3) /\ splits (heap_union h2 h3) h2 h3.
Proof.
  intros S T. split; intros k; specialize (S k); specialize (T k); rewrite heap_get_union;
    destruct (heap_get h2 k); simpl; intuition congruence.
Qed.

(** * Bytes and words *)

Definition word_of_byte (b : byte) : word := of_Z (Z.of_N (Byte.to_N b)).

Definition byte_of_Z (z : Z) : byte :=
  match Byte.of_N (Z.to_N (z mod 256)) with Some b => b | None => Byte.x00 end.

(** The least significant byte. *)
Definition byte_of_word (v : word) : byte := byte_of_Z (to_Z v).

(** Byte [i] of a word, counted from the least significant. *)
Definition byte_at (i : Z) (v : word) : byte := byte_of_Z (to_Z v / 256 ^ i).

Definition word_of_bytes (b0 b1 b2 b3 : byte) : word :=
  let value b := Z.of_N (Byte.to_N b) in
  of_Z (value b0 + 256 * (value b1 + 256 * (value b2 + 256 * value b3))).

Arguments word_of_byte : simpl never.
Arguments byte_of_word : simpl never.

Lemma byte_of_Z_value (z : Z) : Z.of_N (Byte.to_N (byte_of_Z z)) = (z mod 256)%Z.
Proof.
  unfold byte_of_Z. pose proof (Z.mod_pos_bound z 256 eq_refl).
  destruct (Byte.of_N _) eqn:E; [apply Byte.to_of_N in E | apply Byte.of_N_None_iff in E]; lia.
Qed.

Lemma word_of_its_bytes (v : word) :
  word_of_bytes (byte_at 0 v) (byte_at 1 v) (byte_at 2 v) (byte_at 3 v) = v.
Proof.
  unfold word_of_bytes, byte_at. rewrite !byte_of_Z_value. rewrite <- (of_Z_to_Z v) at 5. f_equal.
  pose proof (to_Z_range v).
  change (256 ^ 3)%Z with (256 * 256 * 256)%Z. change (256 ^ 2)%Z with (256 * 256)%Z.
  rewrite <- !Z.div_div, Z.div_1_r by lia. change (256 ^ 1)%Z with 256%Z.
  Z.div_mod_to_equations. lia.
Qed.

Lemma byte_of_word_of_byte (b : byte) : byte_of_word (word_of_byte b) = b.
Proof. now destruct b. Qed.

Register word_of_byte as specular.Memory.word_of_byte.
Register byte_of_word as specular.Memory.byte_of_word.

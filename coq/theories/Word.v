(** Unsigned 32-bit machine words, with Leibniz equality and no axioms. *)
From Coq Require Import Bool ZArith Lia List Eqdep_dec.

Local Open Scope Z_scope.

Definition in_word_range (z : Z) : bool := andb (0 <=? z) (z <? 2 ^ 32).

(** The bound is an equation between booleans, so all its proofs are equal. *)
Record word : Set := mk_word { word_value : Z; word_in_range : in_word_range word_value = true }.

Declare Scope word_scope.
Delimit Scope word_scope with word.
Bind Scope word_scope with word.

Definition to_Z (a : word) : Z := word_value a.

Lemma mod_in_word_range (z : Z) : in_word_range (z mod 2 ^ 32) = true.
Proof.
  destruct (Z.mod_pos_bound z (2 ^ 32) eq_refl) as [low high].
  unfold in_word_range. apply Z.leb_le in low. apply Z.ltb_lt in high. now rewrite low, high.
Qed.

(** Computes to [eq_refl], so that equal closed words are convertible. *)
Definition canonical_proof (b : bool) : b = true -> b = true :=
  if b return b = true -> b = true then fun _ => eq_refl else fun proof => proof.

Definition of_Z (z : Z) : word := mk_word (z mod 2 ^ 32) (canonical_proof _ (mod_in_word_range z)).

Definition wadd (a b : word) : word := of_Z (to_Z a + to_Z b).
Definition wsub (a b : word) : word := of_Z (to_Z a - to_Z b).
Definition wmul (a b : word) : word := of_Z (to_Z a * to_Z b).
Definition wlt (a b : word) : Prop := to_Z a < to_Z b.
Definition wle (a b : word) : Prop := to_Z a <= to_Z b.

Arguments to_Z : simpl never.
Arguments of_Z : simpl never.
Arguments wadd : simpl never.
Arguments wsub : simpl never.
Arguments wmul : simpl never.

Lemma to_Z_range (a : word) : 0 <= to_Z a < 2 ^ 32.
Proof.
  destruct (andb_prop _ _ (word_in_range a)) as [low high].
  split; [now apply Z.leb_le | now apply Z.ltb_lt].
Qed.

Lemma to_Z_inj (a b : word) : to_Z a = to_Z b -> a = b.
Proof.
  destruct a as [x x_ok], b as [y y_ok]; unfold to_Z; simpl; intros <-.
  f_equal. apply UIP_dec, Bool.bool_dec.
Qed.

Lemma to_Z_of_Z (z : Z) : to_Z (of_Z z) = z mod 2 ^ 32.
Proof. reflexivity. Qed.

Lemma to_Z_of_Z_small (z : Z) : 0 <= z < 2 ^ 32 -> to_Z (of_Z z) = z.
Proof. apply Z.mod_small. Qed.

Lemma of_Z_to_Z (a : word) : of_Z (to_Z a) = a.
Proof. apply to_Z_inj, to_Z_of_Z_small, to_Z_range. Qed.

Lemma to_Z_add (a b : word) : to_Z (wadd a b) = (to_Z a + to_Z b) mod 2 ^ 32.
Proof. reflexivity. Qed.

Lemma to_Z_sub (a b : word) : to_Z (wsub a b) = (to_Z a - to_Z b) mod 2 ^ 32.
Proof. reflexivity. Qed.

Lemma to_Z_mul (a b : word) : to_Z (wmul a b) = (to_Z a * to_Z b) mod 2 ^ 32.
Proof. reflexivity. Qed.

Definition weqb (a b : word) : bool := to_Z a =? to_Z b.
Definition wltb (a b : word) : bool := to_Z a <? to_Z b.
Definition wleb (a b : word) : bool := to_Z a <=? to_Z b.

Lemma weqb_spec (a b : word) : reflect (a = b) (weqb a b).
Proof.
  unfold weqb. destruct (Z.eqb_spec (to_Z a) (to_Z b)); constructor;
    [now apply to_Z_inj | congruence].
Qed.

Lemma wltb_spec (a b : word) : reflect (wlt a b) (wltb a b).
Proof. apply Z.ltb_spec0. Qed.

Lemma wleb_spec (a b : word) : reflect (wle a b) (wleb a b).
Proof. apply Z.leb_spec0. Qed.

Definition word_eq_dec (a b : word) : {a = b} + {a <> b} := Bool.reflect_dec _ _ (weqb_spec a b).

(** * Notations *)

Variant word_literal : Set := WordLiteral (z : Z).

Definition parse_word (z : Z) : option word_literal :=
  if in_word_range z then Some (WordLiteral z) else None.

Definition print_word (literal : word_literal) : option Z :=
  let (z) := literal in if in_word_range z then Some z else None.

Number Notation word parse_word print_word
  (via word_literal mapping [of_Z => WordLiteral]) : word_scope.

Infix "+" := wadd : word_scope.
Infix "-" := wsub : word_scope.
Infix "*" := wmul : word_scope.
Infix "<" := wlt : word_scope.
Infix "<=" := wle : word_scope.

(** * Lists as arrays *)

(** Replaces element [i]; out of bounds, it changes nothing. *)
Fixpoint upd {A : Type} (l : list A) (i : nat) (v : A) : list A :=
  match l, i with
  | nil, _ => nil
  | _ :: rest, O => v :: rest
  | x :: rest, S j => x :: upd rest j v
  end.

Lemma length_upd {A : Type} (l : list A) (i : nat) (v : A) : length (upd l i v) = length l.
Proof. revert i; induction l; intros [|i]; simpl; auto. Qed.

Lemma nth_upd_same {A : Type} (l : list A) (i : nat) (v default : A) :
  (i < length l)%nat -> nth i (upd l i v) default = v.
Proof. revert i; induction l; intros [|i]; simpl; intros; try apply IHl; auto; lia. Qed.

Lemma nth_upd_other {A : Type} (l : list A) (i j : nat) (v default : A) :
  i <> j -> nth j (upd l i v) default = nth j l default.
Proof. revert i j; induction l; intros [|i] [|j]; simpl; auto; congruence. Qed.

Lemma upd_nth {A : Type} (l : list A) (i : nat) (default : A) : upd l i (nth i l default) = l.
Proof. revert i; induction l; intros [|i]; simpl; congruence. Qed.

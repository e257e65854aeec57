(* Pure facts, for each lemma of the provers and each constructor of the arithmetic checker. *)
From Coq Require Import List ZArith.
From Specular Require Import Heap.
Set Warnings "-abstract-large-number".

Local Notation "'fact' P" := (emp ⊢ ⌜P⌝) (at level 10, P at level 9).

Section Logic.
Context (P Q : nat -> Prop) (f : nat -> nat) (a b c : nat).

Lemma connectives : P a /\ Q b -> fact (True /\ (Q b \/ P c) /\ (P c \/ P a)).
Proof. intros. sep_solve. Qed.

Lemma both_ways : a = b -> fact (P a <-> P b).
Proof. intros. sep_solve. Qed.

Lemma congruent : a = b -> c = f b -> fact (f a = c).
Proof. intros. sep_solve. Qed.

Lemma mirrored : a <> b -> fact (b <> a).
Proof. intros. sep_solve. Qed.

Lemma from_absurdity : a <> b -> fact (a = b -> P c).
Proof. intros. sep_solve. Qed.

Lemma injective l k : a :: l = b :: k -> fact (l = k).
Proof. intros. sep_solve. Qed.

Lemma distinct l : fact (a :: l <> nil).
Proof. sep_solve. Qed.

Lemma simplified l : fact (length (a :: l) = S (length l)).
Proof. sep_solve. Qed.

Lemma even_sound n : Nat.even n = true -> Nat.Even n.
Proof. apply Nat.even_spec. Qed.
Sep Hint Decide even_sound : parity.

Lemma decided : fact (Nat.Even 4).
Proof. sep_solve with parity. Qed.
End Logic.

Section Naturals.
Context (a b c : nat).

Lemma orders : a > b -> b >= c -> fact (c < a /\ a > c /\ a >= c).
Proof. intros. sep_solve. Qed.

Lemma aliased_orders : Nat.lt a b -> fact (Nat.le a b /\ Nat.lt a (S b)).
Proof. intros. sep_solve. Qed.

Lemma aliased_operations :
  fact (Nat.mul 2 (Nat.sub a b) <= Nat.add (Nat.mul 2 a) (Nat.of_num_uint (Number.UIntDecimal Decimal.Nil))).
Proof. sep_solve. Qed.

Lemma split_apart : a <= b -> a <> b -> fact (~ b <= a).
Proof. intros. sep_solve. Qed.

Lemma not_negative : a + b = 0 -> fact (a = 0).
Proof. intros. sep_solve. Qed.

Lemma decimal : fact (a + 12345 + 67890 = 67890 + (12345 + a)).
Proof. sep_solve. Qed.

Lemma scaled : fact (2 * S a = a + a + 2).
Proof. sep_solve. Qed.

Lemma difference_bounded : fact (a - b <= a).
Proof. sep_solve. Qed.

Lemma difference_exact : b <= a -> fact (a - b + b = a).
Proof. intros. sep_solve. Qed.

Lemma difference_truncated : a <= b -> fact (a - b = 0).
Proof. intros. sep_solve. Qed.
End Naturals.

Section Binary.
Local Open Scope N_scope.
Context (a b c : N).

Lemma N_orders : a > b -> b >= 2 * c -> fact (a > c /\ a >= 2 * c /\ c < a).
Proof. intros. sep_solve. Qed.

Lemma N_difference_bounded : fact (a - b <= a).
Proof. sep_solve. Qed.

Lemma N_difference_exact : b <= a -> fact (a - b + b = a).
Proof. intros. sep_solve. Qed.

Lemma N_difference_truncated : a <= b -> fact (a - b = 0).
Proof. intros. sep_solve. Qed.

Lemma N_casts : fact (N.of_nat (N.to_nat a) = a).
Proof. sep_solve. Qed.
End Binary.

Section Integers.
Local Open Scope Z_scope.
Context (a b c : Z).

Lemma Z_orders : a > b -> b >= c -> fact (a > c /\ a >= c /\ c - a < 0).
Proof. intros. sep_solve. Qed.

Lemma opposite : fact (- a + 3 * a = a + a).
Proof. sep_solve. Qed.

Lemma Z_casts : 0 <= a -> fact (Z.of_nat (Z.to_nat a) = Z.of_N (Z.to_N a)).
Proof. intros. sep_solve. Qed.
End Integers.

Section Words.
Local Open Scope word_scope.
Context (p q : word).

Lemma word_sum : q = p - 1 -> fact (q + 1 = 1 * p).
Proof. intros. sep_solve. Qed.

Lemma word_apart : fact (p + 1 <> p).
Proof. sep_solve. Qed.

Lemma word_known : p = 1 -> fact (to_Z p = 1%Z).
Proof. intros. sep_solve. Qed.

Lemma word_successor : p < q -> fact (p + 1 <= q).
Proof. intros. sep_solve. Qed.
End Words.

(** The arithmetic prover on word types of the user's, with the shape of coqutil's: projections of a class. *)
From Coq Require Import ZArith.
From Specular Require Import Heap Modular.
Local Open Scope Z_scope.

Class machine (width : Z) : Type := {
  rep : Type; repr : Z -> rep; unsigned : rep -> Z; plus : rep -> rep -> rep; minus : rep -> rep -> rep; times : rep -> rep -> rep
}.
Class ok {width : Z} (m : machine width) : Prop := is_word : SepWord rep width repr unsigned plus minus times.
#[export] Instance words width (m : machine width) (H : ok m) : SepWord (@rep width m) width repr unsigned plus minus times := H.

Section AnyWidth.
Context {width : Z} {m : machine width} {is_ok : ok m} (cell : rep -> hprop).

Lemma offsets a : cell (plus (plus a (repr 4)) (repr 4)) ⊢ cell (plus a (repr 8)).
Proof. sep_solve. Qed.

Lemma mixed a b (n : nat) (i : Z) : i = Z.of_nat n + 1 -> b = minus a (repr 8) ->
  cell (plus b (times (repr 8) (repr i))) ⊢ cell (plus (repr (Z.of_nat n * 8)) a).
Proof. sep_solve. Qed.

Lemma unwrapped a : unsigned a + 4 < 2 ^ width -> emp ⊢ ⌜unsigned (plus a (repr 4)) = unsigned a + 4 /\ 0 <= unsigned a⌝.
Proof. sep_solve. Qed.

Lemma by_bounds a b : unsigned a <= unsigned b -> unsigned b <= unsigned a -> emp ⊢ ⌜a = b⌝.
Proof. sep_solve. Qed.

(* These fail at some width. *)
Goal forall a, cell (plus a (repr 4294967296)) ⊢ cell a.
Proof. (* says: No partner *) Fail sep_solve. Abort.
Goal forall a, emp ⊢ ⌜plus a (repr 4) <> a⌝.
Proof. (* says: Could not prove *) Fail sep_solve. Abort.
End AnyWidth.

Section FixedWidths.
Context {small : machine 8} {large : machine 64} {small_ok : ok small} {large_ok : ok large}.
Context (byte_cell : @rep 8 small -> hprop) (cell : @rep 64 large -> hprop).

Lemma each_wraps_at_its_own a b i j : i = j + 256 ->
  byte_cell (plus a (repr i)) ∗ cell (plus b (repr (i + 18446744073709551616))) ⊢
  cell (plus (plus b (repr j)) (repr 256)) ∗ byte_cell (plus (repr j) a).
Proof. sep_solve. Qed.

Lemma distinct (a : @rep 64 large) : emp ⊢ ⌜plus a (repr 4) <> a⌝.
Proof. sep_solve. Qed.

Lemma odd_factor (a b : @rep 8 small) : times (repr 3) a = times (repr 3) b -> byte_cell a ⊢ byte_cell b.
Proof. sep_solve. Qed.

Lemma known (a : @rep 8 small) : a = repr (-1) -> emp ⊢ ⌜unsigned a = 255⌝.
Proof. sep_solve. Qed.

Lemma bound_as_a_power (a : @rep 64 large) : unsigned a + 4 < 2 ^ 64 -> emp ⊢ ⌜unsigned (plus a (repr 4)) = 4 + unsigned a⌝.
Proof. sep_solve. Qed.

Lemma split_on_a_disequality (a b : @rep 64 large) : a <> b -> unsigned a <= unsigned b -> emp ⊢ ⌜unsigned a < unsigned b⌝.
Proof. sep_solve. Qed.

Goal forall b, cell (plus b (repr 4294967296)) ⊢ cell b.
Proof. (* says: No partner *) Fail sep_solve. Abort.
End FixedWidths.

(** [ring] and [lia] for words, for the mathematics that the engine leaves to the user. *)
From Coq Require Import ZArith Lia Ring.
From Specular Require Import Word.

Definition to_nat (a : word) : nat := Z.to_nat (to_Z a).
Definition of_nat (n : nat) : word := of_Z (Z.of_nat n).

Arguments to_nat : simpl never.
Arguments of_nat : simpl never.

Lemma word_eq_iff (a b : word) : a = b <-> to_Z a = to_Z b.
Proof. split; [congruence | apply to_Z_inj]. Qed.

Ltac word_facts_to_Z :=
  repeat match goal with
  | H : context [@eq word ?a ?b] |- _ => rewrite (word_eq_iff a b) in H
  | |- context [@eq word ?a ?b] => rewrite (word_eq_iff a b)
  end;
  unfold wlt, wle, to_nat, of_nat, wadd, wsub, wmul in *; rewrite ?to_Z_of_Z in *.

Ltac word_ranges :=
  let add a := lazymatch goal with
    | _ : (0 <= to_Z a < 2 ^ 32)%Z |- _ => fail
    | _ => pose proof (to_Z_range a)
    end in
  repeat match goal with
  | _ : context [to_Z ?a] |- _ => add a
  | |- context [to_Z ?a] => add a
  end.

(** Linear arithmetic over words, with wraparound. *)
Ltac word_lia := word_facts_to_Z; word_ranges; zify; Z.div_mod_to_equations; lia.

Lemma of_Z_add (x y : Z) : of_Z (x + y) = (of_Z x + of_Z y)%word.
Proof. apply to_Z_inj. rewrite to_Z_add, !to_Z_of_Z. apply Zplus_mod. Qed.

Lemma of_Z_sub (x y : Z) : of_Z (x - y) = (of_Z x - of_Z y)%word.
Proof. apply to_Z_inj. rewrite to_Z_sub, !to_Z_of_Z. apply Zminus_mod. Qed.

Lemma of_Z_mul (x y : Z) : of_Z (x * y) = (of_Z x * of_Z y)%word.
Proof. apply to_Z_inj. rewrite to_Z_mul, !to_Z_of_Z. apply Zmult_mod. Qed.

Lemma of_nat_succ (n : nat) : of_nat (S n) = (of_nat n + 1)%word.
Proof. unfold of_nat. rewrite Nat2Z.inj_succ. apply of_Z_add. Qed.

Lemma of_nat_to_nat (a : word) : of_nat (to_nat a) = a.
Proof. unfold of_nat, to_nat. rewrite Z2Nat.id by apply to_Z_range. apply of_Z_to_Z. Qed.

Definition wopp (a : word) : word := 0 - a.

Lemma word_ring : ring_theory 0%word 1%word wadd wmul wsub wopp eq.
Proof.
  split; unfold wopp; intros;
    repeat match goal with a : word |- _ => rewrite <- (of_Z_to_Z a); generalize (to_Z a); clear a; intro end;
    repeat rewrite <- ?of_Z_add, <- ?of_Z_sub, <- ?of_Z_mul; f_equal; ring.
Qed.

Lemma of_Z_morphism :
  ring_morph 0%word 1%word wadd wmul wsub wopp eq 0%Z 1%Z Z.add Z.mul Z.sub Z.opp Z.eqb of_Z.
Proof.
  split; auto using of_Z_add, of_Z_sub, of_Z_mul; [apply (of_Z_sub 0) | now intros x y ->%Z.eqb_eq].
Qed.

Ltac word_constant a :=
  lazymatch a with
  | of_Z ?z => lazymatch isZcst z with true => z | false => constr:(InitialRing.NotConstant) end
  | _ => constr:(InitialRing.NotConstant)
  end.

Add Ring word_ring : word_ring (morphism of_Z_morphism, constants [word_constant]).

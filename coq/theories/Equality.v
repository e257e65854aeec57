(** The steps of the provers' reasoning about equality and connectives. *)
From Coq Require Import List.
From Specular Require Import Logic Word.

Section Steps.
Context (A : Type@{sep}).

Lemma mirror (a b : A) : a = b -> b = a.
Proof. now intros []. Qed.

Lemma chain (a b c : A) : a = b -> b = c -> a = c.
Proof. now intros []. Qed.

Lemma replace (B : Type@{sep}) (around : A -> B) (a b : A) : a = b -> around a = around b.
Proof. now intros []. Qed.

Lemma mirror_apart (a b : A) : a <> b -> b <> a.
Proof. auto. Qed.
End Steps.

Lemma transport (P Q : Prop) : P = Q -> P -> Q.
Proof. now intros []. Qed.

Lemma absurd (P : Prop) : False -> P.
Proof. intros []. Qed.

(** * Lengths

    [Simplifies] instances are global: a user need not import anything for the provers to find them. *)

#[global] Instance length_of_nil (A : Type) : Simplifies (length (@nil A)) 0.
Proof. now split. Qed.

#[global] Instance length_of_cons (A : Type) (x : A) (l : list A) : Simplifies (length (x :: l)) (S (length l)).
Proof. now split. Qed.

#[global] Instance length_of_app (A : Type) (l k : list A) : Simplifies (length (l ++ k)) (length l + length k).
Proof. split. induction l; simpl; congruence. Qed.

#[global] Instance length_of_map (A B : Type) (f : A -> B) (l : list A) : Simplifies (length (map f l)) (length l).
Proof. split. induction l; simpl; congruence. Qed.

#[global] Instance length_of_repeat (A : Type) (x : A) (n : nat) : Simplifies (length (repeat x n)) n.
Proof. split. apply repeat_length. Qed.

#[global] Instance length_of_upd (A : Type) (l : list A) (i : nat) (v : A) : Simplifies (length (upd l i v)) (length l).
Proof. split. apply length_upd. Qed.

Register mirror as specular.Equality.mirror.
Register chain as specular.Equality.chain.
Register replace as specular.Equality.replace.
Register mirror_apart as specular.Equality.mirror_apart.
Register transport as specular.Equality.transport.
Register absurd as specular.Equality.absurd.

Register True as specular.True.
Register I as specular.I.
Register False as specular.False.
Register not as specular.not.
Register conj as specular.conj.
Register proj1 as specular.proj1.
Register proj2 as specular.proj2.
Register iff as specular.iff.
Register or as specular.or.
Register or_introl as specular.or_introl.
Register or_intror as specular.or_intror.
Register bool as specular.bool.

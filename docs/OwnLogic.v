(** A complete logic, from its model to its first proofs. An assertion says how many credits one owns. *)
From Coq Require Import Arith Lia.
From Specular Require Import Tactics Connectives.

(** * The model *)

Definition assertion : Type := nat -> Prop.

Definition entails (P Q : assertion) : Prop := forall n, P n -> Q n.
Definition emp : assertion := fun n => n = 0.
Definition star (P Q : assertion) : assertion := fun n => exists a b, n = a + b /\ P a /\ Q b.
Definition wand (P Q : assertion) : assertion := fun n => forall a, P a -> Q (a + n).
Definition pure (fact : Prop) : assertion := fun n => fact /\ n = 0.
Definition some {T : Type} (P : T -> assertion) : assertion := fun n => exists x, P x n.
Definition every {T : Type} (P : T -> assertion) : assertion := fun n => forall x, P x n.
Definition equivalent (P Q : assertion) : Prop := entails P Q /\ entails Q P.
Definition credits (amount : nat) : assertion := fun n => n = amount.

Local Infix "|-" := entails (at level 99, no associativity).
Local Infix "**" := star (at level 80, right associativity).
Local Infix "-*" := wand (at level 90, right associativity).

(** * The instances

    Only the first is required. Each of the others gives the tactics one more connective. *)

#[local] Instance logic : SepLogic entails star emp.
Proof.
  split; unfold entails, star, emp; auto.
  - intros P Q R H n (a & b & ? & ? & ?). exists a, b. auto.
  - intros P Q n (a & b & ? & ? & ?). exists b, a. split; [lia|auto].
  - intros P Q R n (ab & c & ? & (a & b & ? & ? & ?) & ?). exists a, (b + c). split; [lia|]. split; [|exists b, c]; auto.
  - now intros P n (a & b & -> & -> & ?).
  - intros P n ?. now exists 0, n.
Qed.

#[local] Instance equivalence : SepEquiv entails equivalent.
Proof. split; unfold equivalent; tauto. Qed.

#[local] Instance facts (fact : Prop) : SepPure entails star (pure fact) fact emp.
Proof. split; [now split|]. intros F G H n (a & b & ? & [? ?] & ?). apply H; [easy|]. now exists a, b. Qed.

#[local] Instance existential (T : Type) : SepExists entails star T some.
Proof.
  split; [intros P x n; now exists x|]. intros P F G H n (a & b & ? & [x ?] & ?). apply (H x). now exists a, b.
Qed.

#[local] Instance magic_wand : SepWand entails star wand.
Proof.
  split.
  - intros P Q F H n ? a ?. apply H. now exists a, n.
  - intros P Q n (a & b & -> & ? & apply). now apply apply.
Qed.

#[local] Instance universal (T : Type) : SepForall entails T every.
Proof. split; unfold entails, every; auto. Qed.

(** * Proofs *)

Lemma reorder (P Q : assertion) : equivalent (P ** emp ** Q) (Q ** P).
Proof. sep_solve. Qed.

Lemma witness (P : assertion) : credits 3 ** P |- some (fun n => pure (n > 2) ** P ** credits n).
Proof. sep_solve. Qed.

Lemma chain (P Q R : assertion) : (Q -* R) ** every (fun n => credits n -* Q) |- credits 5 ** P -* P ** R.
Proof. sep_auto. Qed.

(** A fact about the model's own atoms is proved once, and then used wherever the atoms stand. *)
Lemma add_credits (a b : nat) : equivalent (credits a ** credits b) (credits (a + b)).
Proof. split; [now intros n (? & ? & -> & -> & ->)|]. intros n ?. now exists a, b. Qed.

Lemma pay (P : assertion) : credits 1 ** P ** credits 2 |- P ** credits 3.
Proof. sep_rewrite add_credits. sep_solve. Qed.

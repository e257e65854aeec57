(** The bundled separation logic: predicates on byte-addressed heaps. *)
From Coq Require Import ZArith Morphisms Setoid.
From Specular Require Export Word Memory PureLevel.

Definition hprop : Type := heap -> Prop.

(** [heap_scope] is open. [hprop_scope] holds only [∃], and applies where an assertion is
    expected, so that it does not hide the [∃] of propositions. *)
Declare Scope heap_scope.
Delimit Scope heap_scope with heap.
Declare Scope hprop_scope.
Delimit Scope hprop_scope with hprop.
Bind Scope hprop_scope with hprop.

Definition himp (P Q : hprop) : Prop := forall h, P h -> Q h.
Definition hequiv (P Q : hprop) : Prop := himp P Q /\ himp Q P.

Definition emp : hprop := fun h => h = empty_heap.
Definition pure (fact : Prop) : hprop := fun h => fact /\ h = empty_heap.
Definition star (P Q : hprop) : hprop := fun h => exists h1 h2, splits h h1 h2 /\ P h1 /\ Q h2.
Definition hex {A : Type} (P : A -> hprop) : hprop := fun h => exists x, P x h.
Definition wand (P Q : hprop) : hprop := fun h => forall h' hP, splits h' hP h -> P hP -> Q h'.

(** Nobody owns address 0. *)
Definition ptsto_byte (p : word) (b : byte) : hprop :=
  fun h => p <> 0%word /\ h = singleton_heap p b.

(** Four bytes, least significant first, at any alignment. *)
Definition ptsto (p v : word) : hprop :=
  star (ptsto_byte p (byte_at 0 v)) (star (ptsto_byte (p + 1) (byte_at 1 v))
    (star (ptsto_byte (p + 2) (byte_at 2 v)) (ptsto_byte (p + 3) (byte_at 3 v)))).

(* The levels are Iris's, so that both libraries can be loaded at once. *)
Notation "P ⊢ Q" := (himp P%hprop Q%hprop)
  (at level 99, Q at level 200, right associativity) : heap_scope.
Notation "P ⊣⊢ Q" := (hequiv P%hprop Q%hprop) (at level 95, no associativity) : heap_scope.
Reserved Notation "P ∗ Q" (at level 80, right associativity, format "P  ∗  '/' Q").
Notation "P ∗ Q" := (star P%hprop Q%hprop) : heap_scope.
Notation "'⌜' φ '⌝'" := (pure φ) : heap_scope.
Notation "p ↦ v" := (ptsto p%word v%word) (at level 20) : heap_scope.
Notation "p ↦₈ b" := (ptsto_byte p%word b) (at level 20) : heap_scope.
Notation "∃ x .. y , P" := (hex (fun x => .. (hex (fun y => P%hprop)) ..))
  (at level 200, x binder, y binder, right associativity,
   format "'[  ' '[  ' ∃  x  ..  y ']' ,  '/' P ']'") : hprop_scope.

Open Scope heap_scope.

(** * Laws *)

Lemma himp_refl (P : hprop) : P ⊢ P.
Proof. now intros h. Qed.

Lemma himp_trans (P Q R : hprop) : (P ⊢ Q) -> (Q ⊢ R) -> P ⊢ R.
Proof. unfold himp. auto. Qed.

Lemma star_mono (P P' Q Q' : hprop) : (P ⊢ P') -> (Q ⊢ Q') -> P ∗ Q ⊢ P' ∗ Q'.
Proof. intros HP HQ h (h1 & h2 & S & H1 & H2). exists h1, h2. auto. Qed.

Lemma star_comm (P Q : hprop) : P ∗ Q ⊢ Q ∗ P.
Proof. intros h (h1 & h2 & S & H1 & H2). exists h2, h1. auto using splits_comm. Qed.

Lemma star_assoc (P Q R : hprop) : (P ∗ Q) ∗ R ⊣⊢ P ∗ Q ∗ R.
Proof.
  assert (forward : forall P Q R, (P ∗ Q) ∗ R ⊢ P ∗ Q ∗ R).
  { intros A B C h (h12 & h3 & S & (h1 & h2 & T & HA & HB) & HC).
    destruct (splits_assoc _ _ _ _ _ S T). exists h1, (heap_union h2 h3).
    repeat split; auto. exists h2, h3. auto. }
  split; [apply forward|]. intros h H. now apply star_comm, forward, star_comm, forward, star_comm.
Qed.

Lemma star_pure (fact : Prop) (P : hprop) (h : heap) : (⌜fact⌝ ∗ P) h <-> fact /\ P h.
Proof.
  split.
  - intros (h1 & h2 & S & [F ->] & H). apply splits_empty in S as ->. auto.
  - intros [F H]. exists empty_heap, h. now rewrite splits_empty.
Qed.

Lemma star_emp (P : hprop) : emp ∗ P ⊣⊢ P.
Proof.
  split.
  - intros h (h1 & h2 & S & -> & H). now apply splits_empty in S as ->.
  - intros h H. exists empty_heap, h. now rewrite splits_empty.
Qed.

Lemma pure_intro (fact : Prop) : fact -> emp ⊢ ⌜fact⌝.
Proof. now split. Qed.

Lemma pure_elim (fact : Prop) (P Q : hprop) : (fact -> P ⊢ Q) -> ⌜fact⌝ ∗ P ⊢ Q.
Proof. intros H h [F HP]%star_pure. now apply H. Qed.

Lemma hex_intro {A : Type} (P : A -> hprop) (x : A) : P x ⊢ hex P.
Proof. intros h H. now exists x. Qed.

Lemma hex_elim {A : Type} (P : A -> hprop) (Q : hprop) : (forall x, P x ⊢ Q) -> hex P ⊢ Q.
Proof. intros H h [x HP]. now apply (H x). Qed.

Lemma star_hex {A : Type} (P : A -> hprop) (Q : hprop) : hex P ∗ Q ⊢ ∃ x, P x ∗ Q.
Proof. intros h (h1 & h2 & S & [x H1] & H2). now exists x, h1, h2. Qed.

Lemma wand_intro (P Q R : hprop) : (P ∗ R ⊢ Q) -> R ⊢ wand P Q.
Proof. intros H h HR h' hP S HP. apply H. now exists hP, h. Qed.

Lemma wand_elim (P Q : hprop) : P ∗ wand P Q ⊢ Q.
Proof. intros h (h1 & h2 & S & HP & W). now apply (W h h1). Qed.

(** * Rewriting *)

#[export] Instance himp_preorder : PreOrder himp.
Proof. split; [exact himp_refl | exact himp_trans]. Qed.

#[export] Instance hequiv_equivalence : Equivalence hequiv.
Proof. unfold hequiv, himp. split; red; intuition auto. Qed.

#[export] Instance hequiv_himp : subrelation hequiv himp.
Proof. now intros P Q []. Qed.

#[export] Instance himp_proper : Proper (hequiv ==> hequiv ==> iff) himp.
Proof. intros P P' [] Q Q' []. unfold himp in *. split; auto. Qed.

#[export] Instance star_monotone : Proper (himp ==> himp ==> himp) star.
Proof. intros P P' HP Q Q' HQ. now apply star_mono. Qed.

#[export] Instance star_antitone : Proper (Basics.flip himp ==> Basics.flip himp ==> Basics.flip himp) star.
Proof. intros P P' HP Q Q' HQ. now apply star_mono. Qed.

#[export] Instance hex_antitone (A : Type) : Proper (pointwise_relation A (Basics.flip himp) ==> Basics.flip himp) hex.
Proof. intros P Q H h [x HP]. exists x. now apply H. Qed.

#[export] Instance star_proper : Proper (hequiv ==> hequiv ==> hequiv) star.
Proof. intros P P' [] Q Q' []. split; now apply star_mono. Qed.

#[export] Instance hex_monotone (A : Type) : Proper (pointwise_relation A himp ==> himp) hex.
Proof. intros P Q H h [x HP]. exists x. now apply H. Qed.

#[export] Instance hex_proper (A : Type) : Proper (pointwise_relation A hequiv ==> hequiv) hex.
Proof. intros P Q H. split; apply hex_monotone; intros x; apply H. Qed.

(** * Points-to *)

Lemma ptsto_nonnull (p v : word) : p ↦ v ⊢ ⌜p <> 0%word⌝ ∗ p ↦ v.
Proof. intros h H. apply star_pure. split; [|exact H]. now destruct H as (? & ? & _ & [? _] & _). Qed.

Lemma ptsto_byte_exclusive (p : word) (a b : byte) : p ↦₈ a ∗ p ↦₈ b ⊢ ⌜False⌝.
Proof.
  intros h (h1 & h2 & S & [_ ->] & [_ ->]). specialize (S (key p)).
  rewrite !heap_get_singleton, Pos.eqb_refl in S. now destruct S.
Qed.

Lemma ptsto_exclusive (p a b : word) : p ↦ a ∗ p ↦ b ⊢ ⌜False⌝.
Proof.
  intros h (h1 & h2 & S & (x1 & r1 & S1 & [_ ->] & _) & (x2 & r2 & S2 & [_ ->] & _)).
  specialize (S (key p)). specialize (S1 (key p)). specialize (S2 (key p)).
  rewrite heap_get_singleton, Pos.eqb_refl in S1, S2. exfalso. intuition congruence.
Qed.

Arguments himp : simpl never.
Arguments star : simpl never.
Arguments pure : simpl never.
Arguments hex : simpl never.
Arguments emp : simpl never.
Arguments ptsto : simpl never.
Arguments ptsto_byte : simpl never.
#[export] Typeclasses Opaque himp hequiv star pure hex emp wand ptsto ptsto_byte.

Register pure as specular.HeapModel.pure.

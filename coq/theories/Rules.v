(** The lemmas by which [sep_auto] and [sep_frame] take their steps. Stored proofs name them, so their statements
    never change. *)
From Coq Require RelationClasses.
From Specular Require Import Logic Connectives.

Section Rules.
Context (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T).
Context (logic : SepLogic entails star emp).
Local Infix "|-" := entails (at level 70, no associativity).
Local Infix "*" := star.
Local Set Default Proof Using "logic".

Local Tactic Notation "through" uconstr(H) := eapply (@sep_trans _ _ _ _ logic); [apply H|].
Local Notation "'commute'" := (@sep_comm _ _ _ _ logic).
Local Notation "'associate'" := (@sep_assoc _ _ _ _ logic).

Lemma on_left (P Q F G : T) : P |- Q -> Q * F |- G -> P * F |- G.
Proof. intros forth. apply logic, logic, forth. Qed.

Lemma on_right (P Q F G : T) : P |- Q -> F * Q |- G -> F * P |- G.
Proof. intros forth rest. through commute. apply (on_left _ _ _ _ forth). through commute. exact rest. Qed.

Lemma on_both (P P' Q Q' : T) : P |- P' -> Q |- Q' -> P * Q |- P' * Q'.
Proof. intros first second. apply (on_left _ _ _ _ first), (on_right _ _ _ _ second), logic. Qed.

Lemma observe_absurd (X rest : T) (law : SepPure entails star X False rest) (F : T) : F |- X -> F |- X * F.
Proof.
  intros absurd. through absurd. through (@sep_emp_intro _ _ _ _ logic). through commute.
  apply (@sep_pure_elim _ _ _ _ _ _ law). intros [].
Qed.

(** * Steps that change the goal, for [Certificate.Under] *)

Lemma introduce (wand : T -> T -> T) (law : SepWand entails star wand) (P Q F : T) :
  P * F |- Q -> emp * F |- wand P Q.
Proof. intros rest. through (@sep_emp_elim _ _ _ _ logic). apply law, rest. Qed.

Lemma restate (Y G : T) (law : Y |- G) (F : T) : emp * F |- Y -> emp * F |- G.
Proof. intros rest. through rest. exact law. Qed.

Lemma hand_over (X C G : T) : X * C |- G -> forall F, emp * F |- C -> X * F |- G.
Proof. intros law F rest. apply (on_right _ _ _ _ (@sep_emp_intro _ _ _ _ logic F)), (on_right _ _ _ _ rest), law. Qed.

Lemma swapped (P Q G : T) : Q * P |- G -> P * Q |- G.
Proof. intros law. through commute. exact law. Qed.

(** * Framing: [Y * R |- G] says that [R] is a part of [G], and [Y] the rest *)

Lemma frame_here (R G : T) : R |- G -> emp * R |- G.
Proof. apply logic, logic. Qed.

Lemma frame_second (R P Q Y : T) : Y * R |- Q -> (P * Y) * R |- P * Q.
Proof. intros inner. through associate. apply (on_right _ _ _ _ inner), logic. Qed.

Lemma frame_first (R P Q Y : T) : Y * R |- P -> (Y * Q) * R |- P * Q.
Proof. intros inner. apply (on_left _ _ _ _ (commute _ _)). through (frame_second R Q P Y inner). apply logic. Qed.

Lemma frame_all_first (R P Q : T) : emp * R |- P -> Q * R |- P * Q.
Proof. intros inner. apply (on_left _ _ _ _ (@sep_emp_intro _ _ _ _ logic Q)), frame_first, inner. Qed.

Lemma frame_all_second (R P Q : T) : emp * R |- Q -> P * R |- P * Q.
Proof. intros inner. through (frame_all_first R Q P inner). apply logic. Qed.

Lemma frame_dropped (R G : T) : R |- emp -> G * R |- G.
Proof. intros drop. apply (on_right _ _ _ _ drop). through commute. apply logic. Qed.

Lemma frame_exists (U : Type@{sep}) (ex : (U -> T) -> T) (law : SepExists entails star U ex) (R : T) (P Y : U -> T) :
  (forall x, Y x * R |- P x) -> ex Y * R |- ex P.
Proof. intros inner. apply law. intros x. through (inner x). apply (@sep_exists_intro _ _ _ _ _ law). Qed.

Lemma frame_forall (U : Type@{sep}) (all : (U -> T) -> T) (law : SepForall entails U all) (R : T) (P Y : U -> T) :
  (forall x, Y x * R |- P x) -> all Y * R |- all P.
Proof. intros inner. apply law. intros x. exact (on_left _ _ _ _ (@sep_forall_elim _ _ _ _ law Y x) (inner x)). Qed.

Lemma frame_wand (wand : T -> T -> T) (law : SepWand entails star wand) (R P Q Y : T) :
  Y * R |- Q -> wand P Y * R |- wand P Q.
Proof.
  intros inner. apply law. through commute. through associate. through commute. through associate.
  through commute. exact (on_left _ _ _ _ (@sep_wand_elim _ _ _ _ law P Y) inner).
Qed.

Lemma frame_and (and : T -> T -> T) (law : SepAnd entails and) (R P Q Y Z : T) :
  Y * R |- P -> Z * R |- Q -> and Y Z * R |- and P Q.
Proof.
  intros first second. apply law.
  - exact (on_left _ _ _ _ (@sep_and_left _ _ _ law Y Z) first).
  - exact (on_left _ _ _ _ (@sep_and_right _ _ _ law Y Z) second).
Qed.

Lemma frame_or (or : T -> T -> T) (law : SepOr entails star or) (R P Q Y Z : T) :
  Y * R |- P -> Z * R |- Q -> or Y Z * R |- or P Q.
Proof.
  intros first second. apply (@sep_or_elim _ _ _ _ law).
  - through first. apply (@sep_or_left _ _ _ _ law).
  - through second. apply (@sep_or_right _ _ _ _ law).
Qed.

Lemma frame_under (M : T -> T) (law : SepMonoidal entails star emp M) (R S P Y : T) :
  R |- M S -> Y * S |- P -> M Y * R |- M P.
Proof. intros outer inner. apply (on_right _ _ _ _ outer). through (@sep_join _ _ _ _ _ law). apply law, inner. Qed.
End Rules.

(** * Pure facts *)

Lemma by_cases (P Q G : Prop) : P \/ Q -> (P -> G) -> (Q -> G) -> G.
Proof. tauto. Qed.

Lemma second_case (P Q : Prop) : P \/ Q -> ~ P -> Q.
Proof. tauto. Qed.

Lemma first_case (P Q : Prop) : P \/ Q -> ~ Q -> P.
Proof. tauto. Qed.

Lemma by_witness (T : Type@{sep}) (P : T -> Prop) (G : Prop) : ex P -> (forall x, P x -> G) -> G.
Proof. intros [x holds] rest. exact (rest x holds). Qed.

(** The instances of a class that is registered are all sent to the engine, so it asks for [Reflexive] through this. *)
Class reflexive (T : Type@{sep}) (R : T -> T -> Prop) : Prop := by_reflexivity : forall x, R x x.
Global Hint Extern 0 (reflexive ?T ?R) => change (@RelationClasses.Reflexive T R) : typeclass_instances.

Register on_left as specular.Rules.on_left.
Register on_both as specular.Rules.on_both.
Register observe_absurd as specular.Rules.observe_absurd.
Register first_case as specular.Rules.first_case.
Register second_case as specular.Rules.second_case.
Register introduce as specular.Rules.introduce.
Register hand_over as specular.Rules.hand_over.
Register swapped as specular.Rules.swapped.
Register restate as specular.Rules.restate.
Register frame_here as specular.Rules.frame_here.
Register frame_first as specular.Rules.frame_first.
Register frame_second as specular.Rules.frame_second.
Register frame_all_first as specular.Rules.frame_all_first.
Register frame_all_second as specular.Rules.frame_all_second.
Register frame_dropped as specular.Rules.frame_dropped.
Register frame_exists as specular.Rules.frame_exists.
Register frame_forall as specular.Rules.frame_forall.
Register frame_wand as specular.Rules.frame_wand.
Register frame_and as specular.Rules.frame_and.
Register frame_or as specular.Rules.frame_or.
Register frame_under as specular.Rules.frame_under.
Register by_cases as specular.Rules.by_cases.
Register by_witness as specular.Rules.by_witness.
Register sep_exists_intro as specular.Logic.sep_exists_intro.
Register ex as specular.ex.
Register ex_intro as specular.ex_intro.
Register reflexive as specular.Rules.reflexive.
Register false as specular.false.

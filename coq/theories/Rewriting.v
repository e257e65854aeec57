(** What [sep_rewrite] asks the engine, and the lemmas by which it rewrites under a connective. *)
From Specular Require Import Logic Connectives Rules.

Definition in_goal (is_reversed : bool) (statement : Prop) (lemma : statement) (goal : Prop) : Prop := goal.
Definition in_hypothesis (is_reversed : bool) (statement : Prop) (lemma : statement) (old new : Prop) : Prop :=
  old -> new.

Definition with_hypothesis (is_reversed : bool) (statement : Prop) (lemma : statement) (old new : Prop) (goal : Type)
    (proof : old) (rest : new -> goal) (step : in_hypothesis is_reversed statement lemma old new) : goal :=
  rest (step proof).

Section Monotone.
Context (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T).
Context (logic : SepLogic entails star emp).
Local Infix "|-" := entails (at level 70, no associativity).
Local Infix "*" := star.
Local Set Default Proof Using "logic".
Local Tactic Notation "through" uconstr(H) := eapply (@sep_trans _ _ _ _ logic); [apply H|].

Local Lemma with_unit (P Q : T) : P * emp |- Q -> P |- Q.
Proof. intros H. through (@sep_emp_intro _ _ _ _ logic). through (@sep_comm _ _ _ _ logic). exact H. Qed.

Local Lemma without_unit (P Q : T) : P |- Q -> P * emp |- Q.
Proof. intros H. through (@sep_comm _ _ _ _ logic). through (@sep_emp_elim _ _ _ _ logic). exact H. Qed.

Lemma under_exists (U : Type@{sep}) (ex : (U -> T) -> T) (law : SepExists entails star U ex) (P Q : U -> T) :
  (forall x, P x |- Q x) -> ex P |- ex Q.
Proof. intros H. apply with_unit, law. intros x. apply without_unit. through H. apply law. Qed.

Lemma under_forall (U : Type@{sep}) (all : (U -> T) -> T) (law : SepForall entails U all) (P Q : U -> T) :
  (forall x, P x |- Q x) -> all P |- all Q.
Proof. intros H. apply (@sep_forall_intro _ _ _ _ law). intros x. through (@sep_forall_elim _ _ _ _ law P x). apply H. Qed.

Lemma under_and (and : T -> T -> T) (law : SepAnd entails and) (P P' Q Q' : T) :
  P |- P' -> Q |- Q' -> and P Q |- and P' Q'.
Proof.
  intros first second. apply (@sep_and_intro _ _ _ law).
  - through (@sep_and_left _ _ _ law). exact first.
  - through (@sep_and_right _ _ _ law). exact second.
Qed.

Lemma under_or (or : T -> T -> T) (law : SepOr entails star or) (P P' Q Q' : T) :
  P |- P' -> Q |- Q' -> or P Q |- or P' Q'.
Proof.
  intros first second. apply with_unit, (@sep_or_elim _ _ _ _ law); apply without_unit.
  - through first. apply (@sep_or_left _ _ _ _ law).
  - through second. apply (@sep_or_right _ _ _ _ law).
Qed.

Lemma under_wand (wand : T -> T -> T) (law : SepWand entails star wand) (P P' Q Q' : T) :
  P' |- P -> Q |- Q' -> wand P Q |- wand P' Q'.
Proof.
  intros premise conclusion. apply (@sep_wand_intro _ _ _ _ law), (on_left _ _ _ _ logic _ _ _ _ premise).
  through (@sep_wand_elim _ _ _ _ law). exact conclusion.
Qed.

Lemma under_update (M : T -> T) (law : SepModality entails star M) (P Q : T) : P |- Q -> M P |- M Q.
Proof. intros H. apply with_unit, law, without_unit, H. Qed.
End Monotone.

Register in_goal as specular.Rewriting.in_goal.
Register in_hypothesis as specular.Rewriting.in_hypothesis.
Register under_exists as specular.Rewriting.under_exists.
Register under_forall as specular.Rewriting.under_forall.
Register under_and as specular.Rewriting.under_and.
Register under_or as specular.Rewriting.under_or.
Register under_wand as specular.Rewriting.under_wand.
Register under_update as specular.Rewriting.under_update.

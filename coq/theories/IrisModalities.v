(** Any modality that [iModIntro] introduces, such as [■] or a user's own, for [sep_auto]. *)
From iris.bi Require Import bi.
From iris.proofmode Require Import base classes.
From Specular Require Import Logic Connectives IrisRules IrisClasses.
Import bi.

(** One head for all of them, under which the laws are filed. *)
Definition under {PROP : bi} (M : modality PROP PROP) (P : PROP) : PROP := M P.

(** What the [action] of a modality on a context makes of a hypothesis. *)
Inductive Acts {PROP : bi} : modality_action PROP PROP → PROP → PROP → Prop :=
  | keeps_all P : Acts MIEnvId P P
  | keeps_some (C : PROP → Prop) P : C P → Acts (MIEnvForall C) P P
  | transforms (C : PROP → PROP → Prop) P Q : C P Q → Acts (MIEnvTransform C) P Q.
Existing Class Acts.
Global Hint Extern 0 (Acts ?action ?P ?Q) =>
  let shown := eval hnf in action in change (Acts shown P Q); constructor : typeclass_instances.

Section Laws.
Context {PROP : bi} (M : modality PROP PROP).
Implicit Types P Q G : PROP.
Local Notation "'entails'" := (@bi_entails PROP).
Local Notation "'star'" := (@bi_sep PROP).

Lemma acts_on_persistent (action : modality_action PROP PROP) P Q :
  Acts action P Q → modality_intuitionistic_action_spec action M → □ P ⊢ M (□ Q)%I.
Proof. intros [] law; by apply law. Qed.

Lemma acts_on_spatial (action : modality_action PROP PROP) P Q :
  Acts action P Q → modality_spatial_action_spec action M → P ⊢ M Q.
Proof. intros [] law; by apply law. Qed.

Global Instance under_monoidal : SepMonoidal entails star emp%I (under M).
Proof. split; intros *; [apply modality_mono|apply modality_emp|apply modality_sep]. Qed.

Global Instance under_into_box P Q :
  Acts (modality_intuitionistic_action M) P Q → SepTransport entails (under M) (□ P)%I (□ Q)%I | 0.
Proof. intros acts. apply (acts_on_persistent _ _ _ acts). eapply modality_mixin_intuitionistic, modality_mixin_of. Qed.

Global Instance under_into P Q : Acts (modality_spatial_action M) P Q → SepTransport entails (under M) P Q | 1.
Proof. intros acts. apply (acts_on_spatial _ _ _ acts). eapply modality_mixin_spatial, modality_mixin_of. Qed.

Global Instance under_into_persistent P Q :
  Persistent P → Affine P → Acts (modality_intuitionistic_action M) P Q → SepTransport entails (under M) P (□ Q)%I | 2.
Proof. intros ?? acts. red. rewrite -{1}(intuitionistic_intuitionistically P). by apply under_into_box. Qed.

Global Instance under_absorbing P : TCEq (modality_spatial_action M) MIEnvClear → Absorbing (under M P).
Proof. intros clears%TCEq_eq. by apply modality_spatial_clear. Qed.
End Laws.

(** It goes before [FromExist], which looks inside opaque modalities. [closes_modality] has those that do nothing. *)
Global Instance closes_under {PROP : bi} (φ : Prop) (M : modality PROP PROP) (T : Type) (selector : T) (G P : PROP) :
  FromModal φ M selector G P → TCIf (TCEq M modality_id) TCFalse TCTrue → Evident φ → Closes (under M P) G | 0.
Proof. intros law _ holds. exact (law holds). Qed.

Global Typeclasses Opaque under.

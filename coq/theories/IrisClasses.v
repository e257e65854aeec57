(** The classes of Iris's proof mode, for [sep_auto] and [sep_frame], so that users' instances count. *)
From iris.bi Require Import bi.
From iris.proofmode Require Import base classes modality_instances.
From Specular Require Import Logic Connectives IrisRules.
Import bi.

(** The proof mode's ways to take an assertion apart, as one question for each side. *)
Class Opens {PROP : bi} (X Y : PROP) : Prop := opens : X ⊢ Y.
Class Closes {PROP : bi} (Y G : PROP) : Prop := closes : Y ⊢ G.

(** The proof mode also reads a wand as a quantifier over the proofs of its premise, which takes no resource. *)
Class ProofsOfAssertion (T : Type) : Prop := {}.
Global Instance proofs_of_assertion {PROP : bi} (P : PROP) : ProofsOfAssertion (⊢ P) := {}.

Section Laws.
Context {PROP : bi}.
Implicit Types P Q R G : PROP.
Local Notation "'entails'" := (@bi_entails PROP).
Local Notation "'star'" := (@bi_sep PROP).

Global Instance opens_pure P (φ : Prop) : IntoPure P φ → Affine P → Opens P (<affine> ⌜φ⌝) | 0.
Proof. intros law ?. red. by rewrite -(affine_affinely P) (law : _ ⊢ _). Qed.

Global Instance opens_absorbing_pure P (φ : Prop) : IntoPure P φ → Opens P ⌜φ⌝ | 1.
Proof. by intros law. Qed.

Global Instance opens_exists P (T : Type) (Φ : T → PROP) name : IntoExist P Φ name → Opens P (∃ x, Φ x) | 2.
Proof. by intros law. Qed.

Global Instance opens_or P Q R : IntoOr P Q R → Opens P (Q ∨ R) | 3.
Proof. by intros law. Qed.

Global Instance opens_sep P Q R : IntoSep P Q R → Opens P (Q ∗ R) | 4.
Proof. by intros law. Qed.

Global Instance opens_and P Q R : IntoAnd false P Q R → Opens P (Q ∧ R) | 5.
Proof. by intros law. Qed.

Global Instance opens_forall P (T : Type) (Φ : T → PROP) :
  IntoForall P Φ → TCIf (ProofsOfAssertion T) TCFalse TCTrue → Opens P (∀ x, Φ x) | 6.
Proof. by intros law _. Qed.

Global Instance opens_wand P Q R : IntoWand false false P Q R → Opens P (Q -∗ R) | 7.
Proof. by intros law. Qed.

Global Instance opens_box (M : PROP → PROP) P : FromAssumption true (M P) P → Opens (□ M P) (□ P) | 8.
Proof. intros law. by apply intuitionistically_intro'. Qed.

Global Instance opens_modality (M : PROP → PROP) P : FromAssumption false (M P) P → Opens (M P) P | 9.
Proof. by intros law. Qed.

Global Instance opens_left P Q : Opens P Q → SepLeft entails false P Q.
Proof. by intros law. Qed.

(** What can be seen to be pure gives its fact, even if it is not known to be persistent. *)
Global Instance keep_fact P (φ : Prop) : IntoPure P φ → SepKeep entails star P (<affine> ⌜φ⌝)%I | 9.
Proof. intros law F holds. rewrite -persistent_and_affinely_sep_l -(law : _ ⊢ _). by apply and_intro. Qed.

Global Instance closes_pure (a : bool) G (φ : Prop) : FromPure a G φ → Closes (<affine> ⌜φ⌝) G | 0.
Proof. intros law. red. by rewrite -(law : _ ⊢ _) affinely_affinely_if. Qed.

Global Instance closes_exists G (T : Type) (Φ : T → PROP) : FromExist G Φ → Closes (∃ x, Φ x) G | 1.
Proof. by intros law. Qed.

Global Instance closes_or G P Q : FromOr G P Q → Closes (P ∨ Q) G | 2.
Proof. by intros law. Qed.

Global Instance closes_sep G P Q : FromSep G P Q → Closes (P ∗ Q) G | 3.
Proof. by intros law. Qed.

Global Instance closes_and G P Q : FromAnd G P Q → Closes (P ∧ Q) G | 4.
Proof. by intros law. Qed.

Global Instance closes_forall G (T : Type) (Φ : T → PROP) name : FromForall G Φ name → Closes (∀ x, Φ x) G | 5.
Proof. by intros law. Qed.

Global Instance closes_wand G P Q : FromWand G P Q → Closes (P -∗ Q) G | 6.
Proof. by intros law. Qed.

Global Instance closes_modality (φ : Prop) (T : Type) (selector : T) G P :
  FromModal φ modality_id selector G P → Evident φ → Closes P G | 7.
Proof. intros law holds. exact (law holds). Qed.

Global Instance closes_right P G : Closes P G → SepRight entails false P G.
Proof. by intros law. Qed.

Global Instance eliminate_by_instance (φ : Prop) (p : bool) P Q G G' :
  ElimModal φ false p P Q G G' → Evident φ → SepEliminate entails star P Q G G'.
Proof.
  intros law holds F rest. rewrite -(law holds) /= intuitionistically_if_elim. by apply sep_mono_r, wand_intro_l.
Qed.

(** Iris's versions differ in what they ask of the logic for this. *)
Global Instance update_of_fact `{!BiBUpd PROP} (φ : Prop) :
  ElimModal (PROP := PROP) True false false (|==> ⌜φ⌝)%I ⌜φ⌝%I ⌜φ⌝%I ⌜φ⌝%I → SepLeft entails false (|==> ⌜φ⌝)%I ⌜φ⌝%I.
Proof.
  intros law. red. rewrite -{2}(law I) /= -{1}(right_id emp%I bi_sep (|==> _)%I).
  apply sep_mono_r, wand_intro_r. by rewrite left_id.
Qed.

Global Instance frame_by_instance R G Q : Frame false R G Q → SepFrame entails star R G Q.
Proof. intros law. red. by rewrite (comm bi_sep). Qed.

(** What [iFrame] makes of a part of the goal that it has framed whole. *)
Local Notation "'tidy' P Q" := (SepTidy entails P%I Q%I) (at level 10, P at level 9, Q at level 9, only parsing).

Global Instance tidy_emp : BiAffine PROP → tidy True emp.
Proof. intros ?. apply: affine. Qed.

Global Instance tidy_sep_first P : BiAffine PROP → tidy P (True ∗ P).
Proof. intros ?. apply True_sep_2. Qed.

Global Instance tidy_sep_second P : BiAffine PROP → tidy P (P ∗ True).
Proof. intros ?. apply sep_True_2. Qed.

Global Instance tidy_sep_first_emp P : tidy P (emp ∗ P).
Proof. red. by rewrite left_id. Qed.

Global Instance tidy_sep_second_emp P : tidy P (P ∗ emp).
Proof. red. by rewrite right_id. Qed.

Global Instance tidy_and_first P : tidy P (True ∧ P).
Proof. red. by rewrite left_id. Qed.

Global Instance tidy_and_second P : tidy P (P ∧ True).
Proof. red. by rewrite right_id. Qed.

Global Instance tidy_and_emp : tidy emp (emp ∧ emp).
Proof. by apply and_intro. Qed.

Global Instance tidy_or_first P : tidy True (True ∨ P).
Proof. apply or_intro_l. Qed.

Global Instance tidy_or_second P : tidy True (P ∨ True).
Proof. apply or_intro_r. Qed.

Global Instance tidy_or_emp : tidy emp (emp ∨ emp).
Proof. apply or_intro_l. Qed.

Global Instance tidy_later : tidy True (▷ True).
Proof. apply later_intro. Qed.

Global Instance tidy_laterN (n : nat) : tidy True (▷^n True).
Proof. apply laterN_intro. Qed.

Global Instance tidy_except_0 : tidy True (◇ True).
Proof. apply except_0_intro. Qed.

Global Instance tidy_affinely P : BiAffine PROP → tidy P (<affine> P).
Proof. intros ?. red. by rewrite affine_affinely. Qed.

Global Instance tidy_affinely_emp : tidy emp (<affine> emp).
Proof. red. by rewrite affinely_emp. Qed.
End Laws.

Register Frame as specular.classes.Frame.

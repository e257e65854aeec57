(** The refinements that take Iris's connectives apart. A connective with no law here is an opaque atom. *)
From iris.bi Require Import bi.
From iris.proofmode Require Import classes.
From Specular Require Import Logic.
Import bi.

Section Laws.
Context {PROP : bi}.
Implicit Types P Q R : PROP.
Local Notation "'entails'" := (@bi_entails PROP).
Local Notation "'star'" := (@bi_sep PROP).
Local Notation "'backward' lossless P Q" := (SepBackward entails lossless P%I Q%I)
  (at level 10, lossless at level 9, P at level 9, Q at level 9, only parsing).
Local Notation "'forward' lossless P Q" := (SepForward entails lossless P%I Q%I)
  (at level 10, lossless at level 9, P at level 9, Q at level 9, only parsing).

(** Disjunction and conjunction. *)
Global Instance bi_or_left P Q : backward false P (P ∨ Q) | 0.
Proof. split. apply or_intro_l. Qed.

Global Instance bi_or_right P Q : backward false Q (P ∨ Q) | 1.
Proof. split. apply or_intro_r. Qed.

Global Instance bi_and_apart P Q : BiAffine PROP → backward false (P ∗ Q) (P ∧ Q).
Proof. split. apply: sep_and. Qed.

Global Instance bi_and_left P Q : forward false (P ∧ Q) P | 0.
Proof. split. apply and_elim_l. Qed.

Global Instance bi_and_right P Q : forward false (P ∧ Q) Q | 1.
Proof. split. apply and_elim_r. Qed.

(** Both sides of a conjunction get all the resources. *)
Global Instance bi_and_both P Q R : SepSuffices (P ⊢ Q ∧ R) (P ⊢ Q) (P ⊢ R) | 0.
Proof. split. apply and_intro. Qed.

Global Instance bi_wand_both P Q R : SepSuffices (P ⊢ Q ∗-∗ R) (P ⊢ Q -∗ R) (P ⊢ R -∗ Q) | 0.
Proof. split. apply and_intro. Qed.

Global Instance bi_absorbing_goal P Q : SepSuffices (P ⊢ Q) (P ⊢ Q ∗ True) (Absorbing Q) | 1.
Proof. split. intros -> ?. apply: sep_elim_l. Qed.

(** Updates. *)
Global Instance bi_bupd_modality `{!BiBUpd PROP} : SepModality entails star (@bupd PROP _).
Proof. split. intros ??? <-. apply bupd_frame_r. Qed.

Global Instance bi_fupd_modality `{!BiFUpd PROP} (E1 E2 : coPset.coPset) : SepModality entails star (fupd E1 E2).
Proof. split. intros ??? <-. apply fupd_frame_r. Qed.

Global Instance bi_bupd_intro `{!BiBUpd PROP} P : backward false P (|==> P).
Proof. split. apply bupd_intro. Qed.

Global Instance bi_fupd_intro `{!BiFUpd PROP} (E : coPset.coPset) P : backward false P (|={E}=> P) | 0.
Proof. split. apply fupd_intro. Qed.

(** Later. *)
Global Instance bi_later_join P Q : backward true (▷ P ∗ ▷ Q) (▷ (P ∗ Q)) | 0.
Proof. split. by rewrite later_sep. Qed.

Global Instance bi_later_pack (T : Type) (Φ : T → PROP) : backward true (∃ x, ▷ Φ x) (▷ bi_exist Φ) | 0.
Proof. split. apply later_exist_2. Qed.

Global Instance bi_later_or P Q : backward true (▷ P ∨ ▷ Q) (▷ (P ∨ Q)) | 0.
Proof. split. by rewrite later_or. Qed.

Global Instance bi_later_intro P : backward false P (▷ P) | 1.
Proof. split. apply later_intro. Qed.

Global Instance bi_later_split P Q : forward true (▷ (P ∗ Q)) (▷ P ∗ ▷ Q).
Proof. split. by rewrite later_sep. Qed.

Global Instance bi_later_open (T : Type) (Φ : T → PROP) : Inhabited T → forward true (▷ bi_exist Φ) (∃ x, ▷ Φ x).
Proof. split. by rewrite later_exist. Qed.

Global Instance bi_laterN_join (n : nat) P Q : backward true (▷^n P ∗ ▷^n Q) (▷^n (P ∗ Q)) | 0.
Proof. split. by rewrite laterN_sep. Qed.

Global Instance bi_laterN_split (n : nat) P Q : forward true (▷^n (P ∗ Q)) (▷^n P ∗ ▷^n Q).
Proof. split. by rewrite laterN_sep. Qed.

Global Instance bi_laterN_intro (n : nat) P : backward false P (▷^n P) | 1.
Proof. split. apply laterN_intro. Qed.

Global Instance bi_laterN_once (n : nat) P : backward false (▷ P) (▷^(S n) P) | 2.
Proof. split. apply later_mono, laterN_intro. Qed.

Global Instance bi_except_0_join P Q : backward true (◇ P ∗ ◇ Q) (◇ (P ∗ Q)) | 0.
Proof. split. by rewrite except_0_sep. Qed.

Global Instance bi_except_0_split P Q : forward true (◇ (P ∗ Q)) (◇ P ∗ ◇ Q).
Proof. split. by rewrite except_0_sep. Qed.

Global Instance bi_except_0_intro P : backward false P (◇ P) | 1.
Proof. split. apply except_0_intro. Qed.

(** Persistence and affinity. A hypothesis under [□] stays, so nothing is lost by opening a copy. *)
Global Instance bi_box_split P Q : BiPositive PROP → forward true (□ (P ∗ Q)) (□ P ∗ □ Q) | 0.
Proof. split. by rewrite intuitionistically_sep. Qed.

Global Instance bi_box_copy P Q : forward false (□ (P ∗ Q)) (P ∗ Q) | 1.
Proof. split. apply intuitionistically_elim. Qed.

Global Instance bi_box_and P Q : forward true (□ (P ∧ Q)) (□ P ∗ □ Q).
Proof. split. by rewrite intuitionistically_and and_sep_intuitionistically. Qed.

Global Instance bi_box_open (T : Type) (Φ : T → PROP) : forward true (□ bi_exist Φ) (∃ x, □ Φ x).
Proof. split. by rewrite intuitionistically_exist. Qed.

Global Instance bi_box_pure (φ : Prop) : forward true (□ ⌜φ⌝) (<affine> ⌜φ⌝).
Proof. split. apply intuitionistically_affinely. Qed.

Global Instance bi_box_join P Q : backward false (□ P ∗ □ Q) (□ (P ∗ Q)) | 0.
Proof. split. apply intuitionistically_sep_2. Qed.

Global Instance bi_box_intro P : Persistent P → backward false (<affine> P) (□ P) | 1.
Proof. split. by apply affinely_mono. Qed.

Global Instance bi_persistently_intro P : backward false (□ P) (<pers> P).
Proof. split. apply intuitionistically_into_persistently_1. Qed.

Global Instance bi_affinely_intro P : Affine P → backward true P (<affine> P) | 0.
Proof. split. by rewrite affine_affinely. Qed.

Global Instance bi_affinely_from_box P : backward false (□ P) (<affine> P) | 1.
Proof. split. apply intuitionistically_affinely. Qed.

Global Instance bi_affinely_elim P : forward false (<affine> P) P.
Proof. split. apply affinely_elim. Qed.

Global Instance bi_absorbingly_intro P : backward true (P ∗ True) (<absorb> P).
Proof. split. by rewrite (comm bi_sep). Qed.

(** Covers [■], whose class has changed between versions of Iris, and [<pers>]. *)
Global Instance bi_box_strip (M : PROP → PROP) P : FromAssumption true (M P) P → forward false (□ M P) (□ P) | 2.
Proof. split. by apply intuitionistically_intro'. Qed.

(** Whatever else the proof mode can split: fractions, ghost state, big operators, nested modalities. *)
Global Instance bi_from_sep P Q R : FromSep P Q R → backward false (Q ∗ R) P.
Proof. by split. Qed.

Global Instance bi_into_sep P Q R : IntoSep P Q R → forward false P (Q ∗ R).
Proof. by split. Qed.

Global Instance bi_list_nil (T : Type) (Φ : nat → T → PROP) : backward true emp (big_opL bi_sep Φ []).
Proof. by split. Qed.

Global Instance bi_fupd_frame_l `{!BiFUpd PROP} (E1 E2 : coPset.coPset) P Q :
  backward false (P ∗ (|={E1,E2}=> Q)) (|={E1,E2}=> P ∗ Q) | 1.
Proof. split. apply fupd_frame_l. Qed.

Global Instance bi_fupd_frame_r `{!BiFUpd PROP} (E1 E2 : coPset.coPset) P Q :
  backward false ((|={E1,E2}=> P) ∗ Q) (|={E1,E2}=> P ∗ Q) | 1.
Proof. split. apply fupd_frame_r. Qed.
End Laws.

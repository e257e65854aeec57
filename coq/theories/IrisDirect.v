(** The lemmas in which a small proof about a [bi] is written. They take [PROP] in place of the logic's operations and
    laws, which about halves the proof. Stored proofs name them, so their statements never change. *)
From iris.bi Require Import bi.
Import bi.

Section Direct.
Context (PROP : bi).
Implicit Types P Q R F G : PROP.

(** * The structure of the left side *)

Lemma reflexivity P : P ⊢ P.
Proof. done. Qed.

Lemma transitivity P Q G : (P ⊢ Q) → (Q ⊢ G) → P ⊢ G.
Proof. by intros ->. Qed.

Lemma restate P G F : (P ⊢ G) → (F ⊢ P) → F ⊢ G.
Proof. by intros <-. Qed.

Lemma on_first P Q F : (P ⊢ Q) → P ∗ F ⊢ Q ∗ F.
Proof. by intros ->. Qed.

Lemma on_second F P Q : (P ⊢ Q) → F ∗ P ⊢ F ∗ Q.
Proof. by intros ->. Qed.

Lemma on_both P Q R G : (P ⊢ R) → (Q ⊢ G) → P ∗ Q ⊢ R ∗ G.
Proof. by intros -> ->. Qed.

Lemma on_left P Q F G : (P ⊢ Q) → (Q ∗ F ⊢ G) → P ∗ F ⊢ G.
Proof. by intros ->. Qed.

Lemma commute P Q : P ∗ Q ⊢ Q ∗ P.
Proof. apply sep_comm'. Qed.

Lemma swapped P Q G : (Q ∗ P ⊢ G) → P ∗ Q ⊢ G.
Proof. by rewrite (comm bi_sep). Qed.

Lemma pad_first P G : (emp ∗ P ⊢ G) → P ⊢ G.
Proof. by rewrite left_id. Qed.

Lemma pad_second P G : (P ∗ emp ⊢ G) → P ⊢ G.
Proof. by rewrite right_id. Qed.

Lemma unit_first P : emp ∗ P ⊢ P.
Proof. by rewrite left_id. Qed.

Lemma unit_second P : P ∗ emp ⊢ P.
Proof. by rewrite right_id. Qed.

Lemma drop_first P Q G : (P ⊢ emp) → (Q ⊢ G) → P ∗ Q ⊢ G.
Proof. intros -> ->. apply unit_first. Qed.

Lemma drop_second P Q G : (Q ⊢ emp) → (P ⊢ G) → P ∗ Q ⊢ G.
Proof. intros -> ->. apply unit_second. Qed.

Lemma make_first F P Q : (emp ⊢ P) → (F ⊢ Q) → F ⊢ P ∗ Q.
Proof. intros <- <-. by rewrite left_id. Qed.

Lemma make_second F P Q : (emp ⊢ Q) → (F ⊢ P) → F ⊢ P ∗ Q.
Proof. intros <- <-. by rewrite right_id. Qed.

(** * Splitting: [P ⊢ Q ∗ F] says that [Q] is the part of [P] that a step takes, and [F] the frame *)

Lemma take_first R P Q F : (P ⊢ Q ∗ F) → R ∗ P ⊢ (R ∗ Q) ∗ F.
Proof. intros ->. by rewrite assoc. Qed.

Lemma keep_first R P Q F : (P ⊢ Q ∗ F) → R ∗ P ⊢ Q ∗ R ∗ F.
Proof. intros ->. by rewrite !assoc (comm _ R). Qed.

Lemma take_second R P Q F : (P ⊢ Q ∗ F) → P ∗ R ⊢ (Q ∗ R) ∗ F.
Proof. intros ->. by rewrite -!assoc (comm _ R). Qed.

Lemma keep_second R P Q F : (P ⊢ Q ∗ F) → P ∗ R ⊢ Q ∗ F ∗ R.
Proof. intros ->. by rewrite assoc. Qed.

Lemma split_both P Q F (P' Q' F' : PROP) : (P ⊢ Q ∗ F) → (P' ⊢ Q' ∗ F') → P ∗ P' ⊢ (Q ∗ Q') ∗ F ∗ F'.
Proof. intros -> ->. by rewrite -!assoc (assoc _ F) (comm _ F) -assoc. Qed.

(** * The laws of the connectives, with the arguments of the general ones that [PROP] does not determine *)

Lemma goal_wand P Q : (P ⊢ Q) → ⊢ P -∗ Q.
Proof. apply entails_wand. Qed.

Lemma goal_valid P : (emp ⊢ P) → ⊢ P.
Proof. done. Qed.

Lemma wand_intro P Q F : (P ∗ F ⊢ Q) → F ⊢ P -∗ Q.
Proof. apply wand_intro_l. Qed.

Lemma wand_elim P Q : P ∗ (P -∗ Q) ⊢ Q.
Proof. apply wand_elim_r. Qed.

Lemma and_intro P Q F : (F ⊢ P) → (F ⊢ Q) → F ⊢ P ∧ Q.
Proof. apply bi.and_intro. Qed.

Lemma forall_intro (T : Type) (Φ : T → PROP) F : (∀ x, F ⊢ Φ x) → F ⊢ bi_forall Φ.
Proof. apply bi.forall_intro. Qed.

Lemma forall_elim (T : Type) (Φ : T → PROP) (x : T) : bi_forall Φ ⊢ Φ x.
Proof. apply bi.forall_elim. Qed.

Lemma exists_intro (T : Type) (Φ : T → PROP) (x : T) : Φ x ⊢ bi_exist Φ.
Proof. apply exist_intro. Qed.

Lemma exists_elim (T : Type) (Φ : T → PROP) F G : (∀ x, Φ x ∗ F ⊢ G) → bi_exist Φ ∗ F ⊢ G.
Proof. rewrite sep_exist_r. apply exist_elim. Qed.

Lemma top_intro P : P ⊢ True.
Proof. apply True_intro. Qed.

Lemma pure_intro (φ : Prop) : φ → True ⊢@{PROP} ⌜φ⌝.
Proof. apply bi.pure_intro. Qed.

Lemma affine_pure_intro (φ : Prop) : φ → emp ⊢@{PROP} <affine> ⌜φ⌝.
Proof. intros. by apply bi.and_intro, bi.pure_intro. Qed.

Lemma drop_box P : □ P ⊢ emp.
Proof. apply: affine. Qed.

Lemma copy_box P : □ P ⊢ □ P ∗ □ P.
Proof. by rewrite -intuitionistically_sep_dup. Qed.

Lemma box_monotone P Q : (P ⊢ Q) → □ P ⊢ □ Q.
Proof. apply intuitionistically_mono'. Qed.

Lemma later_monotone P Q : (P ⊢ Q) → ▷ P ⊢ ▷ Q.
Proof. apply later_mono. Qed.
End Direct.

Register reflexivity as specular.IrisDirect.reflexivity.
Register transitivity as specular.IrisDirect.transitivity.
Register restate as specular.IrisDirect.restate.
Register on_first as specular.IrisDirect.on_first.
Register on_second as specular.IrisDirect.on_second.
Register on_both as specular.IrisDirect.on_both.
Register on_left as specular.IrisDirect.on_left.
Register commute as specular.IrisDirect.commute.
Register swapped as specular.IrisDirect.swapped.
Register pad_first as specular.IrisDirect.pad_first.
Register pad_second as specular.IrisDirect.pad_second.
Register unit_first as specular.IrisDirect.unit_first.
Register unit_second as specular.IrisDirect.unit_second.
Register drop_first as specular.IrisDirect.drop_first.
Register drop_second as specular.IrisDirect.drop_second.
Register make_first as specular.IrisDirect.make_first.
Register make_second as specular.IrisDirect.make_second.
Register take_first as specular.IrisDirect.take_first.
Register keep_first as specular.IrisDirect.keep_first.
Register take_second as specular.IrisDirect.take_second.
Register keep_second as specular.IrisDirect.keep_second.
Register split_both as specular.IrisDirect.split_both.
Register goal_wand as specular.IrisDirect.goal_wand.
Register goal_valid as specular.IrisDirect.goal_valid.
Register wand_intro as specular.IrisDirect.wand_intro.
Register wand_elim as specular.IrisDirect.wand_elim.
Register and_intro as specular.IrisDirect.and_intro.
Register forall_intro as specular.IrisDirect.forall_intro.
Register forall_elim as specular.IrisDirect.forall_elim.
Register exists_intro as specular.IrisDirect.exists_intro.
Register exists_elim as specular.IrisDirect.exists_elim.
Register top_intro as specular.IrisDirect.top_intro.
Register pure_intro as specular.IrisDirect.pure_intro.
Register affine_pure_intro as specular.IrisDirect.affine_pure_intro.
Register drop_box as specular.IrisDirect.drop_box.
Register copy_box as specular.IrisDirect.copy_box.
Register box_monotone as specular.IrisDirect.box_monotone.
Register later_monotone as specular.IrisDirect.later_monotone.

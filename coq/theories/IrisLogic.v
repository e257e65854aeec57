(** Every Iris [bi] is a logic for Specular. This file loads no plugin. *)
From iris.bi Require Import bi.
From iris.proofmode Require Import base environments.
From Specular Require Export Checker IrisConnectives.
From Specular Require IrisDirect IrisClasses IrisCombine IrisModalities IrisFacts IrisGhost.
From Specular.Iris Require bi.
Import bi.

Section Laws.
Context {PROP : bi}.
Implicit Types P Q R : PROP.
Local Notation "'entails'" := (@bi_entails PROP).
Local Notation "'star'" := (@bi_sep PROP).

Global Instance bi_logic : SepLogic entails star bi_emp.
Proof.
  split.
  - reflexivity.
  - intros ???. apply transitivity.
  - intros ???. apply sep_mono_l.
  - apply sep_comm'.
  - apply sep_assoc'.
  - apply emp_sep_2.
  - apply emp_sep_1.
Qed.

Global Instance bi_equiv_law : SepEquiv entails (≡@{PROP}).
Proof. split; [intros ????; by apply (anti_symm _)|by intros ?? ->..]. Qed.

Global Instance bi_exists_law (T : Type) : SepExists entails star T (@bi_exist PROP T).
Proof. split; [intros; apply exist_intro|]. intros ??? each. rewrite sep_exist_r. by apply exist_elim. Qed.

Global Instance bi_pure_and (φ : Prop) P : SepPure entails star (⌜φ⌝ ∧ P)%I φ P.
Proof.
  split; [intros; apply and_intro; auto using pure_intro|].
  intros ?? rest. apply wand_elim_l', pure_elim_l. intros. by apply wand_intro_r, rest.
Qed.

Lemma pure_law_proper (φ : Prop) P Q : (P ⊣⊢ ⌜φ⌝ ∧ Q) → SepPure entails star P φ Q.
Proof. intros same. split; intros *; rewrite same; apply bi_pure_and. Qed.

Global Instance bi_and_pure (φ : Prop) P : SepPure entails star (P ∧ ⌜φ⌝)%I φ P | 1.
Proof. apply pure_law_proper, (comm _). Qed.

Global Instance bi_affine_pure (φ : Prop) : SepPure entails star (<affine> ⌜φ⌝)%I φ emp%I.
Proof. apply pure_law_proper, (comm bi_and). Qed.

Global Instance bi_pure_in_affine (φ : Prop) : BiAffine PROP → SepPure entails star ⌜φ⌝%I φ emp%I | 0.
Proof. intros. apply pure_law_proper. by rewrite -True_emp right_id. Qed.

(** In a linear logic a plain pure assertion holds of any heap. *)
Global Instance bi_pure_in_linear (φ : Prop) : SepPure entails star ⌜φ⌝%I φ True%I | 1.
Proof. apply pure_law_proper. by rewrite right_id. Qed.

Global Instance bi_top : SepTop entails True%I.
Proof. split. apply True_intro. Qed.

Global Instance bi_drop_box P : SepDrop entails emp%I (□ P)%I.
Proof. split. apply: affine. Qed.

Global Instance bi_drop_any P : BiAffine PROP → SepDrop entails emp%I P | 0.
Proof. split. apply: affine. Qed.

Global Instance bi_drop_affine P : Affine P → SepDrop entails emp%I P | 1.
Proof. by split. Qed.

Global Instance bi_copy_box P : SepCopy entails star (□ P)%I (□ P)%I | 0.
Proof. split. by rewrite -intuitionistically_sep_dup. Qed.

Global Instance bi_copy_content P : SepCopy entails star (□ P)%I P | 1.
Proof. split. by rewrite {1}intuitionistically_sep_dup {1}intuitionistically_elim. Qed.

Global Instance bi_copy_persistent P : Persistent P → SepCopy entails star P P.
Proof. split. by apply: persistent_entails_r. Qed.

Global Instance bi_goal_wand P Q : SepGoal (⊢ P -∗ Q) (P ⊢ Q) | 0.
Proof. split; [apply entails_wand|apply wand_entails]. Qed.

Global Instance bi_goal_valid P : SepGoal (⊢ P) (emp ⊢ P) | 1.
Proof. by split. Qed.

Global Instance bi_goal_curry P Q R : SepGoal (P ⊢ Q -∗ R) (P ∗ Q ⊢ R).
Proof. split; [apply wand_intro_r|apply wand_elim_l']. Qed.
End Laws.

(** std++ has renamed these lemmas between versions, hence the inductions. *)
Global Instance length_of_insert (A : Type) (l : list A) (i : nat) (x : A) :
  Simplifies (length (<[i:=x]> l)) (length l).
Proof. split. revert i. induction l; intros [|i]; simpl; auto. Qed.

Global Instance length_of_fmap (A B : Type) (f : A → B) (l : list A) : Simplifies (length (f <$> l)) (length l).
Proof. split. induction l; simpl; auto. Qed.

Global Instance length_of_replicate (A : Type) (n : nat) (x : A) : Simplifies (length (replicate n x)) n.
Proof. split. induction n; simpl; auto. Qed.

(** The proof mode: its two contexts as one assertion. *)
Definition stacked {PROP : bi} (wrap : PROP → PROP) : env PROP → PROP → PROP :=
  fix go Γ rest := match Γ with Enil => rest | Esnoc Γ _ P => go Γ (wrap P ∗ rest)%I end.

Definition hypotheses := Eval cbv delta [stacked] beta in
  λ (PROP : bi) (Γp Γs : env PROP), stacked bi_intuitionistically Γp (stacked (λ P, P) Γs emp%I).
Global Strategy expand [hypotheses].

Section ProofMode.
Context (PROP : bi).
Implicit Types Γ : env PROP.

Lemma hypotheses_correct Γp Γs : hypotheses PROP Γp Γs ⊣⊢ □ [∧] Γp ∗ [∗] Γs.
Proof.
  assert (boxed : ∀ Γ rest, stacked bi_intuitionistically Γ rest ⊣⊢ □ [∧] Γ ∗ rest).
  { induction Γ as [|Γ IH ? P]; intros rest; simpl.
    - by rewrite intuitionistically_True_emp left_id.
    - by rewrite IH intuitionistically_and and_sep_intuitionistically assoc (comm _ (□ P)%I). }
  assert (plain : ∀ Γ rest, stacked (λ P, P) Γ rest ⊣⊢ [∗] Γ ∗ rest).
  { induction Γ as [|Γ IH ? P]; intros rest; simpl; [by rewrite left_id|]. by rewrite IH assoc (comm _ P). }
  change (hypotheses PROP Γp Γs) with (stacked bi_intuitionistically Γp (stacked (λ P, P) Γs emp%I)).
  by rewrite boxed plain right_id.
Qed.

Lemma enter Γp Γs (counter : positive) (Q : PROP) :
  (hypotheses PROP Γp Γs ⊢ Q) → envs_entails (Envs Γp Γs counter) Q.
Proof. intros <-. by rewrite envs_entails_unseal of_envs_alt hypotheses_correct and_elim_r. Qed.

Fixpoint distinct Γ (is_free : ident → bool) : bool :=
  match Γ with
  | Enil => true
  | Esnoc Γ name _ => if env_lookup name Γ then false else is_free name && distinct Γ is_free
  end.

Lemma distinct_correct Γ is_free :
  distinct Γ is_free = true → env_wf Γ ∧ ∀ name, is_free name = false → env_lookup name Γ = None.
Proof.
  induction Γ as [|Γ IH name P]; simpl; [by repeat constructor|].
  destruct (env_lookup name Γ) eqn:fresh; [done|]. intros [free [wf absent]%IH]%andb_prop.
  split; [by constructor|]. intros other taken. destruct (ident_beq_reflect other name); [congruence|auto].
Qed.

Definition well_named Γp Γs : bool :=
  distinct Γp (λ _, true) && distinct Γs (λ name, if env_lookup name Γp then false else true).

Lemma leave Γp Γs (counter : positive) (Q : PROP) :
  well_named Γp Γs = true → envs_entails (Envs Γp Γs counter) Q → hypotheses PROP Γp Γs ⊢ Q.
Proof.
  intros [[persistent _]%distinct_correct [spatial apart]%distinct_correct]%andb_prop.
  rewrite envs_entails_unseal of_envs_alt hypotheses_correct. intros <-. apply and_intro; [|done].
  apply pure_intro. split; [done..|]. intros name. specialize (apart name). simpl.
  destruct (env_lookup name Γp); auto.
Qed.
End ProofMode.

Definition checked : true = true := eq_refl.

Register interface.bi as specular.bi.bi.
Register bi_logic as specular.IrisLogic.bi_logic.
Register bi_affine_pure as specular.IrisLogic.bi_affine_pure.
Register bi_copy_box as specular.IrisLogic.bi_copy_box.
Register bi_drop_box as specular.IrisLogic.bi_drop_box.
Register bi_exists_law as specular.IrisLogic.bi_exists_law.
Register bi_goal_valid as specular.IrisLogic.bi_goal_valid.
Register bi_goal_wand as specular.IrisLogic.bi_goal_wand.
Register bi_pure_in_linear as specular.IrisLogic.bi_pure_in_linear.
Register bi_top as specular.IrisLogic.bi_top.
Register enter as specular.IrisLogic.enter.
Register leave as specular.IrisLogic.leave.
Register checked as specular.IrisLogic.checked.
Register bi_intuitionistically as specular.bi.bi_intuitionistically.
Register envs_entails as specular.environments.envs_entails.
Register Envs as specular.environments.Envs.
Register Enil as specular.environments.Enil.
Register Esnoc as specular.environments.Esnoc.
Register INamed as specular.base.INamed.
Register String.String as specular.String.String.
Register String.EmptyString as specular.String.EmptyString.
Register Ascii.Ascii as specular.String.Ascii.
Register IAnon as specular.base.IAnon.
Register Pos_succ as specular.base.Pos_succ.

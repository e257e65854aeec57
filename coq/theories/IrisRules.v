(** Iris's connectives, for [sep_auto]. *)
From stdpp Require Import namespaces.
From iris.bi Require Import bi.
From iris.proofmode Require Import base classes.
From Specular Require Import Logic Connectives.
Import bi.

(** A premise about masks, or the side condition of an instance. *)
Class Evident (φ : Prop) : Prop := evident : φ.

Lemma within_top (E : coPset) : E ⊆ ⊤.
Proof. done. Qed.

(** [solve_ndisj] is slow on the two commonest goals: any mask is within [⊤], and an open invariant is not in the mask. *)
Ltac show_evident :=
  lazymatch goal with
  | |- @subseteq coPset _ _ ⊤ => apply within_top
  | |- ↑?N ⊆ ?E => lazymatch E with context [_ ∖ ↑N] => eassumption | _ => solve [ fast_done | solve_ndisj ] end
  | |- _ => solve [ fast_done | solve_ndisj ]
  end.
Global Hint Extern 0 (Evident _) => red; show_evident : typeclass_instances.

Global Instance bool_decide_cases (φ : Prop) (decision : Decision φ) :
  SepCases (bool_decide φ) (φ ∧ bool_decide φ = true ∨ ¬ φ ∧ bool_decide φ = false) | 0.
Proof. red. case_bool_decide; auto. Qed.

Section Laws.
Context {PROP : bi}.
Implicit Types P Q R G : PROP.
Local Notation "'entails'" := (@bi_entails PROP).
Local Notation "'star'" := (@bi_sep PROP).
Local Notation "'hypothesis' lossless P Q" := (SepLeft entails lossless P%I Q%I)
  (at level 10, lossless at level 9, P at level 9, Q at level 9, only parsing).
Local Notation "'conclusion' lossless P Q" := (SepRight entails lossless P%I Q%I)
  (at level 10, lossless at level 9, P at level 9, Q at level 9, only parsing).
Local Notation "'monoidal' M" := (SepMonoidal entails star emp%I M) (at level 10, M at level 9, only parsing).
Local Notation "'transport' M P Q" := (SepTransport entails M P%I Q%I)
  (at level 10, M at level 9, P at level 9, Q at level 9, only parsing).
Local Notation "'eliminate' P Q G G'" := (SepEliminate entails star P%I Q%I G%I G'%I)
  (at level 10, P at level 9, Q at level 9, G at level 9, G' at level 9, only parsing).

(** * The commonest premises of the laws *)

Global Instance box_is_affine P : SepCondition (Affine (□ P)) := intuitionistically_affine P.
Global Instance affinely_is_affine P : SepCondition (Affine (<affine> P)) := affinely_affine P.
Global Instance box_is_persistent P : SepCondition (Persistent (□ P)) := intuitionistically_persistent P.
Global Instance pure_is_persistent (φ : Prop) : SepCondition (@Persistent PROP ⌜φ⌝) := pure_persistent φ.

(** * Connectives *)

Global Instance bi_wand_law : SepWand entails star bi_wand.
Proof. split; intros *; [apply wand_intro_l|apply wand_elim_r]. Qed.

Global Instance bi_forall_law (T : Type) : SepForall entails T (@bi_forall PROP T).
Proof. split; intros *; [apply forall_intro|apply forall_elim]. Qed.

Global Instance bi_and_law : SepAnd entails bi_and.
Proof. split; intros *; [apply and_intro|apply and_elim_l|apply and_elim_r]. Qed.

Global Instance bi_or_law : SepOr entails star bi_or.
Proof. split; intros *; [apply or_intro_l|apply or_intro_r|rewrite sep_or_r; apply or_elim]. Qed.

Global Instance bi_absorb_any G : BiAffine PROP → SepAbsorb entails star G | 0.
Proof. intros ? F. apply: sep_elim_l. Qed.

Global Instance bi_absorb G : Absorbing G → SepAbsorb entails star G | 1.
Proof. intros ? F. apply: sep_elim_l. Qed.

Global Instance bi_keep P : Persistent P → SepKeep entails star P (□ P)%I.
Proof. intros ? F holds. rewrite -persistently_and_intuitionistically_sep_l -(persistent P). by apply and_intro. Qed.

Global Instance iff_left P Q : hypothesis true (P ↔ Q) ((P → Q) ∧ (Q → P)).
Proof. by red. Qed.

Global Instance iff_right P Q : conclusion true ((P → Q) ∧ (Q → P)) (P ↔ Q).
Proof. by red. Qed.

Global Instance wand_iff_left P Q : hypothesis true (P ∗-∗ Q) ((P -∗ Q) ∧ (Q -∗ P)).
Proof. by red. Qed.

Global Instance wand_iff_right P Q : conclusion true ((P -∗ Q) ∧ (Q -∗ P)) (P ∗-∗ Q).
Proof. by red. Qed.

Global Instance pure_or_right (φ ψ : Prop) : conclusion true ⌜φ ∨ ψ⌝ (⌜φ⌝ ∨ ⌜ψ⌝).
Proof. red. by rewrite pure_or. Qed.

Global Instance pure_forall_right (T : Type) (φ : T → Prop) :
  BiPureForall PROP → conclusion false (∀ x, ⌜φ x⌝) ⌜∀ x, φ x⌝.
Proof. intros ?. red. by rewrite pure_forall. Qed.

Global Instance pure_not_right (φ : Prop) : BiPureForall PROP → conclusion false (∀ _ : φ, False) ⌜¬ φ⌝.
Proof. apply pure_forall_right. Qed.

Global Instance and_right_apart P Q : BiAffine PROP → conclusion false (P ∗ Q) (P ∧ Q).
Proof. intros ?. red. apply: sep_and. Qed.

Global Instance and_keep_first P Q : Persistent P → hypothesis false (P ∧ Q) (□ P ∗ Q).
Proof. intros ?. red. by rewrite {1}(persistent P) persistently_and_intuitionistically_sep_l. Qed.

Global Instance and_keep_second P Q : Persistent Q → hypothesis false (P ∧ Q) (P ∗ □ Q).
Proof. intros ?. red. by rewrite {1}(persistent Q) persistently_and_intuitionistically_sep_r. Qed.

(** A persistent part of a star is taken out of the conjunction. *)
Lemma and_sep_keep P Q R : Persistent R → Affine R → P ∧ (Q ∗ R) ⊢ (P ∧ Q) ∗ □ R.
Proof.
  intros ??. rewrite -persistently_and_intuitionistically_sep_r. apply and_intro.
  - apply and_mono_r. apply: sep_elim_l.
  - rewrite and_elim_r {1}(persistent R). apply: sep_elim_r.
Qed.

Global Instance and_sep_keep_last P Q R : Persistent R → Affine R → hypothesis false (P ∧ (Q ∗ R)) ((P ∧ Q) ∗ □ R).
Proof. apply and_sep_keep. Qed.

Global Instance and_sep_keep_middle P Q R : Persistent R → Affine R → hypothesis false (P ∧ (R ∗ Q)) ((P ∧ Q) ∗ □ R).
Proof. red. rewrite (comm bi_sep R). by apply and_sep_keep. Qed.

Global Instance sep_and_keep_middle P Q R : Persistent R → Affine R → hypothesis false ((Q ∗ R) ∧ P) ((P ∧ Q) ∗ □ R).
Proof. red. rewrite (comm bi_and _ P). by apply and_sep_keep. Qed.

Global Instance sep_and_keep_first P Q R : Persistent R → Affine R → hypothesis false ((R ∗ Q) ∧ P) ((P ∧ Q) ∗ □ R).
Proof. red. rewrite (comm bi_and _ P). by apply and_sep_keep_middle. Qed.

Global Instance and_or_second P Q R : hypothesis false (P ∧ (Q ∨ R)) ((P ∧ Q) ∨ (P ∧ R)).
Proof. red. by rewrite and_or_l. Qed.

Global Instance and_or_first P Q R : hypothesis false ((P ∨ Q) ∧ R) ((P ∧ R) ∨ (Q ∧ R)).
Proof. red. by rewrite and_or_r. Qed.

Global Instance and_exists_second P (T : Type) (Φ : T → PROP) : hypothesis false (P ∧ bi_exist Φ) (∃ x, P ∧ Φ x).
Proof. red. by rewrite and_exist_l. Qed.

Global Instance and_exists_first P (T : Type) (Φ : T → PROP) : hypothesis false (bi_exist Φ ∧ P) (∃ x, Φ x ∧ P).
Proof. red. by rewrite and_exist_r. Qed.

(** * Implication *)

Global Instance impl_right_pure (φ : Prop) Q : conclusion true (<affine> ⌜φ⌝ -∗ Q) (⌜φ⌝ → Q) | 0.
Proof. apply impl_intro_l. by rewrite persistent_and_affinely_sep_l wand_elim_r. Qed.

Global Instance impl_right_persistent P Q : Persistent P → conclusion false (□ P -∗ Q) (P → Q) | 2.
Proof.
  intros ?. apply impl_intro_l. by rewrite {1}(persistent P) persistently_and_intuitionistically_sep_l wand_elim_r.
Qed.

(** Otherwise the wand loses something: anything entails [emp → emp]. *)
Global Instance impl_right_absorbing P Q : Persistent P → Absorbing P → conclusion true (□ P -∗ Q) (P → Q) | 1.
Proof. intros ??. by apply impl_right_persistent. Qed.

Global Instance impl_right P Q : conclusion false (□ (<affine> P -∗ Q)) (P → Q) | 3.
Proof.
  apply impl_intro_r. rewrite /bi_intuitionistically affinely_and_lr persistently_and_intuitionistically_sep_l.
  by rewrite intuitionistically_elim wand_elim_l.
Qed.

Global Instance impl_right_ignored P Q : conclusion false Q (P → Q) | 4.
Proof. apply impl_intro_r, and_elim_l. Qed.

Global Instance impl_assume (F : PROP) P Q : SepAssume entails star F (□ (P ∧ F -∗ Q))%I (P → Q)%I.
Proof.
  apply impl_intro_l. rewrite -persistently_and_intuitionistically_sep_l assoc (comm _ P) -assoc.
  by rewrite persistently_and_intuitionistically_sep_l intuitionistically_elim wand_elim_l.
Qed.

Global Instance impl_left_pure (φ : Prop) Q : hypothesis true (⌜φ⌝ → Q) (<affine> ⌜φ⌝ -∗ Q) | 0.
Proof. apply wand_intro_l. by rewrite -persistent_and_affinely_sep_l impl_elim_r. Qed.

Global Instance impl_left_affine P Q : BiAffine PROP → hypothesis false (P → Q) (P -∗ Q) | 1.
Proof. intros ?. apply: impl_wand_1. Qed.

Global Instance impl_left_absorbing P Q : Absorbing P → hypothesis false (P → Q) (□ P -∗ Q) | 2.
Proof.
  intros ?. apply wand_intro_l.
  by rewrite -persistently_and_intuitionistically_sep_l (persistently_elim P) impl_elim_r.
Qed.

Global Instance impl_detach (F : PROP) P Q : SepDetach entails F (P → Q)%I (□ (F -∗ P) -∗ Q)%I | 0.
Proof.
  intros implies. apply wand_intro_l, (impl_elim _ P).
  - by rewrite sep_elim_r.
  - by rewrite intuitionistically_elim wand_elim_l.
Qed.

Global Instance impl_uncurry (F : PROP) P Q R : SepDetach entails F (P → Q → R)%I (P ∧ Q → R)%I | 1.
Proof. red. by rewrite impl_curry. Qed.

Global Instance impl_left_box P Q : hypothesis false (□ (P → Q)) (<affine> P -∗ Q) | 1.
Proof. apply wand_intro_l. rewrite sep_and intuitionistically_elim affinely_elim. apply impl_elim_r. Qed.

(** * Persistence and affinity *)

Global Instance box_monoidal : monoidal bi_intuitionistically.
Proof. split; intros *; [apply intuitionistically_mono'|by rewrite intuitionistically_emp|apply intuitionistically_sep_2]. Qed.

Global Instance box_into_box P : transport bi_intuitionistically (□ P) (□ P) | 0.
Proof. red. by rewrite intuitionistically_idemp. Qed.

Global Instance box_into_persistent P : Persistent P → Affine P → transport bi_intuitionistically P (□ P) | 1.
Proof. intros ??. red. by rewrite !intuitionistic_intuitionistically. Qed.

Global Instance box_right P : Persistent P → conclusion false (<affine> P) (□ P).
Proof. intros ?. by apply affinely_mono. Qed.

Global Instance box_left P : hypothesis false (□ P) P | 0.
Proof. apply intuitionistically_elim. Qed.

Global Instance box_left_emp : hypothesis true (□ emp) emp.
Proof. apply intuitionistically_elim. Qed.

Global Instance box_left_pure (φ : Prop) : hypothesis true (□ ⌜φ⌝) (<affine> ⌜φ⌝).
Proof. apply intuitionistically_affinely. Qed.

Global Instance box_left_and P Q : hypothesis true (□ (P ∧ Q)) (□ P ∗ □ Q).
Proof. red. by rewrite intuitionistically_and and_sep_intuitionistically. Qed.

Global Instance box_left_sep P Q : BiPositive PROP → hypothesis true (□ (P ∗ Q)) (□ P ∗ □ Q).
Proof. intros ?. red. by rewrite intuitionistically_sep. Qed.

Global Instance box_left_or P Q : hypothesis true (□ (P ∨ Q)) (□ P ∨ □ Q).
Proof. red. by rewrite intuitionistically_or. Qed.

Global Instance box_left_exists (T : Type) (Φ : T → PROP) : hypothesis true (□ bi_exist Φ) (∃ x, □ Φ x).
Proof. red. by rewrite intuitionistically_exist. Qed.

Global Instance box_left_box P : hypothesis true (□ □ P) (□ P).
Proof. apply intuitionistically_elim. Qed.

Global Instance box_left_persistently P : hypothesis true (□ <pers> P) (□ P).
Proof. red. by rewrite intuitionistically_persistently_elim. Qed.

Global Instance box_left_affinely P : hypothesis true (□ <affine> P) (□ P).
Proof. red. by rewrite intuitionistically_affinely_elim. Qed.

Global Instance persistently_left P : hypothesis true (<pers> P) (□ P ∗ True).
Proof. red. by rewrite -persistently_and_intuitionistically_sep_l right_id. Qed.

Global Instance persistently_right P : conclusion true (□ P ∗ True) (<pers> P).
Proof. red. by rewrite -persistently_and_intuitionistically_sep_l right_id. Qed.

Global Instance absorbingly_left P : hypothesis true (<absorb> P) (P ∗ True).
Proof. red. by rewrite (comm bi_sep). Qed.

Global Instance absorbingly_right P : conclusion true (P ∗ True) (<absorb> P).
Proof. red. by rewrite (comm bi_sep). Qed.

Global Instance affinely_monoidal : monoidal bi_affinely.
Proof. split; intros *; [apply affinely_mono|by rewrite affinely_emp|apply affinely_sep_2]. Qed.

Global Instance affinely_into P : Affine P → transport bi_affinely P P.
Proof. intros ?. red. by rewrite affine_affinely. Qed.

Global Instance affinely_right P : BiAffine PROP → conclusion true P (<affine> P) | 0.
Proof. intros ?. red. by rewrite affine_affinely. Qed.

Global Instance affinely_right_affine P : Affine P → conclusion false P (<affine> P) | 1.
Proof. intros ?. red. by rewrite affine_affinely. Qed.

Global Instance affinely_left_any P : BiAffine PROP → hypothesis true (<affine> P) P | 0.
Proof. intros ?. apply affinely_elim. Qed.

Global Instance affinely_left_persistent P : Persistent P → hypothesis true (<affine> P) (□ P) | 1.
Proof. intros ?. by apply affinely_mono. Qed.

Global Instance affinely_left_or P Q : hypothesis true (<affine> (P ∨ Q)) (<affine> P ∨ <affine> Q) | 1.
Proof. red. by rewrite affinely_or. Qed.

Global Instance affinely_left_exists (T : Type) (Φ : T → PROP) :
  hypothesis true (<affine> bi_exist Φ) (∃ x, <affine> Φ x) | 1.
Proof. red. by rewrite affinely_exist. Qed.

Global Instance affinely_left P : hypothesis false (<affine> P) P | 2.
Proof. apply affinely_elim. Qed.

Global Instance box_if_left (b : bool) P : hypothesis false (□?b P) P.
Proof. apply intuitionistically_if_elim. Qed.

Global Instance affinely_if_left (b : bool) P : hypothesis false (<affine>?b P) P.
Proof. apply affinely_if_elim. Qed.

Global Instance box_if_right (b : bool) P : conclusion false (□ P) (□?b P).
Proof. apply intuitionistically_intuitionistically_if. Qed.

(** Iris hides these definitions from type-class search. *)
Global Instance box_if_left_cases (b : bool) P : hypothesis false (□?b P) (if b then □ P else P) | 9.
Proof. by red. Qed.

Global Instance box_if_right_cases (b : bool) P : conclusion false (if b then □ P else P) (□?b P) | 9.
Proof. by red. Qed.

Global Instance affinely_if_left_cases (b : bool) P : hypothesis false (<affine>?b P) (if b then <affine> P else P) | 9.
Proof. by red. Qed.

Global Instance affinely_if_right_cases (b : bool) P : conclusion false (if b then <affine> P else P) (<affine>?b P) | 9.
Proof. by red. Qed.

Global Instance absorbingly_if_left_cases (b : bool) P : hypothesis false (<absorb>?b P) (if b then <absorb> P else P) | 9.
Proof. by red. Qed.

Global Instance absorbingly_if_right_cases (b : bool) P : conclusion false (if b then <absorb> P else P) (<absorb>?b P) | 9.
Proof. by red. Qed.

Global Instance persistently_if_left_cases (b : bool) P : hypothesis false (<pers>?b P) (if b then <pers> P else P) | 9.
Proof. by red. Qed.

Global Instance persistently_if_right_cases (b : bool) P : conclusion false (if b then <pers> P else P) (<pers>?b P) | 9.
Proof. by red. Qed.

(** * Later *)

Global Instance later_monoidal : monoidal bi_later.
Proof. split; intros *; [apply later_mono|apply later_intro|apply later_sep_2]. Qed.

Global Instance later_into_later P : transport bi_later (▷ P) P | 0.
Proof. by red. Qed.

Global Instance later_into_box P : transport bi_later (□ ▷ P) (□ P) | 0.
Proof. apply later_intuitionistically_2. Qed.

Global Instance later_into_and P Q : transport bi_later (▷ P ∧ ▷ Q) (P ∧ Q) | 0.
Proof. red. by rewrite later_and. Qed.

Global Instance later_into_or P Q : transport bi_later (▷ P ∨ ▷ Q) (P ∨ Q) | 0.
Proof. red. by rewrite later_or. Qed.

Global Instance later_into_instance P Q : IntoLaterN false 1 P Q → transport bi_later P Q | 1.
Proof. by intros law. Qed.

Global Instance later_into P : transport bi_later P P | 2.
Proof. apply later_intro. Qed.

Global Instance laterN_monoidal (n : nat) : monoidal (bi_laterN n).
Proof. split; intros *; [apply laterN_mono|apply laterN_intro|intros; by rewrite laterN_sep]. Qed.

Global Instance laterN_into_laterN (n : nat) P : transport (bi_laterN n) (▷^n P) P | 0.
Proof. by red. Qed.

Global Instance laterN_into_instance (n : nat) P Q : IntoLaterN false n P Q → transport (bi_laterN n) P Q | 1.
Proof. by intros law. Qed.

Global Instance laterN_into (n : nat) P : transport (bi_laterN n) P P | 2.
Proof. apply laterN_intro. Qed.

Global Instance later_left_sep P Q : hypothesis true (▷ (P ∗ Q)) (▷ P ∗ ▷ Q).
Proof. apply later_sep_1. Qed.

Global Instance later_left_and P Q : hypothesis true (▷ (P ∧ Q)) (▷ P ∧ ▷ Q).
Proof. red. by rewrite later_and. Qed.

Global Instance later_left_or P Q : hypothesis true (▷ (P ∨ Q)) (▷ P ∨ ▷ Q).
Proof. red. by rewrite later_or. Qed.

Global Instance later_left_exists (T : Type) (Φ : T → PROP) :
  Inhabited T → hypothesis true (▷ bi_exist Φ) (∃ x, ▷ Φ x).
Proof. intros ?. red. by rewrite later_exist. Qed.

Global Instance later_left_forall (T : Type) (Φ : T → PROP) : hypothesis false (▷ bi_forall Φ) (∀ x, ▷ Φ x).
Proof. red. by rewrite later_forall. Qed.

Global Instance later_left_wand P Q : hypothesis false (▷ (P -∗ Q)) (▷ P -∗ ▷ Q).
Proof. apply later_wand. Qed.

Global Instance laterN_left_sep (n : nat) P Q : hypothesis true (▷^n (P ∗ Q)) (▷^n P ∗ ▷^n Q).
Proof. red. by rewrite laterN_sep. Qed.

Global Instance laterN_left_zero P : hypothesis true (▷^0 P) P.
Proof. by red. Qed.

Global Instance laterN_right_zero P : conclusion true P (▷^0 P).
Proof. by red. Qed.

Global Instance later_right_sep P Q : conclusion false (▷ P ∗ ▷ Q) (▷ (P ∗ Q)).
Proof. apply later_sep_2. Qed.

Global Instance later_right_forall (T : Type) (Φ : T → PROP) : conclusion true (∀ x, ▷ Φ x) (▷ bi_forall Φ).
Proof. red. by rewrite later_forall. Qed.

Global Instance laterN_right_forall (n : nat) (T : Type) (Φ : T → PROP) :
  conclusion true (∀ x, ▷^n Φ x) (▷^n bi_forall Φ).
Proof. red. by rewrite laterN_forall. Qed.

Global Instance except_0_monoidal : monoidal bi_except_0.
Proof. split; intros *; [apply except_0_mono|apply except_0_intro|intros; by rewrite except_0_sep]. Qed.

Global Instance except_0_into P : transport bi_except_0 P P.
Proof. apply except_0_intro. Qed.

Global Instance except_0_left_sep P Q : hypothesis true (◇ (P ∗ Q)) (◇ P ∗ ◇ Q).
Proof. red. by rewrite except_0_sep. Qed.

Global Instance except_0_left_or P Q : hypothesis true (◇ (P ∨ Q)) (◇ P ∨ ◇ Q).
Proof. red. by rewrite except_0_or. Qed.

Global Instance except_0_left_exists (T : Type) (Φ : T → PROP) :
  Inhabited T → hypothesis true (◇ bi_exist Φ) (∃ x, ◇ Φ x).
Proof. intros ?. red. by rewrite except_0_exist. Qed.

(** * Modalities that a hypothesis loses *)

Global Instance except_0_eliminate P G : IsExcept0 G → eliminate (◇ P) P G G.
Proof. intros ? F rest. by rewrite except_0_frame_r rest. Qed.

Global Instance later_eliminate P G : IsExcept0 G → Timeless P → eliminate (▷ P) P G G.
Proof. intros ?? F rest. by rewrite (timeless P) except_0_frame_r rest. Qed.

Global Instance box_later_eliminate P G : IsExcept0 G → Timeless P → eliminate (□ ▷ P) (□ P) G G.
Proof. intros ?? F rest. by rewrite (timeless P) except_0_intuitionistically_2 except_0_frame_r rest. Qed.

Global Instance affinely_later_eliminate P G : IsExcept0 G → Timeless P → eliminate (<affine> ▷ P) (<affine> P) G G.
Proof. intros ?? F rest. by rewrite (timeless P) except_0_affinely_2 except_0_frame_r rest. Qed.

Global Instance bupd_eliminate `{!BiBUpd PROP} P G : eliminate (|==> P) P (|==> G) (|==> G).
Proof. intros F rest. by rewrite bupd_frame_r rest bupd_trans. Qed.

Global Instance bupd_eliminate_in_fupd `{!BiBUpd PROP, !BiFUpd PROP} (E1 E2 : coPset) P G :
  BiBUpdFUpd PROP → eliminate (|==> P) P (|={E1,E2}=> G) (|={E1,E2}=> G).
Proof. intros ? F rest. by rewrite (bupd_fupd E1) fupd_frame_r rest fupd_trans. Qed.

Global Instance fupd_eliminate `{!BiFUpd PROP} (E1 E2 E3 : coPset) P G :
  eliminate (|={E1,E2}=> P) P (|={E1,E3}=> G) (|={E2,E3}=> G) | 0.
Proof. intros F rest. by rewrite fupd_frame_r rest fupd_trans. Qed.

Global Instance fupd_eliminate_within `{!BiFUpd PROP} (E E1 E2 : coPset) P G :
  Evident (E ⊆ E1) → eliminate (|={E}=> P) P (|={E1,E2}=> G) (|={E1,E2}=> G) | 1.
Proof. intros within F rest. by rewrite (fupd_mask_mono E E1) // fupd_frame_r rest fupd_trans. Qed.

Global Instance fupd_discard_mask `{!BiFUpd PROP} (E1 E2 : coPset) P :
  Evident (E2 ⊆ E1) → Absorbing P → conclusion false P (|={E1,E2}=> P).
Proof. intros within ?. by apply: fupd_mask_intro_discard. Qed.

Global Instance fupd_shrink_mask `{!BiFUpd PROP} (E1 E2 : coPset) P :
  Evident (E2 ⊆ E1) → conclusion false ((|={E2,E1}=> emp) -∗ P) (|={E1,E2}=> P).
Proof. apply fupd_mask_intro. Qed.

(** * Big operators over nothing *)

Global Instance map_empty_right `{Countable K} (T : Type) (Φ : K → T → PROP) : conclusion true emp (big_opM bi_sep Φ ∅).
Proof. red. by rewrite big_opM_empty. Qed.

Global Instance map_empty_left `{Countable K} (T : Type) (Φ : K → T → PROP) : hypothesis true (big_opM bi_sep Φ ∅) emp.
Proof. red. by rewrite big_opM_empty. Qed.

Global Instance set_empty_right `{Countable K} (Φ : K → PROP) : conclusion true emp (big_opS bi_sep Φ ∅).
Proof. red. by rewrite big_opS_empty. Qed.

Global Instance set_empty_left `{Countable K} (Φ : K → PROP) : hypothesis true (big_opS bi_sep Φ ∅) emp.
Proof. red. by rewrite big_opS_empty. Qed.

(** * An element of a big operator, which the rest waits for *)

Global Instance list_lookup_left (T : Type) (Φ : nat → T → PROP) (l : list T) :
  hypothesis false (big_opL bi_sep Φ l)
    (∀ i x, <affine> ⌜l !! i = Some x⌝ -∗ Φ i x ∗ (Φ i x -∗ big_opL bi_sep Φ l)).
Proof.
  apply forall_intro=> i. apply forall_intro=> x. apply wand_intro_l. rewrite -persistent_and_affinely_sep_l.
  apply pure_elim_l, big_sepL_lookup_acc.
Qed.

Global Instance list_element_left (T : Type) (Φ : T → PROP) (l : list T) :
  hypothesis false ([∗ list] y ∈ l, Φ y) (∀ x, <affine> ⌜x ∈ l⌝ -∗ Φ x ∗ (Φ x -∗ [∗ list] y ∈ l, Φ y)).
Proof.
  apply forall_intro=> x. apply wand_intro_l. rewrite -persistent_and_affinely_sep_l.
  apply pure_elim_l. induction 1 as [x l|x y l _ IH]; simpl.
  - apply sep_mono_r, wand_intro_l. done.
  - rewrite {1}IH assoc (comm _ (Φ y)) -assoc. apply sep_mono_r, wand_intro_l.
    by rewrite assoc (comm _ (Φ x)) -assoc wand_elim_r.
Qed.

Global Instance map_lookup_left `{Countable K} (T : Type) (Φ : K → T → PROP) (m : gmap K T) :
  hypothesis false (big_opM bi_sep Φ m)
    (∀ k x, <affine> ⌜m !! k = Some x⌝ -∗ Φ k x ∗ (Φ k x -∗ big_opM bi_sep Φ m)).
Proof.
  apply forall_intro=> k. apply forall_intro=> x. apply wand_intro_l. rewrite -persistent_and_affinely_sep_l.
  apply pure_elim_l, big_sepM_lookup_acc.
Qed.

Global Instance set_element_left `{Countable K} (Φ : K → PROP) (X : gset K) :
  hypothesis false (big_opS bi_sep Φ X) (∀ x, <affine> ⌜x ∈ X⌝ -∗ Φ x ∗ (Φ x -∗ big_opS bi_sep Φ X)).
Proof.
  apply forall_intro=> x. apply wand_intro_l. rewrite -persistent_and_affinely_sep_l.
  apply pure_elim_l, big_sepS_elem_of_acc.
Qed.
End Laws.

Register bi_and_law as specular.IrisRules.bi_and_law.
Register bi_forall_law as specular.IrisRules.bi_forall_law.
Register bi_wand_law as specular.IrisRules.bi_wand_law.
Register box_monoidal as specular.IrisRules.box_monoidal.
Register later_monoidal as specular.IrisRules.later_monoidal.

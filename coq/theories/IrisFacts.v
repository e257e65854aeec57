(** How [sep_auto] reads the conclusion of a [Sep Hint Fact] in Iris, and which facts it can split on. *)
From iris.algebra Require Import agree auth excl frac dfrac lib.excl_auth.
From iris.bi Require Import bi.
From Specular Require Import Logic Connectives.
Import bi.

Global Instance decision_cases (φ : Prop) : Decision φ → SepCases φ (¬ φ ∨ φ) | 9 := decided φ.

Global Instance equiv_is_equality (A : Type) (equivalence : Equiv A) (x y : A) :
  LeibnizEquiv A → SepImplies (x ≡ y) (x = y).
Proof. intros law. exact (law x y). Qed.

Global Instance is_Some_witness (A : Type) (o : option A) : SepImplies (is_Some o) (∃ x, o = Some x).
Proof. by intros witness. Qed.

(** What the validity of some ghost state says, in terms that the provers know. *)
Class Means (φ ψ : Prop) : Prop := means : φ → ψ.

Lemma means_exclusive_first {A : cmra} (a b : A) : Exclusive a → Means (✓ (a ⋅ b)) False.
Proof. intros ?. exact (exclusive_l a b). Qed.

Lemma means_exclusive_second {A : cmra} (a b : A) : Exclusive b → Means (✓ (a ⋅ b)) False.
Proof. intros ?. exact (exclusive_r b a). Qed.

Lemma means_whole_first (q : Qp) : Means (1 + q ≤ 1)%Qp False.
Proof. exact (exclusive_l (A := fracR) 1%Qp q). Qed.

Lemma means_whole_second (q : Qp) : Means (q + 1 ≤ 1)%Qp False.
Proof. exact (exclusive_r (A := fracR) 1%Qp q). Qed.

Lemma means_fractions (p q : Qp) : Means (✓ (DfracOwn p ⋅ DfracOwn q)) (p + q ≤ 1)%Qp.
Proof. by intros valid. Qed.

Lemma means_fraction (q : Qp) : Means (✓ DfracOwn q) (q ≤ 1)%Qp.
Proof. by intros valid. Qed.

Lemma means_shares (p q : fracR) : Means (✓ (p ⋅ q)) (p + q ≤ 1)%Qp.
Proof. by intros valid. Qed.

Lemma means_share (q : fracR) : Means (✓ q) (q ≤ 1)%Qp.
Proof. by intros valid. Qed.

Lemma means_agree {A : ofe} (a b : A) : LeibnizEquiv A → Means (✓ (to_agree a ⋅ to_agree b)) (a = b).
Proof. intros ?. exact (to_agree_op_inv_L a b). Qed.

Lemma means_agree_equiv {A : ofe} (a b : A) : Means (✓ (to_agree a ⋅ to_agree b)) (a ≡ b).
Proof. exact (to_agree_op_inv a b). Qed.

Lemma means_excl_auth {A : ofe} (a b : A) : LeibnizEquiv A → Means (✓ (●E a ⋅ ◯E b)) (a = b).
Proof. intros ?. exact (excl_auth_agree_L a b). Qed.

Lemma means_excl_auths {A : ofe} (a b : A) : Means (✓ (●E a ⋅ ●E b)) False.
Proof. exact (proj1 (excl_auth_auth_op_valid a b)). Qed.

Lemma means_excl_frags {A : ofe} (a b : A) : Means (✓ (◯E a ⋅ ◯E b)) False.
Proof. exact (proj1 (excl_auth_frag_op_valid a b)). Qed.

Lemma means_auths {A : ucmra} (a b : A) : Means (✓ (● a ⋅ ● b)) False.
Proof. exact (proj1 (auth_auth_op_valid a b)). Qed.

Lemma means_auth {A : ucmra} (dq : dfrac) (a b : A) :
  CmraDiscrete A → Means (✓ (●{dq} a ⋅ ◯ b)) (b ≼ a ∧ ✓ a).
Proof. intros ? [_ valid]%auth_both_dfrac_valid_discrete. exact valid. Qed.

(** By patterns, since unification would unfold each algebra to compare it with the others. *)
Ltac find_meaning φ :=
  lazymatch φ with
  | (1 + _ ≤ 1)%Qp => apply means_whole_first
  | (_ + 1 ≤ 1)%Qp => apply means_whole_second
  | ✓ (1%Qp ⋅ _) => apply: means_exclusive_first
  | ✓ (_ ⋅ 1%Qp) => apply: means_exclusive_second
  | ✓ (DfracOwn 1 ⋅ _) => apply: means_exclusive_first
  | ✓ (_ ⋅ DfracOwn 1) => apply: means_exclusive_second
  | ✓ (Excl _ ⋅ _) => apply: means_exclusive_first
  | ✓ (_ ⋅ Excl _) => apply: means_exclusive_second
  | ✓ (DfracOwn _ ⋅ DfracOwn _) => apply means_fractions
  | ✓ (DfracOwn _) => apply means_fraction
  | ✓ (to_agree _ ⋅ to_agree _) => first [ apply: means_agree | apply means_agree_equiv ]
  | ✓ (●E _ ⋅ ◯E _) => apply: means_excl_auth
  | ✓ (●E _ ⋅ ●E _) => apply means_excl_auths
  | ✓ (◯E _ ⋅ ◯E _) => apply means_excl_frags
  | ✓ (● _ ⋅ ● _) => apply means_auths
  | ✓ (●{_} _ ⋅ ◯ _) => apply: means_auth
  | @valid (cmra_car fracR) _ (_ ⋅ _) => apply means_shares
  | @valid (cmra_car fracR) _ _ => apply means_share
  end.
Global Hint Extern 1 (Means ?φ _) => find_meaning φ : typeclass_instances.

Section Laws.
Context {PROP : bi}.
Local Notation "'observe' X φ" := (SepObserve (@bi_entails PROP) bi_sep X%I (<affine> ⌜φ⌝)%I)
  (at level 10, X at level 9, φ at level 9, only parsing).

Lemma observe_by (X : PROP) (φ : Prop) : (X ⊢ ⌜φ⌝) → observe X φ.
Proof. intros pure F holds. rewrite -persistent_and_affinely_sep_l -pure. by apply and_intro. Qed.

Global Instance observe_valid (A : Type) (validity : Valid A) (a : A) (ψ : Prop) :
  Means (✓ a) ψ → observe ⌜✓ a⌝ (✓ a ∧ ψ) | 0.
Proof. intros meaning. apply observe_by, pure_mono. auto. Qed.

Global Instance observe_valid_and (φ χ ψ : Prop) : Means φ ψ → observe ⌜φ ∧ χ⌝ (φ ∧ χ ∧ ψ) | 0.
Proof. intros meaning. apply observe_by, pure_mono. intros []. auto. Qed.

Global Instance observe_pure (φ : Prop) : observe ⌜φ⌝ φ | 1.
Proof. by apply observe_by. Qed.

Global Instance observe_affine (φ : Prop) : observe (<affine> ⌜φ⌝) φ.
Proof. apply observe_by, affinely_elim. Qed.

Global Instance observe_beside (φ : Prop) (R : PROP) : observe (⌜φ⌝ ∗ R) φ.
Proof. apply observe_by. apply: sep_elim_l. Qed.

Global Instance observe_and (φ : Prop) (R : PROP) : observe (⌜φ⌝ ∧ R) φ.
Proof. apply observe_by, and_elim_l. Qed.
End Laws.

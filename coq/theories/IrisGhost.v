(** Invariants and ghost state, in the forms that [sep_auto] applies. [IrisHints] registers them. *)
From iris.algebra Require Import agree auth excl frac lib.excl_auth.
From iris.proofmode Require Import proofmode.
From iris.base_logic.lib Require Import invariants ghost_var mono_nat.
From Specular Require Import Logic Connectives IrisRules.

Global Instance base_logic_is_affine (M : ucmra) : SepCondition (BiAffine (uPredI M)).
Proof. red. apply _. Qed.

(** An invariant is opened like a modality that changes the goal's mask. The wand closes it. *)
Global Instance inv_eliminate `{!invGS_gen hlc Σ} (N : namespace) (E E' : coPset) (P G : iProp Σ) :
  Evident (↑N ⊆ E) →
  SepEliminate (@bi_entails (iPropI Σ)) bi_sep (inv N P) (▷ P ∗ (▷ P ={E∖↑N,E}=∗ emp))%I
    (|={E,E'}=> G)%I (|={E∖↑N,E'}=> G)%I.
Proof.
  intros within F rest. iIntros "[invariant F]". iMod (inv_acc with "invariant") as "[P close]"; first done.
  iApply rest. iFrame.
Qed.

(** A later credit is a rule that takes [▷] off any hypothesis. *)
Global Instance credit_left `{!invGS_gen HasLc Σ} (n : nat) :
  SepLeft (@bi_entails (iPropI Σ)) false (£ (S n)) (∀ E (P : iProp Σ), ▷ P ={E}=∗ P ∗ £ n)%I.
Proof. red. rewrite lc_succ. iIntros "[one $]" (E P). by iApply lc_fupd_elim_later. Qed.

Lemma ghost_var_alloc_halves `{!ghost_varG Σ A} (a : A) : ⊢ |==> ∃ γ, ghost_var γ (1/2) a ∗ ghost_var γ (1/2) a.
Proof. iMod (ghost_var_alloc a) as (γ) "[first second]". iExists γ. by iFrame. Qed.

Section MonoNat.
Context `{!mono_natG Σ}.

Lemma mono_nat_bound (γ : gname) (q : Qp) (m n : nat) :
  m ≤ n → mono_nat_auth_own γ q n ⊢ mono_nat_lb_own γ m ∗ mono_nat_auth_own γ q n.
Proof.
  iIntros (below) "auth". iDestruct (mono_nat_lb_own_get with "auth") as "#bound". iFrame. by iApply mono_nat_lb_own_le.
Qed.
End MonoNat.

Section Own.
Context {Σ : gFunctors}.

Lemma own_valid_pure `{!inG Σ A} (γ : gname) (a : A) : CmraDiscrete A → own γ a ⊢ ⌜✓ a⌝.
Proof. iIntros (?) "a". by iDestruct (own_valid with "a") as %valid. Qed.

Lemma own_valid_both `{!inG Σ A} (γ : gname) (a b : A) : CmraDiscrete A → own γ a ∗ own γ b ⊢ ⌜✓ (a ⋅ b)⌝.
Proof. intros ?. rewrite -own_op. by apply own_valid_pure. Qed.

Lemma own_alloc_both `{!inG Σ A} (a b : A) : ✓ (a ⋅ b) → ⊢ |==> ∃ γ, own γ a ∗ own γ b.
Proof. intros valid. setoid_rewrite <- own_op. by apply own_alloc. Qed.

Lemma excl_alloc {A : ofe} `{!inG Σ (exclR A)} (a : A) : ⊢ |==> ∃ γ, own γ (Excl a).
Proof. by apply own_alloc. Qed.

Lemma excl_update {A : ofe} `{!inG Σ (exclR A)} (γ : gname) (a b : A) : own γ (Excl a) ⊢ |==> own γ (Excl b).
Proof. iIntros "a". iApply (own_update with "a"). by apply cmra_update_exclusive. Qed.

Lemma agree_alloc {A : ofe} `{!inG Σ (agreeR A)} (a : A) : ⊢ |==> ∃ γ, own γ (to_agree a).
Proof. by apply own_alloc. Qed.

Lemma frac_alloc `{!inG Σ fracR} : ⊢ |==> ∃ γ, own γ 1%Qp.
Proof. by apply own_alloc. Qed.

Lemma frac_alloc_halves `{!inG Σ fracR} : ⊢ |==> ∃ γ, own γ (1/2)%Qp ∗ own γ (1/2)%Qp.
Proof. by apply own_alloc_both. Qed.

Lemma auth_alloc {A : ucmra} `{!inG Σ (authR A)} (a : A) : Evident (✓ a) → ⊢ |==> ∃ γ, own γ (● a) ∗ own γ (◯ a).
Proof. intros valid. by apply own_alloc_both, auth_both_valid_2. Qed.

Lemma auth_update_both {A : ucmra} `{!inG Σ (authR A)} (γ : gname) (a b a' b' : A) :
  (a, b) ~l~> (a', b') → own γ (● a) ∗ own γ (◯ b) ⊢ |==> own γ (● a') ∗ own γ (◯ b').
Proof. iIntros (local). rewrite -!own_op. iIntros "both". iApply (own_update with "both"). by apply auth_update. Qed.

Lemma auth_extend {A : ucmra} `{!inG Σ (authR A)} (γ : gname) (a a' b' : A) :
  (a, ε) ~l~> (a', b') → own γ (● a) ⊢ |==> own γ (● a') ∗ own γ (◯ b').
Proof. iIntros (local) "auth". rewrite -own_op. iApply (own_update with "auth"). by apply auth_update_alloc. Qed.

Lemma excl_auth_alloc {A : ofe} `{!inG Σ (excl_authR A)} (a : A) : ⊢ |==> ∃ γ, own γ (●E a) ∗ own γ (◯E a).
Proof. apply own_alloc_both, excl_auth_valid. Qed.

Lemma excl_auth_update_both {A : ofe} `{!inG Σ (excl_authR A)} (γ : gname) (a b c : A) :
  own γ (●E a) ∗ own γ (◯E b) ⊢ |==> own γ (●E c) ∗ own γ (◯E c).
Proof. rewrite -!own_op. iIntros "both". iApply (own_update with "both"). apply excl_auth_update. Qed.
End Own.

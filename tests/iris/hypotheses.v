(** What becomes of the hypotheses and of the conclusion, in a linear and in an affine logic. *)
From iris.bi Require Import bi.
Import bi.
Require Import Expect.
Local Open Scope string_scope.

(** Specular has a [sep_comm] and a [take] of its own, which must not hide these. *)
Check @sep_comm : ∀ PROP : bi, Comm (⊣⊢) (@bi_sep PROP).
Check take 1 [0].

Section Linear.
Context {PROP : bi} `{!BiBUpd PROP, !BiFUpd PROP} (A B C D : PROP) (Φ Ψ : nat → PROP) (φ ψ : Prop).

Lemma names_and_order : A ∗ B ∗ C ⊢ D ∗ B.
Proof. iIntros "(HA & HB & HC)". sep_cancel. spatial [("HA", A); ("HC", C)]. wanted D. Abort.

Lemma composite_pure_and_anonymous : (A ∗ C) ∗ ⌜φ⌝ ∗ (∃ n, Φ n) ∗ D ∗ B ∗ emp ⊢ B ∗ Ψ 0.
Proof.
  iIntros "(H & Hφ & Hn & ? & HB & He)". sep_cancel.
  spatial [("H", A ∗ C); ("Hφ", ⌜φ⌝); ("Hn", ∃ n, Φ n); ("_", D); ("He", emp)]%I. wanted (Ψ 0).
Abort.

Lemma part_of_a_hypothesis : D ∗ (A ∗ B ∗ C) ∗ Φ 0 ⊢ B ∗ Ψ 0.
Proof. iIntros "(HD & H & H0)". sep_cancel. spatial [("HD", D); ("H", A ∗ C); ("H0", Φ 0)]%I. Abort.

Lemma goes_on_after_cancel : A ∗ (B -∗ C) ∗ B ⊢ C ∗ A.
Proof. iIntros "(? & HW & ?)". sep_cancel. iPoseProof ("HW" with "[$]") as "?". iAssumption. Qed.

Lemma nothing_to_cancel : A ∗ B ⊢ C.
Proof. iIntros "H". sep_cancel. spatial [("H", A ∗ B)]%I. wanted C. Abort.

Lemma persistent_context_stays : □ A ∗ □ (C ∗ D) ∗ B ⊢ A ∗ Ψ 0 ∗ A.
Proof.
  iIntros "(#HA & #H & HB)". sep_cancel.
  persistent [("HA", A); ("H", C ∗ D)]%I. spatial [("HB", B)]. wanted (Ψ 0).
Abort.

Lemma persistent_many_times : □ A ⊢ A ∗ □ A ∗ A ∗ A.
Proof. iIntros "#HA". sep_solve. Qed.

Lemma spatial_but_persistent : Persistent A → A ∗ B ⊢ A ∗ B ∗ A ∗ A.
Proof. iIntros (?) "[HA HB]". sep_solve. Qed.

Lemma not_persistent : A ⊢ A ∗ A.
Proof. iIntros "HA". rejected "it is needed for another atom". Abort.

Lemma persistent_star : □ (A ∗ B) ⊢ B ∗ A.
Proof. iIntros "#H". sep_solve. Qed.

Lemma persistent_exists : □ (∃ n, Φ n) ⊢ ∃ n, Φ n ∗ Φ n.
Proof. iIntros "#H". sep_solve. Qed.

Lemma persistent_and : □ (A ∧ B) ⊢ B ∗ A ∗ B.
Proof. iIntros "#H". sep_solve. Qed.

Lemma persistent_fact : □ ⌜φ⌝ ∗ A ⊢ ⌜φ⌝ ∧ A.
Proof. iIntros "[#H HA]". sep_solve. Qed.

Lemma drops_nothing : A ∗ B ⊢ A.
Proof. iIntros "[HA HB]". rejected "extra atoms". sep_cancel. spatial [("HB", B)]. wanted (emp : PROP)%I. Abort.

Lemma drops_the_affine : Affine B → A ∗ B ∗ <affine> C ∗ □ D ⊢ A.
Proof. iIntros (?) "(HA & HB & HC & HD)". sep_solve. Qed.

Lemma true_absorbs : A ∗ B ∗ C ⊢ True ∗ B.
Proof. iIntros "(HA & HB & HC)". sep_solve. Qed.

Lemma fact_absorbs : φ → A ∗ B ⊢ B ∗ ⌜φ⌝.
Proof. iIntros (?) "[HA HB]". sep_solve. Qed.

Lemma modality_absorbs : A ∗ B ⊢ <absorb> B.
Proof. iIntros "[HA HB]". sep_solve. Qed.

Lemma absorbing_atom : Absorbing B → A ∗ B ⊢ B.
Proof. iIntros (?) "[HA HB]". sep_solve. Qed.

Lemma absorbing_outside_the_proof_mode : Absorbing B → A ∗ B ⊢ B.
Proof. intros. sep_solve. Qed.

Lemma plain_fact_is_not_affine : ⌜φ⌝ ∗ A ⊢ A.
Proof. iIntros "[H HA]". rejected "extra atoms". Abort.

Lemma facts_with_and : (⌜φ⌝ ∧ A) ∗ (B ∧ ⌜ψ⌝) ⊢ (B ∧ ⌜φ⌝) ∗ (⌜ψ⌝ ∧ A).
Proof. iIntros "[HA HB]". sep_solve. Qed.

Lemma facts_with_star : <affine> ⌜φ⌝ ∗ A ∗ ⌜ψ⌝ ⊢ ⌜φ⌝ ∗ A ∗ <affine> ⌜ψ⌝.
Proof. iIntros "(H1 & HA & H2)". sep_solve. Qed.

Lemma fact_left_over : A ⊢ <affine> ⌜φ⌝ ∗ A.
Proof. iIntros "HA". rejected "Could not prove the pure fact φ". sep_cancel. goal φ. Abort.

Lemma absurd : False ∗ A ⊢ B.
Proof. iIntros "[H HA]". sep_solve. Qed.

Lemma stated_with_wands : A -∗ B -∗ C -∗ C ∗ A ∗ B.
Proof. sep_solve. Qed.

Lemma wands_in_the_conclusion : A ⊢ B -∗ B ∗ A.
Proof. iIntros "HA". sep_solve. Qed.

Lemma stated_as_equivalence : A ∗ (∃ n, Φ n ∗ B) ⊣⊢ ∃ n, B ∗ Φ n ∗ A.
Proof. sep_solve. Qed.

Lemma equivalence_cancelled : A ∗ B ∗ C ⊣⊢ D ∗ A.
Proof. sep_cancel. goal (B ∗ C ⊣⊢ D). Abort.

Lemma stated_with_wand_iff : ⊢ A ∗ B ∗-∗ B ∗ A.
Proof. sep_solve. Qed.

Lemma wand_is_an_atom : (A -∗ B) ∗ (∀ n, Φ n) ∗ (C → D) ⊢ (C → D) ∗ (∀ m, Φ m) ∗ (A -∗ B).
Proof. iIntros "(H1 & H2 & H3)". sep_solve. Qed.

Lemma later_stays : ▷ A ∗ B ∗ C ⊢ ▷ (A ∗ D ∗ B).
Proof. iIntros "(HA & HB & HC)". sep_cancel. spatial [("HC", C)]. wanted (▷ D)%I. Abort.

Lemma later_stays_whole : A ∗ B ⊢ ▷ (C ∗ A ∗ D).
Proof. iIntros "(HA & HB)". sep_cancel. spatial [("HB", B)]. wanted (▷ (C ∗ D))%I. Abort.

Lemma later_goes_on : A ∗ (Φ 0 -∗ C ∗ D ∗ B) ∗ Φ 0 ⊢ |==> ▷ (C ∗ A ∗ D ∗ B).
Proof. iIntros "(HA & H & H0)". sep_cancel. iIntros "!> !>". iApply ("H" with "H0"). Qed.

Lemma later_over_exists : A ∗ B ⊢ ▷ ∃ n, A ∗ Φ n.
Proof. iIntros "[HA HB]". sep_cancel. spatial [("HB", B)]. wanted (∃ n, ▷ Φ n)%I. Abort.

Lemma only_a_fact_under_the_update E : A ⊢ |={E}=> A ∗ <affine> ⌜φ⌝.
Proof. iIntros "HA". sep_cancel. goal φ. Abort.

Lemma update_stays : A ∗ B ⊢ |==> D ∗ A.
Proof. iIntros "[HA HB]". sep_cancel. spatial [("HB", B)]. wanted (|==> D)%I. Abort.

Lemma masks_stay E1 E2 : A ∗ B ⊢ |={E1,E2}=> |==> D ∗ A.
Proof. iIntros "[HA HB]". sep_cancel. spatial [("HB", B)]. wanted (|={E1,E2}=> |==> D)%I. Abort.

Lemma update_over_later E : ▷ A ∗ B ⊢ |={E}=> ▷ (D ∗ A).
Proof. iIntros "[HA HB]". sep_cancel. spatial [("HB", B)]. wanted (|={E}=> ▷ D)%I. Abort.

Lemma frame : ∃ F, A ∗ B ∗ C ⊢ B ∗ F.
Proof. eexists. iIntros "(HA & HB & HC)". sep_solve. Qed.

Lemma frame_in_order : sig (λ F : PROP, □ D ∗ A ∗ B ∗ C ⊢ B ∗ F).
Proof. eexists ?[F]. iIntros "(#HD & HA & HB & HC)". sep_solve. Defined.
Goal proj1_sig frame_in_order = (A ∗ C)%I. Proof. reflexivity. Qed.

Lemma frame_with_argument : sig (λ F : nat → PROP, ∀ v, A ∗ Φ v ∗ B ⊢ B ∗ F v).
Proof. eexists. iIntros (v) "(HA & H & HB)". sep_solve. Defined.
Goal proj1_sig frame_with_argument = (λ v, A ∗ Φ v)%I. Proof. reflexivity. Qed.

Lemma no_witness_under_forall : Φ 0 ⊢ ∀ m : nat, ∃ n, Φ n ∗ Ψ m.
Proof. iIntros "H". sep_cancel. spatial [("H", Φ 0)]. wanted (∀ m : nat, ∃ n, Φ n ∗ Ψ m)%I. Abort.

Lemma no_witness_under_wand : Φ 0 ⊢ Φ 1 -∗ ∃ n, Φ n ∗ Ψ n.
Proof. iIntros "H". sep_cancel. spatial [("H", Φ 0)]. wanted (Φ 1%nat -∗ ∃ n, Φ n ∗ Ψ n)%I. Abort.

Lemma witness_stays : A ∗ B ⊢ ∃ n, A ∗ Φ n.
Proof. iIntros "[HA HB]". sep_cancel. wanted (∃ n, Φ n)%I. Abort.
End Linear.

Section Affine.
Context {PROP : bi} `{!BiAffine PROP} (A B C D : PROP) (Φ : nat → PROP) (φ ψ : Prop).

Lemma drops_the_rest : A ∗ B ∗ (C -∗ D) ⊢ B.
Proof. iIntros "(HA & HB & H)". sep_solve. Qed.

Lemma plain_facts : ⌜φ⌝ ∗ (A ∧ ⌜ψ⌝) ⊢ ⌜ψ⌝ ∧ A ∗ ⌜φ ∧ ψ⌝.
Proof. iIntros "[H HA]". sep_solve. Qed.

Lemma leftovers_stay : A ∗ B ∗ ⌜φ⌝ ⊢ C ∗ A.
Proof. iIntros "(HA & HB & H)". sep_cancel. spatial [("HB", B); ("H", ⌜φ⌝)]%I. wanted C. Abort.

Lemma persistent_star_twice : □ (A ∗ ∃ n, Φ n ∗ ⌜n = 3⌝) ⊢ Φ 3 ∗ A ∗ A.
Proof. iIntros "#H". sep_solve. Qed.

Lemma spatial_persistent_stays : Persistent A → A ∗ B ⊢ A ∗ C.
Proof. iIntros (?) "[HA HB]". sep_cancel. wanted C. Abort.
End Affine.

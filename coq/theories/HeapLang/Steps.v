(** A weakest precondition on a state of the machine, and the lemmas by which [sep_auto] moves it on.
    Stored proofs name them, so their statements never change. This file loads no plugin. *)
From iris.base_logic.lib Require Import invariants.
From iris.proofmode Require Import proofmode.
From iris.program_logic Require Import lifting.
From iris.heap_lang Require Import lang primitive_laws.
From Specular Require Import Logic Connectives IrisRules.
From Specular Require IrisLogic.
From Specular.HeapLang Require Import Machine.

Definition run `{!heapGS_gen hlc Σ} (s : stuckness) (E : coPset) (Φ : val → iProp Σ) (now : state) : iProp Σ :=
  WP program now @ s; E {{ Φ }}.
Global Strategy expand [run].

Section Steps.
Context `{!heapGS_gen hlc Σ} (s : stuckness) (E : coPset) (Φ : val → iProp Σ).
Local Notation "'entails'" := (@bi_entails (iPropI Σ)).
Local Notation "'eliminate' P Q G" := (SepEliminate entails bi_sep P%I Q%I G G)
  (at level 10, P at level 9, Q at level 9, G at level 9, only parsing).
Local Notation "'running'" := (run s E Φ).
Local Notation "'returning' K" := (λ v : val, running (State K Empty (Val v))) (at level 10, K at level 9).
Implicit Types P X Y C G F : iProp Σ.

(** The two are convertible, so the engine needs no proof. *)
Global Instance wp_program (e : expr) :
  SepProgram entails bi_later (running (State Done Empty e)) (WP e @ s; E {{ Φ }})%I.
Proof. by red. Qed.

(** * Pure steps *)

Lemma pure_step_later (e next : expr) : @pure_step heap_lang e next → ▷ WP next @ s; E {{ Φ }} ⊢ WP e @ s; E {{ Φ }}.
Proof.
  intros step. assert (PureExec True 1 e next) by (intros _; by apply nsteps_once).
  iIntros "next". iApply wp_pure_step_later; [done|]. by iIntros "!> _".
Qed.

Lemma pure_steps (e next : expr) : rtc (@pure_step heap_lang) e next → WP next @ s; E {{ Φ }} ⊢ WP e @ s; E {{ Φ }}.
Proof. induction 1 as [|? ? ? step _ ->]; [done|]. by rewrite -(pure_step_later _ _ step) -bi.later_intro. Qed.

Lemma by_moves (n : nat) (now : state) : running (moves n now) ⊢ running now.
Proof. apply pure_steps, moves_steps. Qed.

Lemma by_closing (n : nat) (now : state) :
  running (let (K, ρ, e) := moves n now in State K Empty (close ρ e)) ⊢ running now.
Proof. rewrite -(by_moves n now). by destruct (moves n now). Qed.

Lemma by_indexing (n : nat) (now : state) :
  running (let (K, ρ, e) := moves n now in State K (indexed ρ) e) ⊢ running now.
Proof. rewrite -(by_moves n now). destruct (moves n now). by rewrite /run /program close_indexed. Qed.

(** The last of [S n] moves is a step of the program, which takes a [▷] off the hypotheses. *)
Lemma by_step (n : nat) (now : state) :
  let (K, ρ, e) := moves n now in
  match reduce K ρ e with Some next => ▷ running next ⊢ running now | None => True end.
Proof.
  pose proof (by_moves n now) as before. destruct (moves n now) as [K ρ e].
  destruct (reduce K ρ e) eqn:reduced; [|done]. rewrite -before /run.
  destruct (reduce_steps _ _ _ _ reduced) as [? ? first|? ? ? first later%tc_rtc].
  - by apply pure_step_later.
  - by rewrite (pure_steps _ _ later) (pure_step_later _ _ first).
Qed.

Global Instance run_value (ρ : environment) (v : val) :
  SepRight entails true (|={E}=> Φ v)%I (running (State Done ρ (Val v))).
Proof. red. rewrite /run /= close_substitute. by rewrite wp_value_fupd'. Qed.

(** * Specifications

    After [n] moves, the expression and some [frames] are what a specification is about. *)

Definition at_call (n frames : nat) (now : state) (claim : stack → expr → Prop) : Prop :=
  let (K, ρ, e) := moves n now in let (rest, call) := unwind frames K (close ρ e) in claim rest call.

Lemma bound (n frames : nat) (now : state) P :
  at_call n frames now (λ K e, P ⊢ WP e @ s; E {{ returning K }}) → P ⊢ running now.
Proof.
  intros law. rewrite -(by_moves n now). revert law. rewrite /at_call. destruct (moves n now) as [K ρ e].
  rewrite {2}/run /= -(unwind_same frames K (close ρ e)).
  destruct (unwind frames K (close ρ e)) as [rest call]. intros ->. apply: (wp_bind (plug rest)).
Qed.

(** What the specification asks of its postcondition, [C], becomes the goal. *)
Lemma by_specification (n frames : nat) (now : state) X C :
  at_call n frames now (λ K e, X ∗ C ⊢ WP e @ s; E {{ returning K }}) →
  ∀ F, (emp ∗ F ⊢ C) → X ∗ F ⊢ running now.
Proof. intros law%bound F rest. rewrite -law -rest. by iIntros "[$ $]". Qed.

Lemma by_triple (n frames : nat) (now : state) X Y G :
  at_call n frames now (λ K e, X ∗ ▷ (Y -∗ G) ⊢ WP e @ s; E {{ returning K }}) →
  ∀ F, (Y ∗ F ⊢ G) → X ∗ F ⊢ running now.
Proof. intros law%bound F rest. rewrite -law -rest. iIntros "[$ F] !> Y". iFrame. Qed.

Lemma by_result (n frames : nat) (now : state) X G :
  at_call n frames now (λ K e, X ∗ ▷ G ⊢ WP e @ s; E {{ returning K }}) →
  ∀ F, (emp ∗ F ⊢ G) → X ∗ F ⊢ running now.
Proof. intros law%bound F rest. rewrite -law -rest. by iIntros "[$ $]". Qed.

(** A weakest precondition with a postcondition of its own, as a specification. *)
Global Instance wp_consequence (e : expr) (Ψ : val → iProp Σ) :
  SepConsequence entails bi_sep (WP e @ s; E {{ Ψ }})%I (∀ v, Ψ v -∗ Φ v)%I (WP e @ s; E {{ Φ }})%I.
Proof. red. iIntros "[wp post]". by iApply (wp_wand with "wp"). Qed.

(** * Modalities that a hypothesis loses *)

Global Instance run_except_0 P (now : state) : eliminate (◇ P) P (running now) | 0.
Proof. apply except_0_eliminate, _. Qed.

Global Instance run_timeless P (now : state) : Timeless P → eliminate (▷ P) P (running now) | 2.
Proof. apply later_eliminate, _. Qed.

Global Instance run_pure (φ : Prop) (now : state) : eliminate (▷ ⌜φ⌝) ⌜φ⌝ (running now) | 1.
Proof. apply run_timeless, _. Qed.

Global Instance run_bupd P (now : state) : eliminate (|==> P) P (running now) | 0.
Proof. intros F rest. iIntros "[>P F]". iApply rest. iFrame. Qed.

Global Instance run_fupd (E' : coPset) P (now : state) : Evident (E' ⊆ E) → eliminate (|={E'}=> P) P (running now) | 1.
Proof. intros within F rest. rewrite (fupd_mask_mono E' E) //. iIntros "[>P F]". iApply rest. iFrame. Qed.

Global Instance run_fupd_same P (now : state) : eliminate (|={E}=> P) P (running now) | 0.
Proof. apply run_fupd. by red. Qed.
End Steps.

(** The atomic expression runs with the invariant open, and must give it back with its result. *)
Global Instance run_invariant `{!heapGS_gen hlc Σ} (s : stuckness) (E : coPset) (Φ : val → iProp Σ) (N : namespace)
    (P : iProp Σ) (K : stack) (e : expr) :
  Atomic (stuckness_to_atomicity s) e → Evident (↑N ⊆ E) →
  SepEliminate (@bi_entails (iPropI Σ)) bi_sep (inv N P) (▷ P)%I (run s E Φ (State K Empty e))
    (run s (E ∖ ↑N) (λ v, ▷ P ∗ run s E Φ (State K Empty (Val v)))%I (State Done Empty e)) | 0.
Proof.
  intros ? within F rest. apply (bound s E Φ 0 0). rewrite /at_call /=. iIntros "[#invariant F]".
  iInv "invariant" as "P". iApply wp_mono; [|iApply rest; iFrame]. by iIntros (v) "$".
Qed.

(** A triple under some quantifiers can be kept. The search for [Persistent] takes several times as long to see that. *)
Class Boxed {Σ : gFunctors} (P : iProp Σ) : Prop := boxed_persistent : Persistent P.

Global Instance box_boxed {Σ : gFunctors} (P : iProp Σ) : Boxed (□ P).
Proof. red. apply _. Qed.

Global Instance forall_boxed {Σ : gFunctors} {A : Type} (P : A → iProp Σ) : (∀ x, Boxed (P x)) → Boxed (∀ x, P x).
Proof. unfold Boxed. apply _. Qed.

Global Instance boxed_keep {Σ : gFunctors} {A : Type} (P : A → iProp Σ) :
  Boxed (∀ x, P x) → SepKeep (@bi_entails (iPropI Σ)) bi_sep (∀ x, P x)%I (□ ∀ x, P x)%I | 0.
Proof. apply bi_keep. Qed.

Lemma under_later {PROP : bi} (Y G : PROP) : ∀ F, (Y ∗ F ⊢ G) → ▷ Y ∗ F ⊢ ▷ G.
Proof. intros F <-. by iIntros "[$ $]". Qed.

Global Typeclasses Opaque run.

Register run as specular.Steps.run.
Register by_moves as specular.Steps.by_moves.
Register by_closing as specular.Steps.by_closing.
Register by_indexing as specular.Steps.by_indexing.
Register by_step as specular.Steps.by_step.
Register by_specification as specular.Steps.by_specification.
Register by_triple as specular.Steps.by_triple.
Register by_result as specular.Steps.by_result.
Register under_later as specular.Steps.under_later.
Register twp as specular.Steps.twp.

(** [sep_auto] on any [bi], in and out of the proof mode. *)
From stdpp Require Import coPset.
From iris.proofmode Require Import proofmode.
From Specular Require Import Iris.

(** Proves the goal both as it stands and in the proof mode. *)
Ltac both := assert_succeeds (solve [iIntros; sep_auto]); solve [sep_auto].

Section Linear.
Context {PROP : bi} `{!BiBUpd PROP, !BiFUpd PROP}.
Implicit Types (P Q R : PROP) (Φ Ψ : nat → PROP).

Lemma chained P Q R : (Q -∗ R) -∗ (P -∗ Q) -∗ P -∗ R.
Proof. both. Qed.

Lemma two_wands P Q R S : P ∗ Q ⊢ (R -∗ R ∗ Q) ∗ (S -∗ P ∗ S).
Proof. both. Qed.

Lemma and_at_depth P Q R : P ∗ Q ⊢ R -∗ ∀ _ : nat, ((R ∗ Q) ∧ (Q ∗ R)) ∗ P.
Proof. both. Qed.

Lemma witness_for_each Φ Ψ : □ (∀ i, Φ i -∗ ∃ j, Ψ j) ⊢ ∀ i, Φ i -∗ ∃ j, Ψ j.
Proof. both. Qed.

Lemma under_later P Q : P ∗ ▷ (P -∗ Q) ⊢ ▷ Q.
Proof. both. Qed.

Lemma dropped_under_later P Q R : ▷ □ P ∗ ▷ Q ∗ ▷ <affine> P ∗ R ⊢ ▷ (Q ∨ P) ∗ R.
Proof. both. Qed.

Lemma all_dropped_under_later P : ▷ emp ∗ ▷ □ P ⊢ ▷ (P -∗ P).
Proof. both. Qed.

Lemma own_premise_first P Q : ((P -∗ P) ⊢ Q) → P ⊢ Q ∗ P.
Proof. intros. both. Qed.

Lemma persistent_conclusion_once P : ((|==> P) ⊢ □ P) → (|==> P ∨ P) ⊢ P.
Proof. intros. both. Qed.

Lemma disposed_of_by_a_wand P Q R : □ (P -∗ □ Q) ∗ P ∗ R ∗ P ⊢ R.
Proof. both. Qed.

Lemma conditional_modalities (b : bool) P Q :
  □?b (P ∧ Q) ∗ <affine>?b (P ∧ Q) ⊢ <affine>?b Q ∗ □?b (P ∨ Q).
Proof. both. Qed.

Lemma conditional_absorbing_modalities (b : bool) P Q :
  <pers>?b (P ∧ Q) ⊢ <pers>?b P ∧ <absorb>?b Q.
Proof. both. Qed.

Lemma equivalence P Q R : (P ∨ Q) ∗ R ⊣⊢ (R ∗ Q) ∨ (P ∗ R).
Proof. sep_auto. Qed.

Lemma context_equivalence P Q Φ : (∀ n, 0 < n → Φ n ⊣⊢ P) → P ∗ Q ⊢ Q ∗ Φ 2.
Proof. intros. both. Qed.

Lemma conditional (b : bool) P Q R : R ∗ (if b then P else Q) ⊢ if b then P ∗ R else Q ∗ R.
Proof. both. Qed.

Lemma decided (n : nat) P Q : (if decide (n = 0) then P else Q) ⊢ <affine> ⌜n = 0⌝ ∗ P ∨ <affine> ⌜n ≠ 0⌝ ∗ Q.
Proof. both. Qed.

Lemma bool_decided (n : nat) P Q : (if bool_decide (n = 0) then P else Q) ⊢ <affine> ⌜n = 0⌝ ∗ P ∨ Q.
Proof. both. Qed.

Lemma pure_cases (n : nat) Φ : n = 1 ∨ n = 2 → Φ n ⊢ Φ 1 ∨ Φ 2.
Proof. intros. both. Qed.

Lemma masks P Q (E1 E2 E3 : coPset) : (Q ={E2,E3}=∗ P) ∗ (|={E1,E2}=> Q) ⊢ |={E1,E3}=> P.
Proof. both. Qed.

Lemma smaller_mask P (E : coPset) : (|={E}=> P) ⊢ |={⊤}=> P.
Proof. both. Qed.

Lemma there_and_back P Q (E : coPset) : P ∗ ▷ Q ⊢ |={E}[∅]▷=> P ∗ Q.
Proof. sep_auto. Qed.

Lemma promised_mask P Q (E : coPset) : P ⊢ |={E,∅}=> P ∗ (Q ={∅,E}=∗ Q).
Proof. sep_auto. Qed.

Lemma shared_premises P Q R S : S ∗ ((Q → P → R) ∧ P ∧ (P ↔ Q)) ⊢ R ∗ S.
Proof. both. Qed.

Lemma shared_under_forall Φ : (∀ n, Φ n → Φ (S n)) ∧ Φ 0 ⊢ Φ 3.
Proof. both. Qed.

Lemma shared_in_each_case P Q R : (P ∨ Q) ∧ (P → R) ∧ (Q → R) ⊢ R.
Proof. both. Qed.

Lemma implication_beside_resources P Q R : (P → Q) ∧ (Q → R) ⊢ P → R.
Proof. both. Qed.

Lemma contraposition P Q : (P → Q) ∧ ¬ Q ⊢ ¬ P.
Proof. both. Qed.

Lemma implication_takes_the_rest P Q R : P ∗ Q ∗ R ⊢ (emp → emp) ∗ |==> Q.
Proof. both. Qed.

Goal ∀ P Q R, (P ↔ Q) ∧ (Q ↔ R) ⊢ P.
Proof. intros. (* says: Nothing provides: Q *) Fail sep_auto. Abort.

(** The premise must come from the same resources as the implication. *)
Goal ∀ P Q R, P ∗ ((P → Q) ∧ R) ⊢ Q.
Proof. intros. (* says: Nothing provides: P *) Fail sep_auto. Abort.

Lemma shared_premise P Q : (P → Q) ∧ P ⊢ Q.
Proof. sep_auto. Qed.

Lemma shared_denial P Q : P ∧ ¬ P ⊢ Q.
Proof. sep_auto. Qed.

Lemma timeless P Q `{!Timeless P} (E : coPset) : ▷ (P ∗ Q) ⊢ |={E}=> P ∗ ▷ Q.
Proof. both. Qed.

Lemma timeless_for_good P Q `{!Timeless P} : □ ▷ P ∗ Q ⊢ ◇ (P ∗ Q ∗ P).
Proof. both. Qed.

Lemma timeless_affinely P `{!Timeless P} : <affine> ▷ P ⊢ ◇ <affine> P.
Proof. both. Qed.

Lemma laters_commute P (m n : nat) : ▷ ▷^m ▷^n P ⊢ ▷^m ▷^n ▷ P.
Proof. both. Qed.

Lemma laters_add P (m n : nat) : ▷^m ▷^n P ⊢ ▷^(m + n) P.
Proof. both. Qed.

Lemma sections_of_entailments P Q : (P ∗ Q ⊢.) (Q ∗ P) ∧ (.⊣⊢ P) P.
Proof. sep_auto. Qed.

(** The shape of an assertion says nothing against a hypothesis that it is persistent. *)
Lemma persistent_by_hypothesis P Q R `{!Persistent (P -∗ Q)} : R ⊢ (P -∗ Q) → □ (P -∗ Q) ∗ R.
Proof. sep_auto. Qed.

Lemma or_under_and P Q R : P ∧ (Q ∨ R) ⊢ (R ∧ P) ∨ (P ∧ Q).
Proof. both. Qed.

Lemma exists_under_and P Φ : (∃ x, Φ x) ∧ P ⊢ ∃ x, P ∧ Φ x.
Proof. both. Qed.

Lemma maybe_affine P (b : bool) : <affine>?b P ⊢ P.
Proof. both. Qed.

Lemma conjoined_entailments P Q R : (P ⊢ Q) ∧ (Q ⊢ R) → P ⊢ R.
Proof. intros. both. Qed.

Lemma equivalent_facts (f g : nat → Prop) P : (∀ n, 0 < n → f n ↔ g n) → ⌜g 2⌝ ∧ P ⊢ ⌜f 2⌝ ∧ P.
Proof. intros. both. Qed.

Lemma conjoined_conclusions (f g h : nat → Prop) P : (∀ n, f n → g n ∧ h n) → ⌜f 2⌝ ∧ P ⊢ ⌜h 2⌝.
Proof. intros. both. Qed.

Lemma on_a_pair Φ (p : nat * nat) : (let '(x, y) := p in Φ x ∗ Φ y) ⊢ let '(x, y) := p in Φ y ∗ Φ x.
Proof. both. Qed.

Lemma on_a_sum Φ (s : nat + nat) : match s with inl x => Φ x | inr y => Φ (S y) end ⊢ ∃ n, Φ n.
Proof. both. Qed.

Lemma on_a_number Φ (n : nat) : match n with 0 => Φ 0 | S m => Φ m end ⊢ ∃ n, Φ n.
Proof. both. Qed.

Lemma over_nothing P Φ : P ⊢ P ∗ ([∗ set] x ∈ (∅ : gset nat), Φ x) ∗ [∗ map] x ∈ (∅ : gmap nat nat), Φ x.
Proof. both. Qed.

Lemma from_nothing P Φ : P ∗ ([∗ set] x ∈ (∅ : gset nat), Φ x) ∗ ([∗ map] x ∈ (∅ : gmap nat nat), Φ x) ⊢ P.
Proof. both. Qed.

Lemma kept P Q `{!Persistent Q} : P ∗ □ (P -∗ Q) ⊢ P ∗ □ Q.
Proof. both. Qed.

Lemma implication (f g : nat → Prop) P : (∀ n, f n → g n) → f 1 → P ⊢ P ∗ <affine> ⌜∃ n, g n⌝.
Proof. intros. both. Qed.

Lemma defined_fact (o : option nat) n P : o = Some n → P ⊢ P ∗ <affine> ⌜is_Some o ∧ is_Some (Some 1)⌝.
Proof. both. Qed.

Lemma boolean_test (n : nat) P Q : (if (n =? 0)%nat then P else Q) ⊢ <affine> ⌜n = 0⌝ ∗ P ∨ <affine> ⌜n ≠ 0⌝ ∗ Q.
Proof. both. Qed.

Lemma boolean_tests (a b : Z) P Q : (if (a <? b)%Z then P else Q) ⊢ if (b <=? a)%Z then Q else P.
Proof. both. Qed.

Lemma natural (F : Z → PROP) (n : nat) : F (Z.of_nat n + 2)%Z ⊢ ∃ m : nat, F (Z.of_nat m).
Proof. both. Qed.

Lemma by_tactic Φ (n : nat) : Φ (n * n + n) ⊢ ∀ _ : nat, Φ (n * (n + 1)).
Proof. sep_auto by lia. Qed.

Lemma leaves_a_fact Φ (n : nat) : (∀ i, <affine> ⌜i ≤ i * i⌝ -∗ Φ i) ⊢ Φ n.
Proof. sep_auto. lazymatch goal with |- n ≤ n * n => nia end. Qed.

(** Only a constructor makes a fixpoint run. *)
Fixpoint all_of Φ (xs : list nat) : PROP := match xs with [] => emp | x :: xs => Φ x ∗ all_of Φ xs end.

Lemma fixpoint Φ x y ys : Φ y ∗ all_of Φ ys ∗ Φ x ⊢ all_of Φ (x :: y :: ys).
Proof. both. Qed.

Lemma fixpoint_by_fact Φ xs x : <affine> ⌜xs = [x]⌝ ∗ all_of Φ xs ⊢ Φ x.
Proof. both. Qed.

Lemma fixpoint_on_a_call Φ x xs ys : Φ x ∗ all_of Φ (xs ++ ys) ⊣⊢ all_of Φ ((x :: xs) ++ ys).
Proof. sep_auto. Qed.

Lemma fixpoint_on_a_successor Φ n : all_of Φ (seq 0 (S n)) ⊢ all_of Φ (seq 1 n) ∗ Φ 0.
Proof. both. Qed.

Definition primes := [2; 3].

Lemma fixpoint_on_a_constant Φ : all_of Φ primes ⊢ Φ 3 ∗ Φ 2.
Proof. both. Qed.

Goal ∀ Φ, all_of Φ (seq 0 1000) ⊢ Φ 0 ∗ True.
Proof. intros. (* says: Nothing provides: Φ 0 *) Fail sep_auto. Abort.

Goal ∀ Φ, all_of Φ (seq 0 (2 ^ 40)) ⊢ Φ 1 ∗ True.
Proof. intros. (* says: Nothing provides: Φ 1 *) Fail sep_auto. iIntros "H". (* says: Nothing provides: Φ 1 *) Fail sep_auto. Abort.

Goal ∀ Φ, Φ 0 ⊢ all_of Φ (seq 0 (2 ^ 40)).
Proof. intros. (* says: Nothing provides: all_of Φ (seq 0 (2 ^ 40)) *) Fail sep_auto. Abort.

(** Users' instances count. *)
Context (sealed : nat → PROP) (wrap : PROP → PROP) (A B : PROP).
Context `{!IntoSep (sealed 0) A B, !FromSep (sealed 1) B A, !IntoPure (sealed 2) (1 = 2), !FromPure true (sealed 3) True}.
Context `{!IntoExist (sealed 4) (λ n, sealed (5 + n)) (λ n, n), !∀ P Q, ElimModal True false false (wrap P) P (|==> Q) (|==> Q)}.

Lemma into_and_from_sep : sealed 0 ⊢ sealed 1.
Proof. both. Qed.

Lemma into_pure : sealed 2 ⊢ A.
Proof. both. Qed.

Lemma from_pure : A ⊢ sealed 3 ∗ A.
Proof. both. Qed.

Lemma into_exist : sealed 4 ⊢ ∃ n, sealed (5 + n).
Proof. both. Qed.

Lemma elim_modal P : wrap P ∗ A ⊢ |==> A ∗ P.
Proof. both. Qed.
End Linear.

(** The classes find a wand under a modality that has no law. *)
Lemma embedded_wand `{BiEmbed PROP1 PROP2} (P Q : PROP1) : ⎡P -∗ Q⎤ ∗ ⎡P⎤ ⊢@{PROP2} ⎡Q⎤.
Proof. both. Qed.

Section Failures.
Context {PROP : bi} `{!BiBUpd PROP} (P Q R : PROP) (Φ : nat → PROP).

Goal (P ∨ Q) ∗ (P -∗ R) ⊢ R ∨ P.
Proof.
  iIntros "[H W]".
  (* says: Nothing provides: P | The hypotheses there: | How it got there: | take the case Q | apply (P -∗ R) *)
  Fail sep_auto.
Abort.

Goal P ∗ Q ⊢ R -∗ R ∗ P.
Proof. (* says: are left over, and this logic cannot drop them: Q | introduce R *) Fail sep_auto. Abort.

Goal Q ⊢ ∃ n, ∀ m, Φ m -∗ Φ n ∗ Q.
Proof. iIntros "HQ". (* says: Nothing provides: Φ ?n | Φ m | introduce m *) Fail sep_auto. Abort.

Goal (|==> P) ⊢ P.
Proof. iIntros "H". (* says: Nothing provides: P | "H" : *) Fail sep_auto. Abort.

Goal ▷ P ⊢ |==> P.
Proof. (* says: Nothing provides: P *) Fail sep_auto. Abort.

Goal P ⊢ P ∗ ⌜1 = 2⌝.
Proof. (* says: Could not prove the pure fact: 1 = 2 *) Fail sep_auto. Abort.

Goal □ (∀ n, Φ (S n) -∗ Φ n) ⊢ Φ 0.
Proof. (* says: stopped at a depth of 256 *) Fail sep_auto. Abort.

Goal 1 = 1.
Proof. (* says: The goal is not an entailment *) Fail sep_auto. (* says: is not an entailment *) Fail sep_frame. Abort.
End Failures.

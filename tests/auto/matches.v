(** [sep_auto] on matches within atoms and facts, and on what a match or a definition reduces to. *)
From iris.heap_lang Require Import proofmode notation.
From Specular Require Import HeapLang.

Ltac both := assert_succeeds (solve [iIntros; sep_auto]); solve [sep_auto].

Section Linear.
Context {PROP : bi} (P Q : PROP) (Φ Ψ : nat → PROP) (b c : bool).

Lemma known_condition : b = true → Φ (if b then 1 else 2) ⊢ Φ 1.
Proof. intros. both. Qed.

Lemma in_a_hypothesis : Φ (if b then if c then 1 else 2 else 3) ⊢ Φ 1 ∨ Φ 2 ∨ Φ 3.
Proof. both. Qed.

Lemma in_the_goal : (∀ n, Φ n -∗ Ψ n) ∗ (if b then Φ 1 else Φ 2) ⊢ ▷ Ψ (S (if b then 0 else 1)).
Proof. both. Qed.

Lemma in_witnesses : Φ (if b then 1 else 2) ∗ Φ (if c then 3 else 4) ⊢ ∃ n m, Φ n ∗ Φ m ∗ <affine> ⌜n < m⌝.
Proof. both. Qed.

Lemma on_an_option (o : option nat) : Φ (match o with Some n => S n | None => 1 end) ⊢ ∃ n, Φ (S n).
Proof. both. Qed.

Lemma on_a_known_option (o : option nat) : is_Some o → from_option Φ P o ⊢ ∃ n, Φ n.
Proof. intros. both. Qed.

Lemma from_a_pattern (p : nat * nat) : (let '(m, n) := p in Φ m ∗ Ψ n) ⊢ Ψ p.2 ∗ Φ p.1.
Proof. both. Qed.

Lemma to_a_pattern (p : nat * nat) : Φ p.1 ∗ Ψ p.2 ⊢ let '(m, n) := p in Ψ n ∗ Φ m.
Proof. both. Qed.

Lemma on_a_decision (n : nat) : Φ (if decide (n = 0) then 1 else n) ⊢ ∃ m, Φ m ∗ <affine> ⌜m > 0⌝.
Proof. both. Qed.

Lemma wanted_fact : ⊢@{PROP} ⌜if b then b = true else b = false⌝.
Proof. both. Qed.

Lemma known_fact (n : nat) : <affine> ⌜if b then n = 1 else n = 2⌝ ∗ Φ n ⊢ Φ 1 ∨ Φ 2.
Proof. both. Qed.

Goal Φ (if b then 1 else 2) ⊢ Φ 1.
Proof. (* says: In the case with b = false, nothing provides: Φ 1 *) Fail sep_auto. Abort.

Lemma branch_is_an_implication : ⊢ if b then P ∧ Q → Q else emp.
Proof. both. Qed.

Definition refuted (R : PROP) : PROP := ¬ R.

Lemma definition_is_an_implication : refuted (P ∨ Q) ⊢ refuted Q.
Proof. both. Qed.
End Linear.

Section Heap.
Context `{!heapGS Σ} (b : bool) (l k : loc) (v : val).

Lemma branch_is_a_fraction : (if b then l ↦ v else l ↦{#1/2} v) ⊢ l ↦{#1/2} v.
Proof. both. Qed.

Lemma branch_has_facts : (if b then l ↦ v else l ↦{#1/2} v) ∗ k ↦ v ⊢ ⌜l ≠ k⌝.
Proof. both. Qed.

Lemma stored_value : l ↦ (if b then #1 else #0) ⊢ ∃ z : Z, l ↦ #z.
Proof. both. Qed.

Lemma branch_is_a_program : l ↦ #0 ⊢ if b then WP !#l {{ w, ⌜w = #0⌝ }} else True.
Proof. both. Qed.
End Heap.

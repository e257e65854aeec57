(** The connectives that [sep_solve] takes apart, and hints, in several logics. *)
From iris.bi Require Import monpred.
From iris.proofmode Require Import monpred.
From iris.heap_lang Require Import proofmode notation.
Require Import Expect.

Section Any.
Context {PROP : bi} `{!BiBUpd PROP, !BiFUpd PROP} (A B C : PROP) (Φ : nat → PROP) (Ψ : nat → nat → PROP).

Goal A ∗ B ⊢ C ∨ B ∗ A. Proof. iIntros "[??]". sep_solve. Qed.
Goal (A ∨ B) ∗ C ⊢ C ∗ (A ∨ B). Proof. iIntros "[??]". sep_solve. Qed.
Goal A ⊢ B ∨ C. Proof. iIntros "?". rejected "No partner". Abort.
Goal (A ∧ B) ∗ C ⊢ C ∗ B. Proof. iIntros "[H ?]". sep_solve. Qed.
Goal A ∧ B ⊢ A ∗ B. Proof. iIntros "H". rejected "No partner". Abort.
Goal A ∗ B ⊢ (A ∗ B) ∧ (B ∗ A). Proof. iIntros "[??]". sep_solve. Qed.
Goal ▷ (A ∗ B) ∗ C ⊢ ▷ (C ∗ B) ∗ ▷ A. Proof. iIntros "[H ?]". sep_solve. Qed.
Goal ▷ A ⊢ ▷ (B ∨ A). Proof. iIntros "?". sep_solve. Qed.
Goal ▷ (∃ n, Φ n ∗ A) ⊢ ▷ A ∗ ▷ ∃ n, Φ n. Proof. iIntros "H". sep_solve. Qed.
Goal ▷ ▷ A ∗ ▷ B ∗ C ⊢ ▷ ▷ (C ∗ B ∗ A). Proof. iIntros "(?&?&?)". sep_solve. Qed.
Goal ∀ n, ▷^(S n) A ∗ ▷^n B ∗ C ⊢ ▷^(S n) (C ∗ B ∗ A). Proof. iIntros (n) "(?&?&?)". sep_solve. Qed.
Goal ▷ A ⊢ A. Proof. iIntros "?". rejected "No partner". Abort.
Goal ◇ A ∗ B ⊢ ◇ (B ∗ A). Proof. iIntros "[??]". sep_solve. Qed.
Goal □ A ∗ □ B ⊢ □ (B ∗ A) ∗ <pers> A ∗ <affine> B. Proof. iIntros "[#? #?]". sep_solve. Qed.
Goal A ⊢ □ A. Proof. iIntros "?". rejected "No partner". Abort.
Goal <affine> A ∗ B ⊢ B ∗ A. Proof. iIntros "[??]". sep_solve. Qed.
Goal ∀ E, A ∗ B ⊢ |={E}=> |==> ▷ |={E}=> B ∗ A. Proof. iIntros (E) "[??]". sep_solve. Qed.
Goal (|==> A) ∗ B ⊢ |==> B ∗ A. Proof. iIntros "[??]". sep_solve. Qed.
Goal ∀ E1 E2, (|={E1,E2}=> A) ∗ B ∗ C ⊢ |={E1,E2}=> B ∗ A ∗ C. Proof. iIntros (??) "(?&?&?)". sep_solve. Qed.
Goal ∀ E1 E2, A ⊢ |={E1,E2}=> A. Proof. iIntros (??) "?". rejected "No partner". Abort.

Goal ∀ x l, Φ x ∗ ([∗ list] y ∈ l, Φ y) ⊢ [∗ list] y ∈ x :: l, Φ y. Proof. iIntros (??) "[??]". sep_solve. Qed.
Goal ∀ x l, ([∗ list] i ↦ y ∈ x :: l, Ψ i y) ⊢ ([∗ list] i ↦ y ∈ l, Ψ (S i) y) ∗ Ψ 0 x.
Proof. iIntros (??) "H". sep_solve. Qed.
Goal ∀ k l, ([∗ list] y ∈ k, Φ y) ∗ ([∗ list] y ∈ l, Φ y) ⊢ [∗ list] y ∈ l ++ k, Φ y.
Proof. iIntros (??) "[??]". sep_solve. Qed.
Goal Φ 1 ∗ Φ 2 ⊢ [∗ list] y ∈ [2; 1], Φ y. Proof. iIntros "[??]". sep_solve. Qed.

(** Short computations are done, and long ones are not begun. *)
Goal ∀ n m, Φ (0 + n) ∗ Φ (fst (m, n)) ⊢ Φ m ∗ Φ n. Proof. iIntros (??) "[??]". sep_solve. Qed.
Goal ∀ n, Φ n ⊢ ∃ m, Φ (fst (m, 0)). Proof. iIntros (?) "?". sep_solve. Qed.
Goal ∀ (φ : nat → Prop), from_option φ False (Some 1) → A ⊢ ⌜φ 1⌝ ∧ A. Proof. iIntros (??) "?". sep_solve. Qed.
Goal Φ (Nat.pow 10 30) ⊢ Φ (Nat.pow 100 15). Proof. iIntros "?". rejected "differs". Abort.

Definition both (n : nat) : PROP := Φ n ∗ A.
Definition chosen (b : bool) : PROP := if b then both 1 else B.
Definition hidden : PROP := A ∗ B.
#[local] Typeclasses Opaque hidden.
Goal A ∗ Φ 1 ⊢ chosen true. Proof. iIntros "[??]". sep_solve. Qed.
Goal chosen true ⊢ ∃ n, A ∗ Φ n. Proof. iIntros "?". sep_solve. Qed.
Goal A ∗ B ⊢ hidden. Proof. iIntros "[??]". rejected "No partner on the left for: hidden". Abort.
End Any.

Section Hints.
Context {PROP : bi} (cell node : nat → PROP) (pair : nat → nat → PROP) (A B : PROP).
Context (make : ∀ n m, cell n -∗ cell m -∗ pair n m) (same : ∀ n, node n ⊣⊢ cell n ∗ A).
Context (wrapped : PROP → PROP) (unwrap : ∀ P, Timeless P → wrapped P ⊢ P).
Sep Hint Backward make : cells.
Sep Hint Backward same : nodes.
Sep Hint Forward same unwrap : cells.

Goal cell 2 ∗ cell 1 ⊢ pair 1 2. Proof using All. iIntros "[??]". rejected "No partner". sep_solve with cells. Qed.
Goal node 1 ∗ cell 2 ⊢ A ∗ ▷ pair 1 2. Proof using All. iIntros "[??]". sep_solve with cells. Qed.
Goal □ cell 1 ∗ A ⊢ pair 1 1 ∗ node 1. Proof using All. iIntros "[#? ?]". sep_solve with cells nodes. Qed.
Goal Timeless A → wrapped A ⊢ A. Proof using All. iIntros (?) "?". sep_solve with cells. Qed.
Goal B ∗ node 1 ⊢ cell 1 ∗ cell 2.
Proof. iIntros "[HB H]". sep_cancel with cells. spatial [("HB", B); ("H", A)]%string. wanted (cell 2). Abort.
End Hints.

Section Monotone.
Context {I : biIndex} {PROP : bi} (P Q : monPred I PROP) (A B : PROP).
Goal P ∗ ⎡A⎤ ∗ ⎡B⎤ ∗ Q ⊢ Q ∗ ⎡B ∗ A⎤ ∗ ▷ P. Proof. iIntros "(?&?&?&?)". sep_solve. Qed.
Goal P ∗ Q ⊢ P. Proof. iIntros "[??]". rejected "extra atoms". Abort.
Goal ∀ i, P i ∗ A ∗ Q i ⊢ A ∗ (Q ∗ P) i. Proof. iIntros (i) "(?&?&?)". sep_solve. Qed.
End Monotone.

Section Heap.
Context `{!heapGS Σ} (l k : loc) (v w : val).
Goal l ↦ v ⊢ l ↦{#1/2} v ∗ l ↦{#1/2} v. Proof. iIntros "?". sep_solve. Qed.
Goal l ↦{#1/2} v ∗ k ↦ w ∗ l ↦{#1/2} v ⊢ l ↦ v. Proof. iIntros "(?&?&?)". sep_solve. Qed.
Goal l ↦{#1/2} v ⊢ l ↦ v. Proof. iIntros "?". rejected "differs". Abort.
Goal l ↦□ v ⊢ l ↦□ v ∗ l ↦□ v. Proof. iIntros "?". sep_solve. Qed.
Goal ∀ P : iProp Σ, □ ■ P ∗ l ↦ v ⊢ P ∗ l ↦ v. Proof. iIntros (P) "[#H ?]". sep_solve. Qed.
Goal l ↦ v ⊢ l ↦ w. Proof. iIntros "?". rejected "w on the right". Abort.
Goal l ↦ v ∗ k ↦ w ⊢ ∃ q u, k ↦{q} u ∗ ⌜u = w⌝. Proof. iIntros "[??]". iExists _, _. sep_solve. Qed.
Goal l ↦ v ∗ k ↦ w ⊢ k ↦ w ∧ l ↦ v. Proof. iIntros "[??]". sep_solve. Qed.
Goal l ↦ v ∗ k ↦ w ⊢ ∃ u, l ↦ u ∧ (k ↦ w ∗ l ↦ u). Proof. iIntros "[??]". iExists _. sep_solve. Qed.

Sep Hint Backward array_cons : arrays.
Goal ∀ vs, l ↦ v ∗ (l +ₗ 1) ↦∗ vs ⊢ l ↦∗ (v :: vs). Proof. iIntros (?) "[??]". sep_solve with arrays. Qed.
End Heap.

(** [sep_auto] with invariants, fractions, weakest preconditions and hints. *)
From iris.base_logic.lib Require Import invariants.
From iris.heap_lang Require Import proofmode notation.
From Specular Require Import Iris.

Section Heap.
Context `{!heapGS Σ}.
Implicit Types (A B : iProp Σ) (l k : loc) (v w : val).

Lemma under_wp A e Φ : (|==> A) ∗ ▷ (⌜1 = 1⌝ ∗ True) ∗ (A -∗ WP e {{ Φ }}) ⊢ WP e {{ Φ }}.
Proof. sep_auto. Qed.

Lemma halves l v : l ↦{#1/2} v ∗ (True -∗ l ↦{#1/2} v) ⊢ l ↦ v.
Proof. sep_auto. Qed.

Lemma twice N A : inv N A ⊢ inv N A ∗ □ inv N A ∗ (True -∗ inv N A).
Proof. sep_auto. Qed.

Definition counter l : iProp Σ := ∃ n : nat, l ↦ #n.

Lemma closes l (n : nat) E Φ :
  l ↦ #(n + 1) ∗ (▷ counter l ={E,⊤}=∗ emp) ∗ (∀ m : Z, Φ #m) ⊢ |={E,⊤}=> Φ #3.
Proof. iIntros "(Hl & Hclose & HΦ)". sep_auto. Qed.

Lemma opens l : ▷ counter l ⊢ |={⊤}=> ∃ v, l ↦ v.
Proof. sep_auto. Qed.

Lemma map_element (m : gmap nat loc) i l : m !! i = Some l → ([∗ map] k ∈ m, k ↦ #0) ⊢ l ↦ #0.
Proof. sep_auto. Qed.

Lemma frame_evar A B : ∃ F, (A ∗ B ⊢ A ∗ F) ∧ F = B.
Proof. eexists. split; [sep_auto|reflexivity]. Qed.

End Heap.

Section Hints.
Context `{!heapGS Σ}.
Definition pair (l : loc) (v w : val) : iProp Σ := l ↦ v ∗ (l +ₗ 1) ↦ w.
Lemma pair_equiv l v w : pair l v w ⊣⊢ l ↦ v ∗ (l +ₗ 1) ↦ w.
Proof. done. Qed.
Local Typeclasses Opaque pair.
Sep Hint Forward pair_equiv : pairs.
Sep Hint Backward pair_equiv : pairs.

Lemma accessor l v w : pair l v w ⊢ l ↦ v ∗ (∀ u, l ↦ u -∗ pair l u w).
Proof. (* says: Nothing provides: (l ↦ v)%I *) Fail sep_auto. sep_auto with pairs. Qed.

Lemma framed l v w (A : iProp Σ) : pair l v w -∗ ((l +ₗ 1) ↦ w -∗ A) -∗ |==> l ↦ v ∗ A.
Proof. iIntros "H W". sep_frame with pairs. iModIntro. iApply "W". iAssumption. Qed.
End Hints.

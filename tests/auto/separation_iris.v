(* Each proof must pass. *)
From iris.base_logic.lib Require Import invariants.
From iris.heap_lang Require Import proofmode notation.
From Specular Require Import Iris.

Definition cell `{!heapGS Σ} (l : loc) (n : Z) : iProp Σ := l ↦ #n.

Section Cases.
Context {PROP : bi} `{!heapGS Σ}.
Implicit Types (P Q R : PROP) (A B C : iProp Σ) (Φ Ψ : nat → iProp Σ) (l k : loc) (v w : val).

(* case: two points-to of one location agree *)
Lemma agree_pointsto l v w : l ↦{#1/2} v ∗ l ↦{#1/2} w ⊢ l ↦ v ∗ ⌜v = w⌝.
Proof. sep_auto. Qed.

(* case: open an invariant to copy a persistent fact *)
Lemma inv_open N l v : inv N (l ↦□ v) ⊢ |={⊤}=> l ↦□ v.
Proof. sep_auto. Qed.

End Cases.

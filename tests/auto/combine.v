(** What [iCombine … gives] learns, [sep_auto] learns too. Iris 4.0 lacks the class. *)
From iris.heap_lang Require Import proofmode notation.
From Specular Require Import HeapLang.

Ltac both := assert_succeeds (solve [iIntros; sep_auto]); solve [sep_auto].

Section Tokens.
Context `{!heapGS Σ} (auth frag : gname → Z → iProp Σ) (seen : Z → iProp Σ).
Context `{!∀ γ m n, CombineSepGives (auth γ m) (frag γ n) ⌜m = n⌝}.
Context `{!∀ γ m n, CombineSepGives (auth γ m) (auth γ n) False}.
Context `{!∀ γ m n, CombineSepGives (frag γ m) (frag γ n) (seen (m + n))}.

Goal ∀ γ m n, frag γ n ∗ auth γ m ⊢ ⌜m = n⌝ ∗ auth γ n ∗ frag γ m. Proof. intros. both. Qed.
Goal ∀ γ m n, □ frag γ n ∗ auth γ m ⊢ auth γ n. Proof. intros. both. Qed.
Goal ∀ γ m n P, auth γ n ∗ auth γ m ⊢ P. Proof. intros. both. Qed.
Goal ∀ γ δ m n, auth γ m ∗ auth δ n ⊢ ⌜γ ≠ δ⌝. Proof. intros. both. Qed.
Goal ∀ γ n, frag γ n ∗ frag γ n ⊢ seen (n + n) ∗ frag γ n ∗ frag γ n. Proof. intros. both. Qed.
Goal ∀ γ δ m n, auth γ m ∗ frag δ n ⊢ auth γ n. Proof. (* says: Nothing provides: *) Fail sep_auto. Abort.

Goal ∀ γ l n, {{{ (∃ m : Z, l ↦ #m ∗ auth γ m) ∗ frag γ n }}} !#l {{{ RET #n; frag γ n }}}.
Proof. sep_auto. Qed.
End Tokens.

Goal ∀ (PROP : bi) (P Q R : PROP), CombineSepGives P Q R → P ∗ Q ⊢ □ R ∗ Q ∗ P.
Proof. intros. both. Qed.

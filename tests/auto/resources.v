(* Facts, invariants and ghost state in Iris. Every version of Iris has these libraries. *)
From iris.algebra Require Import agree auth excl frac numbers lib.excl_auth.
From iris.base_logic.lib Require Import invariants ghost_var ghost_map mono_nat.
From iris.heap_lang Require Import proofmode notation.
From Specular Require Import Iris.

Section Heap.
Context `{!heapGS Σ}.
Implicit Types (l k : loc) (v w : val) (A B : iProp Σ).

Goal ∀ l v w, l ↦{#1/2} v ∗ l ↦{#1/2} w ⊢ l ↦ v ∗ ⌜v = w⌝. Proof. sep_auto. Qed.
Goal ∀ l v w q, l ↦ v ∗ l ↦{q} w ⊢ False. Proof. sep_auto. Qed.
Goal ∀ l k v w A, l = k → k ↦{#1/2} w ∗ l ↦ v ⊢ A. Proof. sep_auto. Qed.
Goal ∀ l k v w, l ↦ v ∗ k ↦□ w ⊢ ⌜k ≠ l⌝ ∗ l ↦ v. Proof. sep_auto. Qed.
Goal ∀ l v q, l ↦{#q} v ⊢ ⌜(q ≤ 1)%Qp⌝ ∗ l ↦{#q} v. Proof. sep_auto. Qed.
Goal ∀ l v w p q, l ↦{#p} v -∗ l ↦{#q} w -∗ ⌜(p + q ≤ 1)%Qp⌝. Proof. sep_auto. Qed.
Goal ∀ l (m n : Z), l ↦□ #m -∗ l ↦□ #n -∗ ⌜(m + 1 = n + 1)%Z⌝. Proof. iIntros (l m n) "#M #N". sep_auto. Qed.
Goal ∀ l v, l ↦ v ==∗ l ↦□ v ∗ l ↦□ v. Proof. sep_auto. Qed.
Goal ∀ l k v w, l ↦{#1/2} v ∗ k ↦{#1/2} w ⊢ l ↦ v.
Proof. (* says: Nothing provides | l ↦{#1 / 2} v *) Fail sep_auto. Abort.

Goal ∀ N l v, inv N (l ↦□ v) ⊢ |={⊤}=> l ↦□ v. Proof. sep_auto. Qed.
Goal ∀ N E l v, ↑N ⊆ E → inv N (l ↦□ v) ={E}=∗ l ↦□ v. Proof. iIntros (N E l v ?) "#I". sep_auto. Qed.
Goal ∀ N l v w, inv N (l ↦{#1/2} v) ∗ l ↦{#1/2} w ={⊤}=∗ ⌜v = w⌝ ∗ l ↦{#1/2} w. Proof. sep_auto. Qed.
Goal ∀ N l v, inv N (∃ w, l ↦ w) ∗ l ↦ v ={⊤}=∗ False. Proof. sep_auto. Qed.
Goal ∀ N l k v w, inv (N .@ 1) (l ↦□ v) ∗ inv (N .@ 2) (k ↦□ w) ={⊤}=∗ k ↦□ w ∗ l ↦□ v. Proof. sep_auto. Qed.
Goal ∀ N l v, l ↦ v ={⊤}=∗ inv N (∃ w, l ↦ w). Proof. sep_auto. Qed.
Goal ∀ N E l v A, l ↦ v ∗ A ={E}=∗ inv N (l ↦ v) ∗ inv N (l ↦ v) ∗ A. Proof. sep_auto. Qed.
Definition positive_cell l : iProp Σ := ∃ n : Z, l ↦{#1/2} #n ∗ ⌜(0 < n)%Z⌝.
Goal ∀ N l (m : Z), inv N (positive_cell l) ∗ l ↦{#1/2} #m ={⊤}=∗ ⌜(0 < m)%Z⌝. Proof. sep_auto. Qed.
(* The invariant cannot be closed, may not be opened, or has no update to be opened in. *)
Goal ∀ N l v, inv N (l ↦ v) ={⊤}=∗ l ↦ v. Proof. (* says: Nothing provides | l ↦ v *) Fail sep_auto. Abort.
Goal ∀ N l v, inv N (l ↦□ v) ={∅}=∗ l ↦□ v. Proof. (* says: Nothing provides | l ↦□ v *) Fail sep_auto. Abort.
Goal ∀ N l v, inv N (l ↦□ v) ⊢ l ↦□ v. Proof. (* says: Nothing provides | l ↦□ v *) Fail sep_auto. Abort.
End Heap.

Section Variables.
Context `{!invGS Σ, !ghost_varG Σ nat}.
Implicit Types m n : nat.
Goal ⊢ |==> ∃ γ, ghost_var γ 1 3. Proof. sep_auto. Qed.
Goal ∀ γ m n, ghost_var γ 1 m ==∗ ghost_var γ 1 n. Proof. sep_auto. Qed.
Goal ∀ γ m n, ghost_var γ (1/2) m ∗ ghost_var γ (1/2) n ⊢ ⌜m = n⌝. Proof. sep_auto. Qed.
Goal ∀ γ m n, ghost_var γ 1 m ∗ ghost_var γ (1/2) n ⊢ False. Proof. sep_auto. Qed.
Goal ∀ N, ⊢ |={⊤}=> ∃ γ, inv N (∃ n, ghost_var γ (1/2) n) ∗ ghost_var γ (1/2) 0. Proof. sep_auto. Qed.
Goal ∀ N γ m, inv N (∃ n, ghost_var γ (1/2) n) ∗ ghost_var γ (1/2) m ={⊤}=∗ ghost_var γ (1/2) (S m). Proof. sep_auto. Qed.
Goal ∀ γ m, ghost_var γ (1/2) m ==∗ ghost_var γ (1/2) (S m).
Proof. (* says: Nothing provides | ghost_var γ (1 / 2) (S m) *) Fail sep_auto. Abort.
End Variables.

Section Counters.
Context `{!invGS Σ, !mono_natG Σ}.
Goal ⊢ |==> ∃ γ, mono_nat_auth_own γ 1 5 ∗ mono_nat_lb_own γ 3. Proof. sep_auto. Qed.
Goal ∀ γ q m n, mono_nat_auth_own γ q n ∗ mono_nat_lb_own γ m ⊢ ⌜m < S n⌝. Proof. sep_auto. Qed.
Goal ∀ γ q n, mono_nat_auth_own γ q n ⊢ mono_nat_auth_own γ q n ∗ mono_nat_lb_own γ n. Proof. sep_auto. Qed.
Goal ∀ γ n, mono_nat_auth_own γ 1 n ==∗ mono_nat_auth_own γ 1 (n + 2) ∗ mono_nat_lb_own γ (n + 1). Proof. sep_auto. Qed.
Goal ∀ N γ m, inv N (∃ n, mono_nat_auth_own γ 1 n) ∗ mono_nat_lb_own γ m ={⊤}=∗ ∃ n, mono_nat_lb_own γ n ∗ ⌜m ≤ n⌝.
Proof. sep_auto. Qed.
Goal ∀ γ n, mono_nat_auth_own γ 1 (S n) ==∗ mono_nat_auth_own γ 1 n.
Proof. (* says: Nothing provides | mono_nat_auth_own γ 1 n *) Fail sep_auto. Abort.
End Counters.

Section Maps.
Context `{!ghost_mapG Σ nat Z}.
Implicit Types (m : gmap nat Z) (k : nat) (v w : Z).
Goal ⊢ |==> ∃ γ, ghost_map_auth γ 1 (∅ : gmap nat Z). Proof. sep_auto. Qed.
Goal ∀ γ m k v, ghost_map_auth γ 1 m ∗ k ↪[γ] v ⊢ ⌜m !! k = Some v⌝. Proof. sep_auto. Qed.
Goal ∀ γ m k v, m !! k = None → ghost_map_auth γ 1 m ==∗ ghost_map_auth γ 1 (<[k:=v]> m) ∗ k ↪[γ] v. Proof. sep_auto. Qed.
Goal ∀ γ m k v w, ghost_map_auth γ 1 m ∗ k ↪[γ] v ==∗ ∃ m', k ↪[γ] w ∗ ghost_map_auth γ 1 m'. Proof. sep_auto. Qed.
Goal ∀ γ m k v, ghost_map_auth γ 1 m ∗ k ↪[γ] v ==∗ ghost_map_auth γ 1 (delete k m). Proof. sep_auto. Qed.
Goal ∀ γ k k' v w, k ↪[γ] v ∗ k' ↪[γ] w ⊢ ⌜k ≠ k'⌝. Proof. sep_auto. Qed.
End Maps.

Section Own.
Context `{!inG Σ (exclR natO), !inG Σ (agreeR natO), !inG Σ fracR, !inG Σ (authR natUR), !inG Σ (excl_authR natO)}.
Implicit Types m n : nat.
Goal ⊢@{iPropI Σ} |==> ∃ γ, own γ (Excl 1). Proof. sep_auto. Qed.
Goal ∀ γ m n, own γ (Excl m) ==∗ own γ (Excl n). Proof. sep_auto. Qed.
Goal ∀ γ m n, own γ (Excl m) ∗ own γ (Excl n) ⊢ False. Proof. sep_auto. Qed.
Goal ⊢@{iPropI Σ} |==> ∃ γ, own γ (to_agree 1) ∗ own γ (to_agree 1). Proof. sep_auto. Qed.
Goal ∀ γ m n, own γ (to_agree m) ∗ own γ (to_agree n) ⊢ ⌜m = n⌝. Proof. sep_auto. Qed.
Goal ⊢@{iPropI Σ} |==> ∃ γ, own γ 1%Qp. Proof. sep_auto. Qed.
Goal ∀ γ (q : Qp), own γ 1%Qp ∗ own γ q ⊢ False. Proof. sep_auto. Qed.
Goal ⊢@{iPropI Σ} |==> ∃ γ, own γ (● 2) ∗ own γ (◯ 2). Proof. sep_auto. Qed.
Goal ∀ γ m n, own γ (◯ m) ∗ own γ (● n) ⊢ ⌜m ≼ n⌝. Proof. sep_auto. Qed.
Goal ∀ γ m n, own γ (● n) ∗ own γ (◯ m) ==∗ own γ (● S n) ∗ own γ (◯ S m).
Proof. sep_auto by (apply nat_local_update; lia). Qed.
Goal ⊢@{iPropI Σ} |==> ∃ γ, own γ (●E 1) ∗ own γ (◯E 1). Proof. sep_auto. Qed.
Goal ∀ γ m n, own γ (●E m) ∗ own γ (◯E n) ==∗ ⌜m = n⌝ ∗ own γ (◯E (S n)) ∗ own γ (●E (S m)). Proof. sep_auto. Qed.
End Own.

(* Ghost state of the user's own. *)
Section Users.
Context `{!invGS Σ} (lock key : gname → iProp Σ) (state : gname → bool → iProp Σ).
Hypothesis allocate : ∀ E, ⊢ |={E}=> ∃ γ, lock γ ∗ state γ false.
Hypothesis flip : ∀ γ b c, lock γ -∗ state γ b ==∗ lock γ ∗ state γ c.
Hypothesis one_key : ∀ γ, key γ -∗ key γ -∗ False.
Sep Hint Backward allocate flip : mine.
Sep Hint Fact one_key : mine.
Goal ⊢ |={⊤}=> ∃ γ, state γ false ∗ lock γ. Proof using allocate. clear flip one_key. sep_auto with mine. Qed.
Goal ∀ γ, lock γ ∗ state γ false ={⊤}=∗ state γ true ∗ lock γ. Proof. sep_auto with mine. Qed.
Goal ∀ γ δ, key γ ∗ key δ ⊢ ⌜γ ≠ δ⌝ ∗ key δ ∗ key γ. Proof. sep_auto with mine. Qed.
End Users.

Section Credits.
Context `{!invGS Σ} (P Q : iProp Σ).
Goal ∀ E, £ 2 ∗ ▷ P ∗ (P -∗ Q) ={E}=∗ £ 1 ∗ Q. Proof. sep_auto. Qed.
Goal ∀ N, £ 1 ∗ inv N (□ P) ={⊤}=∗ P. Proof. sep_auto. Qed.
Goal ∀ E, £ 1 ∗ ▷ ▷ P ={E}=∗ P. Proof. (* says: Nothing provides: *) Fail sep_auto. Abort.
End Credits.

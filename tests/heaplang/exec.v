(* sep_exec leaves ordinary goals, and takes over from wp_* tactics. *)
From iris.base_logic.lib Require Import invariants.
From iris.heap_lang Require Import lang proofmode notation.
From Specular Require Import HeapLang.

Tactic Notation "program_is" constr(expected) :=
  lazymatch goal with |- environments.envs_entails _ (wp _ _ ?e _) => constr_eq e expected end.

Section Exec.
Context `{!heapGS Σ}.
Implicit Types (m n : Z) (f v w : val) (l k : loc).

Definition swap : val := λ: "a" "b", let: "x" := !"a" in "a" <- !"b";; "b" <- "x".

Lemma to_the_end l k v w : {{{ l ↦ v ∗ k ↦ w }}} swap #l #k {{{ RET #(); l ↦ w ∗ k ↦ v }}}.
Proof.
  iIntros (Φ) "[Hl Hk] HΦ". sep_exec. lazymatch goal with |- environments.envs_entails _ (fupd _ _ (Φ #())) => idtac end.
  iModIntro. iApply "HΦ". iSplitL "Hl"; [iExact "Hl"|iExact "Hk"].
Qed.

Lemma bounded l k v w : {{{ l ↦ v ∗ k ↦ w }}} swap #l #k {{{ RET #(); l ↦ w ∗ k ↦ v }}}.
Proof.
  iIntros (Φ) "[Hl Hk] HΦ".
  sep_exec 0. program_is (swap #l #k)%E.
  sep_exec 2. program_is (let: "x" := ! #l in #l <- ! #k;; #k <- "x")%E.
  sep_exec 1. program_is (let: "x" := v in #l <- ! #k;; #k <- "x")%E.
  wp_load. wp_store. sep_exec 1 with core by done. iApply "HΦ". by iFrame.
Qed.

Lemma after_wp_tactics l k v w : {{{ l ↦ v ∗ k ↦ w }}} swap #l #k {{{ RET #(); l ↦ w ∗ k ↦ v }}}.
Proof. iIntros (Φ) "[Hl Hk] HΦ". wp_lam. wp_load. wp_pures. wp_bind (! _)%E. sep_auto. Qed.

Lemma stuck_at_a_call f l (P Q R : iProp Σ) :
  □ P ∗ (Q ∗ R) ∗ l ↦ #0 ⊢ WP #l <- #1;; f !#l;; #2 {{ _, True }}.
Proof.
  iIntros "(#P & QR & l)".
  sep_exec. program_is (f #1;; #2)%E. iDestruct "QR" as "[Q R]". iDestruct "P" as "#P'". iRevert "l".
Abort.

Lemma one_goal_for_each_branch l n : l ↦ #n ⊢ WP if: !#l < #0 then #l <- #0 else #() {{ _, ∃ m, l ↦ #m ∗ ⌜0 ≤ m⌝%Z }}.
Proof.
  iIntros "l". sep_exec.
  - pose proof (H : (n < 0)%Z). iExists 0%Z. by iFrame "l".
  - pose proof (H : ¬ (n < 0)%Z). iExists n. iFrame "l". iPureIntro. lia.
Qed.

Lemma outside_the_proof_mode v : {{{ True }}} ref v {{{ l, RET #l; l ↦ v }}}.
Proof. sep_exec. iApply "H1". iExact "H2". Qed.

Lemma allocate_an_invariant (N : namespace) :
  {{{ True }}} let: "l" := ref #true in Fork ("l" <- #false);; !"l" {{{ (b : bool), RET #b; True }}}.
Proof. iIntros (Φ) "_ HΦ". sep_exec 1. iMod (inv_alloc N _ (∃ b : bool, l ↦ #b) with "[H1]"); sep_auto. Qed.

Lemma invariant_to_close N l :
  inv N (∃ n, l ↦ #n ∗ ⌜0 ≤ n⌝%Z) ⊢ WP let: "n" := !#l in #l <- "n" * "n";; #1 {{ v, ⌜v = #1⌝ }}.
Proof. iIntros "#I". sep_exec. iModIntro. iSplitL; [sep_auto; nia|]. by wp_pures. Qed.

Lemma invariant_is_left_shut N l k v : inv N (k ↦ v) ⊢ WP #1;; !#l {{ _, True }}.
Proof. iIntros "#I". sep_exec. program_is (!#l)%E. iInv "I" as "k". Abort.

Lemma induction_hypothesis_keeps_its_name : ⊢ WP (rec: "loop" "x" := "loop" "x")%V #() {{ _, False }}.
Proof. iLöb as "IH". sep_exec 1. iExact "IH". Qed.
End Exec.

(** What [scripts/demo] proves first, if Iris is installed. Each proof prints its goal, and the
    time that the tactic and then the kernel took. *)
From iris.base_logic.lib Require Import invariants.
From iris.heap_lang Require Import lang proofmode notation.
From Specular Require Import HeapLang.

Ltac show_goal := match goal with |- ?goal => idtac ""; idtac "Goal:" goal end.

Definition swap : val := λ: "a" "b", let: "x" := !"a" in "a" <- !"b";; "b" <- "x".

Definition acquire : val := rec: "acquire" "lock" := if: CAS "lock" #false #true then #() else "acquire" "lock".

Section Demo.
Context `{!heapGS Σ}.

(** The first call also starts the engine. *)
Lemma swap_spec (a b : loc) (v w : val) :
  {{{ a ↦ v ∗ b ↦ w }}} swap #a #b {{{ RET #(); a ↦ w ∗ b ↦ v }}}.
Proof. show_goal. time "sep_auto" sep_auto. Time Qed.

(** The invariant is opened around the [CAS], and the Löb hypothesis serves for the retry. *)
Lemma acquire_spec (N : namespace) (lock : loc) (R : iProp Σ) :
  {{{ inv N ((lock ↦ #false ∗ R) ∨ lock ↦ #true) }}} acquire #lock {{{ RET #(); R }}}.
Proof. show_goal. iLöb as "IH". time "sep_auto" sep_auto. Time Qed.
End Demo.

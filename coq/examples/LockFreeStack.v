(** Treiber's lock-free stack, used as a bag: what is popped satisfies what was asked of all that is pushed. *)
From iris.base_logic.lib Require Import invariants.
From iris.heap_lang Require Import lang proofmode notation.
From Specular Require Import HeapLang.

Definition new_stack : val := λ: <>, ref NONE.

Definition push : val := rec: "push" "stack" "x" :=
  let: "top" := !"stack" in
  if: CAS "stack" "top" (SOME (ref ("x", "top"))) then #() else "push" "stack" "x".

Definition pop : val := rec: "pop" "stack" :=
  match: !"stack" with
    NONE => NONE
  | SOME "node" =>
      let: "cell" := !"node" in
      if: CAS "stack" (SOME "node") (Snd "cell") then SOME (Fst "cell") else "pop" "stack"
  end.

Section Proofs.
Context `{!heapGS Σ} (N : namespace) (P : val → iProp Σ).

(** A node never changes, so a thread may read one that another has just popped. *)
Definition link (rest : val → iProp Σ) (top : val) : iProp Σ :=
  ⌜top = NONEV⌝ ∨ ∃ (node : loc) (x next : val), ⌜top = SOMEV #node⌝ ∗ node ↦□ (x, next) ∗ P x ∗ rest next.

Fixpoint at_most (n : nat) (top : val) : iProp Σ := match n with O => False | S n => link (at_most n) top end.

Definition nodes (top : val) : iProp Σ := ∃ n, at_most n top.

Lemma nodes_open (top : val) : nodes top ⊢ link nodes top.
Proof. iIntros "(%n & all)". destruct n; sep_auto. Qed.

Lemma nodes_close (top : val) : link nodes top ⊢ nodes top.
Proof. iIntros "[?|(% & % & % & ? & ? & ? & %n & ?)]"; [iExists 1|iExists (S n)]; sep_auto. Qed.

Local Typeclasses Opaque nodes.
Sep Hint Forward nodes_open : stack.
Sep Hint Backward nodes_close : stack.

Definition is_stack (stack : loc) : iProp Σ := inv N (∃ top, stack ↦ top ∗ link nodes top).

Lemma new_stack_spec : {{{ True }}} new_stack #() {{{ stack, RET #stack; is_stack stack }}}.
Proof. sep_auto. Qed.

Lemma push_spec (stack : loc) (x : val) : {{{ is_stack stack ∗ P x }}} push #stack x {{{ RET #(); True }}}.
Proof. iLöb as "IH". sep_auto with stack. Qed.

Lemma pop_spec (stack : loc) :
  {{{ is_stack stack }}} pop #stack {{{ result, RET result; ⌜result = NONEV⌝ ∨ ∃ x, ⌜result = SOMEV x⌝ ∗ P x }}}.
Proof. iLöb as "IH". sep_auto with stack. Qed.
End Proofs.

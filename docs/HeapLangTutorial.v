(** * Tutorial: HeapLang, from swap to a lock

    This file compiles with the build. Step through it in an editor to see each goal. *)

From iris.base_logic.lib Require Import invariants ghost_var.
From iris.heap_lang Require Import lang proofmode notation.
From Specular Require Import HeapLang.

Section Tutorial.
Context `{!heapGS Σ}.

(** ** Straight-line code

    [sep_auto] introduces the triple, enters the function, runs it, and proves the postcondition. *)

Definition swap : val := λ: "a" "b", let: "x" := !"a" in "a" <- !"b";; "b" <- "x".

Lemma swap_spec (a b : loc) (v w : val) :
  {{{ a ↦ v ∗ b ↦ w }}} swap #a #b {{{ RET #(); a ↦ w ∗ b ↦ v }}}.
Proof. sep_auto. Qed.

(** ** Part of the way

    [sep_exec n] takes [n] steps, and [sep_exec] as many as it can. They leave proof-mode goals, so they mix with
    Iris's tactics. *)

Lemma swap_in_steps (a b : loc) (v w : val) :
  {{{ a ↦ v ∗ b ↦ w }}} swap #a #b {{{ RET #(); a ↦ w ∗ b ↦ v }}}.
Proof.
  iIntros (Φ) "[Ha Hb] HΦ".
  sep_exec 2. (* One step for each argument. The program is now the body of [swap]. *)
  wp_load.
  sep_exec. (* The goal is [|={⊤}=> Φ #()], and "Ha" is [a ↦ w]. *)
  iApply "HΦ". by iFrame "Ha Hb".
Qed.

(** ** Branches

    Each branch is run with its condition as a fact. A branch that the facts rule out is dropped. *)

Definition order : val := λ: "a" "b", if: !"b" < !"a" then swap "a" "b" else #().

Lemma order_spec (a b : loc) (m n : Z) :
  {{{ a ↦ #m ∗ b ↦ #n }}} order #a #b {{{ (x y : Z), RET #(); a ↦ #x ∗ b ↦ #y ∗ ⌜(x ≤ y)%Z⌝ }}}.
Proof. sep_auto. Qed.

(** A pure fact that the built-in provers cannot prove is left as a goal. [sep_auto by nia] would close this one. *)

Definition square : val := λ: "a", "a" <- !"a" * !"a".

Lemma square_spec (a : loc) (n : Z) :
  {{{ a ↦ #n }}} square #a {{{ (m : Z), RET #(); a ↦ #m ∗ ⌜(0 ≤ m)%Z⌝ }}}.
Proof. sep_auto. nia. Qed.

(** ** A failure

    This function frees a cell too early. *)

Definition move : val := λ: "from" "to", Free "from";; "to" <- !"from".

Lemma move_spec (a b : loc) (v w : val) : {{{ a ↦ v ∗ b ↦ w }}} move #a #b {{{ RET #(); b ↦ v }}}.
Proof.
  iIntros (Φ) "[Ha Hb] HΦ".
  (* says: Cannot execute: | ! #a | Nothing provides: | a ↦ | run Free #a *) Fail sep_auto.
  (* [sep_exec] stops at the same load, and shows that "Ha" is gone. *)
  sep_exec.
Abort.

(** ** Recursion

    The induction is yours. [sep_auto] enters the function once, and uses the hypothesis for the call inside. It
    unfolds [is_list] where the list is a constructor. *)

Definition sum : val := rec: "sum" "list" :=
  match: "list" with
    NONE => #0
  | SOME "node" => Fst !"node" + "sum" (Snd !"node")
  end.

Fixpoint is_list (v : val) (xs : list Z) : iProp Σ :=
  match xs with
  | [] => ⌜v = NONEV⌝
  | x :: xs => ∃ (node : loc) (next : val), ⌜v = SOMEV #node⌝ ∗ node ↦ (#x, next) ∗ is_list next xs
  end.

Lemma sum_spec (v : val) (xs : list Z) :
  {{{ is_list v xs }}} sum v {{{ RET #(foldr Z.add 0%Z xs); is_list v xs }}}.
Proof. induction xs as [|x xs IH] in v |- *; sep_auto by (simpl; lia). Qed.

(** ** Calls

    [order] had no specification of [swap], so it ran the body. That would not do for [sum]. [Sep Hint Spec] puts a
    lemma in a database, and a call that names the database uses it, with the frame inferred. *)

Sep Hint Spec sum_spec : lists.

Definition add_sum : val := λ: "total" "list", "total" <- !"total" + sum "list".

Lemma add_sum_spec (total : loc) (n : Z) (v : val) (xs : list Z) :
  {{{ total ↦ #n ∗ is_list v xs }}}
    add_sum #total v
  {{{ RET #(); total ↦ #(n + foldr Z.add 0 xs)%Z ∗ is_list v xs }}}.
Proof. sep_auto with lists. Qed.

(** ** A lock

    The invariant holds the lock's cell. While the lock is free, it also holds [R] and the ghost variable that shows
    who has the lock. *)

Context `{!ghost_varG Σ unit} (N : namespace).

Definition new_lock : val := λ: <>, ref #false.
Definition acquire : val := rec: "acquire" "lock" := if: CAS "lock" #false #true then #() else "acquire" "lock".
Definition release : val := λ: "lock", "lock" <- #false.

Definition locked (γ : gname) : iProp Σ := ghost_var γ 1 tt.

Definition is_lock (γ : gname) (lock : loc) (R : iProp Σ) : iProp Σ :=
  inv N ((lock ↦ #false ∗ locked γ ∗ R) ∨ lock ↦ #true).

(** The postcondition asks for an invariant and a ghost variable, so both are allocated. *)

Lemma new_lock_spec (R : iProp Σ) : {{{ R }}} new_lock #() {{{ (lock : loc) γ, RET #lock; is_lock γ lock R }}}.
Proof. sep_auto. Qed.

(** No hypothesis has the cell that [CAS] needs, so the invariant is opened around that step and closed after it.
    The loop need not end, so the induction is Löb's. *)

Lemma acquire_spec γ (lock : loc) (R : iProp Σ) :
  {{{ is_lock γ lock R }}} acquire #lock {{{ RET #(); locked γ ∗ R }}}.
Proof. iLöb as "IH". sep_auto. Qed.

Lemma release_spec γ (lock : loc) (R : iProp Σ) :
  {{{ is_lock γ lock R ∗ locked γ ∗ R }}} release #lock {{{ RET #(); True }}}.
Proof. sep_auto. Qed.

(** ** A client

    One thread swaps two cells while another adds them up. The lock keeps the second from seeing half a swap. *)

Sep Hint Spec acquire_spec release_spec : lock.

Definition client : val := λ: "a" "b",
  let: "lock" := new_lock #() in
  Fork (acquire "lock";; swap "a" "b";; release "lock");;
  acquire "lock";;
  let: "sum" := !"a" + !"b" in
  release "lock";;
  "sum".

Definition sum_is (a b : loc) (total : Z) : iProp Σ := ∃ m n : Z, a ↦ #m ∗ b ↦ #n ∗ ⌜(m + n = total)%Z⌝.

(** Nothing in the program says what the lock protects. So run up to [new_lock], apply its specification yourself, and
    let [sep_auto] go on. *)

Lemma client_spec (a b : loc) : {{{ a ↦ #1 ∗ b ↦ #2 }}} client #a #b {{{ RET #3; True }}}.
Proof.
  iIntros (Φ) "cells HΦ". sep_exec 2.
  wp_apply (new_lock_spec (sum_is a b 3) with "[cells]"); sep_auto with lock.
Qed.

End Tutorial.

(** heaplang.md has the rules. coq/examples has longer proofs: LockFreeStack.v, TicketLock.v and InsertionSort.v. *)

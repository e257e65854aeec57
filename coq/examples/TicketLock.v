(** A ticket lock, and a client whose two threads keep two cells equal. *)
From iris.base_logic.lib Require Import invariants ghost_var ghost_map.
From iris.heap_lang Require Import lang proofmode notation.
From Specular Require Import HeapLang.

Definition new_lock : val := λ: <>, (ref #0, ref #0).

Definition wait : val := rec: "wait" "serving" "ticket" :=
  if: !"serving" = "ticket" then #() else "wait" "serving" "ticket".

Definition acquire : val := λ: "lock", wait (Fst "lock") (FAA (Snd "lock") #1).

Definition release : val := λ: "lock", Fst "lock" <- !(Fst "lock") + #1.

Definition add_to_both : val := λ: "lock" "a" "b",
  acquire "lock";; "a" <- !"a" + #1;; "b" <- !"b" + #1;; release "lock".

Definition client : val := λ: <>,
  let: "a" := ref #0 in
  let: "b" := ref #0 in
  let: "lock" := new_lock #() in
  Fork (add_to_both "lock" "a" "b");;
  add_to_both "lock" "a" "b";;
  acquire "lock";;
  !"a" - !"b".

Section Proofs.
Context `{!heapGS Σ, !ghost_varG Σ Z, !ghost_mapG Σ Z unit} (N : namespace).

(** * Tickets *)

Definition ticket (γ : gname) (number : Z) : iProp Σ := number ↪[γ] tt.

Definition dispenser (γ : gname) (next : Z) : iProp Σ :=
  ∃ issued : gmap Z unit, ghost_map_auth γ 1 issued ∗ ⌜∀ number, (next ≤ number)%Z → issued !! number = None⌝.

Lemma new_dispenser (next : Z) : ⊢ |==> ∃ γ, dispenser γ next.
Proof. sep_auto by (intros; apply lookup_empty). Qed.

Lemma draw (γ : gname) (next : Z) : dispenser γ next ⊢ |==> dispenser γ (next + 1) ∗ ticket γ next.
Proof.
  iIntros "(%issued & auth & %fresh)". iMod (ghost_map_insert next tt with "auth") as "[auth $]"; [by apply fresh|].
  sep_auto. intros. rewrite lookup_insert_ne; [apply fresh|]; lia.
Qed.

Lemma tickets_differ (γ : gname) (a b : Z) : ticket γ a ∗ ticket γ b ⊢ ⌜a ≠ b⌝.
Proof. iIntros "[a b]". iApply (ghost_map_elem_ne with "a b"). Qed.

Local Typeclasses Opaque ticket dispenser.
Sep Hint Backward new_dispenser draw : tickets.
Sep Hint Fact tickets_differ : tickets.

(** * The lock. Whoever holds it has left a ticket in the invariant, and has half of the number that is served. *)

Definition lock_invariant (γ δ : gname) (serving next : loc) (R : iProp Σ) : iProp Σ :=
  ∃ now later : Z, serving ↦ #now ∗ next ↦ #later ∗ dispenser γ later ∗ ghost_var δ (1/2) now ∗
    ((ghost_var δ (1/2) now ∗ R) ∨ ticket γ now).

Definition is_lock (δ : gname) (lock : val) (R : iProp Σ) : iProp Σ :=
  ∃ (γ : gname) (serving next : loc), ⌜lock = (#serving, #next)%V⌝ ∗ inv N (lock_invariant γ δ serving next R).

Definition locked (δ : gname) : iProp Σ := ∃ now : Z, ghost_var δ (1/2) now.

Lemma new_lock_spec (R : iProp Σ) : {{{ R }}} new_lock #() {{{ lock δ, RET lock; is_lock δ lock R }}}.
Proof. sep_auto with tickets. Qed.

Lemma wait_spec (γ δ : gname) (serving next : loc) (R : iProp Σ) (number : Z) :
  {{{ inv N (lock_invariant γ δ serving next R) ∗ ticket γ number }}} wait #serving #number {{{ RET #(); locked δ ∗ R }}}.
Proof. iLöb as "IH". sep_auto with tickets. Qed.
Sep Hint Spec wait_spec : tickets.

Lemma acquire_spec (δ : gname) (lock : val) (R : iProp Σ) :
  {{{ is_lock δ lock R }}} acquire lock {{{ RET #(); locked δ ∗ R }}}.
Proof. sep_auto with tickets. Qed.

Lemma release_spec (δ : gname) (lock : val) (R : iProp Σ) :
  {{{ is_lock δ lock R ∗ locked δ ∗ R }}} release lock {{{ RET #(); True }}}.
Proof. sep_auto with tickets. Qed.

(** * The client *)

Definition equal_cells (a b : loc) : iProp Σ := ∃ n : Z, a ↦ #n ∗ b ↦ #n.

Sep Hint Spec acquire_spec release_spec : lock.

Lemma client_spec : {{{ True }}} client #() {{{ RET #0; True }}}.
Proof.
  iIntros (Φ) "_ post". sep_exec 5 with lock.
  wp_apply (new_lock_spec (equal_cells l l0) with "[-post]"); sep_auto with lock.
Qed.
End Proofs.

(** What [scripts/demo] proves after HeapLangDemo.v. It needs no Iris. Each proof prints its goal,
    what became of its evar, and the time that the tactic and then the kernel took. *)
From Specular Require Import Heap.

Ltac show_goal := match goal with |- ?goal => idtac ""; idtac "Goal:" goal end.

Ltac timed_solve := show_goal; time "sep_solve" sep_solve.

(** Ltac can print only where there is a goal, so a trivial one is kept for the end. *)
Ltac solve_for unknown :=
  refine (proj1 (conj _ _ : _ /\ True)); [timed_solve | idtac "The evar became:" unknown; exact I].

(** Any order and any nesting. The first call also starts the engine. *)
Lemma reorder (p q : word) (R : hprop) : p ↦ 1 ∗ (R ∗ emp) ∗ q ↦ 2 ⊢ q ↦ 2 ∗ p ↦ 1 ∗ R.
Proof. timed_solve. Time Qed.

(** A Coq evar, and existentials on both sides. *)
Lemma chase (p q : word) : exists next, (p ↦ q ∗ (∃ x, q ↦ x) ⊢ p ↦ next ∗ ∃ y, next ↦ y).
Proof. eexists ?[next]. solve_for ?next. Time Qed.

(** An evar that stands for an assertion takes what is left. *)
Lemma frame (p q r : word) : exists rest, (p ↦ 1 ∗ q ↦ 2 ∗ r ↦ 3 ⊢ q ↦ 2 ∗ rest).
Proof. eexists ?[rest]. solve_for ?rest. Time Qed.

(** The first cell that fits [a ↦ b] is the wrong one, so the engine backtracks. *)
Lemma backtrack (p q r : word) : p ↦ 0 ∗ q ↦ r ∗ r ↦ 7 ⊢ ∃ a b c d e, a ↦ b ∗ b ↦ c ∗ d ↦ e.
Proof. timed_solve. Time Qed.

(* Hint databases follow Coq's rules for sections, modules and functors. *)
From Specular Require Import Heap.

Definition A : hprop := emp.
Lemma drop_A : A ⊢ emp.
Proof. apply himp_refl. Qed.
Definition B (n : nat) : hprop := emp.
Lemma unrelated : B 7 ⊢ B 7 ∗ emp.
Proof. sep_solve. Qed.
Sep Hint Forward unrelated : in_section in_module exported global sealed.

Ltac absent solver := assert_fails (assert (A ⊢ emp) by solver).
Ltac present solver := assert (A ⊢ emp) by solver.

Section Local.
  Sep Hint Forward drop_A : in_section.
  Goal True. Proof. present ltac:(sep_solve with in_section). exact I. Qed.
End Local.
Goal True. Proof. absent ltac:(sep_solve with in_section). exact I. Qed.

Section Generalised.
  Context (n : nat).
  Lemma drop_B : B n ⊢ emp.
  Proof. apply himp_refl. Qed.
  #[global] Sep Hint Forward drop_B : generalised.
  Goal B n ⊢ emp. Proof. sep_solve with generalised. Qed.
End Generalised.
Goal B 1 ∗ B 2 ⊢ emp. Proof. sep_solve with generalised. Qed.

Module M.
  #[local] Sep Hint Forward drop_A : in_module.
  #[export] Sep Hint Forward drop_A : exported.
  #[global] Sep Hint Forward drop_A : global.
End M.
Goal True.
Proof. absent ltac:(sep_solve with in_module exported). present ltac:(sep_solve with global). exact I. Qed.
Import M.
Goal True.
Proof. absent ltac:(sep_solve with in_module). present ltac:(sep_solve with exported). exact I. Qed.

Module Type Droppable.
  Parameter P : hprop.
  Parameter drop : P ⊢ emp.
End Droppable.
Module Hints (X : Droppable).
  Sep Hint Forward X.drop : functor.
End Hints.
Module One <: Droppable.
  Definition P : hprop := emp.
  Definition drop : P ⊢ emp := himp_refl emp.
End One.
Module Import OneHints := Hints One.
Goal One.P ⊢ emp. Proof. sep_solve with functor. Qed.

(* Two sections reuse a name for different lemmas. *)
Section First.
  Context (P Q : hprop) (step : P ⊢ Q).
  Sep Hint Forward step : reused.
  Goal P ⊢ Q. Proof. sep_solve with reused. Qed.
End First.
Section Second.
  Context (P Q : hprop) (step : Q ⊢ P).
  Sep Hint Forward step : reused.
  Goal Q ⊢ P. Proof. sep_solve with reused. Qed.
  Goal P ⊢ Q. Proof. assert_fails (sep_solve with reused). Abort.
End Second.

Sep Hint Forward drop_A : core.
Goal A ⊢ emp. Proof. sep_solve. Qed.
Print Sep Hints generalised.

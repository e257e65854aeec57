(** Checks of the proof state, for the files beside this one. *)
From iris.proofmode Require Export proofmode.
From iris.proofmode Require Import environments.
From Specular Require Export Iris.
From Ltac2 Require Ltac2.

Module Reason.
Import Ltac2.
Ltac print := ltac2:(Control.plus (fun _ => ltac1:(sep_solve)) (fun error => Message.print (Message.of_exn error))).
End Reason.

(** [sep_solve] fails. The test compares the two texts that this prints. *)
Tactic Notation "rejected" string(reason) := assert_fails sep_solve; idtac "@expected" reason "@got"; Reason.print.

Ltac same actual expected := first [ constr_eq actual expected | fail 1 "got" actual "in place of" expected ].

Ltac entries Γ later :=
  lazymatch Γ with
  | Enil => later
  | Esnoc ?Γ (INamed ?name) ?P => entries Γ ((name, P) :: later)
  | Esnoc ?Γ (IAnon _) ?P => entries Γ (("_"%string, P) :: later)
  end.

Ltac context_is Γ expected := let pairs := type of expected in
  lazymatch pairs with list ?pair => let actual := entries Γ (@nil pair) in same actual expected end.

Tactic Notation "spatial" constr(expected) := lazymatch goal with |- envs_entails (Envs _ ?Γ _) _ => context_is Γ expected end.
Tactic Notation "persistent" constr(expected) := lazymatch goal with |- envs_entails (Envs ?Γ _ _) _ => context_is Γ expected end.
Tactic Notation "no_spatial" := lazymatch goal with |- envs_entails (Envs _ Enil _) _ => idtac end.
Tactic Notation "wanted" constr(expected) := lazymatch goal with |- envs_entails _ ?Q => same Q expected end.
Tactic Notation "goal" constr(expected) := lazymatch goal with |- ?G => same G expected end.

(** The syntax of [sep_auto]. Importing this file brings no name into scope. *)
From Specular Require Import Plugin.
From Specular Require Hook.

(* The plugin's tactics look for the Ltac variable [sep_databases]. *)
Tactic Notation "sep_auto" "with" ne_ident_list(sep_databases) "by" tactic3(tac) :=
  Hook.run ltac:(fun _ => sep_drive by tac) ltac:(fun _ => sep_exec by tac)
            ltac:(fun wrap => sep_cancel by (wrap tac)) ltac:(fun wrap => sep_solve by (wrap tac)).
Tactic Notation "sep_auto" "with" ne_ident_list(sep_databases) :=
  Hook.run ltac:(fun _ => sep_drive) ltac:(fun _ => sep_exec) ltac:(fun _ => sep_cancel) ltac:(fun _ => sep_solve).
Tactic Notation "sep_auto" "by" tactic3(tac) := sep_auto with core by tac.
Tactic Notation "sep_auto" := sep_auto with core.

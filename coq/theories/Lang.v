(** The language, its program logic, the evaluators that come with it, and [sep_auto]. *)
From Coq Require Export String ZArith Lia List Setoid.
From Specular Require Export Heap WordFacts.
From Specular.Lang Require Export Syntax Semantics Concrete Access Arrays Specification Block Notations Vcgen Calls.
From Specular.Lang Require Trace.
Export ListNotations.

Open Scope string_scope.
Open Scope list_scope.
Open Scope word_scope.

#[export] Sep Hint Read
  ptsto_read ptsto_byte_read array_read byte_array_read frame_read_first frame_read_later : core.
#[export] Sep Hint Write
  ptsto_write ptsto_byte_write array_write byte_array_write frame_write_first frame_write_later : core.

(** The user's tactic is for pure goals, and the rest of a path is none. *)
Ltac unless_after_call tac := lazymatch goal with |- after_call _ _ _ => fail | |- _ => tac end.

(** [sep_auto] runs these. The plugin's tactics look for the Ltac variable [sep_databases]. *)
Module Auto.
Ltac choose drive chained :=
  (* If both fail, the chain is run again for its message. *)
  let either _ := tryif chained () then idtac else tryif drive () then idtac else chained () in
  lazymatch goal with
  | |- context [wp_block] => chained ()
  | |- context [calls] => chained ()
  | |- context [apply_spec] => chained ()
  | |- context [after_call] => chained ()
  | |- context [himp] => either ()
  | |- context [hequiv] => either ()
  | _ : heap |- _ => either ()
  | |- _ => tryif drive () then idtac else chained ()
  end.

Ltac run_by sep_databases tac :=
  choose ltac:(fun _ => sep_drive by tac) ltac:(fun _ =>
    chain ltac:(fun _ => sep_exec by tac)
          ltac:(fun _ => sep_cancel by (unless_after_call tac))
          ltac:(fun _ => sep_solve by (unless_after_call tac))).

Ltac run sep_databases :=
  choose ltac:(fun _ => sep_drive) ltac:(fun _ =>
    chain ltac:(fun _ => sep_exec) ltac:(fun _ => sep_cancel) ltac:(fun _ => sep_solve)).
End Auto.

(** The language, its program logic, and the evaluators that come with it. *)
From Coq Require Export String ZArith Lia List Setoid.
From Specular Require Export Heap WordFacts.
From Specular.Lang Require Export Syntax Semantics Concrete Access Arrays Specification Block Notations Vcgen Calls.
From Specular Require Connectives.
From Specular.Lang Require Trace.
Export ListNotations.

Open Scope string_scope.
Open Scope list_scope.
Open Scope word_scope.

#[export] Sep Hint Read
  ptsto_read ptsto_byte_read array_read byte_array_read frame_read_first frame_read_later : core.
#[export] Sep Hint Write
  ptsto_write ptsto_byte_write array_write byte_array_write frame_write_first frame_write_later : core.

(** This tells [sep_auto] that the language is loaded. *)
#[export] Instance block_program (prog : program) (bound : nat) (b : block) (l : locals) (Q : word -> hprop) :
  Connectives.SepProgram himp (fun P => P) (wp_block prog bound b l Q) (wp_block prog bound b l Q).
Proof. exact (himp_refl _). Qed.

(** For a [chain] of one's own: a tactic for pure goals, of which the rest of a path is none. *)
Ltac unless_after_call tac := lazymatch goal with |- after_call _ _ _ => fail | |- _ => tac end.

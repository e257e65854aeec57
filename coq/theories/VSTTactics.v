(** Puts Specular behind VST's [cancel], and so behind [entailer!], and behind the cancellation of [forward_call]. *)
From VST Require Import floyd.proofauto.
From Specular Require Export VST.

Module VSTGlue.
Ltac by_library local := new_cancel local.

(* [local] is the library's tactic for one pair of atoms, with its hints. Specular does not ask it about evars. *)
Ltac cancel_by local :=
  lazymatch goal with
  | |- @derives mpred _ _ _ =>
      tryif sep_cancel_in_order by local
      then lazymatch goal with |- ?rest => tryif has_evar rest then by_library local else idtac end
      else by_library local
  | |- _ => by_library local
  end.

Ltac stars Ps := lazymatch Ps with ?P :: ?rest => let Q := stars rest in constr:(sepcon P Q) | nil => constr:(@emp mpred _ _) end.

(* Only these two lists are spread: one among their elements is an atom to VST. *)
Ltac find_frame :=
  lazymatch goal with |- derives (fold_right_sepcon ?have) (sepcon (fold_right_sepcon ?need) ?frame) =>
    let P := stars have in
    let Q := stars need in
    change (derives P (sepcon Q frame)); once sep_close_in_order by ecancel_local_tac
  end.
End VSTGlue.

Ltac cancel ::= VSTGlue.cancel_by cancel_local_tac.
Ltac cancel_for_forward_call ::= first [VSTGlue.find_frame | default_cancel_for_forward_call].

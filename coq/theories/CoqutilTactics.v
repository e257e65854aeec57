(** Puts Specular behind coqutil's [ecancel_assumption] and [ecancel], and so behind [seprewrite] and bedrock2's
    [straightline]. They give the evars the values that they would have without it. *)
From coqutil Require Import Lift1Prop Map.SeparationLogic.
From Specular Require Export Coqutil.

Module CoqutilGlue.
(* Only the library tries the hints of [ecancel_impl] on atoms with evars, and fills an evar on the left. *)
Ltac by_library := cancel; lazymatch goal with
  | |- impl1 _ _ => repeat ecancel_step_by_implication; solve [cbv [seps]; reflexivity]
  | |- _ => ecancel_steps_at O; ecancel_done
  end.
End CoqutilGlue.

Ltac ecancel ::= tryif once sep_close_in_order then idtac else CoqutilGlue.by_library.
Ltac ecancel_assumption ::= sep_close_in_order.

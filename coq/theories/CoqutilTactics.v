(** Puts Specular behind coqutil's [ecancel_assumption] and [ecancel], and so behind [seprewrite] and bedrock2's
    [straightline]. They give the evars the values that they would have without it. *)
From coqutil Require Import Lift1Prop Map.SeparationLogic.
From Specular Require Export Coqutil.

Module CoqutilGlue.
(* Only the library tries the hints of [ecancel_impl], and makes an evar on the left empty. *)
Ltac by_library :=
  lazymatch goal with
  | |- impl1 _ _ => cancel; repeat ecancel_step_by_implication; solve [cbv [seps]; exact impl1_refl]
  | |- iff1 ?P _ => has_evar P; cancel; ecancel_steps_at O; ecancel_done
  end.
End CoqutilGlue.

Ltac ecancel ::= first [sep_close_in_order | CoqutilGlue.by_library | fail 0 "ecancel: the two sides do not match"].
Ltac ecancel_assumption ::= sep_close_in_order.

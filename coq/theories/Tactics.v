(** The tactics [sep_solve], [sep_cancel], [sep_assumption], [sep_frame], [sep_auto], [sep_exec], [sep_rewrite] and
    [sep_dump], for any logic with an instance of [SepLogic]. *)
From Specular Require Export Checker Plugin Rewrite.

(** The plugin runs these when the engine asks Coq for a proof. *)
Module Glue.
Ltac resolve_class := once typeclasses eauto.
(* The last goes first, since it may determine the others. *)
Ltac find_together := lazymatch goal with
  | |- Finds _ _ => simple notypeclasses refine (found _ _ _ _); [ | cbv beta; find_together ]; find_together
  | |- True => exact I
  | |- _ => first [ typeclasses eauto | eassumption ]
  end.
Ltac find_instance := first [ resolve_class | assumption | lazymatch goal with |- context [fun _ => True] => once find_together end ].
Ltac find_inhabitant := solve [ assumption | typeclasses eauto | exact unit | exact True | do 8 try (intros; first [assumption | constructor]) ].
Ltac run_procedure := vm_compute; reflexivity.
Ltac constructor_lemma := intros; congruence.
End Glue.

(** The tactics [sep_solve], [sep_cancel], [sep_assumption], [sep_exec] and [sep_dump], for any logic with an
    instance of [SepLogic]. *)
From Specular Require Export Checker Plugin.

(** The plugin runs these when the engine asks Coq for a proof. *)
Module Glue.
Ltac find_instance := first [ once typeclasses eauto | assumption ].
Ltac find_inhabitant := solve [ assumption | typeclasses eauto | exact unit | exact True | do 8 try (intros; first [assumption | constructor]) ].
Ltac run_procedure := vm_compute; reflexivity.
Ltac constructor_lemma := intros; congruence.
End Glue.

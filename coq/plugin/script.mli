(** A proof as text that needs neither the plugin nor the engine. *)

val of_proof : Environ.env -> Evd.evar_map -> goal:EConstr.types -> Conclude.proof -> string
(** One parenthesised tactic that refines [goal] by the proof, gives its evars the same values, and leaves the same
    goals. *)

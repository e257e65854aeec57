(** The proofs in a goal's context that the engine may use. *)

val select : Scene.t -> all:bool -> EConstr.named_context
(** All, or those that have no variable or share one with the goal or with another such proof. Oldest first. *)

val about_heap_of : Scene.t -> EConstr.types -> EConstr.named_declaration list
(** The propositions whose last argument may be that of this goal, oldest first. *)

(** The proofs in a goal's context that the engine may use. *)

val select : Scene.t -> all:bool -> EConstr.named_context
(** All, or those that have no variable or share one with the goal or with another such proof. Oldest first. *)

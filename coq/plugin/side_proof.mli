(** Runs tactics for the engine. *)

val glue : string -> unit Proofview.tactic
(** A tactic of [Specular.Tactics.Glue]. *)

val prove : Scene.t -> Environ.env -> unit Proofview.tactic -> EConstr.types -> (EConstr.t, Pp.t Lazy.t) result
(** A whole proof that defines no evar and needs no hidden variable of a section, or why there is none. *)

(** The engine's tables of nodes as Coq terms. *)

type scene = { env : Environ.env; mutable sigma : Evd.evar_map; table : Encode.t; lemma_table : int -> Encode.t }
(** The state of one call. *)

type t

val read : scene -> Wire.t -> t

val term : t -> int -> EConstr.t
(** A closed term. Building it may add evars and universe constraints to the scene. *)

val goals : t -> Evar.t list
(** Creates the new goals, and returns them in order. *)

val evars : t -> Evar.t list
(** The new evars created so far. *)

val enter : Environ.env -> Evd.evar_map -> int -> EConstr.t -> Environ.env * EConstr.t
(** Moves a term's leading binders into the context, under names that are fresh there. *)

val require_type : scene -> Environ.env -> EConstr.t -> actual:EConstr.types -> expected:EConstr.types -> unit
(** Fails unless [actual] is a subtype of [expected]. *)

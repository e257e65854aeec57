(** The kernel's typing rules, one step at a time. They trust the parts that they are given, so a term that came from
    Coq is never checked again. They add the universe constraints that they need to the scene. *)

type t = { term : EConstr.t; ty : EConstr.types Lazy.t }

exception Ill_typed of Pp.t Lazy.t

val trusted : Scene.t -> Environ.env -> EConstr.t -> t

val computed : EConstr.t -> t
(** A proof by reflexivity that is accepted at any type, since the engine has done its computation. *)

val checked : Scene.t -> Environ.env -> EConstr.t -> t
(** Checks all of a term, by Coq's own type checker. *)

val require : Scene.t -> Environ.env -> t -> EConstr.types -> unit
(** The term's type must be a subtype of this one. *)

val require_type : Scene.t -> Environ.env -> t -> unit
(** The term must be a type. *)

val apply : Scene.t -> Environ.env -> t -> t list -> EConstr.types
(** The type of an application. *)

val project : Scene.t -> Environ.env -> Names.Projection.t -> t -> EConstr.types

(** What the engine is told about a global or a variable: its identity, its role and its arguments. *)

open Names

type t = { family : string; name : string; role : string; slots : string }

val refresh : unit -> int
(** Reads Coq's table of registered names again if it has changed. Returns a number that changes when descriptions given
    earlier no longer hold. *)

val of_global : Environ.env -> GlobRef.t -> t

val of_projection : Environ.env -> Projection.t -> t
(** A primitive projection, whose first argument is the record. *)

val of_variable : Environ.env -> Evd.evar_map -> Id.t -> EConstr.types -> t

type declaration
(** Physically the same for as long as the global's declaration is. *)

val declaration : Environ.env -> GlobRef.t -> declaration
val same_declaration : declaration -> declaration -> bool

val registered : string -> EConstr.t option
(** The constant that the theories register as [specular.NAME]. *)

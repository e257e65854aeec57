(** What the engine is told about a global or a variable: its identity, its role and its arguments. *)

open Names

type t = { family : string; name : string; role : string; slots : string }

(** Reads Coq's table of registered names again if it has changed. Returns a number that changes when
    descriptions given earlier no longer hold. *)
val refresh : unit -> int

val of_global : Environ.env -> GlobRef.t -> t

(** A primitive projection, whose first argument is the record. *)
val of_projection : Environ.env -> Projection.t -> t

val of_variable : Environ.env -> Evd.evar_map -> Id.t -> EConstr.types -> t

(** Physically the same for as long as the global's declaration is. *)
type declaration

val declaration : Environ.env -> GlobRef.t -> declaration
val same_declaration : declaration -> declaration -> bool

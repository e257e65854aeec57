(** What the engine is told about a global or a variable: its identity, its role and its arguments. *)

open Names

type t = { family : string; name : string; role : string; slots : string }

val refresh : unit -> int
(** Catches up with commands such as [Arguments], [Existing Class] and [Register]. Returns a number that changes when
    descriptions given earlier no longer hold. *)

val caching : (unit -> 'a) -> 'a
(** Runs work whose descriptions the engine keeps, so that {!refresh} watches them. *)

val refresh_names : unit -> unit
(** Also catches up with the shortest names, on which no search depends. *)

val forget : unit -> unit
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

val is_registered : GlobRef.t -> bool
val is_instance : Environ.env -> Constr.types -> bool

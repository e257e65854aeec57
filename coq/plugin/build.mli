(** The engine's tables of nodes as Coq terms. *)

type t

val read : Scene.t -> Wire.t -> t

(** Building a term may add evars and universe constraints to the scene. *)

val checked : t -> int -> Judgment.t
(** A closed term. Raises {!Judgment.Ill_typed} unless it is well typed. *)

val proof : t -> int -> EConstr.types -> EConstr.t
(** Like {!checked}, for a term that must have this type. *)

val unchecked : t -> int -> EConstr.t
(** A closed term to print or to compare. A table serves either these or checked ones. *)

val goals : t -> Evar.t list
(** Creates the new goals, and returns them in order. *)

val evars : t -> Evar.t list
(** The new evars created so far. *)

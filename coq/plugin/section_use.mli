(** Which variables of the open sections a proof may use. *)

open Names

type t

val none : unit -> t

val survey : Environ.env -> Evd.evar_map -> t
(** For a goal of the proof that is open. It hides the variables that [Proof using] excludes. *)

val with_cleared : t -> Environ.env -> Environ.env
(** Adds the variables that the goal has cleared, which a hint may still mention. *)

val obstacle : t -> GlobRef.t -> Pp.t option
(** Why a hint or law would make [Qed] fail. *)

val has_obstacles : t -> bool

val allows : t -> Evd.evar_map -> EConstr.t -> bool
(** Whether a term needs no hidden variable. *)

val visible : t -> Environ.env -> Evd.evar_map -> EConstr.types -> Environ.env
(** The context in which a tactic is to prove a statement. *)

val new_arguments :
  t ->
  Evd.evar_map ->
  goal:EConstr.types ->
  given:EConstr.t list ->
  lemmas:GlobRef.t list Lazy.t ->
  EConstr.t ->
  Id.t list
(** The variables that a proof would add to the lemma's arguments, of those that it took from what the engine was
    [given]. Neither its goal nor the hints and laws need them. *)

val hide_spare : t -> Evd.evar_map -> goal:EConstr.types -> but:Id.t list -> t
(** Also hides the other variables that neither the lemma nor the goal needs. *)

val hide_alike : t -> t -> bool
(** Whether a proof may use the same variables of the sections under both. *)

val is_global : t -> Evd.evar_map -> EConstr.t -> bool
(** Whether a term has no variables but the sections' own, so that it means the same in every goal. *)

(** One request to the engine, with its questions and its answer. *)

type manner = Closing | Cancelling | Simplifying
type mode = Solve | Cancel | Assumption | Exec | Auto | Frame | Steps of int | Rewrite | In_order of manner

type task = {
  mode : mode;
  databases : (string * Databases.hint list) list;
  tactic : unit Proofview.tactic option;
  budget : int;
  env : Environ.env;
  sigma : Evd.evar_map;
  goal : EConstr.types;
  section : Section_use.t;
  checks_types : bool;  (** Whether the engine is to have each match type checked as it makes it. *)
  skipped : int;  (** How many solutions it is to pass over. *)
}

val task : mode -> string list -> unit Proofview.tactic option -> Environ.env -> Evd.evar_map -> EConstr.types -> task
(** The first task of a call with these databases. Fails if one is unknown. *)

val as_auto : task -> task
(** The same goal and hints, for [sep_auto]. *)

val request : ?post:(Rope.t -> unit) -> Lemma_cache.t -> task -> Scene.t * Rope.t * Rope.t
(** The scene of a call, the messages that carry its lemmas and terms, and the call's own message. [post] may send the
    former while they are written. *)

val run : ?is_quiet:bool -> task -> Scene.t * Questions.t * Conclude.verdict
val dump : task -> path:string -> place:string -> unit
val check_hint : Databases.hint -> Conclude.verdict

(** The state of one call, and what every part of the plugin does with it. *)

type t = {
  env : Environ.env;
  mutable sigma : Evd.evar_map;
  table : Encode.t;
  lemma_table : int -> Encode.t;
  section : Section_use.t;
  large : Large_universes.t;
  unfolds : Names.GlobRef.t -> bool;  (** Whether the call has a [Sep Hint Unfold] for a definition. *)
}

val enter : Environ.env -> Evd.evar_map -> int -> EConstr.t -> Environ.env * EConstr.t
(** Moves a term's leading binders into the context, under names that are fresh there. *)

val skip_used_evars : Evd.evar_map -> unit
(** Coq takes back its count of evars with the rest of a sentence's effects. This makes it safe to add evars to a map
    that has outlived its sentence. *)

val is_rejection : exn -> bool
(** Whether Coq raised this over a term or a tactic, rather than over an interrupt or a fault of the engine. *)

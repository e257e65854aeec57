(** Answers what the engine asks during a call. *)

type t

val create : ?only_about:EConstr.types -> Scene.t -> unit Proofview.tactic option -> t
(** With [only_about], the engine gets only the hypotheses that may be about the heap of that goal. *)

(** For one call, with its [by] tactic. *)

val foresee : t -> unit
(** Writes the hypotheses before the engine asks for them. *)

val reply : t -> Wire.t -> Rope.t option
(** [None] if the message is no question. *)

type failure = { goal : Pp.t Lazy.t; reason : Pp.t Lazy.t }

val failures : t -> failure list
(** Where the [by] tactic failed, oldest first. *)

val given : t -> EConstr.t list
(** The hypotheses and proofs that the engine was given, but for instances. *)

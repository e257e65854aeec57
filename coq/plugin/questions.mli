(** Answers what the engine asks during a call. *)

type t

val create : Build.scene -> unit Proofview.tactic option -> t
(** For one call, with its [by] tactic. *)

val foresee : t -> unit
(** Writes the hypotheses before the engine asks for them. *)

val reply : t -> Wire.t -> Rope.t option
(** [None] if the message is no question. *)

(** Answers what the engine asks during a call. *)

val reply : Build.scene -> tactic:unit Proofview.tactic option -> Wire.t -> string option
(** The reply to a message, or [None] if it is no question. [tactic] is the user's [by] tactic. *)

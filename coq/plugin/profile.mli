(** The time of each phase of a call, for [Set Sep Debug] and for [specular bench]. *)

type clocks = { start : float; answered : float; built : float }

val line : Engine.t -> Evd.evar_map -> Conclude.outcome -> clocks -> Pp.t

val time : string -> unit Proofview.tactic -> unit Proofview.tactic
(** Like Ltac's [time], in microseconds. *)

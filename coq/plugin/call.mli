(** The tactics and the hint command. *)

val tactic : Conversation.mode -> string list -> unit Proofview.tactic option -> unit Proofview.tactic

val dump : Loc.t -> string -> string list -> unit Proofview.tactic
(** Appends the goal to a file, with the given databases or else all. *)

val declare : Goptions.option_locality -> Databases.kind -> Libnames.qualid list -> string list -> unit

val proof : ?advises:bool -> Conversation.task -> Retry.result -> Conclude.proof
(** Fails with the reason if there is none. *)

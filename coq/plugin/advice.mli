(** What a user can try after a failure. *)

val notes : Conversation.task -> Questions.t -> reason:Pp.t -> Pp.t list
(** The [by] tactic's own error, and the hints that were left out. *)

val remedy : Conversation.task -> EConstr.t list -> Pp.t option
(** The databases, and the definitions among these terms, with which the call succeeds. It calls the engine to find out.
*)

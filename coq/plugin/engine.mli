(** The [specular serve] process. *)

type t

(** The engine cannot be started; the message says why and what to do. *)
exception Unavailable of Pp.t

(** Runs a conversation on an idle engine, starting one if need be. If the conversation ends in an exception,
    such as a timeout, the engine is stopped, since it may be in the middle of an answer. A user's tactic may
    itself call a Specular tactic, which then gets an engine of its own. *)
val converse : (t -> 'a) -> 'a

(** Sends messages, and reads one. *)
val exchange : t -> string -> Wire.t

(** Differs for each process, which starts with an empty library. *)
val serial : t -> int

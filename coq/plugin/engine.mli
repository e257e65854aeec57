(** The [specular serve] process. *)

type t
type fault = { is_missing : bool; message : Pp.t }

exception Fault of fault
(** The engine cannot be started, has died or does not speak the protocol. That says nothing about the goal. *)

val fail : ?is_missing:bool -> Pp.t -> 'a

val converse : (t -> 'a) -> 'a
(** Runs a conversation on an idle engine, starting one if need be. If the conversation ends in an exception, such as a
    timeout, the engine is stopped, since it may be in the middle of an answer. A user's tactic may itself call a
    Specular tactic, which then gets an engine of its own. *)

val post : t -> Rope.t -> unit
(** Sends messages that have no answer, and empties the rope. *)

val exchange : ?meanwhile:(unit -> unit) -> t -> Rope.t -> Wire.t
(** Sends messages, runs [meanwhile] while the engine works on them, and reads one. *)

val serial : t -> int
(** Differs for each process, which starts with an empty library. *)

val pid : t -> int
val stop_idle : unit -> unit

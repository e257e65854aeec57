(** The S-expressions that travel to and from the engine. *)

type t = Number of int | Text of string | List of t list

exception Nonsense of string
(** The engine said something that is not in the protocol. *)

val nonsense : string -> 'a
val parse : string -> t

val parse_prefix : Bytes.t -> int -> t
(** Reads this many bytes, and keeps no reference to them. *)

(** Each adds a space and then its argument. *)

val add_number : Rope.t -> int -> unit
val add_text : Rope.t -> string -> unit

val add_form : Rope.t -> string -> ?name:string -> int list -> unit
(** [(head "name" numbers…)] *)

val quote : string -> string

(** The S-expressions that travel to and from the engine. *)

type t = Number of int | Text of string | List of t list

(** The engine said something that is not in the protocol. *)
exception Nonsense of string

val nonsense : string -> 'a
val parse : string -> t

(** Each adds a space and then its argument. *)

val add_number : Buffer.t -> int -> unit
val add_text : Buffer.t -> string -> unit

(** [(head "name" numbers…)] *)
val add_form : Buffer.t -> string -> ?name:string -> int list -> unit

val quote : string -> string

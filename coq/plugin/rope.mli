(** A buffer of text in small pieces. A large block would be made outside the minor heap, on fresh pages, and their
    faults take longer than writing the text. *)

type t

val create : unit -> t
val of_string : string -> t
val add_char : t -> char -> unit
val add_string : t -> string -> unit

val add_digits : t -> int -> unit
(** Of a number that is not negative. *)

val move : from:t -> t -> unit
(** Adds all the text of [from], which becomes empty. *)

(** Each gives the text and leaves the rope empty. *)

val take : t -> string list
val take_string : t -> string

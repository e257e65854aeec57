(** An array that grows at its end. It is kept in blocks that fit the minor heap, for the reason in {!Rope}. *)

type 'a t

val create : unit -> 'a t
val length : 'a t -> int
val push : 'a t -> 'a -> unit

val get : 'a t -> int -> 'a
(** The position must be below the length. *)

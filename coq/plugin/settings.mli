(** [Set Sep Budget] and [Set Sep Debug]. *)

val budget : unit -> int
val debug : unit -> bool

(** [Set Sep Profile] and [Set Sep Script] serve [specular bench] and [specular prove], and are no public interface. *)

val profile : unit -> bool
val script : unit -> bool

val fresh : unit -> bool
(** [Set Sep Fresh] serves the tests: each call gets a new engine and empty caches. *)

(** [Set Sep Budget], [Set Sep Debug] and [Set Sep Script]. *)

val budget : unit -> int
val debug : unit -> bool
val script : unit -> bool

(** Keeps an engine's library of laws and hints up to date, sending each lemma once. *)

type t

val of_engine : int -> t
(** The cache of the engine with this serial number. *)

val empty : unit -> t

val supply :
  post:(Rope.t -> unit) ->
  t ->
  Rope.t ->
  Environ.env ->
  Evd.evar_map ->
  laws:Names.GlobRef.t list ->
  (string * Databases.hint list) list ->
  Evd.evar_map * int list
(** Writes the messages that the engine lacks for a call with these databases, and returns the drawers to name in the
    call. Universe-polymorphic lemmas get fresh universes, and so are sent each time. [post] may send off what has been
    written so far. *)

val table : t -> int -> Encode.t

val write_hint : Rope.t -> Encode.t -> Evd.evar_map -> Databases.hint -> Evd.evar_map
(** Adds a hint's proof and statement to the table, and writes [kind (entry "name" proof statement) (nodes)]. *)

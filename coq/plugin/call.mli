(** The tactics and the hint command: each is one conversation with the engine. *)

type mode = Solve | Cancel | Assumption | Exec

val tactic : mode -> string list -> unit Proofview.tactic option -> unit Proofview.tactic

val dump : Loc.t -> string -> string list -> unit Proofview.tactic
(** Appends the goal to a file, with the given databases or else all. *)

val declare : Goptions.option_locality -> Databases.kind -> Libnames.qualid list -> string list -> unit

val request :
  ?post:(Rope.t -> unit) ->
  Stock.t ->
  mode ->
  string list ->
  has_tactic:bool ->
  Environ.env ->
  Evd.evar_map ->
  EConstr.types ->
  Build.scene * Rope.t * Rope.t
(** The scene of a call, the messages that carry its lemmas and terms, and the call's own message. [post] may send the
    former while they are written. *)

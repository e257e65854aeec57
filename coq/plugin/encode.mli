(** Coq terms as a flat table of nodes. The table remembers each node's term, so that the engine's answer
    can refer to it. *)

type entry =
  | Term of EConstr.t
  | Syntax of EConstr.t  (** A match, fixpoint or the like, whose parts are to be replaced. *)

type t

val create : Environ.env -> t

(** Adds a term and returns its node. *)
val term : t -> Evd.evar_map -> EConstr.t -> int

(** Adds a term that the engine may use but not look into. *)
val opaque : t -> name:string -> EConstr.t -> int

(** Moves the nodes added since the last flush to the buffer, as one list. *)
val flush : t -> Buffer.t -> unit

val entry : t -> int -> entry

(** The variables met so far. *)
val variables : t -> Names.Id.t list

(** The parts of a piece of syntax, each with the number of binders above it. *)
val parts : Evd.evar_map -> EConstr.t -> (int * EConstr.t) list

(** Whether an evar's arguments are the variables of its own context. *)
val is_identity : Evd.evar_map -> EConstr.named_context -> EConstr.t list -> bool

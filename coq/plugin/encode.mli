(** Coq terms as a flat table of nodes. The table remembers each node's term, so that the engine's answer can refer to
    it. *)

type entry =
  | Term of EConstr.t
  | Proof of EConstr.t * EConstr.types  (** With its statement. *)
  | Syntax of EConstr.t  (** A match, fixpoint or the like, whose parts are to be replaced. *)

type t

val create : Environ.env -> Evd.evar_map -> t

val context_weight : t -> int
(** See {!Survey.weight}. *)

val term : t -> Evd.evar_map -> EConstr.t -> int
(** Adds a term and returns its node. *)

val goal : t -> Evd.evar_map -> spill:(unit -> unit) -> EConstr.t -> int
(** Like {!term}, but calls [spill] whenever there are enough new nodes to {!flush}. *)

val opaque : t -> name:string -> ty:EConstr.types -> EConstr.t -> int
(** Adds a term that the engine may use but not look into. *)

val flush : t -> Rope.t -> unit
(** Moves the nodes added since the last flush to the buffer, as one list. *)

val entry : t -> int -> entry

val loose : t -> int -> int
(** How many binders above it a node needs. *)

val variables : t -> Names.Id.t list
(** The variables met so far. *)

val parts : Evd.evar_map -> EConstr.t -> (int * EConstr.t) list
(** The parts of a piece of syntax, each with the number of binders above it. *)

val is_identity : Evd.evar_map -> EConstr.named_context -> EConstr.t list -> bool
(** Whether an evar's arguments are the variables of its own context. *)

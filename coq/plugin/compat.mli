(** All that differs between the supported versions of Coq. *)

open Names

val registered : unit -> (string * GlobRef.t) list
val registered_as : string -> GlobRef.t
val instances : Environ.env -> Evd.evar_map -> GlobRef.t -> Typeclasses.instance list
val is_class : Environ.env -> GlobRef.t -> bool
val is_class_transparent : Constant.t -> bool
val is_proposition : Environ.env -> Evd.evar_map -> EConstr.types -> bool
val conversion : Evd.conv_pb
val bool_option : string list -> bool -> unit -> bool
val int_option : string list -> int -> unit -> int
val assumption : Name.t -> irrelevant:bool -> EConstr.types -> EConstr.rel_declaration
val is_irrelevant : Evd.evar_map -> EConstr.rel_declaration -> bool
val as_projection : Evd.evar_map -> EConstr.t -> (Projection.t * EConstr.t) option
val make_projection : Projection.Repr.t -> EConstr.t -> EConstr.t

val evar_view : Evd.evar_map -> EConstr.existential -> EConstr.named_context * EConstr.types * EConstr.t list
(** An undefined evar's own context and type, and its arguments in the order of that context. *)

val make_evar : Evd.evar_map -> Evar.t -> EConstr.t list -> EConstr.t
val replace_variables : Evd.evar_map -> (Id.t * EConstr.t) list -> EConstr.t -> EConstr.t

val bind_named : Evd.evar_map -> EConstr.t -> EConstr.named_context -> EConstr.t
(** [fun variables => term], for a context given innermost first. *)

val quantify_named : Evd.evar_map -> EConstr.types -> EConstr.named_context -> EConstr.types
(** [forall variables, ty], likewise. *)

val unfold_without_recursion : Environ.env -> Evd.evar_map -> EConstr.t -> EConstr.t
(** Weak head reduction that unfolds everything but runs no fixpoint. *)

val is_polymorphic : unit -> bool
(** Whether the open proof is. *)

val run_tactic : Environ.env -> Evd.evar_map -> EConstr.types -> unit Proofview.tactic -> EConstr.t * Evd.evar_map

val print_explicitly : Environ.env -> Evd.evar_map -> EConstr.t -> Pp.t
(** As under [Set Printing All]. *)

val warning : string -> (Pp.t -> Pp.t) -> Pp.t -> unit
val is_irrelevant_type : Environ.env -> Evd.evar_map -> EConstr.types -> bool
val is_irrelevant_term : Environ.env -> Evd.evar_map -> EConstr.t -> bool
val hint_lemma : Hints.FullHint.t -> GlobRef.t option

val sibling : Constant.t -> Id.t -> Constant.t
(** The constant of this name in the same module. *)

type state

val state : unit -> state
(** Physically the same until a command declares something. *)

val is_anomaly : exn -> bool
val within_seconds : float -> (unit -> 'a) -> 'a option

val fold_contexts : (Environ.named_context_val -> 'a -> 'a) -> Evd.evar_map -> 'a -> 'a
(** Of all evars, defined or not, oldest first. *)

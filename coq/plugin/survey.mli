(** One shallow pass over a goal's context. It reads only the root of each type. *)

type t

val create : Environ.env -> Evd.evar_map -> t

val notable : t -> Names.Id.t -> EConstr.named_declaration option
(** The declaration of a variable that has a value or takes arguments. *)

val weight : t -> int
(** The sum, over the binders outside sections, of a guess at the size of its type times its position. *)

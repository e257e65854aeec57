(** Remembers from call to call the instances that type-class search has found. *)

val find : Scene.t -> EConstr.types -> (unit -> EConstr.t option) -> EConstr.t option
(** [find scene statement search] gives an earlier proof of the statement, or else runs the search.

    An earlier proof serves only under the same instances and section variables, and only if it still has that type. A
    failure is not remembered, since it may depend on any hypothesis or definition. *)

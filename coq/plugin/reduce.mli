(** The short computations that the engine may ask for. None runs a fixpoint for long. *)

val spine : Evd.evar_map -> EConstr.t -> EConstr.t * EConstr.t array

val convertible : Scene.t -> EConstr.t -> EConstr.t -> bool
(** Adds the universe constraints that this needs to the scene. *)

val step : Scene.t -> EConstr.t -> EConstr.t option
(** One step at the head, under any lambdas. A constant is unfolded if type-class search may unfold it. One with a
    [Sep Hint Unfold] is unfolded together with the fixpoint and the matches that its body starts with. *)

val on_constructor : Scene.t -> EConstr.t -> EConstr.t option
(** One step under the term's lambdas that evaluates nothing: a match or fixpoint is entered only on a constructor, and
    another constant is unfolded only if type-class search may unfold it. *)

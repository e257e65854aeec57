(** Turns the engine's last message into a proof, or into an error. *)

type proof = {
  term : EConstr.t;
  goals : Evar.t list;  (** What the user has to prove, in order. *)
  shelved : Evar.t list;  (** New evars that a goal or another evar mentions. *)
}

type times = { reify : int; search : int; emit : int }
(** The engine's own, in microseconds. *)

type outcome = {
  verdict : (proof option, Pp.t) result;  (** [Ok None] accepts a hint. *)
  steps : unit -> Pp.t;
  times : times;
}

val read : Build.scene -> Wire.t -> outcome
(** Defines the goal's evars in the scene, each checked for its type and scope. *)

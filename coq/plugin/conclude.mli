(** Turns the engine's last message into a proof, or into an error. *)

type proof = {
  term : EConstr.t;
  goals : Evar.t list;  (** What the user has to prove, in order. *)
  defined : EConstr.t list;  (** The evars that now have a value. *)
}

type verdict =
  | Proved of proof  (** It is well typed and has the goal's type. *)
  | Ill_typed of Pp.t Lazy.t
  | Accepted  (** Said of a hint. *)
  | Refused of Pp.t Lazy.t * EConstr.t list  (** The reason, and the terms in it. *)

type times = { reify : int; search : int; emit : int }
(** The engine's own, in microseconds. *)

type outcome = { verdict : verdict; steps : unit -> Pp.t; times : times }

val read : Scene.t -> ?goal:EConstr.types -> Wire.t -> outcome
(** Defines the goal's evars in the scene, each checked for its type and scope. *)

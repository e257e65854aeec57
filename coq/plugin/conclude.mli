(** Turns the engine's last message into a proof, or into an error. *)

type proof = {
  term : EConstr.t;
  goals : Evar.t list;  (** What the user has to prove, in order. *)
  shelved : Evar.t list;  (** New evars that a goal or another evar mentions. *)
}

type outcome = {
  verdict : (proof option, Pp.t) result;  (** [Ok None] accepts a hint. *)
  steps : unit -> Pp.t;
  figures : int list;  (** Microseconds of reification, search and emission, and peak kilobytes. *)
}

val read : Build.scene -> Wire.t -> outcome
(** Defines the goal's evars in the scene, each checked for its type and scope. *)

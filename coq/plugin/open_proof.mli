val current : unit -> Declare.Proof.t option
(** The proof that the running tactic is part of. *)

(** The conversation of a call, carried by sentences instead of pipes, for [specular prove]. *)

val message : Proof.t -> string -> unit Proofview.tactic option -> unit
(** Takes one message from the engine about the first goal, and prints the reply. The reply to the last message is the
    proof as text, or a new request. The message [(goals)] asks for the number of goals of each kind instead. *)

(** From a tactic as Ltac has parsed it to the call. *)

open Ltac_plugin

val run : Conversation.mode -> Tacinterp.interp_sign -> string list -> Tacinterp.Value.t option -> unit Proofview.tactic
(** With these databases, and this [by] tactic. *)

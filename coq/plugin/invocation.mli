(** From a tactic as Ltac has parsed it to the call. *)

open Ltac_plugin

val run : Conversation.mode -> Tacinterp.interp_sign -> string list -> Tacinterp.Value.t option -> unit Proofview.tactic
(** With these databases, and this [by] tactic. *)

val auto : Tacinterp.interp_sign -> string list -> Tacinterp.Value.t option -> unit Proofview.tactic
(** [sep_auto]. Once [Specular.Lang] is loaded, its Ltac says which calls to make. *)

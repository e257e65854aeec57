(** The universes that must stay above [Set]. During a proof, Coq lets constraints lower those of a monomorphic
    statement to [Set], and objects only at [Qed]. *)

type t

val of_evar_map : Evd.evar_map -> t

val are_kept : t -> Evd.evar_map -> bool
(** Whether they are still above [Set] in a later state. *)

(** The instances of the classes of [Logic.v]. *)

val current : Environ.env -> Evd.evar_map -> Names.GlobRef.t list
(** Those that type-class search would use, in order of priority. It is the very same list while they do not change. *)

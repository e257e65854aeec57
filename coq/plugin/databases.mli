(** Hint databases, which follow Coq's rules for sections, modules and undo. *)

type kind = Forward | Backward | Unfold | Decide | Read | Write | Fact | Spec
type hint = kind * Names.GlobRef.t

val kind_name : kind -> string

val check_locality : Goptions.option_locality -> hint list -> unit
(** Fails if a hint could not outlive the current section. *)

val add : Goptions.option_locality -> hint list -> string list -> unit

val find : string -> hint list
(** A database's hints, newest first. The list is physically the same until the database changes. *)

val core : string
(** The database that every call uses. *)

val names : unit -> string list
val print : string list -> Pp.t

val bundled : string
(** The hints that come with Specular. Only [sep_auto] and [sep_exec] use them, and [names] leaves them out. *)

val add_optional : kind -> string list -> unit
(** Bundles the lemmas with these full names, each from the moment that its library is loaded. *)

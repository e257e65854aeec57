(** When an answer is not the last word, and the engine is asked again.

    A proof that is ill typed is sought again with each match checked. A proof that would give the lemma a new argument,
    by using a variable of a section, is sought again without it. *)

type t
type result = { scene : Scene.t; questions : Questions.t; verdict : Conclude.verdict }

val first : Conversation.task -> t
val task : t -> Conversation.task
val next : t -> result -> (t, result) Either.t
val run : ?is_quiet:bool -> Conversation.task -> result

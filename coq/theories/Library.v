(** What the file for a library exports: the tactics, and the classes that its users declare. [Specular.Tactics] would also
    export lemmas such as [sep_comm], and so hide the library's own. *)
From Specular Require Tactics.
From Specular Require Export Plugin Rewrite.
Export Logic(Simplifies) Connectives(SepKey) Modular(SepWord).

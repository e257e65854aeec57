(** All that a finished proof needs: no plugin and no engine. *)
From Specular Require Export Logic.
From Specular Require Pool Certificate Premise Supply Equality Arithmetic Modular Connectives Rules Spine Conjoined Rewriting
  Constructors.

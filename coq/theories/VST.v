(** VST's logic. *)
From Specular Require VST.Msl.
From Specular Require VST.Floyd.
From Specular Require Export Library.

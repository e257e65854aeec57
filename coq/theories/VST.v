(** VST's logic. *)
From Specular Require VST.Msl.
From Specular Require VST.Floyd. (* only with floyd *)
From Specular Require Export Library.

(** The tactics for any Iris [bi], in and out of the proof mode. *)
From Specular Require Export IrisLogic Tactics.

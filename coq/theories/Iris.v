(** The tactics for any Iris [bi], in and out of the proof mode. No name is exported, since some, such as
    [sep_comm], are also Iris's. *)
From Specular Require IrisLogic IrisHints Tactics.
From Specular Require Export Plugin Rewrite.

(** Loading Iris's base logic makes the short name [bi] mean [iris.base_logic.bi]. This file is loaded after it, so that
    [Import bi] gives the laws of a [bi] as it does without Specular. *)
From iris.bi Require bi.
Export iris.bi.bi.bi.

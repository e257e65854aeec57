(* Nothing that the plugin uses changed. *)

open Ltac_plugin

(* Ltac cannot pass on a list of names, so a caller binds its own to the variable [sep_databases]. *)
let inherited ist =
  let bound = Names.Id.Map.find_opt (Names.Id.of_string "sep_databases") ist.Tacinterp.lfun in
  let name value = Names.Id.to_string (Tacinterp.Value.cast (Genarg.topwit Stdarg.wit_ident) value) in
  List.map name (Option.default [] (Option.bind bound Tacinterp.Value.to_list))

let run mode ist databases tactic =
  Call.tactic mode (databases @ inherited ist) (Option.map (Tacinterp.tactic_of_value ist) tactic)

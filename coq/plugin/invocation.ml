open Ltac_plugin

(* Ltac cannot pass on a list of names, so a caller binds its own to the variable [sep_databases]. *)
let inherited ist =
  let bound = Names.Id.Map.find_opt (Names.Id.of_string "sep_databases") ist.Tacinterp.lfun in
  let name value = Names.Id.to_string (Tacinterp.Value.cast (Genarg.topwit Stdarg.wit_ident) value) in
  List.map name (Option.default [] (Option.bind bound Tacinterp.Value.to_list))

let run mode ist databases tactic =
  Call.tactic mode (databases @ inherited ist) (Option.map (Tacinterp.tactic_of_value ist) tactic)

let auto ist databases tactic =
  let name = if Option.has_some tactic then "Specular.Lang.Auto.run_by" else "Specular.Lang.Auto.run" in
  match Tacenv.locate_tactic (Libnames.qualid_of_string name) with
  | exception Not_found -> run Auto ist databases tactic
  | chain ->
      let identifiers = Geninterp.Val.List (Geninterp.val_tag (Genarg.topwit Stdarg.wit_ident)) in
      let databases = Geninterp.Val.inject identifiers (List.map Names.Id.of_string (databases @ inherited ist)) in
      Tacinterp.Value.apply
        (Tacinterp.Value.of_closure ist (Tacenv.interp_ltac chain))
        (databases :: Option.List.cons tactic [])

open Names

(* The engine has the table of these, and ignores the instances of any other. *)
let classes env =
  let is_ours (name, global) = CString.is_prefix "specular." name && Compat.is_class env global in
  List.map snd (List.filter is_ours (Compat.registered ()))

let by_priority instances =
  let priority instance = Option.default 0 (Typeclasses.hint_priority instance) in
  List.map Typeclasses.instance_impl (List.stable_sort (fun a b -> compare (priority a) (priority b)) instances)

(* [Remove Hints] takes an instance out of the database, but not out of the list of its class. *)
let collect env sigma database =
  let of_class name =
    let hints = CList.map_filter Compat.hint_lemma (Hints.Hint_db.map_all ~secvars:Id.Pred.full name database) in
    let is_kept instance = List.exists (GlobRef.CanOrd.equal (Typeclasses.instance_impl instance)) hints in
    List.filter is_kept (Compat.instances env sigma name)
  in
  by_priority (CList.map_append of_class (classes env))

let last : (Hints.Hint_db.t * GlobRef.t list) option ref = ref None

let current env sigma =
  let database = Hints.searchtable_map "typeclass_instances" in
  match !last with
  | Some (known, laws) when known == database -> laws
  | _ ->
      let laws = collect env sigma database in
      last := Some (database, laws);
      laws

let forget () = last := None

open Names

(* The engine has the table of these, and ignores the instances of any other. *)
let classes env =
  let is_ours (name, global) = CString.is_prefix "specular." name && Compat.is_class env global in
  List.map snd (List.filter is_ours (Compat.registered ()))

let by_priority instances =
  let priority instance = Option.default 0 (Typeclasses.hint_priority instance) in
  List.map Typeclasses.instance_impl (List.stable_sort (fun a b -> compare (priority a) (priority b)) instances)

(* [Remove Hints] takes an instance out of the database, but not out of the list of its class. *)
let instances env sigma name hints =
  let lemmas = CList.map_filter Compat.hint_lemma hints in
  let is_kept instance = List.exists (GlobRef.CanOrd.equal (Typeclasses.instance_impl instance)) lemmas in
  List.filter is_kept (Compat.instances env sigma name)

type known = {
  generation : int;
  classes : GlobRef.t list;
  database : Hints.Hint_db.t;
  hints : Hints.FullHint.t list list;  (** Those of each class. *)
  laws : GlobRef.t list;
}

let last : known option ref = ref None

(* Most new instances are of other classes. A law that is declared anew, as at the end of its section, is a new hint. *)
let current env sigma =
  let generation = Symbols.refresh () and database = Hints.searchtable_map "typeclass_instances" in
  match Option.filter (fun known -> known.generation = generation) !last with
  | Some known when known.database == database -> known.laws
  | known ->
      let classes = match known with Some known -> known.classes | None -> classes env in
      let hints = List.map (fun name -> Hints.Hint_db.map_all ~secvars:Id.Pred.full name database) classes in
      let laws =
        match known with
        | Some known when CList.equal (CList.equal ( == )) known.hints hints -> known.laws
        | _ -> by_priority (CList.concat (List.map2 (instances env sigma) classes hints))
      in
      last := Some { generation; classes; database; hints; laws };
      laws

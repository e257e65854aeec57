open Scene

module Statements = Hashtbl.Make (struct
  type t = Constr.t

  let equal = Constr.equal
  let hash = Constr.hash
end)

type entry = { proof : Constr.t; local : (Names.Id.t * Constr.t) list }

let most_entries = 4096
let entries : entry Statements.t = Statements.create 64
let database : Hints.Hint_db.t option ref = ref None

let local_instances env =
  let instance declaration =
    let ty = Context.Named.Declaration.get_type declaration in
    if Symbols.is_instance env ty then Some (Context.Named.Declaration.get_id declaration, ty) else None
  in
  CList.map_filter instance (Environ.named_context env)

(* Typing also restores the constraints on universes that the proof needs. *)
let revive scene statement proof =
  let proof = EConstr.of_constr proof in
  try
    Judgment.require scene scene.env (Judgment.checked scene scene.env proof) statement;
    Some proof
  with Judgment.Ill_typed _ -> None

(* Evars and universes belong to one proof. *)
let rec is_portable sigma term =
  match EConstr.kind sigma term with
  | Constr.Sort sort -> Sorts.is_small (EConstr.ESorts.kind sigma sort)
  | Const (_, instance) | Ind (_, instance) | Construct (_, instance) -> EConstr.EInstance.is_empty instance
  | Evar _ -> false
  | _ -> EConstr.fold sigma (fun all part -> all && is_portable sigma part) true term

let find scene statement search =
  let current = Hints.searchtable_map "typeclass_instances" in
  if not (Option.cata (( == ) current) false !database && Statements.length entries < most_entries) then (
    Statements.reset entries;
    database := Some current);
  if not (Section_use.hides_nothing scene.section && is_portable scene.sigma statement) then search ()
  else
    let key = EConstr.to_constr scene.sigma statement and local = local_instances scene.env in
    let is_current entry =
      CList.equal (fun (x, a) (y, b) -> Names.Id.equal x y && Constr.equal a b) entry.local local
    in
    let known = Option.filter is_current (Statements.find_opt entries key) in
    match Option.bind known (fun { proof; _ } -> revive scene statement proof) with
    | Some _ as revived -> revived
    | None ->
        let found = search () in
        let remember proof = Statements.replace entries key { proof = EConstr.to_constr scene.sigma proof; local } in
        Option.iter remember (Option.filter (is_portable scene.sigma) found);
        found

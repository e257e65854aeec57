open Scene

module Statements = Hashtbl.Make (struct
  type t = Constr.t

  let equal = Constr.equal
  let hash = Constr.hash
end)

type entry = {
  proof : Constr.t;
  local : (Names.Id.t * Constr.t) list;
  section : Section_use.t;
  mutable typed_in : (Environ.env * UGraph.t) option;  (** Where it was last found to have its type. *)
}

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
let revive (scene : Scene.t) statement entry =
  let proof = EConstr.of_constr entry.proof in
  let is_here (global, universes) = global == Global.env () && universes == Evd.universes scene.sigma in
  let is_global = List.for_all (Section_use.is_global scene.section scene.sigma) [ proof; statement ] in
  try
    if not (is_global && Option.cata is_here false entry.typed_in) then (
      Judgment.require scene scene.env (Judgment.checked scene scene.env proof) statement;
      if is_global then entry.typed_in <- Some (Global.env (), Evd.universes scene.sigma));
    Some proof
  with Judgment.Ill_typed _ -> None

(* Evars and universes belong to one proof. *)
let rec is_portable sigma term =
  match EConstr.kind sigma term with
  | Constr.Sort sort -> Sorts.is_small (EConstr.ESorts.kind sigma sort)
  | Const (_, instance) | Ind (_, instance) | Construct (_, instance) -> EConstr.EInstance.is_empty instance
  | Evar _ -> false
  | _ -> EConstr.fold sigma (fun all part -> all && is_portable sigma part) true term

let find (scene : Scene.t) statement search =
  let current = Hints.searchtable_map "typeclass_instances" in
  if not (Option.cata (( == ) current) false !database && Statements.length entries < most_entries) then (
    Statements.reset entries;
    database := Some current);
  if not (is_portable scene.sigma statement) then search ()
  else
    let key = EConstr.to_constr scene.sigma statement and local = local_instances scene.env in
    let is_current entry =
      CList.equal (fun (x, a) (y, b) -> Names.Id.equal x y && Constr.equal a b) entry.local local
      && Section_use.hide_alike entry.section scene.section
    in
    let known = Option.filter is_current (Statements.find_opt entries key) in
    match Option.bind known (revive scene statement) with
    | Some _ as revived -> revived
    | None ->
        let found = search () in
        let remember proof =
          Statements.replace entries key
            { proof = EConstr.to_constr scene.sigma proof; local; section = scene.section; typed_in = None }
        in
        Option.iter remember (Option.filter (is_portable scene.sigma) found);
        found

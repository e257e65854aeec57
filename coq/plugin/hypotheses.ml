open Names
open Constr
module Ids = Hashtbl.Make (Id)

let select { Scene.env; sigma; table; section; _ } ~all =
  let about = Ids.create 256 and seen = Ids.create 64 and chosen = Ids.create 16 and closed = ref [] in
  let rec iter_variables visit term =
    match EConstr.kind sigma term with
    | Var id -> visit id
    | Evar _ -> ()
    | _ -> EConstr.iter sigma (iter_variables visit) term
  in
  let last = ref (EConstr.mkProp, false) in
  let is_proposition ty =
    if not (EConstr.eq_constr sigma ty (fst !last)) then last := (ty, Compat.is_proposition env sigma ty);
    snd !last
  in
  let file declaration =
    let is_closed = ref true in
    let add id =
      is_closed := false;
      Ids.add about id declaration
    in
    iter_variables add (Context.Named.Declaration.get_type declaration);
    if !is_closed then closed := declaration :: !closed
  in
  let pending = Stack.create () in
  let choose declaration =
    let id = Context.Named.Declaration.get_id declaration and ty = Context.Named.Declaration.get_type declaration in
    if (not (Ids.mem chosen id)) && is_proposition ty && Section_use.allows section sigma (EConstr.mkVar id) then (
      Ids.add chosen id ();
      iter_variables (fun id -> Stack.push id pending) ty)
  in
  let context = EConstr.named_context env in
  List.iter file context;
  List.iter choose (if all then context else !closed);
  List.iter (fun id -> Stack.push id pending) (Encode.variables table);
  while not (Stack.is_empty pending) do
    let id = Stack.pop pending in
    if not (Ids.mem seen id) then (
      Ids.add seen id ();
      List.iter choose (Ids.find_all about id))
  done;
  List.rev (List.filter (fun declaration -> Ids.mem chosen (Context.Named.Declaration.get_id declaration)) context)

let about_heap_of { Scene.env; sigma; section; _ } goal =
  let rec unfolded term =
    match EConstr.kind sigma term with
    | Var id -> Option.cata (fun body -> unfolded (EConstr.of_constr body)) term (Environ.named_body id env)
    | _ -> term
  in
  let heap statement =
    match EConstr.kind sigma (unfolded statement) with
    | App (_, arguments) -> Some (EConstr.kind sigma (unfolded (CArray.last arguments)))
    | _ -> None
  in
  let ours = heap goal in
  let is_about declaration =
    match (ours, heap (Context.Named.Declaration.get_type declaration)) with
    | None, _ | _, None -> false
    | Some (Evar _), _ | _, Some (Evar _) -> true
    | Some (Var a), Some (Var b) -> Id.equal a b
    | Some (Var _), _ | _, Some (Var _) -> false
    | _ -> true
  in
  let is_usable declaration =
    Compat.is_proposition env sigma (Context.Named.Declaration.get_type declaration)
    && Section_use.allows section sigma (EConstr.mkVar (Context.Named.Declaration.get_id declaration))
  in
  List.rev (List.filter (fun one -> is_about one && is_usable one) (EConstr.named_context env))

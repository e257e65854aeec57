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

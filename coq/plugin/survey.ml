open Names
module Named = Context.Named.Declaration
module Ids = Hashtbl.Make (Id)

type t = { notable : EConstr.named_declaration Ids.t; weight : int }

let size_of_a_fact = 8

let create env sigma =
  let notable = Ids.create 16 and section = EConstr.named_context (Global.env ()) in
  let size declaration =
    let kind = EConstr.kind sigma (Named.get_type declaration) in
    (match (declaration, kind) with
    | LocalDef _, _ | _, Prod _ -> Ids.replace notable (Named.get_id declaration) declaration
    | _ -> ());
    match kind with App _ | Prod _ -> size_of_a_fact | _ -> 1
  in
  (* A term may mention a section's variable that the goal has cleared. *)
  let is_cleared declaration =
    not (Termops.mem_named_context_val (Named.get_id declaration) (Environ.named_context_val env))
  in
  List.iter (fun declaration -> if is_cleared declaration then ignore (size declaration)) section;
  (* The newest binder comes first, and each size is added once for itself and once for each older binder. *)
  let rec pass sizes weight = function
    | [] -> weight - (sizes * List.length section)
    | declaration :: older ->
        let sizes = sizes + size declaration in
        pass sizes (weight + sizes) older
  in
  { notable; weight = max 0 (pass 0 0 (EConstr.named_context env)) }

let notable survey id = Ids.find_opt survey.notable id
let weight survey = survey.weight

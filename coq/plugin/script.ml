open Names
module Named = Context.Named.Declaration

(* Text cannot name an evar. So each becomes a parameter of the term, and [refine] gets [_] for it. The term
   then has no hole inside, which also keeps Coq's unifier away from the certificate. *)
type parameter = { key : Evar.t; id : Id.t; ty : EConstr.types; locals : Id.t list }

(* At the usual width, a deep term is mostly indentation. *)
let unbroken document =
  let buffer = Buffer.create 4096 in
  let formatter = Format.formatter_of_buffer buffer in
  Format.pp_set_margin formatter 100_000_000;
  Format.pp_set_max_indent formatter 99_000_000;
  Format.fprintf formatter "@[%a@]@?" Pp.pp_with document;
  Buffer.contents buffer

let of_proof env sigma ~goal { Conclude.term; goals; _ } =
  let ambient = Environ.ids_of_named_context_val (Environ.named_context_val env) in
  let parameters = ref [] in
  let is_local declaration = not (Id.Set.mem (Named.get_id declaration) ambient) in
  let rec abstract term =
    match EConstr.kind sigma term with
    | Constr.Evar ((key, _) as instance) ->
        let context, ty, arguments = Compat.evar_view sigma instance in
        let locals, arguments =
          List.split (List.filter (fun (declaration, _) -> is_local declaration) (List.combine context arguments))
        in
        EConstr.applist (EConstr.mkVar (parameter key locals ty), List.rev_map abstract arguments)
    | _ -> EConstr.map sigma abstract term
  and parameter key locals ty =
    match List.find_opt (fun parameter -> Evar.equal parameter.key key) !parameters with
    | Some parameter -> parameter.id
    | None ->
        let ty = abstract (Compat.quantify_named sigma ty locals) in
        let id = Namegen.next_ident_away (Id.of_string (Printf.sprintf "hole%d_" (List.length !parameters))) ambient in
        parameters := { key; id; ty; locals = List.rev_map Named.get_id locals } :: !parameters;
        id
  in
  let rec visit key term =
    match EConstr.kind sigma term with
    | Constr.Evar (other, _) when Evar.equal key other -> ignore (abstract term)
    | _ -> EConstr.iter sigma (visit key) term
  in
  List.iter (fun key -> visit key term) goals;
  let goal' = abstract goal in
  let term = abstract term in
  let print env term = unbroken (Compat.print_explicitly env sigma term) in
  let push (env, binders) { id; ty; _ } =
    let annotation = Context.Rel.Declaration.get_annot (Compat.assumption Anonymous ~irrelevant:false ty) in
    let binder = Printf.sprintf "%s (%s : %s)" binders (Id.to_string id) (print env ty) in
    (EConstr.push_named (Named.LocalAssum ({ annotation with binder_name = id }, ty)) env, binder)
  in
  let argument { locals; _ } =
    if CList.is_empty locals then " _"
    else Printf.sprintf " (fun %s => _)" (String.concat " " (List.map Id.to_string locals))
  in
  match List.rev !parameters with
  | [] -> Printf.sprintf "(exact ((%s) : %s))" (print env term) (print env goal')
  | parameters ->
      let inner, binders = List.fold_left push (env, "") parameters in
      Printf.sprintf "(refine ((fun%s => ((%s) : %s))%s))" binders (print inner term) (print inner goal')
        (String.concat "" (List.map argument parameters))

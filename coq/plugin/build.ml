open Names
open Wire

type scene = { env : Environ.env; mutable sigma : Evd.evar_map; table : Encode.t; lemma_table : int -> Encode.t }

type node = {
  form : Wire.t;
  is_open : bool;  (** Whether building it needs the binders above it. *)
  mutable built : EConstr.t option;
}

type t = { scene : scene; nodes : node Vector.t; mutable evars : Evar.t list; mutable goals : (int * Evar.t) list }

let number = function Number id -> id | _ -> nonsense "a term's number"

let read scene = function
  | List listed ->
      let nodes = Vector.create () in
      let is_open_part part =
        if number part < Vector.length nodes then (Vector.get nodes (number part)).is_open
        else nonsense "a forward reference"
      in
      let any = List.fold_left (fun found part -> is_open_part part || found) false in
      let is_open = function
        | Number _ | List (Text ("k" | "g" | "r") :: _) -> false
        | List (Text "a" :: parts | Text ("l" | "p" | "t" | "u") :: _ :: parts) -> any parts
        | List [ Text ("goal" | "evar"); _; _; ty ] -> any [ ty ]
        | List (Text ("type" | "check" | "typed") :: Text place :: parts) ->
            ignore (any parts);
            place = "open"
        | _ -> nonsense "an unknown kind of term"
      in
      List.iter (fun form -> Vector.push nodes { form; is_open = is_open form; built = None }) listed;
      { scene; nodes; evars = []; goals = [] }
  | _ -> nonsense "a table of terms"

let evars answer = answer.evars

let assumption text ty =
  let irrelevant = CString.is_prefix "!" text in
  let text = if irrelevant then String.sub text 1 (String.length text - 1) else text in
  Compat.assumption (if text <> "_" && Id.is_valid text then Name (Id.of_string text) else Anonymous) ~irrelevant ty

let enter env sigma count term =
  let rec go env taken values count term =
    match EConstr.kind sigma term with
    | (Constr.Prod (binder, ty, body) | Constr.Lambda (binder, ty, body)) when count > 0 ->
        let wanted = match binder.Context.binder_name with Name id -> id | Anonymous -> Id.of_string "H" in
        let id = Namegen.next_ident_away wanted taken in
        let declaration =
          Context.Named.Declaration.LocalAssum ({ binder with binder_name = id }, EConstr.Vars.substl values ty)
        in
        go (EConstr.push_named declaration env) (Id.Set.add id taken) (EConstr.mkVar id :: values) (count - 1) body
    | _ -> if count > 0 then nonsense "too few binders" else (env, EConstr.Vars.substl values term)
  in
  if count = 0 then (env, term)
  else go env (Environ.ids_of_named_context_val (Environ.named_context_val env)) [] count term

let require_type scene env value ~actual ~expected =
  if not (EConstr.eq_constr scene.sigma actual expected) then
    try scene.sigma <- Evarconv.unify_leq_delay env scene.sigma actual expected
    with Evarconv.UnableToUnify _ ->
      let print = Printer.pr_econstr_env env scene.sigma in
      CErrors.user_err
        Pp.(
          str "Matching chose" ++ spc () ++ print value ++ spc () ++ str "of type" ++ spc () ++ print actual ++ spc ()
          ++ str "where the type must be" ++ spc () ++ print expected ++ str ".")

(* [fun locals => ?new], and the evar. *)
let hole scene ?name locals ty =
  let env, ty = enter scene.env scene.sigma locals ty in
  let naming = Option.map (fun name -> Namegen.IntroFresh name) name in
  let sigma, evar = Evarutil.new_evar ?naming ~typeclass_candidate:false env scene.sigma ty in
  scene.sigma <- sigma;
  (fst (EConstr.destEvar sigma evar), Compat.bind_named sigma evar (CList.firstn locals (EConstr.named_context env)))

let rec apply sigma head arguments =
  let rec peel values body arguments =
    match (EConstr.kind sigma body, arguments) with
    | Constr.Lambda (_, _, body), argument :: rest -> peel (argument :: values) body rest
    | _ -> apply sigma (EConstr.Vars.substl values body) arguments
  in
  if (not (CList.is_empty arguments)) && EConstr.isLambda sigma head then peel [] head arguments
  else EConstr.applist (head, arguments)

let known scene = function
  | Number id -> Some (Encode.entry scene.table id)
  | List [ Text "k"; Number lemma; Number id ] -> Some (Encode.entry (scene.lemma_table lemma) id)
  | _ -> None

let registered name =
  match Symbols.registered name with Some term -> term | None -> nonsense ("the unknown constant " ^ name)

let rec build answer env id =
  match Vector.get answer.nodes id with
  | { built = Some term; _ } -> term
  | { is_open = true; form; _ } -> make answer env form
  | node ->
      let term = make answer (Lazy.from_val answer.scene.env) node.form in
      node.built <- Some term;
      term

and make answer env node =
  let scene = answer.scene in
  let part id = build answer env (number id) in
  let under declaration id = build answer (lazy (EConstr.push_rel declaration (Lazy.force env))) (number id) in
  let type_of term = Retyping.get_type_of (Lazy.force env) scene.sigma term in
  match node with
  | List (Text "a" :: Number head :: arguments) -> (
      match known scene (Vector.get answer.nodes head).form with
      | Some (Encode.Syntax template) -> syntax scene.sigma template (List.map part arguments)
      | _ ->
          let head = build answer env head in
          let arguments = List.map part arguments in
          apply scene.sigma head arguments)
  | List [ Text "g"; Text name ] -> registered name
  | List [ Text "r"; Number index ] -> EConstr.mkRel (index + 1)
  | List [ Text (("l" | "p") as binder); Text name; ty; body ] ->
      let declaration = assumption name (part ty) in
      (if binder = "l" then EConstr.mkLambda_or_LetIn else EConstr.mkProd_or_LetIn) declaration (under declaration body)
  | List [ Text "t"; Text name; value; ty; body ] ->
      let value, ty =
        match (Vector.get answer.nodes (number ty)).form with
        (* A fresh universe above a type's own would be too large for the places where the type stood. *)
        | List [ Text "type"; _; typed ] when number typed = number value ->
            let value = part value in
            (value, type_of value)
        | _ -> (part value, part ty)
      in
      let declaration = Context.Rel.Declaration.(LocalDef (get_annot (assumption name ty), value, ty)) in
      EConstr.mkLambda_or_LetIn declaration (under declaration body)
  | List [ Text "u"; Number binders; body ] ->
      let unknown = List.init binders (fun _ -> assumption "_" EConstr.mkProp) in
      build answer (lazy (EConstr.push_rel_context unknown (Lazy.force env))) (number body)
  | List [ Text "type"; _; term ] ->
      let ty = type_of (part term) in
      let sigma, ty = Evarsolve.refresh_universes ~onlyalg:true (Some false) (Lazy.force env) scene.sigma ty in
      scene.sigma <- sigma;
      ty
  | List [ Text "check"; _; value; ty ] ->
      let value = part value and expected = part ty in
      require_type scene (Lazy.force env) value ~actual:(type_of value) ~expected;
      value
  | List [ Text "typed"; _; term ] ->
      let term = part term in
      scene.sigma <- fst (Typing.type_of (Lazy.force env) scene.sigma term);
      term
  | List [ Text "goal"; Number rank; Number locals; ty ] ->
      let key, term = hole scene locals (part ty) in
      answer.goals <- (rank, key) :: answer.goals;
      term
  | List [ Text "evar"; Text name; Number locals; ty ] ->
      let key, term =
        hole scene ~name:(Id.of_string (if name <> "_" && Id.is_valid name then name else "x")) locals (part ty)
      in
      answer.evars <- key :: answer.evars;
      term
  | _ -> ( match known scene node with Some (Encode.Term term) -> term | _ -> nonsense "a malformed term")

(* Equal parts of the template have equal replacements, so they can be looked up in any order. *)
and syntax sigma template arguments =
  let parts = Encode.parts sigma template in
  if List.compare_lengths arguments parts < 0 then nonsense "too few parts";
  let own, extra = CList.chop (List.length parts) arguments in
  let replacements = List.combine parts own in
  let replace binders part =
    match List.find_opt (fun ((depth, old), _) -> depth = binders && old == part) replacements with
    | Some (_, replacement) -> replacement
    | None -> part
  in
  EConstr.applist (EConstr.map_with_binders sigma succ replace 0 template, extra)

let term answer id =
  if id >= Vector.length answer.nodes then nonsense "an unknown term";
  build answer (Lazy.from_val answer.scene.env) id

let goals answer =
  let ranked = ref [] in
  for id = 0 to Vector.length answer.nodes - 1 do
    match (Vector.get answer.nodes id).form with
    | List (Text "goal" :: Number rank :: _) -> ranked := (rank, id) :: !ranked
    | _ -> ()
  done;
  List.iter (fun (_, id) -> ignore (term answer id)) (List.sort compare !ranked);
  List.map snd (List.stable_sort (fun (a, _) (b, _) -> compare a b) (List.rev answer.goals))

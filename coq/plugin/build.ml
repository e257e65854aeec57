open Names
open Wire
open Judgment

type node = {
  form : Wire.t;
  loose : int;  (** How many of the binders above it it needs. *)
  mutable built : (Environ.env * Judgment.t) option;  (** Where it was last built. *)
}

type t = {
  scene : Scene.t;
  env : Environ.env;
  nodes : node Vector.t;
  mutable evars : Evar.t list;
  mutable goals : (int * Evar.t) list;
}

let number = function Number id -> id | _ -> nonsense "a term's number"

let origin (scene : Scene.t) = function
  | Number id -> Some (scene.table, id)
  | List [ Text "k"; Number lemma; Number id ] -> Some (scene.lemma_table lemma, id)
  | _ -> None

let known scene form = Option.map (fun (table, id) -> Encode.entry table id) (origin scene form)

let read (scene : Scene.t) = function
  | List listed ->
      let nodes = Vector.create () in
      let of_part part =
        if number part < Vector.length nodes then (Vector.get nodes (number part)).loose
        else nonsense "a forward reference"
      in
      let over ?(binders = 0) parts =
        List.fold_left (fun most part -> Stdlib.Int.max most (of_part part - binders)) 0 parts
      in
      let loose form =
        match (form, origin scene form) with
        | _, Some (table, id) -> Encode.loose table id
        | List [ Text "g"; _ ], _ -> 0
        | List [ Text "r"; Number index ], _ -> index + 1
        | ( List
              ( Text "a" :: parts
              | Text ("type" | "trusted" | "computed") :: _ :: parts
              | Text ("goal" | "evar") :: _ :: _ :: parts ),
            _ ) ->
            over parts
        | List [ Text ("l" | "p"); _; ty; body ], _ -> Stdlib.Int.max (over [ ty ]) (over ~binders:1 [ body ])
        | List [ Text "t"; _; value; ty; body ], _ -> Stdlib.Int.max (over [ value; ty ]) (over ~binders:1 [ body ])
        | List [ Text "u"; Number binders; body ], _ -> over ~binders [ body ]
        | _ -> nonsense "an unknown kind of term"
      in
      List.iter (fun form -> Vector.push nodes { form; loose = loose form; built = None }) listed;
      { scene; env = Section_use.with_cleared scene.section scene.env; nodes; evars = []; goals = [] }
  | _ -> nonsense "a table of terms"

let evars answer = answer.evars

(* A name from Coq starts with [!] if it is irrelevant. In a checked term the type decides. *)
let assumption ~checks answer env text ty =
  let is_marked = CString.is_prefix "!" text in
  let text = if is_marked then String.sub text 1 (String.length text - 1) else text in
  let irrelevant = if checks then Compat.is_irrelevant_type env answer.scene.sigma ty else is_marked in
  Compat.assumption (if text <> "_" && Id.is_valid text then Name (Id.of_string text) else Anonymous) ~irrelevant ty

(* [fun locals => ?new], and the evar. *)
let hole (scene : Scene.t) ?name locals ty =
  let env, inner = Scene.enter scene.env scene.sigma locals ty in
  let naming = Option.map (fun name -> Namegen.IntroFresh name) name in
  let sigma, evar = Evarutil.new_evar ?naming ~typeclass_candidate:false env scene.sigma inner in
  scene.sigma <- sigma;
  let term = Compat.bind_named sigma evar (CList.firstn locals (EConstr.named_context env)) in
  (fst (EConstr.destEvar sigma evar), { term; ty = Lazy.from_val ty })

let rec beta sigma head arguments =
  let rec peel values body arguments =
    match (EConstr.kind sigma body, arguments) with
    | Constr.Lambda (_, _, body), argument :: rest -> peel (argument :: values) body rest
    | _ -> beta sigma (EConstr.Vars.substl values body) arguments
  in
  if (not (CList.is_empty arguments)) && EConstr.isLambda sigma head then peel [] head arguments
  else EConstr.applist (head, arguments)

let registered name =
  match Symbols.registered name with Some term -> term | None -> nonsense ("the unknown constant " ^ name)

(* Equal parts of the template have equal replacements, so they can be looked up in any order. *)
let refill sigma template parts replacements =
  let replacements = List.combine parts replacements in
  let replace binders part =
    match List.find_opt (fun ((depth, old), _) -> depth = binders && old == part) replacements with
    | Some (_, replacement) -> replacement
    | None -> part
  in
  EConstr.map_with_binders sigma succ replace 0 template

let too_few_parts () = raise (Ill_typed (lazy (Pp.str "It has a match or a projection without its parts.")))

let rec build ~checks answer env id =
  let node = Vector.get answer.nodes id in
  let env = if node.loose = 0 then answer.env else env in
  match node.built with
  | Some (place, judgment) when place == env -> judgment
  | _ ->
      if node.loose > Environ.nb_rel env then nonsense "an unbound variable";
      let judgment = make ~checks answer env node in
      node.built <- Some (env, judgment);
      judgment

and a_type ~checks answer env id =
  let judgment = build ~checks answer env (number id) in
  if checks then require_type answer.scene env judgment;
  judgment.term

and definition ~checks answer env name value ty =
  let judgment = build ~checks answer env (number value) in
  let ty =
    match (Vector.get answer.nodes (number ty)).form with
    (* A fresh universe above a type's own would be too large for the places where the type stood. *)
    | List [ Text "type"; _; typed ] when number typed = number value -> Lazy.force judgment.ty
    | _ ->
        let ty = a_type ~checks answer env ty in
        if checks then require answer.scene env judgment ty;
        ty
  in
  Context.Rel.Declaration.(LocalDef (get_annot (assumption ~checks:true answer env name ty), judgment.term, ty))

and make ~checks answer env { form; loose; _ } =
  let scene = answer.scene in
  let part id = build ~checks answer env (number id) in
  let under declaration = EConstr.push_rel declaration env in
  let enclose declaration body =
    let { term; ty } = build ~checks answer (under declaration) (number body) in
    {
      term = EConstr.mkLambda_or_LetIn declaration term;
      ty = lazy (EConstr.mkProd_or_LetIn declaration (Lazy.force ty));
    }
  in
  match form with
  | List (Text "a" :: Number head :: arguments) ->
      let head, arguments =
        match known scene (Vector.get answer.nodes head).form with
        | Some (Encode.Syntax template) -> syntax ~checks answer env template arguments
        | _ -> (build ~checks answer env head, arguments)
      in
      let arguments = List.map part arguments in
      let ty = if checks then Some (apply scene env head arguments) else None in
      let term = beta scene.sigma head.term (List.map (fun { term; _ } -> term) arguments) in
      Option.cata (fun ty -> { term; ty = Lazy.from_val ty }) (trusted scene env term) ty
  | List [ Text "g"; Text name ] -> trusted scene env (registered name)
  | List [ Text "r"; Number index ] -> trusted scene env (EConstr.mkRel (index + 1))
  | List [ Text "l"; Text name; ty; body ] ->
      enclose (assumption ~checks answer env name (a_type ~checks answer env ty)) body
  | List [ Text "t"; Text name; value; ty; body ] -> enclose (definition ~checks answer env name value ty) body
  | List [ Text "p"; Text name; ty; body ] ->
      let declaration = assumption ~checks answer env name (a_type ~checks answer env ty) in
      trusted scene env (EConstr.mkProd_or_LetIn declaration (a_type ~checks answer (under declaration) body))
  | List [ Text "u"; Number binders; body ] ->
      let unknown = List.init binders (fun _ -> Compat.assumption Anonymous ~irrelevant:false EConstr.mkProp) in
      build ~checks:false answer (EConstr.push_rel_context unknown env) (number body)
  | List [ Text "type"; _; term ] ->
      let ty = Lazy.force (part term).ty in
      let sigma, ty = Evarsolve.refresh_universes ~onlyalg:true (Some false) env scene.sigma ty in
      scene.sigma <- sigma;
      trusted scene env ty
  | List [ Text "computed"; _; proof ] -> computed (part proof).term
  | List [ Text "goal"; Number rank; Number locals; ty ] ->
      let key, judgment = hole scene locals (a_type ~checks answer env ty) in
      answer.goals <- (rank, key) :: answer.goals;
      judgment
  | List [ Text "evar"; Text name; Number locals; ty ] ->
      (* One whose name starts with [?] is never made a goal. *)
      let is_shelved = CString.is_prefix "?" name in
      let name = if is_shelved then String.sub name 1 (String.length name - 1) else name in
      let name = Id.of_string (if name <> "_" && Id.is_valid name then name else "x") in
      let key, judgment = hole scene ~name locals (a_type ~checks answer env ty) in
      if not is_shelved then answer.evars <- key :: answer.evars;
      judgment
  | _ -> (
      match known scene form with
      (* Its loose variables may have other types here than where it came from. *)
      | Some (Encode.Term term) ->
          if checks && loose > 0 then Judgment.checked scene env term else trusted scene env term
      | Some (Encode.Proof (term, ty)) -> { term; ty = Lazy.from_val ty }
      | Some (Encode.Syntax _) -> too_few_parts ()
      | None -> nonsense "a malformed term")

(* A match, a projection or the like, and the arguments that are not its parts. *)
and syntax ~checks answer env template arguments =
  let scene = answer.scene in
  let parts = Encode.parts scene.sigma template in
  if List.compare_lengths arguments parts < 0 then too_few_parts ();
  let own, extra = CList.chop (List.length parts) arguments in
  let projection = Compat.as_projection scene.sigma template in
  (* The parts of a match lie under binders that only the whole tells the types of. *)
  let own = List.map (fun id -> build ~checks:(checks && Option.has_some projection) answer env (number id)) own in
  let term = refill scene.sigma template parts (List.map (fun { term; _ } -> term) own) in
  match (projection, own) with
  | _ when not checks -> (trusted scene env term, extra)
  | Some (field, _), [ record ] -> ({ term; ty = Lazy.from_val (project scene env field record) }, extra)
  | _ -> (Judgment.checked scene env term, extra)

let root answer id = if id < Vector.length answer.nodes then id else nonsense "an unknown term"
let checked answer id = build ~checks:true answer answer.env (root answer id)
let unchecked answer id = (build ~checks:false answer answer.env (root answer id)).term

(* The statement is compared under the proof's [let]s, so that they need not be substituted into its type. *)
let proof answer id statement =
  let rec under ~checks env id =
    match (Vector.get answer.nodes id).form with
    | List [ Text "trusted"; _; Number premise; Number proof ] ->
        ignore (checked answer premise);
        under ~checks:false env proof
    | List [ Text "t"; Text name; value; ty; body ] ->
        let declaration = definition ~checks answer env name value ty in
        EConstr.mkLambda_or_LetIn declaration (under ~checks (EConstr.push_rel declaration env) (number body))
    | _ ->
        let judgment = build ~checks answer env id in
        if checks then require answer.scene env judgment statement;
        judgment.term
  in
  under ~checks:true answer.env (root answer id)

let goals answer =
  let ranked = ref [] in
  for id = 0 to Vector.length answer.nodes - 1 do
    match (Vector.get answer.nodes id).form with
    | List (Text "goal" :: Number rank :: _) -> ranked := (rank, id) :: !ranked
    | _ -> ()
  done;
  List.iter (fun (_, id) -> ignore (checked answer id)) (List.sort compare !ranked);
  List.map snd (List.stable_sort (fun (a, _) (b, _) -> compare a b) (List.rev answer.goals))

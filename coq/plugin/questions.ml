open Names
open Constr
open Wire
open Build

let most_comparisons = 5000
let most_recursive_calls = 16

(* The weak head normal form, or as far towards it as the recursive [calls] that are left allow. *)
let rec head_form calls env sigma term =
  let term = Compat.unfold_without_recursion env sigma term in
  match recurse calls env sigma term with Some term -> head_form calls env sigma term | None -> term

(* Enters the fixpoint that a term is stuck on. *)
and recurse calls env sigma term =
  let head, arguments =
    match EConstr.kind sigma term with App (head, arguments) -> (head, arguments) | _ -> (term, [||])
  in
  let inside scrutinee rebuild =
    Option.map (fun next -> EConstr.mkApp (rebuild next, arguments)) (recurse calls env sigma scrutinee)
  in
  match (EConstr.kind sigma head, Compat.as_projection sigma head) with
  | Fix (((positions, index), _) as fixpoint), _ when positions.(index) < Array.length arguments && !calls > 0 ->
      decr calls;
      let value = head_form calls env sigma arguments.(positions.(index)) in
      let arguments = Array.mapi (fun position old -> if position = positions.(index) then value else old) arguments in
      let root = match EConstr.kind sigma value with App (root, _) -> root | _ -> value in
      if EConstr.isConstruct sigma root then Some (EConstr.mkApp (Reductionops.contract_fix sigma fixpoint, arguments))
      else None
  | Case (info, instance, parameters, motive, invert, scrutinee, branches), _ ->
      inside scrutinee (fun next -> EConstr.mkCase (info, instance, parameters, motive, invert, next, branches))
  | _, Some (_, record) -> inside record (fun next -> EConstr.map sigma (fun _ -> next) head)
  | _ -> None

(* The kernel's conversion would run a fixpoint on the user's data for as long as it takes, so it is asked
   only once this bounded comparison has succeeded. *)
let convertible scene left right =
  let sigma = scene.sigma and fuel = ref most_comparisons and calls = ref most_recursive_calls in
  let rec same env a b =
    decr fuel;
    !fuel > 0
    && (EConstr.eq_constr_nounivs sigma a b || same_parts env a b
       ||
       let a' = head_form calls env sigma a and b' = head_form calls env sigma b in
       (not (EConstr.eq_constr sigma a a' && EConstr.eq_constr sigma b b'))
       && (EConstr.eq_constr_nounivs sigma a' b' || same_parts env a' b'))
  and same_parts env a b =
    match (EConstr.kind sigma a, EConstr.kind sigma b, Compat.as_projection sigma a, Compat.as_projection sigma b) with
    | App (f, xs), App (g, ys), _, _ ->
        (EConstr.eq_constr_nounivs sigma f g || same_parts env f g) && CArray.equal (same env) xs ys
    | Lambda (name, s, x), Lambda (_, t, y), _, _ | Prod (name, s, x), Prod (_, t, y), _, _ ->
        same env s t && same (EConstr.push_rel (LocalAssum (name, s)) env) x y
    | _, _, Some (p, x), Some (q, y) -> Projection.arg p = Projection.arg q && same env x y
    | _ -> false
  in
  let converted =
    if same scene.env left right then Reductionops.infer_conv ~pb:Compat.conversion scene.env sigma left right else None
  in
  Option.iter (fun sigma -> scene.sigma <- sigma) converted;
  Option.has_some converted

let glue name =
  let open Ltac_plugin in
  Tacinterp.eval_tactic
    (Tacenv.interp_ltac (Tacenv.locate_tactic (Libnames.qualid_of_string ("Specular.Tactics.Glue." ^ name))))

let prove scene tactic locals statement =
  try
    let sigma = fst (Typing.type_of scene.env scene.sigma statement) in
    let env, goal = enter scene.env sigma locals statement in
    let proof, sigma = Compat.run_tactic env sigma goal (Tacticals.tclCOMPLETE tactic) in
    (* A tactic may have shelved part of its work, or chosen a value behind the engine's back. *)
    let old = Evd.undefined_map scene.sigma in
    let is_whole = Evar.Set.for_all (fun key -> Evar.Map.mem key old) (Evd.evars_of_term sigma proof) in
    if is_whole && Evar.Map.for_all (fun key _ -> Evd.is_undefined sigma key) old then (
      scene.sigma <- sigma;
      Some (Compat.bind_named sigma proof (CList.firstn locals (EConstr.named_context env))))
    else None
  with error when CErrors.noncritical error -> None

(* One step at the head, under any lambdas. *)
let rec body env sigma term =
  let head, arguments =
    match EConstr.kind sigma term with App (head, arguments) -> (head, arguments) | _ -> (term, [||])
  in
  let applied head = Reductionops.whd_beta env sigma (EConstr.mkApp (head, arguments)) in
  let constructed scrutinee contract =
    let value = head_form (ref most_recursive_calls) env sigma scrutinee in
    let root, fields =
      match EConstr.kind sigma value with App (root, fields) -> (root, fields) | _ -> (value, [||])
    in
    match EConstr.kind sigma root with
    | Construct ((_, number), _) -> Some (applied (contract number fields))
    | _ -> None
  in
  match (EConstr.kind sigma head, Compat.as_projection sigma head) with
  | Lambda (name, ty, rest), _ when CArray.is_empty arguments ->
      let inner = body (EConstr.push_rel (LocalAssum (name, ty)) env) sigma rest in
      Option.map (fun rest -> EConstr.mkLambda (name, ty, rest)) inner
  | Const (name, instance), _ when Compat.is_class_transparent name ->
      let value = Environ.constant_opt_value_in env (name, EConstr.EInstance.kind sigma instance) in
      Option.map (fun value -> applied (EConstr.of_constr value)) value
  | Case (info, instance, parameters, motive, invert, scrutinee, branches), _ ->
      constructed scrutinee (fun number fields ->
          let case = (info, instance, parameters, motive, invert, scrutinee, branches) in
          let _, _, _, _, branches = EConstr.expand_case env sigma case in
          EConstr.mkApp (branches.(number - 1), Array.sub fields info.ci_npar (Array.length fields - info.ci_npar)))
  | _, Some (field, record) ->
      constructed record (fun _ fields -> fields.(Projection.npars field + Projection.arg field))
  | _ -> None

let answer scene ~tactic nodes question =
  let term = term (read scene nodes) and add term = Encode.term scene.table scene.sigma term in
  let opaque name = Option.map (Encode.opaque scene.table ~name) in
  match question with
  | List [ Text "convertible"; Number left; Number right ] ->
      if convertible scene (term left) (term right) then Some (add EConstr.mkProp) else None
  | List [ Text "type"; Number id ] -> Some (add (Retyping.get_type_of scene.env scene.sigma (term id)))
  | List [ Text "body"; Number id ] ->
      let term = term id in
      Option.map add (body scene.env scene.sigma term)
  | List [ Text how; Number locals; Number statement ] -> (
      let by tactic = prove scene tactic locals (term statement) in
      match how with
      | "tactic" -> opaque "_" (Option.bind tactic by)
      | "instance" -> Option.map add (by (glue "find_instance"))
      | "inhabitant" -> Option.map add (by (glue "find_inhabitant"))
      | "compute" -> opaque "ltac:(reflexivity)" (by (glue "run_procedure"))
      | "constructors" -> opaque "ltac:(congruence)" (by (glue "constructor_lemma"))
      | _ -> nonsense "an unknown method")
  | _ -> nonsense "an unknown question"

module Ids = Hashtbl.Make (Id)

(* The proofs in the context: all, or those that share a variable with the goal or with another such proof, or have none. *)
let hypotheses { env; sigma; table; _ } ~all =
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
    if (not (Ids.mem chosen id)) && is_proposition ty then (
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

let write_facts scene ~all =
  let buffer = Rope.create () in
  let add declaration =
    let id = Context.Named.Declaration.get_id declaration in
    let terms = [ EConstr.mkVar id; Context.Named.Declaration.get_type declaration ] in
    add_form buffer "fact" ~name:(Id.to_string id) (List.map (Encode.term scene.table scene.sigma) terms)
  in
  List.iter add (hypotheses scene ~all);
  buffer

type t = { scene : scene; tactic : unit Proofview.tactic option; connected : Rope.t Lazy.t }

let create scene tactic = { scene; tactic; connected = lazy (write_facts scene ~all:false) }
let foresee questions = ignore (Lazy.force questions.connected)

let reply { scene; tactic; connected } message =
  let buffer = Rope.create () in
  let finish () =
    Encode.flush scene.table buffer;
    Rope.add_char buffer ')';
    Some buffer
  in
  match message with
  | List [ Text "ask"; nodes; question ] -> (
      match answer scene ~tactic nodes question with
      | None -> Some (Rope.of_string "(no)")
      | Some id ->
          Rope.add_string buffer (Printf.sprintf "(yes %d " id);
          finish ())
  | List [ Text "facts"; Text reach ] ->
      Rope.add_string buffer "(facts (";
      Rope.move ~from:(if reach = "all" then write_facts scene ~all:true else Lazy.force connected) buffer;
      Rope.add_char buffer ')';
      finish ()
  | _ -> None

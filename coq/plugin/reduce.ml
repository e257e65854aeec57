open Names
open Constr
open Scene

let most_comparisons = 5000
let most_recursive_calls = 16

let spine sigma term =
  match EConstr.kind sigma term with App (head, arguments) -> (head, arguments) | _ -> (term, [||])

let is_constructed sigma term = EConstr.isConstruct sigma (fst (spine sigma term))

(* The weak head normal form, or as far towards it as the recursive [calls] that are left allow. *)
let rec head_form calls env sigma term =
  let term = Compat.unfold_without_recursion env sigma term in
  match recurse calls env sigma term with Some term -> head_form calls env sigma term | None -> term

(* Enters the fixpoint that a term is stuck on. *)
and recurse calls env sigma term =
  let head, arguments = spine sigma term in
  let inside scrutinee rebuild =
    Option.map (fun next -> EConstr.mkApp (rebuild next, arguments)) (recurse calls env sigma scrutinee)
  in
  match (EConstr.kind sigma head, Compat.as_projection sigma head) with
  | Fix (((positions, index), _) as fixpoint), _ when positions.(index) < Array.length arguments && !calls > 0 ->
      decr calls;
      let value = head_form calls env sigma arguments.(positions.(index)) in
      let arguments = Array.mapi (fun position old -> if position = positions.(index) then value else old) arguments in
      if is_constructed sigma value then Some (EConstr.mkApp (Reductionops.contract_fix sigma fixpoint, arguments))
      else None
  | Case (info, instance, parameters, motive, invert, scrutinee, branches), _ ->
      inside scrutinee (fun next -> EConstr.mkCase (info, instance, parameters, motive, invert, next, branches))
  | _, Some (_, record) -> inside record (fun next -> EConstr.map sigma (fun _ -> next) head)
  | _ -> None

(* The kernel's conversion would run a fixpoint on the user's data for as long as it takes, so it is asked
   only once this bounded comparison has succeeded. *)
let convertible scene left right =
  let env = Section_use.with_cleared scene.section scene.env in
  let sigma = scene.sigma and fuel = ref most_comparisons and calls = ref most_recursive_calls in
  let rec same env a b =
    decr fuel;
    !fuel > 0
    && (EConstr.eq_constr_nounivs sigma a b || same_parts env a b
       || (Compat.is_irrelevant_term env sigma a && Compat.is_irrelevant_term env sigma b)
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
    if same env left right then Reductionops.infer_conv ~pb:Compat.conversion env sigma left right else None
  in
  Option.iter (fun sigma -> scene.sigma <- sigma) converted;
  Option.has_some converted

let constructed env sigma term =
  let value = head_form (ref most_recursive_calls) env sigma term in
  if is_constructed sigma value then Some value else None

(* Selects a branch or a field. *)
let select env sigma term =
  let head, arguments = spine sigma term in
  let from scrutinee pick =
    Option.map
      (fun value ->
        let constructor, fields = spine sigma value in
        let (_, number), _ = EConstr.destConstruct sigma constructor in
        Reductionops.whd_beta env sigma (EConstr.mkApp (pick number fields, arguments)))
      (constructed env sigma scrutinee)
  in
  match (EConstr.kind sigma head, Compat.as_projection sigma head) with
  | Case (info, instance, parameters, motive, invert, scrutinee, branches), _ ->
      from scrutinee (fun number fields ->
          let case = (info, instance, parameters, motive, invert, scrutinee, branches) in
          let _, _, _, _, branches = EConstr.expand_case env sigma case in
          EConstr.mkApp (branches.(number - 1), Array.sub fields info.ci_npar (Array.length fields - info.ci_npar)))
  | _, Some (field, record) -> from record (fun _ fields -> fields.(Projection.npars field + Projection.arg field))
  | _ -> None

let body env sigma name instance =
  Option.map EConstr.of_constr (Environ.constant_opt_value_in env (name, EConstr.EInstance.kind sigma instance))

(* The constant that is defined as one of the functions of a mutual fixpoint, applied to the parameters. *)
let named_function env sigma (name, instance) parameters (fixpoint, index) =
  let (positions, own), ((names, _, _) as functions) = fixpoint in
  let unnamed = EConstr.mkFix ((positions, index), functions) in
  let call name = EConstr.mkApp (EConstr.mkConstU (name, instance), parameters) in
  match names.(index).Context.binder_name with
  | _ when index = own -> call name
  | Name id -> (
      let sibling = call (Compat.sibling name id) in
      try if Reductionops.is_conv env sigma sibling unnamed then sibling else unnamed
      with error when is_rejection error -> unnamed)
  | Anonymous -> unnamed

(* Recursive calls keep the definition's name, so that they match what the user wrote. *)
let unfold env sigma constant value arguments =
  let rec enter used values value =
    match EConstr.kind sigma value with
    | Lambda (_, _, value) when used < Array.length arguments -> enter (used + 1) (arguments.(used) :: values) value
    | _ -> (used, EConstr.Vars.substl values value)
  in
  let used, value = enter 0 [] value in
  let parameters, rest = CArray.chop used arguments in
  (* Iris's connectives are the fields of a record that the theories register. *)
  let is_connective term =
    match Compat.as_projection sigma (fst (spine sigma term)) with
    | Some (field, _) -> Symbols.is_registered (IndRef (Projection.inductive field))
    | None -> false
  in
  let rec selected term =
    let next = if is_connective term then None else select env sigma term in
    Option.cata (fun next -> selected (Reductionops.whd_betalet env sigma next)) term next
  in
  let applied head arguments = selected (Reductionops.whd_betalet env sigma (EConstr.mkApp (head, arguments))) in
  match EConstr.kind sigma value with
  | Fix (((positions, index), (_, _, bodies)) as fixpoint)
    when positions.(index) < Array.length rest && Option.has_some (constructed env sigma rest.(positions.(index))) ->
      let functions =
        List.init (Array.length bodies) (fun at -> named_function env sigma constant parameters (fixpoint, at))
      in
      applied (EConstr.Vars.substl (List.rev functions) bodies.(index)) rest
  | _ -> applied value rest

let step scene term =
  let sigma = scene.sigma in
  let rec under env term =
    let head, arguments = spine sigma term in
    match EConstr.kind sigma head with
    | Lambda (name, ty, rest) when CArray.is_empty arguments ->
        let inner = under (EConstr.push_rel (LocalAssum (name, ty)) env) rest in
        Option.map (fun rest -> EConstr.mkLambda (name, ty, rest)) inner
    | Const (name, instance) when scene.unfolds (ConstRef name) ->
        Option.map (fun value -> unfold env sigma (name, instance) value arguments) (body env sigma name instance)
    | Const (name, instance) when Compat.is_class_transparent name ->
        let applied value = Reductionops.whd_beta env sigma (EConstr.mkApp (value, arguments)) in
        Option.map applied (body env sigma name instance)
    | _ -> select env sigma term
  in
  under (Section_use.with_cleared scene.section scene.env) term

let rec reduct scene env term =
  let sigma = scene.sigma in
  let head, arguments = spine sigma term in
  let rec value term =
    let term = Reductionops.whd_betalet env sigma term in
    match EConstr.kind sigma term with
    | _ when is_constructed sigma term -> true
    | Var id -> Option.cata (fun body -> value (EConstr.of_constr body)) false (Environ.named_body id env)
    | _ -> false
  in
  let waits_for term =
    let head, arguments = spine sigma (Reductionops.whd_betalet env sigma term) in
    match (EConstr.kind sigma head, Compat.as_projection sigma head) with
    | Fix ((positions, index), _), _ when positions.(index) < Array.length arguments ->
        Some arguments.(positions.(index))
    | Case (_, _, _, _, _, scrutinee, _), _ | _, Some (_, scrutinee) -> Some scrutinee
    | _ -> None
  in
  let rec computes definition =
    match EConstr.kind sigma (fst (spine sigma definition)) with
    | Lambda (_, _, inner) | LetIn (_, _, _, inner) -> computes inner
    | Fix _ | Case _ -> true
    | _ -> false
  in
  match EConstr.kind sigma head with
  | Lambda (name, ty, rest) when CArray.is_empty arguments ->
      let inner = reduct scene (EConstr.push_rel (LocalAssum (name, ty)) env) rest in
      Option.map (fun rest -> EConstr.mkLambda (name, ty, rest)) inner
  | Const (name, instance) -> (
      Option.bind (body env sigma name instance) @@ fun definition ->
      let unfolded = Reductionops.whd_beta env sigma (EConstr.mkApp (definition, arguments)) in
      let is_recursive = EConstr.isFix sigma (fst (spine sigma unfolded)) in
      match waits_for unfolded with
      | Some scrutinee when value scrutinee && not (EConstr.isProj sigma (fst (spine sigma unfolded))) ->
          Some (unfold env sigma (name, instance) definition arguments)
      | _ when Compat.is_class_transparent name && not is_recursive -> Some unfolded
      | _ -> if CArray.is_empty arguments && computes definition then Some term else None)
  | Fix fixpoint ->
      let enter _ =
        Reductionops.whd_beta env sigma (EConstr.mkApp (Reductionops.contract_fix sigma fixpoint, arguments))
      in
      Option.map enter (Option.filter value (waits_for term))
  | _ -> Option.bind (Option.filter value (waits_for term)) (fun _ -> select env sigma term)

let on_constructor scene term = reduct scene (Section_use.with_cleared scene.section scene.env) term

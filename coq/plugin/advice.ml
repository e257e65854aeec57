open Names
open Conversation

let one_line text =
  String.concat " "
    (List.filter (( <> ) "")
       (String.split_on_char ' ' (String.map (function '\n' -> ' ' | c -> c) (Pp.string_of_ppcmds text))))

(* The tactic is tried on much that does not matter in the end, so a goal that the reason names comes first. *)
let tactic_error questions ~reason =
  let failures = Questions.failures questions and reason = lazy (one_line reason) in
  let is_named { Questions.goal; _ } =
    CString.string_contains ~where:(Lazy.force reason) ~what:(one_line (Lazy.force goal))
  in
  let describe { Questions.goal; reason } =
    Pp.(
      hov 2 (str "The by tactic failed on" ++ spc () ++ Lazy.force goal ++ str ":")
      ++ brk (0, 2)
      ++ hov 0 (Lazy.force reason))
  in
  Option.map describe (Option.append (List.find_opt is_named failures) (List.nth_opt failures 0))

let at_most count all = CList.filteri (fun position _ -> position < count) all
let most_listed = 4

let left_out { databases; section; _ } =
  let describe (_, lemma) =
    let line reason =
      Pp.(hov 2 (str "Hint " ++ Printer.pr_global lemma ++ str " was left out:" ++ spc () ++ reason ++ str "."))
    in
    Option.map line (Section_use.obstacle section lemma)
  in
  let all =
    if Section_use.has_obstacles section then CList.map_filter describe (CList.map_append snd databases) else []
  in
  at_most most_listed all

let notes task questions ~reason = Option.List.cons (tactic_error questions ~reason) (left_out task)

type addition = Database of string | Definition of GlobRef.t

let most_additions = 16
let largest_budget = 5_000

(* The definitions at the heads of the terms, then those of the same kind that they mention. *)
let definitions { env; sigma; _ } terms =
  let result name = snd (Term.decompose_prod (Environ.lookup_constant name env).const_type) in
  let body name =
    match (Environ.lookup_constant name env).const_body with Declarations.Def body -> Some body | _ -> None
  in
  (* Unfolding one on data, such as a power, amounts to evaluating it. *)
  let computes name =
    let rec is_fix body =
      match Constr.kind body with Lambda (_, _, body) -> is_fix body | Fix _ -> true | _ -> false
    in
    Option.cata is_fix false (body name)
    && EConstr.isInd sigma (fst (Reduce.spine sigma (EConstr.of_constr (result name))))
  in
  let head term =
    match EConstr.kind sigma (fst (Reduce.spine sigma term)) with
    | Constr.Const (name, _)
      when Environ.mem_constant name env && Environ.evaluable_constant name env
           && (not (Structures.PrimitiveProjections.mem name))
           && not (Symbols.is_registered (GlobRef.ConstRef name) || computes name) ->
        Some name
    | _ -> None
  in
  let inside name =
    let rec collect found term =
      let is_alike other = Constr.eq_constr_nounivs (result name) (result other) in
      EConstr.fold sigma collect (List.filter is_alike (Option.List.cons (head term) []) @ found) term
    in
    Option.cata (fun body -> List.rev (collect [] (EConstr.of_constr body))) [] (body name)
  in
  let rec within depth names =
    if depth = 0 then names else names @ within (depth - 1) (CList.map_append inside names)
  in
  let add found name = if List.exists (Constant.CanOrd.equal name) found then found else name :: found in
  List.rev_map (fun name -> GlobRef.ConstRef name) (List.fold_left add [] (within 2 (CList.map_filter head terms)))

let succeeds task additions =
  let database = function Database name -> Some (name, Databases.find name) | Definition _ -> None in
  let unfolding = function Definition name -> Some (Databases.Unfold, name) | Database _ -> None in
  let added = ("", CList.map_filter unfolding additions) :: CList.map_filter database additions in
  let task = { task with databases = task.databases @ added; budget = min task.budget largest_budget } in
  match Retry.run ~is_quiet:true task with
  | { verdict = Proved _; _ } -> true
  | _ -> false
  | exception Engine.Fault _ -> false
  | exception error when Scene.is_rejection error -> false

let describe additions =
  let open Pp in
  let databases = CList.map_filter (function Database name -> Some (str name) | Definition _ -> None) additions in
  let definitions =
    CList.map_filter (function Definition name -> Some (Printer.pr_global name) | Database _ -> None) additions
  in
  let part words = function [] -> [] | names -> [ str words ++ spc () ++ prlist_with_sep spc Fun.id names ] in
  let parts =
    part (CString.plural (List.length databases) "the database") databases @ part "a Sep Hint Unfold for" definitions
  in
  hov 2
    (str "The call succeeds with" ++ spc ()
    ++ prlist_with_sep (fun () -> spc () ++ str "and" ++ spc ()) Fun.id parts
    ++ str ".")

let search task terms =
  Scene.skip_used_evars task.sigma;
  let some make all = List.map make (at_most most_additions all) in
  let unused = List.filter (fun name -> not (List.mem_assoc name task.databases)) (Databases.names ()) in
  let heads = List.map (fun term -> fst (Reduce.spine task.sigma term)) terms in
  let mentions_a_head name =
    let rec mentions term =
      List.exists (EConstr.eq_constr_nounivs task.sigma term) heads
      || EConstr.fold task.sigma (fun found part -> found || mentions part) false term
    in
    List.exists
      (fun (_, lemma) -> mentions (EConstr.of_constr (fst (Typeops.type_of_global_in_context (Global.env ()) lemma))))
      (Databases.find name)
  in
  let near, far = List.partition mentions_a_head unused in
  let databases = some (fun name -> Database name) (near @ far) in
  let definitions = some (fun name -> Definition name) (definitions task terms) in
  let without kept one =
    let others = List.filter (( != ) one) kept in
    if (not (CList.is_empty others)) && succeeds task others then others else kept
  in
  let groups = List.map (fun one -> [ one ]) databases @ [ databases; definitions; databases @ definitions ] in
  let group = List.find_opt (fun group -> (not (CList.is_empty group)) && succeeds task group) groups in
  Option.map (fun group -> describe (List.fold_left without group group)) group

let most_seconds = 2.
let remedy task terms = Option.flatten (Compat.within_seconds most_seconds (fun () -> search task terms))

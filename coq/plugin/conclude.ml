open Names
open Wire
open Scene

type proof = { term : EConstr.t; goals : Evar.t list; defined : EConstr.t list }
type verdict = Proved of proof | Ill_typed of Pp.t Lazy.t | Accepted | Refused of Pp.t Lazy.t * EConstr.t list
type times = { reify : int; search : int; emit : int }
type outcome = { verdict : verdict; steps : unit -> Pp.t; times : times }
type piece = Words of Pp.t | Shown of Pp.t Lazy.t | Line of int

let layout pieces =
  (* Each line is a box, which breaks before a term that does not fit. *)
  let close line = Pp.hov 2 (Pp.seq (List.rev line)) in
  let add (lines, line) = function
    | Line indentation -> (Pp.(lines ++ close line ++ brk (0, indentation)), [])
    | Words text | Shown (lazy text) -> (lines, text :: line)
  in
  let lines, last = List.fold_left add (Pp.mt (), []) pieces in
  Pp.(v 0 (lines ++ close last))

(* Most failures are caught and never shown, so their terms are printed only on demand. *)
let print scene answer pieces =
  let terms = ref [] and ill_typed = Pp.str "(an ill-typed term)" in
  let show printer env sigma term =
    lazy (try Pp.hov 2 (printer env sigma term) with error when is_rejection error -> ill_typed)
  in
  let piece = function
    | List [ Text "line"; Number indentation ] -> Line indentation
    | List [ Text "text"; Text text ] ->
        if CString.is_suffix " " text then Words Pp.(str (String.sub text 0 (String.length text - 1)) ++ spc ())
        else Words (Pp.str text)
    | List [ Text (("term" | "explicit") as style); Number locals; Number id ] -> (
        try
          let closed = Build.unchecked answer id in
          let env, body = enter scene.env scene.sigma locals closed in
          let printer env = if style = "term" then Printer.pr_leconstr_env env else Compat.print_explicitly env in
          terms := body :: !terms;
          Shown (show printer env scene.sigma body)
        with error when is_rejection error -> Words ill_typed)
    | _ -> nonsense "a malformed message"
  in
  let pieces = CList.map piece pieces in
  (lazy (layout pieces), List.rev !terms)

let define scene evar ({ Judgment.term = value; ty } as judgment) =
  let env = Section_use.with_cleared scene.section scene.env and sigma = scene.sigma in
  let unify unify left right =
    try scene.sigma <- Evarconv.solve_unif_constraints_with_heuristics env (unify env scene.sigma left right)
    with error when is_rejection error ->
      let print = Printer.pr_econstr_env env sigma in
      raise
        (Judgment.Ill_typed
           (lazy Pp.(str "The evar " ++ print evar ++ str " cannot take the value" ++ spc () ++ print value ++ str ".")))
  in
  let expected = Retyping.get_type_of env sigma evar in
  (* The type may have evars of its own, which the engine has not seen. *)
  (try Judgment.require scene env judgment expected
   with Judgment.Ill_typed _ -> unify (fun env -> Evarconv.unify_leq_delay env) (Lazy.force ty) expected);
  let is_plain instance =
    let context, _, arguments = Compat.evar_view scene.sigma instance in
    let sees id = List.exists (fun declaration -> Id.equal id (Context.Named.Declaration.get_id declaration)) context in
    (not (Termops.occur_existential sigma value))
    && Encode.is_identity sigma context arguments
    && Id.Set.for_all sees (Termops.collect_vars sigma value)
  in
  match EConstr.kind scene.sigma evar with
  | Constr.Evar instance when is_plain instance -> scene.sigma <- Evd.define (fst instance) value scene.sigma
  | _ -> unify (fun env -> Evarconv.unify_delay env) evar value

(* As [refine] does, once matching has told which instance is wanted. *)
let resolve_classes scene =
  let resolve key =
    let info = Evd.find_undefined scene.sigma key in
    let ty = Evd.evar_concl info and env = Evd.evar_filtered_env scene.env info in
    (not (Termops.occur_existential scene.sigma ty))
    &&
    match Side_proof.prove scene env (Side_proof.glue "resolve_class") ty with
    | Ok instance ->
        scene.sigma <- Evd.define key instance scene.sigma;
        true
    | Error _ -> false
  in
  let rec among keys =
    let unresolved = List.filter (fun key -> Evd.is_undefined scene.sigma key && not (resolve key)) keys in
    if List.compare_lengths unresolved keys < 0 then among unresolved
  in
  among (Evar.Set.elements (Evd.get_typeclass_evars scene.sigma))

let proof scene answer root goal definitions =
  let defined =
    List.map
      (function
        | List [ Text "define"; Number evar; Number value ] -> ((Build.checked answer evar).term, value)
        | _ -> nonsense "a malformed definition")
      definitions
  in
  (* A value may be well typed only once another evar has its own. *)
  let rec define_all pending =
    let attempt (evar, value) =
      match define scene evar (Build.checked answer value) with
      | () -> None
      | exception (Judgment.Ill_typed _ as error) -> Some ((evar, value), error)
    in
    match CList.map_filter attempt pending with
    | [] -> ()
    | (_, error) :: _ as failed when List.compare_lengths failed pending = 0 -> raise error
    | failed -> define_all (List.map fst failed)
  in
  define_all defined;
  let defined = List.map fst defined and goals = Build.goals answer in
  let term = Build.proof answer root goal in
  if not (CList.is_empty defined) then resolve_classes scene;
  let sigma = scene.sigma in
  if not (Large_universes.are_kept scene.large sigma) then
    raise (Judgment.Ill_typed (lazy (Pp.str "It takes a Type of the statement for a Set.")));
  let evars = CList.map_filter (Evarutil.advance sigma) (List.rev (Build.evars answer)) in
  let is_mentioned key =
    List.exists (Evarutil.occur_evar_upto sigma key) defined || Proofview.unifiable sigma key (goals @ evars)
  in
  { term; goals = goals @ List.filter (fun key -> not (is_mentioned key)) evars; defined }

let read scene ?goal = function
  | List [ Text "done"; nodes; verdict; List steps; List [ Number reify; Number search; Number emit ] ] ->
      let answer = Build.read scene nodes in
      let verdict =
        match (verdict, goal) with
        | List (Text "proved" :: Number root :: definitions), Some goal -> (
            try Proved (proof scene answer root goal definitions) with Judgment.Ill_typed reason -> Ill_typed reason)
        | List [ Text "refused"; List pieces ], _ ->
            let reason, terms = print scene answer pieces in
            Refused (reason, terms)
        | List [ Text "accepted" ], None -> Accepted
        | _ -> nonsense "an unknown verdict"
      in
      (* Printing must leave no evar behind. *)
      let steps () =
        let scene = { scene with sigma = scene.sigma } in
        Lazy.force (fst (print scene (Build.read scene nodes) steps))
      in
      { verdict; steps; times = { reify; search; emit } }
  | List [ Text "error"; Text reason ] -> Engine.fail Pp.(str "The Specular engine failed: " ++ str reason ++ str ".")
  | _ -> nonsense "an unknown message"

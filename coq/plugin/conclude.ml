open Names
open Wire
open Build

type proof = { term : EConstr.t; goals : Evar.t list; shelved : Evar.t list }
type times = { reify : int; search : int; emit : int }
type outcome = { verdict : (proof option, Pp.t) result; steps : unit -> Pp.t; times : times }

let print scene answer pieces =
  let piece = function
    | List [ Text "text"; Text text ] ->
        if CString.is_suffix " " text then Pp.(str (String.sub text 0 (String.length text - 1)) ++ spc ())
        else Pp.str text
    | List [ Text (("term" | "explicit") as style); Number locals; Number id ] ->
        let closed = term answer id in
        let env, body = enter scene.env scene.sigma locals closed in
        Pp.hov 2
          (if style = "term" then Printer.pr_leconstr_env env scene.sigma body
           else Compat.print_explicitly env scene.sigma body)
    | _ -> nonsense "a malformed message"
  in
  (* Each line is a box, which breaks before a term that does not fit. *)
  let close line = Pp.hov 2 (Pp.seq (List.rev line)) in
  let add (lines, line) = function
    | List [ Text "line"; Number indentation ] -> (Pp.(lines ++ close line ++ brk (0, indentation)), [])
    | other -> (lines, piece other :: line)
  in
  let lines, last = List.fold_left add (Pp.mt (), []) pieces in
  Pp.(v 0 (lines ++ close last))

let define scene evar value =
  let env = scene.env in
  let sigma, actual = Typing.type_of env scene.sigma value in
  scene.sigma <- sigma;
  let by_unification () =
    try
      scene.sigma <-
        Evarconv.solve_unif_constraints_with_heuristics env (Evarconv.unify_delay env scene.sigma evar value)
    with Evarconv.UnableToUnify _ | Pretype_errors.PretypeError _ ->
      let print = Printer.pr_econstr_env env scene.sigma in
      CErrors.user_err
        Pp.(str "The evar " ++ print evar ++ str " cannot take the value" ++ spc () ++ print value ++ str ".")
  in
  match EConstr.kind sigma evar with
  | Constr.Evar instance when not (Termops.occur_existential sigma value) ->
      let context, expected, arguments = Compat.evar_view sigma instance in
      let sees id =
        List.exists (fun declaration -> Id.equal id (Context.Named.Declaration.get_id declaration)) context
      in
      if Encode.is_identity sigma context arguments && Id.Set.for_all sees (Termops.collect_vars sigma value) then (
        require_type scene env value ~actual ~expected;
        if Evd.is_undefined scene.sigma (fst instance) then scene.sigma <- Evd.define (fst instance) value scene.sigma
        else by_unification ())
      else by_unification ()
  | _ -> by_unification ()

let proof scene answer root definitions =
  let values =
    List.map
      (function
        | List [ Text "define"; Number evar; Number value ] ->
            let evar = term answer evar in
            define scene evar (term answer value);
            evar
        | _ -> nonsense "a malformed definition")
      definitions
  in
  let goals = goals answer in
  let term = term answer root in
  let sigma = scene.sigma in
  let evars = CList.map_filter (Evarutil.advance sigma) (List.rev (evars answer)) in
  let is_mentioned key =
    List.exists (Evarutil.occur_evar_upto sigma key) values || Proofview.unifiable sigma key (goals @ evars)
  in
  let shelved, lonely = List.partition is_mentioned evars in
  { term; goals = goals @ lonely; shelved }

let read scene = function
  | List [ Text "done"; nodes; verdict; List steps; List [ Number reify; Number search; Number emit ] ] ->
      let answer = read scene nodes in
      let verdict =
        match verdict with
        | List (Text "proved" :: Number root :: definitions) -> Ok (Some (proof scene answer root definitions))
        | List [ Text "refused"; List pieces ] -> Error (print scene answer pieces)
        | List [ Text "accepted" ] -> Ok None
        | _ -> nonsense "an unknown verdict"
      in
      (* Printing must leave no evar behind. *)
      let steps () =
        let scene = { scene with sigma = scene.sigma } in
        print scene (read scene nodes) steps
      in
      { verdict; steps; times = { reify; search; emit } }
  | List [ Text "error"; Text reason ] ->
      CErrors.user_err Pp.(str "The Specular engine failed: " ++ str reason ++ str ".")
  | _ -> nonsense "an unknown message"

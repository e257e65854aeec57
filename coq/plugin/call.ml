open Proofview.Notations

(* Most failures are caught and never shown, so the advice is worked out only when one is printed. *)
exception Unproved of Pp.t Lazy.t

let () = CErrors.register_handler (function Unproved reason -> Some (Lazy.force reason) | _ -> None)

let proof ?(advises = false) task { Retry.questions; verdict; _ } =
  let lines lines = Pp.(v 0 (prlist_with_sep cut Fun.id lines)) in
  match verdict with
  | Proved proof -> proof
  | Refused (reason, terms) ->
      let state = Compat.state () in
      let remedy () =
        if advises && Compat.state () == state then Option.List.cons (Advice.remedy task terms) [] else []
      in
      let explain (lazy reason) = lines ((reason :: Advice.notes task questions ~reason) @ remedy ()) in
      raise (Unproved (lazy (explain reason)))
  | Ill_typed reason ->
      raise (Unproved (lazy (lines [ Pp.str "Coq rejected the proof that was found."; Pp.hov 2 (Lazy.force reason) ])))
  | Accepted -> Engine.fail (Pp.str "The Specular engine answered nonsense: no proof.")

(* An exception that a handler raises is no failure of a tactic, so [try] and [first] do not catch it. *)
let unless_fault handle = function (Engine.Fault _, _) as fault -> Exninfo.iraise fault | failure -> handle failure
let fail (error, info) = Proofview.tclZERO ~info error

(* Says whether an evar got a value. *)
let refine ~prefix task goal =
  let order = ref [] and has_chosen = ref false in
  let refinement sigma =
    let task = task sigma in
    let result = Retry.run task in
    let proof = proof ~advises:true task result and sigma = result.scene.sigma in
    (if Settings.script () then
       let script = Script.of_proof task.env sigma ~goal:task.goal proof in
       Feedback.msg_notice (Pp.str ("sep script: " ^ if prefix then "(intros; " ^ script ^ ")" else script)));
    order := proof.goals;
    has_chosen := not (CList.is_empty proof.defined);
    (* [refine] would search the term for the goal itself, which only a user's tactic could have put there. It leaves
       a goal alone that is already defined. *)
    let key = Proofview.Goal.goal goal in
    if Option.has_some task.tactic || Evd.is_defined sigma key then (sigma, proof.term)
    else (Evd.define key proof.term sigma, EConstr.mkProp)
  in
  Refine.refine ~typecheck:false refinement <*> Proofview.Unsafe.tclGETGOALS >>= fun created ->
  let is_goal key = List.exists (Evar.equal key) !order and state = Proofview.Goal.state goal in
  let others = List.filter (fun key -> not (is_goal key)) (List.map Proofview.drop_state created) in
  (if CList.is_empty others then Proofview.tclUNIT () else Proofview.shelve_goals others)
  <*> Proofview.Unsafe.tclSETGOALS (List.map (fun key -> Proofview.goal_with_state key state) !order)
  >>= fun () -> Proofview.tclUNIT !has_chosen

(* Each costs a search that passes over the earlier ones. *)
let most_solutions = 100

(* Later solutions of [sep_assumption] may give the evars other values. After the last, the failure that asked for
   another stands. *)
let solutions ~prefix mode databases tactic =
  Proofview.Goal.enter @@ fun goal ->
  let task skipped sigma =
    {
      (Conversation.task mode databases tactic (Proofview.Goal.env goal) sigma (Proofview.Goal.concl goal)) with
      skipped;
    }
  in
  let rec from skipped on_failure =
    let found = ref false in
    let solution =
      Proofview.tclORELSE (refine ~prefix (task skipped) goal) (unless_fault on_failure) >>= fun has_chosen ->
      Proofview.tclUNIT (found := has_chosen || skipped > 0)
    in
    if mode <> Conversation.Assumption && mode <> In_order Closing then solution
    else
      Proofview.tclOR solution (fun failure ->
          match fst failure with
          | Tacticals.FailError (level, _) when level > 0 -> fail failure
          | _ ->
              if !found && skipped + 1 < most_solutions then from (skipped + 1) (fun _ -> fail failure)
              else fail failure)
  in
  from 0 fail

let tactic mode databases tactic =
  Proofview.Goal.enter @@ fun goal ->
  let is_quantified =
    EConstr.(fun sigma ty -> isProd sigma ty || isLetIn sigma ty)
      (Proofview.Goal.sigma goal) (Proofview.Goal.concl goal)
  in
  if is_quantified then Proofview.tclTHEN Tactics.intros (solutions ~prefix:true mode databases tactic)
  else solutions ~prefix:false mode databases tactic

let place (location : Loc.t) =
  let lemma =
    try Names.Id.to_string (Vernacstate.Declare.get_current_proof_name () [@warning "-3"])
    with error when CErrors.noncritical error -> ""
  in
  let file, line, column =
    match location with
    | { fname = InFile { file; _ }; line_nb; bp; bol_pos; _ } -> (file, line_nb, bp - bol_pos + 1)
    | _ -> ("", 0, 0)
  in
  Printf.sprintf "(place (lemma%s) (file%s) (line %d) (column %d))" (Wire.quote lemma) (Wire.quote file) (max 0 line)
    (max 0 column)

let dump location path databases =
  let dump goal =
    let path = if Filename.is_relative path then Filename.concat (Sys.getcwd ()) path else path in
    let databases = if CList.is_empty databases then Databases.names () else databases in
    let env = Proofview.Goal.env goal and sigma = Proofview.Goal.sigma goal in
    let task = Conversation.task Solve (databases @ [ Databases.bundled ]) None env sigma (Proofview.Goal.concl goal) in
    Proofview.tclUNIT (Conversation.dump task ~path ~place:(place location))
  in
  Proofview.tclORELSE (Proofview.Goal.enter dump) (unless_fault fail)

let warn_unchecked =
  Compat.warning "specular-unchecked-hint" (fun reason ->
      Pp.(str "The hint's shape was not checked." ++ spc () ++ reason))

let declare locality kind names databases =
  let hints = List.map (fun name -> (kind, Smartlocate.global_with_alias name)) names in
  let check hint =
    match Conversation.check_hint hint with Refused ((lazy reason), _) -> CErrors.user_err reason | _ -> ()
  in
  Databases.check_locality locality hints;
  (* A file whose calls are frozen must check with no engine. *)
  (try List.iter check hints with Engine.Fault { is_missing = true; message } -> warn_unchecked message);
  Databases.add locality hints databases

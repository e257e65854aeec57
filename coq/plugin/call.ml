open Build

type mode = Solve | Cancel | Assumption | Exec

let mode_name = function Solve -> "solve" | Cancel -> "cancel" | Assumption -> "assumption" | Exec -> "exec"

let stage stock buffer databases env sigma =
  let sigma, drawers = Stock.supply stock buffer env sigma databases in
  ({ env; sigma; table = Encode.create env sigma; lemma_table = Stock.table stock }, drawers)

let request ?(post = ignore) stock mode databases ~has_tactic env sigma goal =
  let earlier = Rope.create () and call = Rope.create () in
  let scene, drawers = stage stock earlier databases env sigma in
  let add_nodes () =
    Rope.add_string earlier "(nodes ";
    Encode.flush scene.table earlier;
    Rope.add_string earlier ")\n"
  in
  let spill () =
    add_nodes ();
    post earlier
  in
  let goal = Encode.goal scene.table scene.sigma ~spill goal in
  add_nodes ();
  Rope.add_string call
    (Printf.sprintf "(call %s %d %b %b %d " (mode_name mode)
       (max 0 (Settings.budget ()))
       has_tactic (Settings.debug ()) (Encode.context_weight scene.table));
  Wire.add_form call "" drawers;
  Wire.add_number call goal;
  Rope.add_char call ')';
  (scene, earlier, call)

(* Answers the engine's questions until it concludes. *)
let talk ?(expects_facts = false) engine scene ~tactic message =
  let questions = Questions.create scene tactic in
  let rec from ?meanwhile message =
    Rope.add_char message '\n';
    let answer = Engine.exchange ?meanwhile engine message in
    match Questions.reply questions answer with Some reply -> from reply | None -> answer
  in
  from ~meanwhile:(fun () -> if expects_facts then Questions.foresee questions) message

(* A call with hints nearly always asks for the hypotheses. If it does not, a short context has cost little. *)
let expects_facts mode databases env =
  (mode = Exec || databases <> []) && List.compare_length_with (EConstr.named_context env) 128 <= 0

let converse work = try Engine.converse work with Engine.Unavailable reason -> CErrors.user_err reason
let stock engine = Stock.of_engine (Engine.serial engine)

(* An unknown database is the user's error, and must not cost the engine its life. *)
let check_databases = List.iter (fun name -> ignore (Databases.find name))

let prove mode databases tactic env sigma goal =
  check_databases databases;
  let engine, scene, outcome, clocks =
    converse @@ fun engine ->
    let start = Unix.gettimeofday () in
    let scene, message, call =
      request ~post:(Engine.post engine) (stock engine) mode databases ~has_tactic:(Option.has_some tactic) env sigma
        goal
    in
    Rope.move ~from:call message;
    let answer = talk ~expects_facts:(expects_facts mode databases env) engine scene ~tactic message in
    let answered = Unix.gettimeofday () in
    let outcome = Conclude.read scene answer in
    (engine, scene, outcome, { Profile.start; answered; built = Unix.gettimeofday () })
  in
  if Settings.debug () then Feedback.msg_notice (outcome.steps ());
  if Settings.debug () || Settings.profile () then Feedback.msg_notice (Profile.line engine scene.sigma outcome clocks);
  match outcome.verdict with
  | Ok (Some proof) -> (scene.sigma, proof)
  | Ok None -> CErrors.user_err (Pp.str "The Specular engine answered nonsense: no proof.")
  | Error message -> CErrors.user_err message

let refine ~prefix mode databases tactic =
  let open Proofview.Notations in
  Proofview.Goal.enter @@ fun goal ->
  let env = Proofview.Goal.env goal and statement = Proofview.Goal.concl goal and order = ref [] in
  let refinement sigma =
    let sigma, proof = prove mode databases tactic env sigma statement in
    (if Settings.script () then
       let script = Script.of_proof env sigma ~goal:statement proof in
       Feedback.msg_notice (Pp.str ("sep script: " ^ if prefix then "(intros; " ^ script ^ ")" else script)));
    order := proof.goals;
    (* [refine] would search the term for the goal itself, which only a user's tactic could have put there. It leaves
       a goal alone that is already defined. *)
    let key = Proofview.Goal.goal goal in
    if Option.has_some tactic || Evd.is_defined sigma key then (sigma, proof.term)
    else (Evd.define key proof.term sigma, EConstr.mkProp)
  in
  Refine.refine ~typecheck:false refinement <*> Proofview.Unsafe.tclGETGOALS >>= fun created ->
  let is_goal key = List.exists (Evar.equal key) !order and state = Proofview.Goal.state goal in
  let others = List.filter (fun key -> not (is_goal key)) (List.map Proofview.drop_state created) in
  (if CList.is_empty others then Proofview.tclUNIT () else Proofview.shelve_goals others)
  <*> Proofview.Unsafe.tclSETGOALS (List.map (fun key -> Proofview.goal_with_state key state) !order)

let tactic mode databases tactic =
  Proofview.Goal.enter @@ fun goal ->
  let is_quantified =
    EConstr.(fun sigma ty -> isProd sigma ty || isLetIn sigma ty)
      (Proofview.Goal.sigma goal) (Proofview.Goal.concl goal)
  in
  if is_quantified then Proofview.tclTHEN Tactics.intros (refine ~prefix:true mode databases tactic)
  else refine ~prefix:false mode databases tactic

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
  Proofview.Goal.enter @@ fun goal ->
  let path = if Filename.is_relative path then Filename.concat (Sys.getcwd ()) path else path in
  let databases = if CList.is_empty databases then Databases.names () else databases in
  let env = Proofview.Goal.env goal and sigma = Proofview.Goal.sigma goal in
  check_databases databases;
  ( converse @@ fun engine ->
    let scene, message, call =
      request (stock engine) Solve databases ~has_tactic:false env sigma (Proofview.Goal.concl goal)
    in
    Rope.add_string message (Printf.sprintf "(dump%s %s " (Wire.quote path) (place location));
    Rope.move ~from:call message;
    Rope.add_char message ')';
    match talk engine scene ~tactic:None message with
    | Wire.List [ Text "dumped" ] -> ()
    | other ->
        ignore (Conclude.read scene other);
        Wire.nonsense "a proof in place of a dump" );
  Proofview.tclUNIT ()

let warn_unchecked =
  Compat.warning "specular-unchecked-hint" (fun reason ->
      Pp.(str "The hint's shape was not checked." ++ spc () ++ reason))

let check hint =
  let env = Global.env () in
  let verdict =
    Engine.converse @@ fun engine ->
    let message = Rope.create () in
    let scene, _ = stage (stock engine) message [] env (Evd.from_env env) in
    Rope.add_string message "(check ";
    scene.sigma <- Stock.write_hint message scene.table scene.sigma hint;
    Rope.add_char message ')';
    (Conclude.read scene (talk engine scene ~tactic:None message)).verdict
  in
  Result.iter_error (fun message -> CErrors.user_err message) verdict

let declare locality kind names databases =
  let hints = List.map (fun name -> (kind, Smartlocate.global_with_alias name)) names in
  Databases.check_locality locality hints;
  (* A file whose calls are frozen must check with no engine. *)
  (try List.iter check hints with Engine.Unavailable reason -> warn_unchecked reason);
  Databases.add locality hints databases

type manner = Closing | Cancelling | Simplifying
type mode = Solve | Cancel | Assumption | Exec | Auto | Frame | Steps of int | Rewrite | In_order of manner

type task = {
  mode : mode;
  databases : (string * Databases.hint list) list;
  tactic : unit Proofview.tactic option;
  budget : int;
  env : Environ.env;
  sigma : Evd.evar_map;
  goal : EConstr.types;
  section : Section_use.t;
  checks_types : bool;
  skipped : int;
}

let has_bundled = function
  | Auto | Exec | Steps _ -> true
  | Solve | Cancel | Assumption | Frame | Rewrite | In_order _ -> false

let task mode names tactic env sigma goal =
  let names = names @ (Databases.core :: (if has_bundled mode then [ Databases.bundled ] else [])) in
  let databases = List.map (fun name -> (name, Databases.find name)) (CList.uniquize names) in
  let budget = max 0 (Settings.budget ()) and section = Section_use.survey env sigma in
  { mode; databases; tactic; budget; env; sigma; goal; section; checks_types = false; skipped = 0 }

let as_auto { databases; tactic; env; sigma; goal; _ } = task Auto (List.map fst databases) tactic env sigma goal

let mode_name = function
  | Solve -> "solve"
  | Cancel -> "cancel"
  | Assumption -> "assumption"
  | Exec -> "exec"
  | Auto -> "auto"
  | Frame -> "frame"
  | Rewrite -> "rewrite"
  | In_order Closing -> "in-order-close"
  | In_order Cancelling -> "in-order-cancel"
  | In_order Simplifying -> "in-order-simplify"
  | Steps most -> Printf.sprintf "steps-%d" (min most 0x3FFF_FFFF)

let stage ?(post = ignore) cache buffer { databases; env; sigma; section; _ } =
  (* This filter returns the very list if it drops nothing, and the cache then has nothing to compare. *)
  let usable lemma_of all =
    if Section_use.has_obstacles section then
      CList.filter (fun one -> Option.is_empty (Section_use.obstacle section (lemma_of one))) all
    else all
  in
  let laws = usable Fun.id (Laws.current env sigma) in
  let databases = List.map (fun (name, hints) -> (name, usable snd hints)) databases in
  let sigma, drawers = Lemma_cache.supply ~post cache buffer env sigma ~laws databases in
  let unfolds definition =
    let is_it (kind, hint) = kind = Databases.Unfold && Names.GlobRef.CanOrd.equal hint definition in
    List.exists (fun (_, hints) -> List.exists is_it hints) databases
  in
  ( {
      Scene.env;
      sigma;
      table = Encode.create env sigma;
      lemma_table = Lemma_cache.table cache;
      section;
      large = Large_universes.of_evar_map sigma;
      unfolds;
    },
    drawers )

let request ?(post = ignore) cache task =
  let earlier = Rope.create () and call = Rope.create () in
  let scene, drawers = stage ~post cache earlier task in
  let add_nodes () =
    Rope.add_string earlier "(nodes ";
    Encode.flush scene.table earlier;
    Rope.add_string earlier ")\n"
  in
  let spill () =
    add_nodes ();
    post earlier
  in
  let goal = Encode.goal scene.table scene.sigma ~spill task.goal in
  add_nodes ();
  let is_retry = task.checks_types || task.skipped > 0 in
  if is_retry then Rope.add_string call (Printf.sprintf "(retry %b %d " task.checks_types task.skipped);
  Rope.add_string call
    (Printf.sprintf "(call %s %d %b %b %d " (mode_name task.mode) task.budget (Option.has_some task.tactic)
       (Settings.debug ()) (Encode.context_weight scene.table));
  Wire.add_form call "" drawers;
  Wire.add_number call goal;
  Rope.add_string call (if is_retry then "))" else ")");
  (scene, earlier, call)

(* Answers the engine's questions until it concludes. *)
let talk ?(expects_facts = false) engine questions message =
  let rec from ?meanwhile message =
    Rope.add_char message '\n';
    let answer = Engine.exchange ?meanwhile engine message in
    match Questions.reply questions answer with Some reply -> from reply | None -> answer
  in
  from ~meanwhile:(fun () -> if expects_facts then Questions.foresee questions) message

(* A call with hints, or about a heap, nearly always asks for the hypotheses. If not, a short context has cost little. *)
let expects_facts { mode; databases; env; _ } =
  (mode = Exec || mode = In_order Closing || List.compare_length_with databases (if has_bundled mode then 2 else 1) > 0)
  && List.compare_length_with (EConstr.named_context env) 128 <= 0

let converse work =
  if Settings.fresh () then (
    Engine.stop_idle ();
    Symbols.forget ());
  Engine.converse (fun engine -> work engine (Lemma_cache.of_engine (Engine.serial engine)))

let run ?(is_quiet = false) task =
  converse @@ fun engine cache ->
  let start = Unix.gettimeofday () in
  let scene, message, call = request ~post:(Engine.post engine) cache task in
  Rope.move ~from:call message;
  let only_about = match task.mode with In_order _ -> Some task.goal | _ -> None in
  let questions = Questions.create ?only_about scene task.tactic in
  let answer = talk ~expects_facts:(expects_facts task) engine questions message in
  let answered = Unix.gettimeofday () in
  let outcome = Conclude.read scene ~goal:task.goal answer in
  let clocks = { Profile.start; answered; built = Unix.gettimeofday () } in
  if not is_quiet then (
    if Settings.debug () then Feedback.msg_notice (outcome.steps ());
    if Settings.debug () || Settings.profile () then
      Feedback.msg_notice (Profile.line engine scene.sigma outcome clocks));
  (scene, questions, outcome.verdict)

let dump task ~path ~place =
  Symbols.refresh_names ();
  converse @@ fun engine cache ->
  let scene, message, call = request cache task in
  Rope.add_string message (Printf.sprintf "(dump%s %s " (Wire.quote path) place);
  Rope.move ~from:call message;
  Rope.add_char message ')';
  match talk engine (Questions.create scene None) message with
  | Wire.List [ Text "dumped" ] -> ()
  | List [ Text "error"; Text reason ] ->
      CErrors.user_err Pp.(str "The Specular engine failed: " ++ str reason ++ str ".")
  | _ -> Wire.nonsense "a proof in place of a dump"

let check_hint hint =
  let env = Global.env () and message = Rope.create () in
  let task = { (task Solve [] None env (Evd.from_env env) EConstr.mkProp) with databases = [] } in
  converse @@ fun engine cache ->
  let scene, _ = stage cache message { task with section = Section_use.none () } in
  Rope.add_string message "(check ";
  scene.sigma <- Lemma_cache.write_hint message scene.table scene.sigma hint;
  Rope.add_char message ')';
  (Conclude.read scene (talk engine (Questions.create scene None) message)).verdict

open Wire

type call = {
  retry : Retry.t;
  scene : Scene.t;
  questions : Questions.t;
  refusal : (Conversation.task * Retry.result) option;  (** That of [sep_solve], once [sep_auto] has its turn. *)
}

let current : call option ref = ref None

let request ?refusal retry =
  let task = Retry.task retry in
  let scene, library, call = Conversation.request (Lemma_cache.empty ()) task in
  current := Some { retry; scene; questions = Questions.create scene task.tactic; refusal };
  Rope.take_string library ^ Rope.take_string call

let again ?refusal retry = "(again" ^ quote (request ?refusal retry) ^ ")"

let start proof databases tactic =
  match Proof.data proof with
  | { goals = []; _ } -> CErrors.user_err (Pp.str "There is no goal.")
  | { goals = first :: _; sigma; _ } ->
      let info = Evd.find_undefined sigma first in
      let env = Evd.evar_filtered_env (Global.env ()) info and goal = Evd.evar_concl info in
      request (Retry.first (Conversation.task Solve databases tactic env sigma goal))

let continue { retry; scene; questions; refusal } message =
  Scene.skip_used_evars scene.sigma;
  match Questions.reply questions message with
  | Some reply -> Rope.take_string reply
  | None -> (
      current := None;
      let task = Retry.task retry in
      match Retry.next retry { scene; questions; verdict = (Conclude.read scene ~goal:task.goal message).verdict } with
      | Left retry -> again ?refusal retry
      | Right ({ verdict = Refused _; _ } as result) when Option.is_empty refusal ->
          again ~refusal:(task, result) (Retry.first (Conversation.as_auto task))
      | Right result ->
          let is_closed = match result.verdict with Proved { goals = []; _ } -> true | _ -> false in
          let task, result = if is_closed then (task, result) else Option.default (task, result) refusal in
          quote (Script.of_proof task.env result.scene.sigma ~goal:task.goal (Call.proof task result)))

let goals proof =
  let { Proof.goals; stack; sigma; _ } = Proof.data proof in
  let unfocused = List.concat_map (fun (before, after) -> before @ after) stack in
  Printf.sprintf "(goals %d %d %d %d%s)" (List.length goals) (List.length unfocused)
    (List.length (Evd.shelf sigma))
    (Evar.Set.cardinal (Evd.given_up sigma))
    (quote (Pp.string_of_ppcmds (Proof_bullet.suggest proof)))

let message proof text tactic =
  let name = function Text name -> name | _ -> nonsense "a database's name" in
  let reply =
    try
      match (parse text, !current) with
      | List [ Text "goals" ], _ -> goals proof
      | List [ Text "open-all" ], _ -> start proof (Databases.names ()) tactic
      | List (Text "open" :: databases), _ -> start proof (List.map name databases) tactic
      | message, Some call -> continue call message
      | _, None -> nonsense "a message outside a call"
    with Nonsense what -> CErrors.user_err Pp.(str "Sep Relay received nonsense: " ++ str what ++ str ".")
  in
  Feedback.msg_notice (Pp.str reply)

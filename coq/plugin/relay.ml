open Wire

type call = { scene : Build.scene; goal : EConstr.types; questions : Questions.t }

let current : call option ref = ref None

let start proof databases tactic =
  match Proof.data proof with
  | { goals = []; _ } -> CErrors.user_err (Pp.str "There is no goal.")
  | { goals = first :: _; sigma; _ } ->
      let info = Evd.find_undefined sigma first in
      let env = Evd.evar_filtered_env (Global.env ()) info and goal = Evd.evar_concl info in
      let scene, library, call =
        Call.request (Stock.empty ()) Solve databases ~has_tactic:(Option.has_some tactic) env sigma goal
      in
      current := Some { scene; goal; questions = Questions.create scene tactic };
      Rope.take_string library ^ Rope.take_string call

(* Coq takes back a query's effects, its count of evars included, but [scene] keeps the evars of earlier queries. *)
let rec skip_used_evars (scene : Build.scene) =
  let sigma, evar = Evarutil.new_evar scene.env Evd.empty EConstr.mkProp in
  let key = Evar.repr (fst (EConstr.destEvar sigma evar)) in
  if Evd.fold (fun used _ is_ahead -> is_ahead || Evar.repr used > key) scene.sigma false then skip_used_evars scene

let continue { scene; goal; questions } message =
  skip_used_evars scene;
  match Questions.reply questions message with
  | Some reply -> Rope.take_string reply
  | None -> (
      current := None;
      match (Conclude.read scene message).verdict with
      | Ok (Some proof) -> quote (Script.of_proof scene.env scene.sigma ~goal proof)
      | Ok None -> nonsense "no proof"
      | Error reason -> CErrors.user_err reason)

let message proof text tactic =
  let name = function Text name -> name | _ -> nonsense "a database's name" in
  let reply =
    try
      match (parse text, !current) with
      | List [ Text "open-all" ], _ -> start proof (Databases.names ()) tactic
      | List (Text "open" :: databases), _ -> start proof (List.map name databases) tactic
      | message, Some call -> continue call message
      | _, None -> nonsense "a message outside a call"
    with Nonsense what -> CErrors.user_err Pp.(str "Sep Relay received nonsense: " ++ str what ++ str ".")
  in
  Feedback.msg_notice (Pp.str reply)

type result = { scene : Scene.t; questions : Questions.t; verdict : Conclude.verdict }

type t = {
  task : Conversation.task;
  best : (result * Names.Id.t list) option;  (** The proof so far, and the new arguments that it may do without. *)
  needed : Names.Id.t list;  (** Those that it cannot. *)
}

let first task = { task; best = None; needed = [] }
let task retry = retry.task

(* The values of the evars, and the goals under the variables that the proof opened. *)
let effects { scene = { env; sigma; _ }; _ } ({ defined; goals; _ } : Conclude.proof) =
  let statement key =
    let info = Evd.find_undefined sigma key and outer = List.length (EConstr.named_context env) in
    let context = Evd.evar_filtered_context info in
    Compat.quantify_named sigma (Evd.evar_concl info) (CList.firstn (List.length context - outer) context)
  in
  List.map (Evarutil.nf_evar sigma) (defined @ List.map statement goals)

let has_same_effects a b =
  match (a.verdict, b.verdict) with
  | Proved first, Proved second ->
      let same x y = Constr.eq_constr_nounivs (EConstr.Unsafe.to_constr x) (EConstr.Unsafe.to_constr y) in
      CList.equal same (effects a first) (effects b second)
  | _ -> false

let new_arguments (task : Conversation.task) { scene = { sigma; section; _ }; questions; verdict } =
  match verdict with
  | Proved { term; _ } ->
      let lemmas =
        lazy (CList.map_append (fun (_, hints) -> List.map snd hints) task.databases @ Laws.current task.env sigma)
      in
      Section_use.new_arguments section sigma ~goal:task.goal ~given:(Questions.given questions) ~lemmas term
  | _ -> []

(* Each costs a call. *)
let most_needed = 8

let next ({ task; best; needed } as retry) result =
  let try_without result needed = function
    | _ :: others as candidates when List.length needed < most_needed ->
        let section = Section_use.hide_spare task.section task.sigma ~goal:task.goal ~but:(needed @ others) in
        Either.Left { task = { task with section }; best = Some (result, candidates); needed }
    | _ -> Right result
  in
  match (result.verdict, best) with
  | Ill_typed _, _ when not task.checks_types -> Either.Left { retry with task = { task with checks_types = true } }
  | _, Some (best, tried :: others) ->
      if has_same_effects best result then try_without result needed others
      else try_without best (tried :: needed) others
  | _ -> try_without result needed (new_arguments task result)

let run ?(is_quiet = false) task =
  let rec from retry =
    let scene, questions, verdict = Conversation.run ~is_quiet:(is_quiet || Option.has_some retry.best) retry.task in
    Either.fold ~left:from ~right:Fun.id (next retry { scene; questions; verdict })
  in
  from (first task)

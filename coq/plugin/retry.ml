type result = { scene : Scene.t; questions : Questions.t; verdict : Conclude.verdict }
type t = { task : Conversation.task; fallback : result option }

let first task = { task; fallback = None }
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

let next { task; fallback } result =
  let { Scene.sigma; section; _ } = result.scene in
  match (result.verdict, fallback) with
  | Ill_typed _, _ when not task.checks_types -> Either.Left { task = { task with checks_types = true }; fallback }
  | _, Some fallback -> Right (if has_same_effects fallback result then result else fallback)
  | Proved { term; _ }, None -> (
      let hints = lazy (CList.map_append (fun (_, hints) -> List.map snd hints) task.databases) in
      let lemmas = lazy (Lazy.force hints @ Laws.current task.env sigma) and given = Questions.given result.questions in
      match Section_use.without_spare section sigma ~goal:task.goal ~given ~lemmas term with
      | Some section -> Left { task = { task with section }; fallback = Some result }
      | None -> Right result)
  | _ -> Right result

let run ?(is_quiet = false) task =
  let rec from retry =
    let scene, questions, verdict =
      Conversation.run ~is_quiet:(is_quiet || Option.has_some retry.fallback) retry.task
    in
    Either.fold ~left:from ~right:Fun.id (next retry { scene; questions; verdict })
  in
  from (first task)

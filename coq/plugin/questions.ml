open Names
open Wire
open Scene

type failure = { goal : Pp.t Lazy.t; reason : Pp.t Lazy.t }

type t = {
  scene : Scene.t;
  tactic : unit Proofview.tactic option;
  only_about : EConstr.types option;
  mutable connected : Rope.t option;
  mutable failures : failure list;
  mutable given : EConstr.t list;
}

let create ?only_about scene tactic = { scene; tactic; only_about; connected = None; failures = []; given = [] }
let failures questions = List.rev questions.failures
let given questions = questions.given

(* An instance is used only where it is needed. *)
let give ({ scene; _ } as questions) term ty =
  if not (Symbols.is_instance scene.env (EConstr.Unsafe.to_constr ty)) then questions.given <- term :: questions.given

let prove ?(is_users = false) ({ scene; _ } as questions) tactic locals statement =
  let env, goal = enter scene.env scene.sigma locals statement in
  match Side_proof.prove scene env tactic goal with
  | Ok proof ->
      give questions proof goal;
      Some (Compat.bind_named scene.sigma proof (CList.firstn locals (EConstr.named_context env)))
  | Error reason ->
      let goal = lazy (Printer.pr_leconstr_env env scene.sigma goal) in
      if is_users then questions.failures <- { goal; reason } :: questions.failures;
      None

let answer ({ scene; tactic; _ } as questions) nodes question =
  let nodes = Build.read scene nodes and add term = Encode.term scene.table scene.sigma term in
  let checked id = (Build.checked nodes id).term in
  match question with
  | List [ Text "convertible"; Number left; Number right ] ->
      let left = Build.unchecked nodes left and right = Build.unchecked nodes right in
      if Reduce.convertible scene left right then Some (add EConstr.mkProp) else None
  | List [ Text "type"; Number id ] ->
      let term = checked id in
      Some (add (Retyping.get_type_of (Section_use.with_cleared scene.section scene.env) scene.sigma term))
  | List [ Text "body"; Number id ] -> Option.map add (Reduce.step scene (checked id))
  | List [ Text "reduce"; Number id ] -> Option.map add (Reduce.on_constructor scene (checked id))
  | List [ Text "renew"; Number id ] ->
      let sigma, lemma = Evd.fresh_global scene.env scene.sigma (fst (EConstr.destRef scene.sigma (checked id))) in
      scene.sigma <- sigma;
      Some (add lemma)
  | List [ Text how; Number locals; Number statement ] -> (
      let statement = Build.checked nodes statement in
      Judgment.require_type scene scene.env statement;
      let by ?is_users tactic = prove ?is_users questions tactic locals statement.term in
      let opaque name = Option.map (Encode.opaque scene.table ~name ~ty:statement.term) in
      match how with
      | "tactic" -> opaque "_" (Option.bind tactic (by ~is_users:true))
      | "instance" ->
          let search () = by (Side_proof.glue "find_instance") in
          let found = Instances.find scene statement.term search in
          Option.iter (fun proof -> give questions proof statement.term) found;
          Option.map add found
      | "inhabitant" -> Option.map add (by (Side_proof.glue "find_inhabitant"))
      | "compute" -> opaque "ltac:(reflexivity)" (by (Side_proof.glue "run_procedure"))
      | "constructors" -> opaque "ltac:(congruence)" (by (Side_proof.glue "constructor_lemma"))
      | _ -> nonsense "an unknown method")
  | _ -> nonsense "an unknown question"

let write_facts ({ scene; _ } as questions) ~all =
  let buffer = Rope.create () in
  let add declaration =
    let id = Context.Named.Declaration.get_id declaration in
    let terms = [ EConstr.mkVar id; Context.Named.Declaration.get_type declaration ] in
    give questions (EConstr.mkVar id) (Context.Named.Declaration.get_type declaration);
    add_form buffer "fact" ~name:(Id.to_string id) (List.map (Encode.term scene.table scene.sigma) terms)
  in
  List.iter add
    (match questions.only_about with
    | Some goal -> Hypotheses.about_heap_of scene goal
    | None -> Hypotheses.select scene ~all);
  buffer

let connected questions =
  if Option.is_empty questions.connected then questions.connected <- Some (write_facts questions ~all:false);
  Option.get questions.connected

let foresee questions = ignore (connected questions)

let reply questions message =
  let buffer = Rope.create () in
  let finish () =
    Encode.flush questions.scene.table buffer;
    Rope.add_char buffer ')';
    Some buffer
  in
  match message with
  | List [ Text "ask"; nodes; question ] -> (
      (* A question about an ill-typed match has no answer. *)
      match try answer questions nodes question with error when is_rejection error -> None with
      | None -> Some (Rope.of_string "(no)")
      | Some id ->
          Rope.add_string buffer (Printf.sprintf "(yes %d " id);
          finish ())
  | List [ Text "facts"; Text reach ] ->
      Rope.add_string buffer "(facts (";
      Rope.move ~from:(if reach = "all" then write_facts questions ~all:true else connected questions) buffer;
      Rope.add_char buffer ')';
      finish ()
  | _ -> None

let registered = Coqlib.get_lib_refs
let registered_as = Coqlib.lib_ref
let instances _ _ name = Option.default [] (Typeclasses.instances name)
let is_class _ = Typeclasses.is_class

let is_class_transparent constant =
  TransparentState.is_transparent_constant
    Hints.(Hint_db.transparent_state (searchtable_map "typeclass_instances"))
    constant

let bool_option key value = (Goptions.declare_bool_option_and_ref ~key ~value ()).Goptions.get
let int_option key value = (Goptions.declare_int_option_and_ref ~key ~value ()).Goptions.get

let assumption name ~irrelevant ty =
  let relevance = if irrelevant then EConstr.ERelevance.irrelevant else EConstr.ERelevance.relevant in
  Context.Rel.Declaration.LocalAssum (Context.make_annot name relevance, ty)

let is_irrelevant sigma binder = EConstr.ERelevance.is_irrelevant sigma (Context.Rel.Declaration.get_relevance binder)

let as_projection sigma term =
  match EConstr.kind sigma term with Constr.Proj (p, _, record) -> Some (p, record) | _ -> None

let make_projection field record =
  let projection = Names.Projection.make field false in
  let relevance = fst (Environ.lookup_projection projection (Global.env ())) in
  EConstr.mkProj (projection, EConstr.ERelevance.make relevance, record)

let evar_view sigma evar =
  let info = Evd.find_undefined sigma (fst evar) in
  (Evd.evar_filtered_context info, Evd.evar_concl info, Evd.expand_existential sigma evar)

let make_evar sigma key arguments = EConstr.mkLEvar sigma (key, arguments)
let replace_variables = EConstr.Vars.replace_vars
let bind_named sigma = List.fold_left (fun body variable -> EConstr.mkNamedLambda_or_LetIn sigma variable body)
let quantify_named sigma = List.fold_left (fun body variable -> EConstr.mkNamedProd_or_LetIn sigma variable body)
let unfold_without_recursion = Reductionops.clos_whd_flags RedFlags.(red_sub (red_sub all fFIX) fCOFIX)

let is_polymorphic () =
  Option.cata (fun proof -> (Proof.data (Declare.Proof.get proof)).poly) false (Open_proof.current ())

(* The proof comes back with the tactic's side effects inlined, but their universes are declared only with them. *)
let run_tactic env sigma goal tactic =
  let effects = ref None in
  let record sigma =
    let made = Evd.eval_side_effects sigma in
    (* At Qed, the kernel would fail an assertion. *)
    if is_polymorphic () && not (Univ.ContextSet.is_empty (Safe_typing.universes_of_private made.seff_private)) then
      Tacticals.tclZEROMSG (Pp.str "It declares a scheme, which this Coq cannot save in a polymorphic lemma.")
    else Proofview.tclUNIT (effects := Some made)
  in
  let tactic = Proofview.tclTHEN tactic (Proofview.tclBIND Proofview.tclEVARMAP record) in
  let proof, sigma =
    Proof.refine_by_tactic ~name:(Names.Id.of_string "specular") ~poly:(is_polymorphic ()) env sigma goal tactic
  in
  (proof, Option.fold_right Evd.emit_side_effects !effects sigma)

let print_explicitly env sigma = Flags.with_option Flags.raw_print (Printer.pr_leconstr_env env sigma)
let conversion = Conversion.CONV

let warning name print =
  let warn = CWarnings.create ~name print in
  fun reason -> warn reason

let is_proposition env sigma ty = EConstr.ESorts.is_prop sigma (Retyping.get_sort_of env sigma ty)
let is_irrelevant_type env sigma ty = EConstr.ERelevance.is_irrelevant sigma (Retyping.relevance_of_type env sigma ty)

let is_irrelevant_term env sigma term =
  EConstr.ERelevance.is_irrelevant sigma (Retyping.relevance_of_term env sigma term)

let hint_lemma = Hints.FullHint.name
let sibling constant id = Names.(Constant.change_label constant (Label.of_id id))

type state = Lib.Interp.frozen

let state = Lib.Interp.freeze
let is_anomaly = CErrors.is_anomaly
let within_seconds seconds work = Control.timeout seconds work ()

let exists_context sigma holds =
  Evd.fold (fun _ (Evd.EvarInfo info) found -> found || holds (Evd.evar_hyps info)) sigma false

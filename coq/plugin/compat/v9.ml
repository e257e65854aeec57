let registered = Rocqlib.get_lib_refs
let registered_as = Rocqlib.lib_ref
let instances env _ name = Option.default [] (Typeclasses.instances env name)
let is_class = Typeclasses.is_class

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

let polymorphism () =
  Option.cata (fun proof -> (Proof.data (Declare.Proof.get proof)).poly) PolyFlags.default (Open_proof.current ())

let is_polymorphic () = PolyFlags.univ_poly (polymorphism ())
let run_tactic env = Subproof.refine_by_tactic ~name:(Names.Id.of_string "specular") ~poly:(polymorphism ()) env

let print_explicitly env sigma term =
  Printer.pr_leconstr_env ~flags:PrintingFlags.(make_raw (current ())) env sigma term

let conversion = Conversion.CONV

let warning name print =
  let warn = CWarnings.create ~name print in
  fun reason -> warn reason

let is_proposition env sigma ty = EConstr.ESorts.is_prop sigma (Retyping.get_sort_of env sigma ty)
let is_irrelevant_type env sigma ty = EConstr.ERelevance.is_irrelevant sigma (Retyping.relevance_of_type env sigma ty)

let is_irrelevant_term env sigma term =
  EConstr.ERelevance.is_irrelevant sigma (Retyping.relevance_of_term env sigma term)

let hint_lemma = Hints.FullHint.name
let sibling constant id = Names.Constant.change_label constant id

type state = Lib.Interp.frozen

let state = Lib.Interp.freeze
let is_anomaly = CErrors.is_sync_anomaly
let within_seconds seconds work = Result.to_option (Control.timeout seconds work ())

let exists_context sigma holds =
  Evd.fold (fun _ (Evd.EvarInfo info) found -> found || holds (Evd.evar_hyps info)) sigma false

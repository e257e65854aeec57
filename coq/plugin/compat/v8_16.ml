(* The oldest version has every definition. The file of a later one has only those that it changes, and merge.awk puts
   them together. *)

let registered = Coqlib.get_lib_refs
let registered_as = Coqlib.lib_ref
let instances = Typeclasses.instances
let is_class _ = Typeclasses.is_class

let is_class_transparent constant =
  TransparentState.is_transparent_constant
    Hints.(Hint_db.transparent_state (searchtable_map "typeclass_instances"))
    constant

let bool_option key value = Goptions.declare_bool_option_and_ref ~depr:false ~key ~value
let int_option key value = Goptions.declare_int_option_and_ref ~depr:false ~key ~value

let assumption name ~irrelevant ty =
  Context.Rel.Declaration.LocalAssum (Context.make_annot name Sorts.(if irrelevant then Irrelevant else Relevant), ty)

let is_irrelevant _ declaration = Context.Rel.Declaration.get_relevance declaration = Sorts.Irrelevant

let as_projection sigma term =
  match EConstr.kind sigma term with Constr.Proj (p, record) -> Some (p, record) | _ -> None

let make_projection field record = EConstr.mkProj (Names.Projection.make field false, record)

let evar_view sigma (key, arguments) =
  let info = Evd.find_undefined sigma key in
  (Evd.evar_filtered_context info, Evd.evar_concl info, arguments)

let make_evar _ key arguments = EConstr.mkEvar (key, arguments)
let replace_variables _ = EConstr.Vars.replace_vars
let bind_named _ = Termops.it_mkNamedLambda_or_LetIn
let quantify_named _ = Termops.it_mkNamedProd_or_LetIn

let unfold_without_recursion =
  let open CClosure.RedFlags in
  Reductionops.clos_whd_flags (red_sub (red_sub CClosure.all fFIX) fCOFIX)

let is_polymorphic () =
  Option.cata (fun proof -> (Proof.data (Declare.Proof.get proof)).poly) false (Open_proof.current ())

let of_refined = EConstr.of_constr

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
  (of_refined proof, Option.fold_right Evd.emit_side_effects !effects sigma)

let print_explicitly env sigma = Flags.with_option Flags.raw_print (Printer.pr_leconstr_env env sigma)
let conversion = Reduction.CONV

let warning name print =
  let warn = CWarnings.create ~name ~category:"specular" print in
  fun reason -> warn reason

let is_proposition env sigma ty = Sorts.is_prop (Retyping.get_sort_of env sigma ty)
let is_irrelevant_type env sigma ty = Retyping.relevance_of_type env sigma ty = Sorts.Irrelevant
let is_irrelevant_term env sigma term = Retyping.relevance_of_term env sigma term = Sorts.Irrelevant
let hint_lemma hint = match Hints.FullHint.name hint with Hints.PathHints [ lemma ] -> Some lemma | _ -> None
let sibling constant id = Names.(Constant.change_label constant (Label.of_id id))

type state = Lib.frozen

let state = Lib.freeze
let is_anomaly = CErrors.is_anomaly
let within_seconds seconds work = Control.timeout seconds work ()
let fold_contexts visit = Evd.fold (fun _ info -> visit (Evd.evar_hyps info))

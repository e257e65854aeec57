let instances _ _ name = Option.default [] (Typeclasses.instances name)
let bool_option key value = (Goptions.declare_bool_option_and_ref ~key ~value ()).Goptions.get
let int_option key value = (Goptions.declare_int_option_and_ref ~key ~value ()).Goptions.get
let conversion = Conversion.CONV

let warning name print =
  let warn = CWarnings.create ~name print in
  fun reason -> warn reason

let is_proposition env sigma ty = EConstr.ESorts.is_prop sigma (Retyping.get_sort_of env sigma ty)

type state = Lib.Interp.frozen

let state = Lib.Interp.freeze
let fold_contexts visit = Evd.fold (fun _ (Evd.EvarInfo info) -> visit (Evd.evar_hyps info))

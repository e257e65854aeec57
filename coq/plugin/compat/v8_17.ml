let evar_view sigma evar =
  let info = Evd.find_undefined sigma (fst evar) in
  (Evd.evar_filtered_context info, Evd.evar_concl info, Evd.expand_existential sigma evar)

let make_evar sigma key arguments = EConstr.mkLEvar sigma (key, arguments)
let replace_variables = EConstr.Vars.replace_vars
let bind_named sigma = List.fold_left (fun body variable -> EConstr.mkNamedLambda_or_LetIn sigma variable body)
let quantify_named sigma = List.fold_left (fun body variable -> EConstr.mkNamedProd_or_LetIn sigma variable body)

let as_projection sigma term =
  match EConstr.kind sigma term with Constr.Proj (p, _, record) -> Some (p, record) | _ -> None

let make_projection field record =
  let projection = Names.Projection.make field false in
  EConstr.mkProj (projection, fst (Environ.lookup_projection projection (Global.env ())), record)

let unfold_without_recursion = Reductionops.clos_whd_flags RedFlags.(red_sub (red_sub all fFIX) fCOFIX)
let hint_lemma = Hints.FullHint.name

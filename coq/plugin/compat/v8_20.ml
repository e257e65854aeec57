let assumption name ~irrelevant ty =
  let relevance = if irrelevant then EConstr.ERelevance.irrelevant else EConstr.ERelevance.relevant in
  Context.Rel.Declaration.LocalAssum (Context.make_annot name relevance, ty)

let is_irrelevant sigma binder = EConstr.ERelevance.is_irrelevant sigma (Context.Rel.Declaration.get_relevance binder)

let make_projection field record =
  let projection = Names.Projection.make field false in
  let relevance = fst (Environ.lookup_projection projection (Global.env ())) in
  EConstr.mkProj (projection, EConstr.ERelevance.make relevance, record)

let of_refined = Fun.id
let is_irrelevant_type env sigma ty = EConstr.ERelevance.is_irrelevant sigma (Retyping.relevance_of_type env sigma ty)

let is_irrelevant_term env sigma term =
  EConstr.ERelevance.is_irrelevant sigma (Retyping.relevance_of_term env sigma term)

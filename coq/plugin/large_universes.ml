type t = { graph : UGraph.t; levels : Univ.Level.t list Lazy.t }

let is_set graph level = UGraph.check_eq_level graph level Univ.Level.set

let of_evar_map sigma =
  let graph = Evd.universes sigma in
  let is_large level = not (Evd.is_flexible_level sigma level || is_set graph level) in
  let local () = Univ.Level.Set.elements (fst (Evd.universe_context_set sigma)) in
  { graph; levels = lazy (if Compat.is_polymorphic () then [] else List.filter is_large (local ())) }

let are_kept { graph; levels } sigma =
  let later = Evd.universes sigma in
  later == graph || not (List.exists (is_set later) (Lazy.force levels))

open Names

type t = {
  env : Environ.env;
  mutable sigma : Evd.evar_map;
  table : Encode.t;
  lemma_table : int -> Encode.t;
  section : Section_use.t;
  large : Large_universes.t;
  unfolds : GlobRef.t -> bool;
}

let enter env sigma count term =
  let rec go env taken values count term =
    match EConstr.kind sigma term with
    | (Constr.Prod (binder, ty, body) | Constr.Lambda (binder, ty, body)) when count > 0 ->
        let wanted = match binder.Context.binder_name with Name id -> id | Anonymous -> Id.of_string "H" in
        let id = Namegen.next_ident_away wanted taken in
        let declaration =
          Context.Named.Declaration.LocalAssum ({ binder with binder_name = id }, EConstr.Vars.substl values ty)
        in
        go (EConstr.push_named declaration env) (Id.Set.add id taken) (EConstr.mkVar id :: values) (count - 1) body
    | _ -> if count > 0 then Wire.nonsense "too few binders" else (env, EConstr.Vars.substl values term)
  in
  if count = 0 then (env, term)
  else go env (Environ.ids_of_named_context_val (Environ.named_context_val env)) [] count term

let rec skip_used_evars used =
  let sigma, evar = Evarutil.new_evar (Global.env ()) Evd.empty EConstr.mkProp in
  let key = Evar.repr (fst (EConstr.destEvar sigma evar)) in
  if Evd.fold (fun other _ is_ahead -> is_ahead || Evar.repr other > key) used false then skip_used_evars used

(* Coq's functions take their arguments to be well typed, and raise an anomaly if they are not. *)
let is_rejection = function
  | Wire.Nonsense _ | Engine.Fault _ | Sys.Break | Out_of_memory | Stack_overflow | Control.Timeout -> false
  | Assert_failure _ -> true
  | error -> CErrors.noncritical error || Compat.is_anomaly error

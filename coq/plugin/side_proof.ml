open Scene

let glue name =
  let open Ltac_plugin in
  Tacinterp.eval_tactic
    (Tacenv.interp_ltac (Tacenv.locate_tactic (Libnames.qualid_of_string ("Specular.Tactics.Glue." ^ name))))

let prove scene env tactic goal =
  let refuse reason = Error (lazy (Pp.str reason)) in
  let env = Section_use.visible scene.section env scene.sigma goal in
  match Compat.run_tactic env scene.sigma goal (Tacticals.tclCOMPLETE tactic) with
  | exception error when is_rejection error -> Error (lazy (CErrors.print error))
  | proof, sigma ->
      let old = Evd.undefined_map scene.sigma in
      if not (Evar.Set.for_all (fun key -> Evar.Map.mem key old) (Evd.evars_of_term sigma proof)) then
        refuse "It left an evar or a goal open."
      else if not (Evar.Map.for_all (fun key _ -> Evd.is_undefined sigma key) old) then
        refuse "It gave a value to an evar of the goal."
      else if Section_use.allows scene.section sigma goal && not (Section_use.allows scene.section sigma proof) then
        refuse "Its proof needs a variable that Proof using excludes."
      else (
        scene.sigma <- sigma;
        Ok proof)

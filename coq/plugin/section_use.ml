open Names
module Named = Context.Named.Declaration

type t = {
  global : Environ.env;
  cleared : EConstr.named_context;
  changed : Id.Set.t;  (** In the goal, the name has another type or value. *)
  renewed : Id.Set.t;  (** It was cleared, and its name is in use again. *)
  excluded : Id.Set.t;
  hidden : Id.Set.t;
  spare : Id.Set.t Lazy.t;
}

(* An evar's arguments list its whole context, which says nothing about its value. *)
let rec fold_needs env sigma ~variable needs term =
  match EConstr.kind sigma term with
  | Constr.Var id -> variable id needs
  | Evar _ -> needs
  | Const _ | Ind _ | Construct _ -> (
      (* The constant may be a side effect of a tactic. *)
      try Id.Set.union needs (Environ.vars_of_global env (fst (EConstr.destRef sigma term))) with Not_found -> needs)
  | _ -> EConstr.fold sigma (fold_needs env sigma ~variable) needs term

let needs { global; changed; _ } sigma term =
  let variable id needs = if Id.Set.mem id changed then needs else Id.Set.add id needs in
  fold_needs global sigma ~variable Id.Set.empty term

(* The variables outside the closure of [used]. A definition comes free with the variables that it mentions. *)
let outside global used =
  let used = Environ.really_needed global used in
  let add declaration outside =
    let is_free () =
      Named.is_local_def declaration
      && Named.for_all (fun part -> Id.Set.disjoint outside (Environ.global_vars_set global part)) declaration
    in
    if Id.Set.mem (Named.get_id declaration) used || is_free () then outside
    else Id.Set.add (Named.get_id declaration) outside
  in
  List.fold_right add (Environ.named_context global) Id.Set.empty

(* A long proof has thousands of evars, but most have the context of the one before. *)
let once_cleared sigma ids =
  let visit context ((previous, cleared) as known) =
    let note cleared id = if Termops.mem_named_context_val id context then cleared else Id.Set.add id cleared in
    if Option.cata (( == ) context) false previous then known else (Some context, List.fold_left note cleared ids)
  in
  if CList.is_empty ids then Id.Set.empty else snd (Compat.fold_contexts visit sigma (None, Id.Set.empty))

(* Coq does not mark a section's variables in a goal, so they are told by their types and by the goals before it. *)
let compare_contexts env sigma ~section ~initial =
  let is_same ours theirs =
    let same a b = EConstr.eq_constr sigma a b || Reductionops.is_conv env sigma a b in
    same (Named.get_type ours) (Named.get_type theirs)
    && Option.equal same (Named.get_value ours) (Named.get_value theirs)
  in
  let sort (changed, alike) declaration =
    let id = Named.get_id declaration in
    match Id.Map.find_opt id section with
    | Some original when not (List.memq declaration initial) ->
        if is_same declaration original then (changed, id :: alike) else (Id.Set.add id changed, alike)
    | _ -> (changed, alike)
  in
  let changed, alike = List.fold_left sort (Id.Set.empty, []) (EConstr.named_context env) in
  (changed, Id.Set.union changed (once_cleared sigma alike))

let none () =
  let global = Global.env () and none = Id.Set.empty in
  { global; cleared = []; changed = none; renewed = none; excluded = none; hidden = none; spare = lazy none }

(* The statement of a proof is the same at each of its calls. *)
let last_spare : (Proofview.entry * Id.Set.t Lazy.t) option ref = ref None

let spare_of entry spare =
  let spare = match !last_spare with Some (known, earlier) when known == entry -> earlier | _ -> spare in
  last_spare := Some (entry, spare);
  spare

let survey env sigma =
  let global = Global.env () in
  let variables = EConstr.named_context global in
  match if CList.is_empty variables then None else Open_proof.current () with
  | None -> none ()
  | Some proof ->
      let none = Id.Set.empty and data = Proof.data (Declare.Proof.get proof) in
      let goals = Proofview.initial_goals data.entry in
      let initial = CList.map_append (fun (context, _, _) -> EConstr.named_context_of_val context) goals in
      let section = List.fold_left (fun all one -> Id.Map.add (Named.get_id one) one all) Id.Map.empty variables in
      let changed, renewed = compare_contexts env sigma ~section ~initial in
      let is_cleared one = not (Termops.mem_named_context_val (Named.get_id one) (Environ.named_context_val env)) in
      let unused declared =
        let add used (_, _, statement) = fold_needs global data.sigma ~variable:Id.Set.add used statement in
        if Id.Map.for_all (fun id _ -> Id.Set.mem id declared) section then none
        else outside global (List.fold_left add declared goals)
      in
      let declared = Declare.Proof.get_used_variables proof in
      let excluded = Option.cata unused none declared in
      let spare = if Option.has_some declared then lazy none else spare_of data.entry (lazy (unused none)) in
      { global; cleared = List.filter is_cleared variables; changed; renewed; excluded; hidden = excluded; spare }

let with_cleared section env = EConstr.push_named_context section.cleared env
let hide_alike a b = Id.Set.equal a.hidden b.hidden && Id.Set.equal a.renewed b.renewed

let is_global section sigma term =
  let variables = Environ.ids_of_named_context_val (Environ.named_context_val section.global) in
  Id.Set.is_empty section.renewed && Id.Set.subset (Termops.collect_vars sigma term) variables

let has_obstacles section = not (Id.Set.is_empty section.excluded && Id.Set.is_empty section.renewed)

let obstacle section lemma =
  let first set reason = Option.map (fun id -> Pp.(Id.print id ++ str reason)) (Id.Set.min_elt_opt set) in
  let has_changed set = first set " is no longer the section's variable of that name" in
  let needs = Environ.vars_of_global section.global lemma in
  let statement () = EConstr.of_constr (fst (Typeops.type_of_global_in_context section.global lemma)) in
  let is_cleared id = List.exists (fun one -> Id.equal id (Named.get_id one)) section.cleared in
  match (first (Id.Set.inter needs section.excluded) " is excluded by Proof using", lemma) with
  | (Some _ as reason), _ -> reason
  | None, _ when Id.Set.is_empty needs -> None
  | None, GlobRef.VarRef id when not (is_cleared id) -> has_changed (Id.Set.inter needs section.changed)
  | None, _ -> has_changed (Id.Set.inter (Termops.collect_vars Evd.empty (statement ())) section.renewed)

let avoids section variables sigma term =
  Id.Set.is_empty variables || Id.Set.disjoint variables (needs section sigma term)

let allows section = avoids section section.hidden
let needed_by section sigma term = Environ.really_needed section.global (needs section sigma term)

let visible section env sigma statement =
  if Id.Set.is_empty section.hidden then env
  else
    let kept = Id.Set.union section.changed (needed_by section sigma statement) in
    let add declaration (hidden, context) =
      let id = Named.get_id declaration in
      if Id.Set.mem id hidden || not (Named.for_all (avoids section hidden sigma) declaration) then
        (Id.Set.add id hidden, context)
      else (hidden, declaration :: context)
    in
    let _, context = List.fold_right add (EConstr.named_context env) (Id.Set.diff section.hidden kept, []) in
    let is_there id = List.exists (fun one -> Id.equal id (Named.get_id one)) context in
    (* The statement may mention a variable of the proof's own whose type needs a hidden one. *)
    if Id.Set.for_all is_there (Termops.collect_vars sigma statement) then
      EConstr.push_named_context context (Environ.reset_context env)
    else env

let new_arguments section sigma ~goal ~given ~lemmas proof =
  let spare = if CList.is_empty given then Id.Set.empty else Lazy.force section.spare in
  let among variables term =
    if Id.Set.is_empty variables then variables else Id.Set.inter variables (needs section sigma term)
  in
  let offered = List.fold_left (fun offered term -> Id.Set.union offered (among spare term)) Id.Set.empty given in
  let is_for_a_lemma id =
    List.exists (fun lemma -> Id.Set.mem id (Environ.vars_of_global section.global lemma)) (Lazy.force lemmas)
  in
  let used = among (Id.Set.filter (fun id -> not (is_for_a_lemma id)) offered) proof in
  if Id.Set.is_empty used then [] else Id.Set.elements (Id.Set.diff used (needed_by section sigma goal))

let hide_spare section sigma ~goal ~but =
  let kept = Id.Set.union (needed_by section sigma goal) (Id.Set.of_list but) in
  { section with hidden = Id.Set.union section.excluded (Id.Set.diff (Lazy.force section.spare) kept) }

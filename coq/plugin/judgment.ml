open Scene

type t = { term : EConstr.t; ty : EConstr.types Lazy.t }

exception Ill_typed of Pp.t Lazy.t

let trusted scene env term = { term; ty = lazy (Retyping.get_type_of env scene.sigma term) }
let any_type = EConstr.mkMeta 0
let computed term = { term; ty = Lazy.from_val any_type }

let reject scene env { term; ty } complaint =
  let sigma = scene.sigma and ty = Lazy.force ty in
  let print term = Pp.(spc () ++ Printer.pr_leconstr_env env sigma term) in
  raise
    (Ill_typed
       (lazy Pp.(str "It uses" ++ print term ++ spc () ++ str "of type" ++ print ty ++ spc () ++ complaint print)))

let by_coq scene env term check =
  try check ()
  with error when is_rejection error ->
    let sigma = scene.sigma in
    raise (Ill_typed (lazy Pp.(str "This part is ill typed:" ++ spc () ++ Printer.pr_leconstr_env env sigma term)))

let checked scene env term =
  let sigma, ty = by_coq scene env term (fun () -> Typing.type_of env scene.sigma term) in
  scene.sigma <- sigma;
  { term; ty = Lazy.from_val ty }

let require scene env judgment expected =
  let actual = Lazy.force judgment.ty in
  (* Looking a constraint up costs less than inferring it again. *)
  let is_known () = EConstr.isSort scene.sigma expected && Reductionops.is_conv_leq env scene.sigma actual expected in
  if not (actual == expected || actual == any_type || EConstr.eq_constr scene.sigma actual expected || is_known ()) then
    match Reductionops.infer_conv env scene.sigma actual expected with
    | Some sigma when Large_universes.are_kept scene.large sigma -> scene.sigma <- sigma
    | _ -> reject scene env judgment (fun print -> Pp.(str "where the type must be" ++ print expected ++ str "."))

let require_type scene env judgment =
  let ty = Lazy.force judgment.ty and is_sort = EConstr.isSort scene.sigma in
  if not (is_sort ty || is_sort (Reductionops.whd_all env scene.sigma ty)) then
    (* Its type may be an evar. *)
    scene.sigma <- fst (by_coq scene env judgment.term (fun () -> Typing.sort_of env scene.sigma judgment.term))

let apply scene env head arguments =
  let rec go ty values = function
    | [] -> EConstr.Vars.substl values ty
    | argument :: later as arguments -> (
        match EConstr.kind scene.sigma ty with
        | Constr.Prod (_, domain, rest) ->
            require scene env argument (EConstr.Vars.substl values domain);
            go rest (argument.term :: values) later
        | _ ->
            let ty = Reductionops.whd_all env scene.sigma (EConstr.Vars.substl values ty) in
            if EConstr.isProd scene.sigma ty then go ty [] arguments
            else reject scene env head (fun _ -> Pp.str "with too many arguments."))
  in
  let ty = go (Lazy.force head.ty) [] arguments in
  (* The sort of [list A] depends on that of [A]. *)
  if EConstr.isInd scene.sigma head.term then
    Retyping.get_type_of env scene.sigma (EConstr.applist (head.term, List.map (fun { term; _ } -> term) arguments))
  else ty

let project scene env field record =
  let check () =
    let record = Environ.make_judge record.term (Lazy.force record.ty) in
    let (inductive, _), _ = Inductiveops.find_mrectype env scene.sigma record.uj_type in
    if not (Names.Ind.CanOrd.equal inductive (Names.Projection.inductive field)) then raise Not_found;
    (Typing.judge_of_projection env scene.sigma field record).uj_type
  in
  by_coq scene env record.term check

open Names

type lemma = { kind : Databases.kind option; key : int; mutable declaration : Symbols.declaration option }

type t = {
  generation : int;
  mutable lemmas : lemma list GlobRef.Map_env.t;
  mutable next_key : int;
  tables : (int, Encode.t) Hashtbl.t;
  mutable laws : (GlobRef.t list * (GlobRef.t * Symbols.declaration) list) option;
      (** What the laws' drawer was made from. *)
  mutable has_polymorphic_laws : bool;
  drawers : (string, int) Hashtbl.t;
  filed : (string, Databases.hint list) Hashtbl.t;  (** What each drawer was made from, while that holds. *)
}

let laws_drawer = 0

let empty () =
  let generation = Symbols.refresh () and lemmas = GlobRef.Map_env.empty in
  {
    generation;
    lemmas;
    next_key = 0;
    tables = Hashtbl.create 64;
    laws = None;
    has_polymorphic_laws = false;
    drawers = Hashtbl.create 8;
    filed = Hashtbl.create 8;
  }

(* Calls nest only a few deep, so older caches belong to engines that have ended. *)
let remembered = 8
let caches : (int * t) list ref = ref []

let of_engine serial =
  match List.assoc_opt serial !caches with
  | Some cache when cache.generation = Symbols.refresh () -> cache
  | _ ->
      let cache = empty () in
      caches := (serial, cache) :: CList.filteri (fun index _ -> index < remembered) (List.remove_assoc serial !caches);
      cache

let table cache key = try Hashtbl.find cache.tables key with Not_found -> Wire.nonsense "an unknown lemma"

let definition env sigma name constant =
  let body =
    match EConstr.kind sigma constant with
    | Constr.Const (field, _) when Structures.PrimitiveProjections.mem field ->
        CErrors.user_err Pp.(str name ++ str " cannot be a hint: it is a primitive projection, which has no body.")
    | Constr.Const (name, instance) -> Environ.constant_opt_value_in env (name, EConstr.EInstance.kind sigma instance)
    | Constr.Var id -> Environ.named_body id env
    | _ -> None
  in
  match body with
  | Some body -> EConstr.of_constr body
  | None -> CErrors.user_err Pp.(str name ++ str " cannot be a hint: it has no body to unfold.")

let write_entry ~is_bundled buffer table sigma kind global =
  let env = Global.env () in
  let sigma, proof = Evd.fresh_global env sigma global in
  let name = (Symbols.of_global env global).name in
  let statement =
    if kind = Some Databases.Unfold then definition env sigma name proof else Retyping.get_type_of env sigma proof
  in
  let encode term () = Encode.term table sigma term in
  (* Only a definition is itself matched. *)
  let proof = if kind = Some Databases.Unfold then Symbols.caching (encode proof) else encode proof () in
  (* Our own lemmas mention many constants, and where a goal has one of them, the goal's description of it counts. *)
  let statement = if is_bundled then encode statement () else Symbols.caching (encode statement) in
  (* In a dump, [fact] marks a hypothesis. *)
  let tag = function Databases.Fact -> "implies" | kind -> String.lowercase_ascii (Databases.kind_name kind) in
  Rope.add_string buffer (Option.cata tag "law" kind);
  Wire.add_form buffer "entry" ~name [ proof; statement ];
  sigma

let write_hint buffer table sigma (kind, global) =
  let sigma = write_entry ~is_bundled:false buffer table sigma (Some kind) global in
  Encode.flush table buffer;
  sigma

(* One message, in which the lemmas share a table. *)
let send cache buffer ~is_bundled sigma lemmas =
  let table = Encode.create (Global.env ()) sigma in
  let write sigma (global, lemma) =
    Hashtbl.replace cache.tables lemma.key table;
    Rope.add_string buffer "(lemma";
    Wire.add_number buffer lemma.key;
    Rope.add_char buffer ' ';
    let sigma = write_entry ~is_bundled buffer table sigma lemma.kind global in
    Rope.add_char buffer ')';
    sigma
  in
  Rope.add_string buffer "(lemmas (";
  let sigma = List.fold_left write sigma lemmas in
  Rope.add_char buffer ')';
  Encode.flush table buffer;
  Rope.add_string buffer ")\n";
  sigma

(* The lemma, and whether the engine lacks its present statement. *)
let register cache (kind, global) =
  let env = Global.env () in
  let current = Symbols.declaration env global
  and known = Option.default [] (GlobRef.Map_env.find_opt global cache.lemmas) in
  match List.find_opt (fun lemma -> lemma.kind = kind) known with
  | Some lemma when not (Option.cata (Symbols.same_declaration current) false lemma.declaration) ->
      lemma.declaration <- Some current;
      Hashtbl.reset cache.filed;
      (lemma, true)
  | Some lemma -> (lemma, Environ.is_polymorphic env global)
  | None ->
      let lemma = { kind; key = cache.next_key; declaration = Some current } in
      cache.next_key <- cache.next_key + 1;
      cache.lemmas <- GlobRef.Map_env.add global (lemma :: known) cache.lemmas;
      (lemma, true)

(* The keys of the lemmas, once the engine has them. Ours are about the same few constants, so they share a table. A
   user's may be thousands, and a call that reads one is not to pay for the others. *)
let ensure cache buffer sigma ~is_bundled lemmas =
  let registered = CList.map (fun ((_, global) as lemma) -> (global, register cache lemma)) lemmas in
  let due =
    CList.map_filter (fun (global, (lemma, is_due)) -> if is_due then Some (global, lemma) else None) registered
  in
  let shared, alone = List.partition (fun (_, lemma) -> is_bundled && lemma.kind <> Some Databases.Unfold) due in
  let messages = (if CList.is_empty shared then [] else [ shared ]) @ CList.map (fun lemma -> [ lemma ]) alone in
  sigma := List.fold_left (send cache buffer ~is_bundled) !sigma messages;
  CList.map (fun (_, (lemma, _)) -> lemma.key) registered

let write_drawer buffer drawer keys =
  Rope.add_string buffer (Printf.sprintf "(drawer %d " drawer);
  Wire.add_form buffer "" keys;
  Rope.add_string buffer ")\n"

(* The engine reads a hint by the laws that it has at the time. *)
let forget_hints cache =
  let forget lemma = if Option.has_some lemma.kind then lemma.declaration <- None in
  GlobRef.Map_env.iter (fun _ -> List.iter forget) cache.lemmas;
  Hashtbl.reset cache.filed

(* A lemma that outlives its section keeps its name and gets another statement. *)
let has_laws cache env laws =
  let is_same (known, declaration) law =
    GlobRef.CanOrd.equal known law && Symbols.same_declaration declaration (Symbols.declaration env law)
  in
  match cache.laws with
  | Some (list, declared) -> list == laws || CList.for_all2eq is_same declared laws
  | None -> false

let supply ~post cache buffer env sigma ~laws databases =
  let sigma = ref sigma in
  let ensure = ensure cache buffer sigma in
  let has_new_laws = not (has_laws cache env laws) in
  if has_new_laws then (
    forget_hints cache;
    cache.has_polymorphic_laws <- List.exists (Environ.is_polymorphic env) laws);
  cache.laws <-
    (match cache.laws with
    | Some (_, declared) when not has_new_laws -> Some (laws, declared)
    | _ -> Some (laws, List.map (fun law -> (law, Symbols.declaration env law)) laws));
  if has_new_laws || cache.has_polymorphic_laws then (
    write_drawer buffer laws_drawer (ensure ~is_bundled:true (CList.map (fun law -> (None, law)) laws));
    post buffer);
  let drawer (name, hints) =
    if not (Hashtbl.mem cache.drawers name) then Hashtbl.add cache.drawers name (Hashtbl.length cache.drawers + 1);
    let drawer = Hashtbl.find cache.drawers name in
    if not (Option.cata (( == ) hints) false (Hashtbl.find_opt cache.filed name)) then (
      let lemmas = List.rev_map (fun (kind, global) -> (Some kind, global)) hints in
      write_drawer buffer drawer (ensure ~is_bundled:(name = Databases.bundled) lemmas);
      if List.exists (fun (_, global) -> Environ.is_polymorphic env global) hints then Hashtbl.remove cache.filed name
      else Hashtbl.replace cache.filed name hints);
    drawer
  in
  let drawers = List.map drawer databases in
  (!sigma, laws_drawer :: drawers)

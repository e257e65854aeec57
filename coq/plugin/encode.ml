open Names
open Constr
module Ids = Hashtbl.Make (Id)

module Parts = Hashtbl.Make (struct
  type t = int list

  let equal = CList.equal Int.equal

  (* Neighbouring ids are common, and only the high bits of a product mix them. *)
  let hash ids = List.fold_left (fun hash id -> (hash + id) * 0x2E37_79B1) 0 ids lsr 12
end)

type entry = Term of EConstr.t | Proof of EConstr.t * EConstr.types | Syntax of EConstr.t

type t = {
  env : Environ.env;
  survey : Survey.t Lazy.t;
  text : Rope.t;
  mutable spill : unit -> unit;
  entries : entry Vector.t;
  loose : int Vector.t;
  variables : int Ids.t;
  mutable globals : int GlobRef.Map_env.t;
  mutable fields : int GlobRef.Map_env.t;
  symbols : (string, int) Hashtbl.t;
  mutable evars : (EConstr.t * int) list Evar.Map.t;
  by_parts : int Parts.t;  (** Applications, so that equal ones are sent once. *)
  recent : EConstr.t array;  (** By address, so that a physically shared term is seldom entered again. *)
  recent_ids : int array;
}

(* A longer array would not be made in the minor heap. *)
let slots = 256

(* Hashing a term would cost more than encoding a node. The collector may move a term, which only makes it a miss. *)
let slot_of (term : EConstr.t) = ((((Obj.magic term : int) lsr 2) * 0x2E37_79B1) lsr 20) land (slots - 1)
let vacant = EConstr.mkMeta 0

(* Writing this many takes several times as long as sending them. The first parts are smaller, so that the engine wakes
   and reads while Coq still writes a goal of the usual size. *)
let nodes_per_part = 256
let nodes_per_first_part = 48

let create env sigma =
  {
    env;
    survey = lazy (Survey.create env sigma);
    text = Rope.create ();
    spill = ignore;
    entries = Vector.create ();
    loose = Vector.create ();
    variables = Ids.create slots;
    globals = GlobRef.Map_env.empty;
    fields = GlobRef.Map_env.empty;
    symbols = Hashtbl.create 8;
    evars = Evar.Map.empty;
    by_parts = Parts.create slots;
    recent = Array.make slots vacant;
    recent_ids = Array.make slots 0;
  }

let lookup vector id = if id < Vector.length vector then Vector.get vector id else Wire.nonsense "an unknown term"
let entry table id = lookup table.entries id
let loose table id = lookup table.loose id
let context_weight table = Survey.weight (Lazy.force table.survey)
let variables table = Ids.fold (fun id _ found -> id :: found) table.variables []

let flush table buffer =
  Rope.add_char buffer '(';
  Rope.move ~from:table.text buffer;
  Rope.add_char buffer ')'

let push ?(loose = 0) table entry =
  Vector.push table.entries entry;
  Vector.push table.loose loose;
  let count = Vector.length table.entries in
  if (count mod if count < nodes_per_part then nodes_per_first_part else nodes_per_part) = 0 then table.spill ();
  count - 1

let node table term head ?name ids =
  let rec over ~binders most = function
    | [] -> most
    | [ body ] -> Stdlib.Int.max most (Vector.get table.loose body - binders)
    | part :: later -> over ~binders (Stdlib.Int.max most (Vector.get table.loose part)) later
  in
  let loose =
    match (head, ids) with
    | "a", _ -> over ~binders:0 0 ids
    | "r", [ index ] -> index + 1
    | "u", [ binders; body ] -> over ~binders 0 [ body ]
    | _ -> over ~binders:1 0 ids
  in
  Wire.add_form table.text head ?name ids;
  push ~loose table (Term term)

let symbol table entry ?(variant = "") ?value { Symbols.family; name; role; slots } =
  Rope.add_string table.text "(s";
  List.iter (Wire.add_text table.text) [ family; variant; name ];
  List.iter (Rope.add_string table.text) [ " "; role; " \""; slots; "\" (" ];
  Option.iter (Wire.add_number table.text) value;
  Rope.add_string table.text "))";
  push table entry

let shared_symbol table entry ?(variant = "") description =
  let key = description.Symbols.family ^ variant in
  match Hashtbl.find_opt table.symbols key with
  | Some id -> id
  | None ->
      let id = symbol table entry ~variant description in
      Hashtbl.add table.symbols key id;
      id

let constant family name = { Symbols.family; name; role = "constant"; slots = "" }

let opaque table ~name ~ty term =
  symbol table (Proof (term, ty)) (constant ("proof " ^ string_of_int (Vector.length table.entries)) name)

let raw term = Pp.string_of_ppcmds (Constr.debug_print (EConstr.Unsafe.to_constr term))

let parts sigma term =
  let found = ref [] in
  EConstr.iter_with_binders sigma succ (fun binders part -> found := (binders, part) :: !found) 0 term;
  List.rev !found

let is_identity sigma context arguments =
  let is_itself declaration argument = EConstr.isVarId sigma (Context.Named.Declaration.get_id declaration) argument in
  CList.for_all2eq is_itself context arguments

let binder_name sigma declaration =
  let name = match Context.Rel.Declaration.get_name declaration with Name id -> Id.to_string id | Anonymous -> "_" in
  if Compat.is_irrelevant sigma declaration then "!" ^ name else name

let global table term reference instance =
  let describe () = Symbols.of_global table.env reference in
  if not (EConstr.EInstance.is_empty instance) then shared_symbol table (Term term) ~variant:(raw term) (describe ())
  else
    match GlobRef.Map_env.find_opt reference table.globals with
    | Some id -> id
    | None ->
        let id = symbol table (Term term) (describe ()) in
        table.globals <- GlobRef.Map_env.add reference id table.globals;
        id

let field table projection =
  let key = GlobRef.ConstRef (Projection.Repr.constant projection) in
  match GlobRef.Map_env.find_opt key table.fields with
  | Some id -> id
  | None ->
      let template = Syntax (Compat.make_projection projection EConstr.mkProp) in
      let id = symbol table template (Symbols.of_projection table.env (Projection.make projection false)) in
      table.fields <- GlobRef.Map_env.add key id table.fields;
      id

let call table term ids =
  match Parts.find_opt table.by_parts ids with
  | Some id -> id
  | None ->
      let id = node table term "a" ids in
      Parts.add table.by_parts ids id;
      id

let sort table sigma term level =
  let named name = shared_symbol table (Term term) (constant name name) in
  match EConstr.ESorts.kind sigma level with
  | Sorts.Prop -> named "Prop"
  | Sorts.SProp -> named "SProp"
  | Sorts.Set -> named "Set"
  | _ -> shared_symbol table (Term term) ~variant:(raw term) (constant "Type" "Type")

(* The family and name of a piece of syntax. Two with equal families and equal parts are equal. *)
let syntax_identity env sigma term =
  let numbers values = String.concat " " (List.map string_of_int values) in
  match EConstr.kind sigma term with
  | Case ({ ci_ind; _ }, _, _, _, _, _, branches) ->
      let constructor index _ = (Symbols.of_global env (GlobRef.ConstructRef (ci_ind, index + 1))).name in
      ( "match " ^ (Symbols.of_global env (GlobRef.IndRef ci_ind)).family,
        "match " ^ String.concat " " (List.mapi constructor (Array.to_list branches)) )
  | Fix ((decreasing, index), _) -> ("fix " ^ numbers (index :: Array.to_list decreasing), "fix")
  | CoFix (index, _) -> ("cofix " ^ numbers [ index ], "cofix")
  | _ -> ("array", "array")

(* A projection's constant, applied up to the record, is the same term as the projection itself. *)
let as_projection sigma head arguments =
  match EConstr.kind sigma head with
  | Const (name, _) -> (
      match Structures.PrimitiveProjections.find_opt name with
      | Some field when Array.length arguments > Projection.Repr.npars field ->
          Some (field, CList.skipn (Projection.Repr.npars field) (Array.to_list arguments))
      | _ -> None)
  | _ -> (
      match Compat.as_projection sigma head with
      | Some (projection, record) -> Some (Projection.repr projection, record :: Array.to_list arguments)
      | None -> None)

(* The variables outside [visible], but for definitions that hold an evar: the engine inlines those. *)
let hidden_variables sigma context visible =
  let sort declaration (hidden, inlined) =
    let id = Context.Named.Declaration.get_id declaration in
    match Context.Named.Declaration.get_value declaration with
    | Some value
      when Termops.occur_existential sigma value
           || Id.Set.exists (fun id -> Id.Set.mem id inlined) (Termops.collect_vars sigma value) ->
        (hidden, Id.Set.add id inlined)
    | _ -> ((if Id.Set.mem id visible then hidden else id :: hidden), inlined)
  in
  fst (List.fold_right sort context ([], Id.Set.empty))

(* An evar under the goal's own binders, as a closed function, its body, and the arguments that give it back. *)
let lift_evar sigma instance =
  let context, _, arguments = Compat.evar_view sigma instance in
  let add declaration argument (values, binders, inner, bound) =
    let annotation = Context.Named.Declaration.get_annot declaration
    and id = Context.Named.Declaration.get_id declaration in
    if EConstr.Vars.closed0 sigma argument then ((id, argument) :: values, binders, argument :: inner, bound)
    else
      let ty = Compat.replace_variables sigma values (Context.Named.Declaration.get_type declaration) in
      ( values,
        Context.Named.Declaration.LocalAssum (annotation, ty) :: binders,
        EConstr.mkVar id :: inner,
        argument :: bound )
  in
  let _, binders, inner, bound = List.fold_right2 add context arguments ([], [], [], []) in
  let body = Compat.make_evar sigma (fst instance) inner in
  (Compat.bind_named sigma body binders, EConstr.destEvar sigma body, List.rev bound)

(* Coq names an evar by looking at all the others, so only the first few get their usual names. *)
let named_evars = 32

let evar_name table sigma key =
  if Evar.Map.cardinal table.evars < named_evars then Id.to_string (Termops.evar_suggested_name table.env sigma key)
  else Printf.sprintf "e%d" (Evar.repr key)

let rec term table sigma t =
  let slot = slot_of t in
  if table.recent.(slot) == t then table.recent_ids.(slot)
  else
    let id = unseen table sigma t in
    table.recent.(slot) <- t;
    table.recent_ids.(slot) <- id;
    id

and unseen table sigma t =
  let binder head declaration parts =
    node table t head ~name:(binder_name sigma declaration) (List.map (term table sigma) parts)
  in
  match EConstr.kind sigma t with
  | Var id -> variable table sigma t id
  | Rel index -> node table t "r" [ index - 1 ]
  | Const (name, instance) -> global table t (GlobRef.ConstRef name) instance
  | Ind (name, instance) -> global table t (GlobRef.IndRef name) instance
  | Construct (name, instance) -> global table t (GlobRef.ConstructRef name) instance
  | Sort level -> sort table sigma t level
  | Cast (inner, _, _) -> term table sigma inner
  | Lambda (name, ty, body) -> binder "l" (LocalAssum (name, ty)) [ ty; body ]
  | Prod (name, ty, body) -> binder "p" (LocalAssum (name, ty)) [ ty; body ]
  | LetIn (name, value, ty, body) -> binder "t" (LocalAssum (name, ty)) [ value; ty; body ]
  | App (head, arguments) -> application table sigma t head arguments
  | Proj _ -> application table sigma t t [||]
  | Evar instance when EConstr.Vars.closed0 sigma t -> evar table sigma t instance
  | Evar instance ->
      let abstraction, instance, bound = lift_evar sigma instance in
      node table t "a" (evar table sigma abstraction instance :: List.map (term table sigma) bound)
  | Case _ | Fix _ | CoFix _ | Array _ -> syntax table sigma t
  | _ ->
      (* Primitive integers, floats and strings. Floats print rounded, so the bytes are the identity. *)
      let bytes = Digest.to_hex (Digest.string (Marshal.to_string (EConstr.kind sigma t) [ Marshal.No_sharing ])) in
      shared_symbol table (Term t)
        (constant ("literal " ^ bytes) (Pp.string_of_ppcmds (Printer.pr_econstr_env table.env sigma t)))

and application table sigma t head arguments =
  let head, arguments =
    match as_projection sigma head arguments with
    | Some (projection, arguments) -> (field table projection, arguments)
    | None -> (term table sigma head, Array.to_list arguments)
  in
  call table t (head :: List.map (term table sigma) arguments)

and syntax table sigma t =
  let part (binders, part) =
    let id = term table sigma part in
    if binders = 0 then id else node table part "u" [ binders; id ]
  in
  let ids = List.map part (parts sigma t) and family, name = syntax_identity table.env sigma t in
  let arity = List.length ids in
  let role = Printf.sprintf "(syntax %d)" arity and family = Printf.sprintf "%s/%d" family arity in
  (* Each has its own binder names and universes, so each is a variant of its own. *)
  let variant = string_of_int (Hashtbl.hash t) in
  node table t "a" (symbol table (Syntax t) ~variant { family; name; role; slots = String.make arity 'i' } :: ids)

and variable table sigma t id =
  match Ids.find_opt table.variables id with
  | Some known -> known
  | None ->
      let added =
        match Survey.notable (Lazy.force table.survey) id with
        | None -> node table t "v" ~name:(Id.to_string id) []
        | Some declaration ->
            let value = Option.map (term table sigma) (Context.Named.Declaration.get_value declaration) in
            let ty = Context.Named.Declaration.get_type declaration in
            symbol table (Term t) ?value (Symbols.of_variable table.env sigma id ty)
      in
      Ids.add table.variables id added;
      added

and evar table sigma t instance =
  let known = Option.default [] (Evar.Map.find_opt (fst instance) table.evars) in
  match List.find_opt (fun (other, _) -> EConstr.eq_constr sigma t other) known with
  | Some (_, id) -> id
  | None ->
      let context, ty, arguments = Compat.evar_view sigma instance and ambient = EConstr.named_context table.env in
      let is_identity = is_identity sigma context arguments in
      let ty =
        term table sigma (if is_identity && EConstr.isEvar sigma t then ty else Retyping.get_type_of table.env sigma t)
      in
      let hidden =
        if is_identity && List.compare_lengths context ambient = 0 then []
        else
          let add visible argument =
            match EConstr.kind sigma argument with Var id -> Id.Set.add id visible | _ -> visible
          in
          let visible = List.fold_left add Id.Set.empty arguments in
          List.map (fun id -> term table sigma (EConstr.mkVar id)) (hidden_variables sigma ambient visible)
      in
      Rope.add_string table.text "(e";
      Wire.add_text table.text (evar_name table sigma (fst instance));
      Wire.add_number table.text ty;
      Wire.add_form table.text "" hidden;
      Rope.add_char table.text ')';
      let id = push table (Term t) in
      table.evars <- Evar.Map.add (fst instance) ((t, id) :: known) table.evars;
      id

let goal table sigma ~spill t =
  table.spill <- spill;
  Fun.protect ~finally:(fun () -> table.spill <- ignore) (fun () -> term table sigma t)

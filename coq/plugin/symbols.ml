open Names
open Constr

type t = { family : string; name : string; role : string; slots : string }

type declaration =
  | Constant of Declarations.constant_body
  | Inductive of Declarations.mutual_inductive_body
  | Variable of Constr.types

let declaration env = function
  | GlobRef.ConstRef constant -> Constant (Environ.lookup_constant constant env)
  | GlobRef.IndRef (block, _) | GlobRef.ConstructRef ((block, _), _) -> Inductive (Environ.lookup_mind block env)
  | GlobRef.VarRef id -> Variable (Environ.named_type id (Global.env ()))

let same_declaration left right =
  match (left, right) with
  | Constant a, Constant b -> a == b
  | Inductive a, Inductive b -> a == b
  | Variable a, Variable b -> a == b
  | _ -> false

(* Canonical, so that a constant and its alias in another module are one family. *)
let path global =
  let inductive (block, index) = Printf.sprintf "@%s#%d" (KerName.to_string (MutInd.canonical block)) index in
  match global with
  | GlobRef.ConstRef constant -> "@" ^ KerName.to_string (Constant.canonical constant)
  | GlobRef.IndRef ind -> inductive ind
  | GlobRef.ConstructRef (ind, index) -> Printf.sprintf "%s#%d" (inductive ind) index
  | GlobRef.VarRef id -> "$" ^ Id.to_string id

let prefix = "specular."
let registered_names = ref CString.Map.empty
let generation = ref 0

type known = {
  declaration : declaration;
  implicit : bool list;
  description : t;
  mutable seen_in : Compat.state option;  (** When it was last found to hold. *)
}

let described : known GlobRef.Map_env.t ref = ref GlobRef.Map_env.empty
let constants : (string, EConstr.t) Hashtbl.t = Hashtbl.create 64

let registered name =
  match Hashtbl.find_opt constants name with
  | Some _ as known -> known
  | None -> (
      match UnivGen.constr_of_monomorphic_global (Global.env ()) (Compat.registered_as (prefix ^ name)) with
      | constant ->
          Hashtbl.add constants name (EConstr.of_constr constant);
          Hashtbl.find_opt constants name
      | exception error when CErrors.noncritical error -> None)

let is_registered global = CString.Map.mem (path global) !registered_names

let implicit_arguments global =
  List.map Impargs.is_status_implicit (Impargs.select_stronger_impargs (Impargs.implicits_of_global global))

let short_name global =
  try Libnames.string_of_qualid (Nametab.shortest_qualid_of_global Id.Set.empty global) with Not_found -> path global

(* The implicit arguments that the engine's lemmas assume. *)
let implicits : bool list GlobRef.Map_env.t ref = ref GlobRef.Map_env.empty
let is_caching = ref false

let caching work =
  is_caching := true;
  Fun.protect ~finally:(fun () -> is_caching := false) work

let assume global implicit = if !is_caching then implicits := GlobRef.Map_env.add global implicit !implicits
let classes : Typeclasses.typeclass list ref = ref []
let registrations : (string * GlobRef.t) list ref = ref []
let verified : Compat.state option ref = ref None

let forget () =
  described := GlobRef.Map_env.empty;
  implicits := GlobRef.Map_env.empty;
  Hashtbl.reset constants;
  incr generation

let names_of registrations =
  let add names (name, global) =
    let start = String.length prefix in
    if CString.is_prefix prefix name then
      CString.Map.add (path global) (String.sub name start (String.length name - start)) names
    else names
  in
  List.fold_left add CString.Map.empty registrations

let refresh () =
  let state = Compat.state () in
  if not (Option.cata (( == ) state) false !verified) then (
    let all = Compat.registered () and all_classes = Typeclasses.typeclasses () in
    if not (CList.for_all2eq (fun (a, x) (b, y) -> a == b && x == y) all !registrations) then (
      registrations := all;
      registered_names := names_of all;
      forget ());
    let is_current global assumed = CList.equal Bool.equal assumed (implicit_arguments global) in
    if not (CList.for_all2eq ( == ) all_classes !classes && GlobRef.Map_env.for_all is_current !implicits) then
      forget ();
    classes := all_classes;
    verified := Some state);
  !generation

let refresh_names () =
  if GlobRef.Map_env.exists (fun global { description; _ } -> description.name <> short_name global) !described then
    forget ()

let rec conclusion ty =
  match kind ty with Prod (_, _, ty) | LetIn (_, _, _, ty) | Cast (ty, _, _) -> conclusion ty | _ -> ty

let is_type_family ty =
  match kind (conclusion ty) with Sort sort -> not (Sorts.is_prop sort || Sorts.is_sprop sort) | _ -> false

let is_instance env ty =
  let rec head term = match kind term with App (term, _) -> head term | _ -> term in
  match kind (head (conclusion ty)) with
  | Const (constant, _) -> Compat.is_class env (GlobRef.ConstRef constant)
  | Ind (ind, _) -> Compat.is_class env (GlobRef.IndRef ind)
  | _ -> false

(* For each argument: whether it is soft, and whether a later type mentions it. *)
let arguments env implicit ty =
  let rec go implicits ty =
    match kind ty with
    | Prod (binder, domain, rest) ->
        let is_implicit, implicits = match implicits with first :: others -> (first, others) | [] -> (false, []) in
        let is_irrelevant = binder.Context.binder_relevance = Sorts.Irrelevant in
        (is_implicit || is_irrelevant || is_type_family domain || is_instance env domain, not (Vars.noccurn 1 rest))
        :: go implicits rest
    | LetIn (_, value, _, rest) -> go implicits (Vars.subst1 value rest)
    | _ -> []
  in
  go implicit ty

let letters arguments =
  let letter (is_soft, is_dependent) = if is_soft then "s" else if is_dependent then "i" else "d" in
  String.concat "" (List.map letter arguments)

let role env global ty arguments =
  match global with
  | _ when Compat.is_class env global -> "class"
  | GlobRef.IndRef _ when is_type_family ty -> "datatype"
  | GlobRef.ConstructRef (ind, _) ->
      let parameters = Inductiveops.inductive_nparams env ind in
      let sort = fst (Typeops.type_of_global_in_context env (GlobRef.IndRef ind)) in
      let is_simple = List.for_all (fun (_, is_dependent) -> not is_dependent) (CList.skipn parameters arguments) in
      if is_simple && is_type_family sort && Inductiveops.inductive_nrealargs env ind = 0 then
        Printf.sprintf "(constructor %d)" parameters
      else "constant"
  | _ -> "constant"

let describe env global implicit =
  let ty = fst (Typeops.type_of_global_in_context env global) and path = path global in
  let arguments = if isProd ty then arguments env implicit ty else [] in
  let family = Option.default path (CString.Map.find_opt path !registered_names) in
  { family; name = short_name global; role = role env global ty arguments; slots = letters arguments }

let of_global env global =
  let holds known =
    known.seen_in == !verified
    || same_declaration known.declaration (declaration env global)
       && CList.equal Bool.equal known.implicit (implicit_arguments global)
  in
  let known =
    match GlobRef.Map_env.find_opt global !described with
    | Some known when holds known -> known
    | _ ->
        let implicit = implicit_arguments global and declaration = declaration env global in
        let known = { declaration; implicit; description = describe env global implicit; seen_in = None } in
        described := GlobRef.Map_env.add global known !described;
        known
  in
  known.seen_in <- !verified;
  assume global known.implicit;
  known.description

let of_projection env projection =
  let constant = of_global env (GlobRef.ConstRef (Projection.constant projection)) in
  let skipped = min (Projection.npars projection) (String.length constant.slots) in
  let slots = String.sub constant.slots skipped (String.length constant.slots - skipped) in
  { constant with family = constant.family ^ ".()"; role = "(syntax 1)"; slots }

let of_variable env sigma id ty =
  let name = Id.to_string id in
  let slots () =
    let implicit = implicit_arguments (GlobRef.VarRef id) in
    assume (GlobRef.VarRef id) implicit;
    letters (arguments env implicit (EConstr.Unsafe.to_constr (Evarutil.nf_evar sigma ty)))
  in
  { family = "$" ^ name; name; role = "variable"; slots = (if EConstr.isProd sigma ty then slots () else "") }

open Names

type kind = Forward | Backward | Unfold | Decide | Read | Write | Fact | Spec
type hint = kind * GlobRef.t

let kind_name = function
  | Forward -> "Forward"
  | Backward -> "Backward"
  | Unfold -> "Unfold"
  | Decide -> "Decide"
  | Read -> "Read"
  | Write -> "Write"
  | Fact -> "Fact"
  | Spec -> "Spec"

type database = { hints : hint list; kinds : kind list GlobRef.Map_env.t }

let empty = { hints = []; kinds = GlobRef.Map_env.empty }
let core = "core"
let bundled = "specular_bundled"
let databases = Summary.ref ~name:"specular-hints" (CString.Map.add bundled empty (CString.Map.singleton core empty))

(* A module that is imported twice gives its hints once. *)
let insert database ((kind, lemma) as hint) =
  let kinds = Option.default [] (GlobRef.Map_env.find_opt lemma database.kinds) in
  if List.mem kind kinds then database
  else { hints = hint :: database.hints; kinds = GlobRef.Map_env.add lemma (kind :: kinds) database.kinds }

let cache (hints, names) =
  let extend database = Some (List.fold_left insert (Option.default empty database) hints) in
  List.iter (fun name -> databases := CString.Map.update name extend !databases) names

let subst (substitution, (hints, names)) =
  (List.map (fun (kind, lemma) -> (kind, Globnames.subst_global_reference substitution lemma)) hints, names)

(* Compiled files hold these objects, so their names and contents are a stored format. *)
let local = Libobject.(declare_object (local_object_nodischarge "SPECULAR-LOCAL-HINTS" ~cache))

let exported =
  Libobject.(
    declare_object
      (global_object ~cat:Hints.hint_cat "SPECULAR-EXPORTED-HINTS" ~cache ~subst:(Some subst) ~discharge:Option.make))

let global =
  Libobject.(
    declare_object (superglobal_object "SPECULAR-GLOBAL-HINTS" ~cache ~subst:(Some subst) ~discharge:Option.make))

let check_locality locality hints =
  let check = function
    | _, GlobRef.VarRef id ->
        CErrors.user_err Pp.(Id.print id ++ str " ends with its section, so it can only be a #[local] hint.")
    | _ -> ()
  in
  match locality with Goptions.OptExport | Goptions.OptGlobal -> List.iter check hints | _ -> ()

let add locality hints names =
  let make =
    match locality with
    | Goptions.OptLocal -> local
    | Goptions.OptDefault -> if Global.sections_are_opened () then local else exported
    | Goptions.OptExport -> exported
    | Goptions.OptGlobal -> global
  in
  Lib.add_leaf (make (hints, names))

let optional : (kind * Libnames.full_path) list ref = Summary.ref ~name:"specular-optional-hints" []

let optional_object =
  let cache hints = optional := hints @ !optional in
  Libobject.(declare_object (superglobal_object_nodischarge "SPECULAR-OPTIONAL-HINTS" ~cache ~subst:None))

let add_optional kind paths =
  Lib.add_leaf (optional_object (List.rev_map (fun path -> (kind, Libnames.path_of_string path)) paths))

let last_bundled : hint list ref = ref []

let with_optional hints =
  let loaded (kind, path) = try Some (kind, Nametab.global_of_path path) with Not_found -> None in
  let all = hints @ CList.map_filter loaded !optional in
  if not (CList.equal (fun (a, x) (b, y) -> a = b && GlobRef.CanOrd.equal x y) all !last_bundled) then
    last_bundled := all;
  !last_bundled

let find name =
  match CString.Map.find_opt name !databases with
  | Some database when name = bundled -> with_optional database.hints
  | Some database -> database.hints
  | None -> CErrors.user_err Pp.(str "There is no Sep hint database " ++ str name ++ str ".")

let names () = List.map fst (CString.Map.bindings (CString.Map.remove bundled !databases))

let print names =
  let open Pp in
  let env = Global.env () in
  let hint (kind, lemma) =
    let ty = fst (Typeops.type_of_global_in_context env lemma) in
    hov 2
      (str (kind_name kind)
      ++ spc () ++ Printer.pr_global lemma ++ str " :" ++ spc ()
      ++ Printer.pr_ltype_env env (Evd.from_env env) ty)
  in
  let database name =
    v 2 (str "Database " ++ str name ++ str ":" ++ prlist (fun entry -> cut () ++ hint entry) (List.rev (find name)))
  in
  v 0 (prlist_with_sep cut database names)

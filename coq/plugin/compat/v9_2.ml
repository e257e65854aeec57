let instances env _ name = Option.default [] (Typeclasses.instances env name)
let is_class = Typeclasses.is_class

let polymorphism () =
  Option.cata (fun proof -> (Proof.data (Declare.Proof.get proof)).poly) PolyFlags.default (Open_proof.current ())

let is_polymorphic () = PolyFlags.univ_poly (polymorphism ())
let run_tactic env = Subproof.refine_by_tactic ~name:(Names.Id.of_string "specular") ~poly:(polymorphism ()) env

let print_explicitly env sigma term =
  Printer.pr_leconstr_env ~flags:PrintingFlags.(make_raw (current ())) env sigma term

let sibling constant id = Names.Constant.change_label constant id
let is_anomaly = CErrors.is_sync_anomaly
let within_seconds seconds work = Result.to_option (Control.timeout seconds work ())

type clocks = { start : float; answered : float; built : float }

(* Only Linux says. *)
let peak_kilobytes engine =
  let rec find channel =
    try Scanf.sscanf (input_line channel) "VmHWM: %d" Option.make with Scanf.Scan_failure _ -> find channel
  in
  try
    let channel = open_in (Printf.sprintf "/proc/%d/status" (Engine.pid engine)) in
    Fun.protect ~finally:(fun () -> close_in channel) (fun () -> find channel)
  with Sys_error _ | End_of_file -> None

let line engine sigma { Conclude.verdict; times = { reify; search; emit }; _ } { start; answered; built } =
  let rec size count term = EConstr.fold sigma size (count + 1) term in
  let nodes = match verdict with Proved proof -> size 0 proof.term | _ -> 0 in
  let between earlier later = int_of_float ((later -. earlier) *. 1e6) in
  Pp.str
    (Printf.sprintf "sep time (us): reify=%d search=%d emit=%d transport=%d build=%d nodes=%d%s" reify search emit
       (max 0 (between start answered - reify - search - emit))
       (between answered built) nodes
       (Option.cata (Printf.sprintf " engine_kb=%d") "" (peak_kilobytes engine)))

let time label tactic =
  let open Proofview.Notations in
  Proofview.tclUNIT () >>= fun () ->
  let start = Unix.gettimeofday () in
  tactic >>= fun () ->
  let microseconds = (Unix.gettimeofday () -. start) *. 1e6 in
  Proofview.tclUNIT (Feedback.msg_notice (Pp.str (Printf.sprintf "sep timed %s %.0f" label microseconds)))

open Pp

let protocol = 6

type t = {
  serial : int;
  pid : int;
  input : Unix.file_descr;
  output : Unix.file_descr;
  unread : Buffer.t;
  mutable has_greeted : bool;
  mutable early : Wire.t option;  (** A message that came while we were writing. *)
}

type fault = { is_missing : bool; message : Pp.t }

exception Fault of fault
exception Died

let () = CErrors.register_handler (function Fault { message; _ } -> Some message | _ -> None)
let fail ?(is_missing = false) message = raise (Fault { is_missing; message })

(* Every engine not yet waited for, and those of them that are in no conversation. *)
let running : t list ref = ref []
let idle : t list ref = ref []
let started = ref 0
let serial engine = engine.serial
let pid engine = engine.pid
let program () = match Sys.getenv_opt "SPECULAR_ENGINE" with None | Some "" -> "specular" | Some path -> path
let longest_answer = 256 lsl 20
let seconds_to_greet = 30.

let forget engine =
  running := List.filter (fun other -> other != engine) !running;
  List.iter (fun pipe -> try Unix.close pipe with Unix.Unix_error _ -> ()) [ engine.input; engine.output ]

let stop engine =
  (try Unix.kill engine.pid Sys.sigkill with Unix.Unix_error _ -> ());
  forget engine;
  let rec wait () =
    try Some (snd (Unix.waitpid [] engine.pid)) with
    | Unix.Unix_error (Unix.EINTR, _, _) -> wait ()
    | Unix.Unix_error _ -> None
  in
  wait ()

(* A working engine would notice that Coq has gone, but one that hangs would not. *)
let () = at_exit (fun () -> List.iter (fun engine -> ignore (stop engine)) !running)

(* Whether the engine has something to read, and whether it can be written to. The wait is short because
   the signal of a timeout or an interrupt may go to another of Coq's threads and leave this one asleep. *)
let poll engine ~writing =
  Control.check_for_interrupt ();
  match Unix.select [ engine.output ] (if writing then [ engine.input ] else []) [] 0.05 with
  | readable, writable, _ -> (readable <> [], writable <> [])
  | exception Unix.Unix_error (Unix.EINTR, _, _) -> (false, false)

external yield_processor : unit -> (int[@untagged]) = "sched_yield" "sched_yield" [@@noalloc]

let seconds_awake = 0.001

(* Waking a process takes longer than most answers do, above all on a virtual machine. So Coq keeps looking for a moment
   before it sleeps. The engine may be waiting for this very processor. *)
let stay_awake engine =
  let start = Unix.gettimeofday () in
  let is_silent () =
    try Unix.select [ engine.output ] [] [] 0. = ([], [], []) with Unix.Unix_error (Unix.EINTR, _, _) -> false
  in
  while Float.abs (Unix.gettimeofday () -. start) < seconds_awake && is_silent () do
    ignore (yield_processor ())
  done

let chunk = Bytes.create 65536

(* Reads what is there, and gives the message once its line is whole. *)
let read engine =
  match Unix.read engine.output chunk 0 (Bytes.length chunk) with
  | exception Unix.Unix_error (Unix.EINTR, _, _) -> None
  | 0 -> raise Died
  | count when Buffer.length engine.unread = 0 && Bytes.get chunk (count - 1) = '\n' ->
      Some (Wire.parse_prefix chunk count)
  | count ->
      Buffer.add_subbytes engine.unread chunk 0 count;
      if Buffer.length engine.unread > longest_answer then Wire.nonsense "a message of over 256 MiB";
      if Bytes.get chunk (count - 1) <> '\n' && Buffer.nth engine.unread 0 = '(' then None
      else
        let line = Buffer.contents engine.unread in
        Buffer.reset engine.unread;
        Some (Wire.parse line)

let rec receive ?(deadline = infinity) engine =
  match if fst (poll engine ~writing:false) then read engine else None with
  | Some message -> message
  | None when Unix.gettimeofday () > deadline -> Wire.nonsense "silence in place of a greeting"
  | None -> receive ~deadline engine

let greet engine =
  match receive ~deadline:(Unix.gettimeofday () +. seconds_to_greet) engine with
  | Wire.List [ Text "hello"; Number theirs; _ ] when theirs = protocol -> engine.has_greeted <- true
  | Wire.List (Text "hello" :: Number theirs :: _) ->
      fail
        (str "The Specular plugin speaks protocol "
        ++ int protocol ++ str " and the engine "
        ++ qstring (program ())
        ++ str " protocol " ++ int theirs ++ str "." ++ spc () ++ str "Run `specular install` again.")
  | _ -> Wire.nonsense "something other than a greeting"

let outgoing = Bytes.create 65536

(* Copies as much as fits to [outgoing]. Gives the length, and the pieces that are left. *)
let rec stage length = function
  | piece :: later when length + String.length piece <= Bytes.length outgoing ->
      Bytes.blit_string piece 0 outgoing length (String.length piece);
      stage (length + String.length piece) later
  | piece :: later when length = 0 ->
      let half = String.length piece / 2 in
      stage 0 (String.sub piece 0 half :: String.sub piece half (String.length piece - half) :: later)
  | later -> (length, later)

(* The number of staged bytes that the pipe took. *)
let write engine offset length =
  let before = Sys.signal Sys.sigpipe Sys.Signal_ignore in
  let restore () = Sys.set_signal Sys.sigpipe before in
  match Unix.single_write engine.input outgoing offset length with
  | count ->
      restore ();
      count
  | exception error -> (
      restore ();
      match error with
      | Unix.Unix_error ((Unix.EAGAIN | Unix.EINTR), _, _) -> 0
      | Unix.Unix_error (Unix.EPIPE, _, _) -> raise Died
      | _ -> raise error)

(* An engine that refuses part of a long message says so before it has read the rest, so it is listened to
   meanwhile. Otherwise each side could wait for the other to read. *)
let post engine message =
  let rec send = function
    | [] -> ()
    | pieces ->
        let length, later = stage 0 pieces in
        let rec from offset =
          if offset = length then send later
          else
            match poll engine ~writing:true with
            | true, _ ->
                engine.early <- read engine;
                if Option.is_empty engine.early then from offset
            | false, true -> from (offset + write engine offset (length - offset))
            | false, false -> from offset
        in
        from (write engine 0 length)
  in
  let pieces = Rope.take message in
  (* A new engine has had the time that it took to write this. *)
  if not engine.has_greeted then greet engine;
  if Option.is_empty engine.early then send pieces

let exchange ?(meanwhile = ignore) engine message =
  post engine message;
  match engine.early with
  | Some refusal ->
      engine.early <- None;
      refusal
  | None ->
      meanwhile ();
      stay_awake engine;
      receive engine

let spawn () =
  let their_input, input = Unix.pipe ~cloexec:true () and output, their_output = Unix.pipe ~cloexec:true () in
  Fun.protect ~finally:(fun () -> List.iter Unix.close [ their_input; their_output ]) @@ fun () ->
  match Unix.create_process (program ()) [| program (); "serve" |] their_input their_output Unix.stderr with
  | pid ->
      incr started;
      let engine =
        { serial = !started; pid; input; output; unread = Buffer.create 16; has_greeted = false; early = None }
      in
      running := engine :: !running;
      Unix.set_nonblock input;
      engine
  | exception Unix.Unix_error (error, _, _) ->
      List.iter Unix.close [ input; output ];
      fail ~is_missing:true
        (str "Cannot start the Specular engine "
        ++ qstring (program ())
        ++ str ": "
        ++ str (Unix.error_message error)
        ++ str "." ++ spc ()
        ++ str "Put specular on PATH or name it in SPECULAR_ENGINE.")

let is_alive engine = try fst (Unix.waitpid [ Unix.WNOHANG ] engine.pid) = 0 with Unix.Unix_error _ -> false

let rec take () =
  match !idle with
  | [] -> spawn ()
  | engine :: others ->
      idle := others;
      if is_alive engine then engine
      else (
        forget engine;
        take ())

let describe = function
  | Some (Unix.WEXITED status) -> str "exited with status " ++ int status
  | Some (Unix.WSIGNALED signal) when signal = Sys.sigabrt || signal = Sys.sigsegv -> str "crashed or ran out of memory"
  | Some (Unix.WSIGNALED _ | Unix.WSTOPPED _) | None -> str "was killed"

let converse work =
  let engine = take () in
  match work engine with
  | result ->
      idle := engine :: !idle;
      result
  | exception error -> (
      let error = Exninfo.capture error in
      let status = stop engine in
      let fail what =
        fail (str "The Specular engine " ++ what ++ str "." ++ spc () ++ str "The next call restarts it.")
      in
      match fst error with
      | Died -> fail (describe status ++ str " before it answered")
      | Wire.Nonsense what -> fail (str "answered nonsense: " ++ str what)
      | _ -> Exninfo.iraise error)

let stop_idle () =
  List.iter (fun engine -> ignore (stop engine)) !idle;
  idle := []

open Pp

let protocol = 1

type t = { serial : int; pid : int; input : Unix.file_descr; output : Unix.file_descr; unread : Buffer.t }

exception Unavailable of Pp.t
exception Died

let idle : t list ref = ref []
let started = ref 0
let serial engine = engine.serial
let program () = match Sys.getenv_opt "SPECULAR_ENGINE" with None | Some "" -> "specular" | Some path -> path

let rec retry call =
  try call ()
  with Unix.Unix_error (Unix.EINTR, _, _) ->
    Control.check_for_interrupt ();
    retry call

let close engine = List.iter (fun pipe -> try Unix.close pipe with Unix.Unix_error _ -> ()) [ engine.input; engine.output ]

let stop engine =
  (try Unix.kill engine.pid Sys.sigkill with Unix.Unix_error _ -> ());
  close engine;
  let rec wait () =
    try Some (snd (Unix.waitpid [] engine.pid)) with
    | Unix.Unix_error (Unix.EINTR, _, _) -> wait ()
    | Unix.Unix_error _ -> None
  in
  wait ()

let chunk = Bytes.create 65536

let rec receive engine =
  let count = retry (fun () -> Unix.read engine.output chunk 0 (Bytes.length chunk)) in
  if count = 0 then raise Died;
  Buffer.add_subbytes engine.unread chunk 0 count;
  if Bytes.get chunk (count - 1) <> '\n' then receive engine
  else
    let line = Buffer.contents engine.unread in
    Buffer.reset engine.unread;
    Wire.parse line

let send engine message =
  let rec from offset =
    let rest = String.length message - offset in
    if rest > 0 then from (offset + retry (fun () -> Unix.single_write_substring engine.input message offset rest))
  in
  let before = Sys.signal Sys.sigpipe Sys.Signal_ignore in
  Fun.protect ~finally:(fun () -> Sys.set_signal Sys.sigpipe before) @@ fun () ->
  try from 0 with Unix.Unix_error (Unix.EPIPE, _, _) -> raise Died

let exchange engine message =
  send engine message;
  receive engine

let spawn () =
  let their_input, input = Unix.pipe ~cloexec:true () and output, their_output = Unix.pipe ~cloexec:true () in
  Fun.protect ~finally:(fun () -> List.iter Unix.close [ their_input; their_output ]) @@ fun () ->
  match Unix.create_process (program ()) [| program (); "serve" |] their_input their_output Unix.stderr with
  | pid ->
      incr started;
      { serial = !started; pid; input; output; unread = Buffer.create 4096 }
  | exception Unix.Unix_error (error, _, _) ->
      List.iter Unix.close [ input; output ];
      raise
        (Unavailable
           (str "Cannot start the Specular engine " ++ qstring (program ()) ++ str ": " ++ str (Unix.error_message error)
          ++ str "." ++ spc () ++ str "Put specular on PATH or name it in SPECULAR_ENGINE."))

let greet engine =
  match receive engine with
  | Wire.List [ Text "hello"; Number theirs; _ ] when theirs = protocol -> ()
  | Wire.List [ Text "hello"; Number theirs; _ ] ->
      CErrors.user_err
        (str "The Specular plugin speaks protocol " ++ int protocol ++ str " and the engine " ++ qstring (program ())
       ++ str " protocol " ++ int theirs ++ str "." ++ spc () ++ str "Run `specular install` again.")
  | _ -> Wire.nonsense "a greeting"

let is_alive engine = try fst (Unix.waitpid [ Unix.WNOHANG ] engine.pid) = 0 with Unix.Unix_error _ -> false

let rec take () =
  match !idle with
  | [] -> (spawn (), true)
  | engine :: others ->
      idle := others;
      if is_alive engine then (engine, false)
      else (
        close engine;
        take ())

let describe = function
  | Some (Unix.WEXITED status) -> str "exited with status " ++ int status
  | Some (Unix.WSIGNALED _ | Unix.WSTOPPED _) | None -> str "was killed"

let converse work =
  let engine, is_new = take () in
  match
    if is_new then greet engine;
    work engine
  with
  | result ->
      idle := engine :: !idle;
      result
  | exception error -> (
      let error = Exninfo.capture error in
      let status = stop engine in
      let fail what = CErrors.user_err (str "The Specular engine " ++ what ++ str "." ++ spc () ++ str "The next call restarts it.") in
      match fst error with
      | Died -> fail (describe status ++ str " before it answered")
      | Wire.Nonsense what -> fail (str "answered nonsense: " ++ str what)
      | _ -> Exninfo.iraise error)

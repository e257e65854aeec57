type t = Number of int | Text of string | List of t list

exception Nonsense of string

let nonsense what = raise (Nonsense what)
let is_digit c = '0' <= c && c <= '9'

(* Messages are flat tables, so anything deeper is damage. *)
let deepest = 16

type cursor = { text : Bytes.t; length : int; mutable position : int }

let fail { text; length; _ } =
  nonsense (Printf.sprintf "%S" (Bytes.sub_string text 0 (min length 60) ^ if length > 60 then "..." else ""))

let[@inline] next cursor =
  if cursor.position >= cursor.length then fail cursor;
  cursor.position <- cursor.position + 1;
  Bytes.get cursor.text (cursor.position - 1)

let escaped cursor =
  match next cursor with
  | 'n' -> '\n'
  | 't' -> '\t'
  | 'r' -> '\r'
  | 'b' -> '\b'
  | c when is_digit c -> (
      let second = next cursor in
      match int_of_string_opt (Printf.sprintf "%c%c%c" c second (next cursor)) with
      | Some code when code < 256 -> Char.chr code
      | _ -> fail cursor)
  | c -> c

let rec quoted cursor buffer =
  match next cursor with
  | '"' -> Text (Buffer.contents buffer)
  | c ->
      Buffer.add_char buffer (if c = '\\' then escaped cursor else c);
      quoted cursor buffer

let letters = Array.init 256 (fun code -> Text (String.make 1 (Char.chr code)))

(* [number] is the value of the digits from [start] to [stop], or negative. *)
let rec bare cursor start stop number =
  match if stop < cursor.length then Bytes.get cursor.text stop else ' ' with
  | ' ' | '(' | ')' | '"' ->
      cursor.position <- stop;
      if number >= 0 then Number number
      else if stop = start + 1 then letters.(Bytes.get_uint8 cursor.text start)
      else Text (Bytes.sub_string cursor.text start (stop - start))
  | c ->
      bare cursor start (stop + 1)
        (if number >= 0 && is_digit c && stop - start < 17 then (10 * number) + Char.code c - 48 else -1)

let rec items cursor depth found =
  match next cursor with
  | ' ' -> items cursor depth found
  | ')' -> List (List.rev found)
  | '(' -> if depth > deepest then fail cursor else items cursor depth (items cursor (depth + 1) [] :: found)
  | '"' -> items cursor depth (quoted cursor (Buffer.create 16) :: found)
  | _ -> items cursor depth (bare cursor (cursor.position - 1) (cursor.position - 1) 0 :: found)

let parse_prefix text length =
  let cursor = { text; length; position = 0 } in
  if next cursor <> '(' then fail cursor;
  items cursor 0 []

let parse text = parse_prefix (Bytes.unsafe_of_string text) (String.length text)

let add_number buffer number =
  Rope.add_char buffer ' ';
  Rope.add_digits buffer (if number < 0 then 0 else number)

let rec add_numbers buffer = function
  | [] -> ()
  | number :: others ->
      add_number buffer number;
      add_numbers buffer others

let add_text buffer text =
  let add = function
    | ('"' | '\\') as c ->
        Rope.add_char buffer '\\';
        Rope.add_char buffer c
    | c when c < ' ' -> Rope.add_string buffer (Printf.sprintf "\\%03d" (Char.code c))
    | c -> Rope.add_char buffer c
  in
  Rope.add_string buffer " \"";
  String.iter add text;
  Rope.add_char buffer '"'

let add_form buffer head ?name numbers =
  Rope.add_char buffer '(';
  Rope.add_string buffer head;
  Option.iter (add_text buffer) name;
  add_numbers buffer numbers;
  Rope.add_char buffer ')'

let quote text =
  let buffer = Rope.create () in
  add_text buffer text;
  Rope.take_string buffer

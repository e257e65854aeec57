type t = Number of int | Text of string | List of t list

exception Nonsense of string

let nonsense what = raise (Nonsense what)
let is_digit c = '0' <= c && c <= '9'

(* Messages are flat tables, so anything deeper is damage. *)
let deepest = 16

let parse text =
  let length = String.length text and position = ref 0 in
  let fail () = nonsense (Printf.sprintf "%S" (if length > 60 then String.sub text 0 60 ^ "..." else text)) in
  let next () =
    if !position >= length then fail ();
    incr position;
    text.[!position - 1]
  in
  let escaped () =
    match next () with
    | 'n' -> '\n'
    | 't' -> '\t'
    | 'r' -> '\r'
    | 'b' -> '\b'
    | c when is_digit c -> (
        let second = next () in
        match int_of_string_opt (Printf.sprintf "%c%c%c" c second (next ())) with
        | Some code when code < 256 -> Char.chr code
        | _ -> fail ())
    | c -> c
  in
  let rec quoted buffer =
    match next () with
    | '"' -> Text (Buffer.contents buffer)
    | c ->
        Buffer.add_char buffer (if c = '\\' then escaped () else c);
        quoted buffer
  in
  let rec bare start number =
    match if !position < length then text.[!position] else ' ' with
    | ' ' | '(' | ')' | '"' -> if number >= 0 then Number number else Text (String.sub text start (!position - start))
    | c ->
        incr position;
        bare start
          (if number >= 0 && is_digit c && !position - start < 18 then (10 * number) + Char.code c - 48 else -1)
  in
  let rec items depth found =
    match next () with
    | ' ' -> items depth found
    | ')' -> List (List.rev found)
    | '(' -> if depth > deepest then fail () else items depth (items (depth + 1) [] :: found)
    | '"' -> items depth (quoted (Buffer.create 16) :: found)
    | _ ->
        decr position;
        items depth (bare !position 0 :: found)
  in
  if next () <> '(' then fail ();
  items 0 []

let add_number buffer number =
  let rec digits n =
    if n >= 10 then digits (n / 10);
    Buffer.add_char buffer (Char.unsafe_chr (48 + (n mod 10)))
  in
  Buffer.add_char buffer ' ';
  digits (max number 0)

let add_text buffer text =
  let add = function
    | ('"' | '\\') as c ->
        Buffer.add_char buffer '\\';
        Buffer.add_char buffer c
    | c when c < ' ' -> Printf.bprintf buffer "\\%03d" (Char.code c)
    | c -> Buffer.add_char buffer c
  in
  Buffer.add_string buffer " \"";
  String.iter add text;
  Buffer.add_char buffer '"'

let add_form buffer head ?name numbers =
  Buffer.add_char buffer '(';
  Buffer.add_string buffer head;
  Option.iter (add_text buffer) name;
  List.iter (add_number buffer) numbers;
  Buffer.add_char buffer ')'

let quote text =
  let buffer = Buffer.create (String.length text + 3) in
  add_text buffer text;
  Buffer.contents buffer

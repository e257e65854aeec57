type t = { mutable full : string list;  (** Newest first. *) mutable last : Bytes.t; mutable used : int }

let largest_piece = 2000
let create () = { full = []; last = Bytes.empty; used = 0 }
let of_string text = { (create ()) with full = [ text ] }

let seal rope =
  if rope.used > 0 then rope.full <- Bytes.sub_string rope.last 0 rope.used :: rope.full;
  rope.used <- 0

let make_room rope =
  seal rope;
  if Bytes.length rope.last < largest_piece then
    rope.last <- Bytes.create (if Bytes.length rope.last = 0 then 128 else largest_piece)

let[@inline] add_char rope c =
  if rope.used = Bytes.length rope.last then make_room rope;
  Bytes.unsafe_set rope.last rope.used c;
  rope.used <- rope.used + 1

let add_string rope text =
  for position = 0 to String.length text - 1 do
    add_char rope text.[position]
  done

let rec add_digits rope number =
  if number >= 10 then add_digits rope (number / 10);
  add_char rope (Char.unsafe_chr (48 + (number mod 10)))

let move ~from rope =
  seal from;
  seal rope;
  rope.full <- from.full @ rope.full;
  from.full <- []

let take rope =
  seal rope;
  let pieces = List.rev rope.full in
  rope.full <- [];
  pieces

let take_string rope = String.concat "" (take rope)

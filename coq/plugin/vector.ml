type 'a t = { mutable blocks : 'a array array; mutable length : int }

let block = 256
let create () = { blocks = [||]; length = 0 }
let length vector = vector.length

let push vector item =
  let number = vector.length / block and offset = vector.length mod block in
  if number = Array.length vector.blocks then vector.blocks <- Array.append vector.blocks (Array.make (number + 1) [||]);
  if offset = 0 then vector.blocks.(number) <- Array.make block item else vector.blocks.(number).(offset) <- item;
  vector.length <- vector.length + 1

let get vector position = vector.blocks.(position / block).(position mod block)

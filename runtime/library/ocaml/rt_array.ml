open Rt_prim

external float_block : int -> floatarray = "caml_floatarray_create"
external set_float : floatarray -> int -> float -> unit = "%floatarray_unsafe_set"

let max_length = if word_size () = 64 then (1 lsl 54) - 1 else (1 lsl 22) - 1
let max_float_length = if word_size () = 64 then max_length else max_length / 2
let is_float v = (not (is_int v)) && tag v = 253

let create_float n =
  if n < 0 || n > max_float_length then raise (Invalid_argument "Float.Array.create")
  else if n = 0 then magic [||]
  else float_block n

let make n v =
  let flat = is_float (repr v) in
  if n < 0 || n > if flat then max_float_length else max_length then
    raise (Invalid_argument "Array.make")
  else if n = 0 then [||]
  else if flat then begin
    let a = float_block n and x : float = magic v in
    for i = 0 to n - 1 do set_float a i x done;
    magic a
  end
  else make_block n v

let flatten words =
  let n = size (repr words) in
  if n > 0 && is_float (field (repr words) 0) then begin
    let a = float_block n in
    for i = 0 to n - 1 do set_float a i (magic (field (repr words) i)) done;
    magic a
  end
  else words

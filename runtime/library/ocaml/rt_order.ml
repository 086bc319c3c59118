open Rt_prim

external bit : bool -> int = "%identity"

let int (a : int) b = bit (a > b) - bit (a < b)

let float (a : float) b =
  if a < b then -1 else if a > b then 1 else if a = b then 0 else bit (a = a) - bit (b = b)

let int32 (a : int32) b = bit (a > b) - bit (a < b)
let int64 (a : int64) b = bit (a > b) - bit (a < b)
let nativeint (a : nativeint) b = bit (a > b) - bit (a < b)

external same_bytes : string -> string -> bool = "caml_string_equal"

(* Most unequal strings are told apart here, without a call. *)
let equal_strings a b =
  a == b || (length a = length b && (length a = 0 || (char_at a 0 = char_at b 0 && same_bytes a b)))

type t = nativeint

external neg : nativeint -> nativeint = "%nativeint_neg"
external add : nativeint -> nativeint -> nativeint = "%nativeint_add"
external sub : nativeint -> nativeint -> nativeint = "%nativeint_sub"
external mul : nativeint -> nativeint -> nativeint = "%nativeint_mul"
external div : nativeint -> nativeint -> nativeint = "%nativeint_div"
external rem : nativeint -> nativeint -> nativeint = "%nativeint_mod"
external logand : nativeint -> nativeint -> nativeint = "%nativeint_and"
external logor : nativeint -> nativeint -> nativeint = "%nativeint_or"
external logxor : nativeint -> nativeint -> nativeint = "%nativeint_xor"
external shift_left : nativeint -> int -> nativeint = "%nativeint_lsl"
external shift_right : nativeint -> int -> nativeint = "%nativeint_asr"
external shift_right_logical : nativeint -> int -> nativeint = "%nativeint_lsr"
external of_int : int -> nativeint = "%nativeint_of_int"
external to_int : nativeint -> int = "%nativeint_to_int"
external of_int32 : int32 -> nativeint = "%nativeint_of_int32"
external to_int32 : nativeint -> int32 = "%nativeint_to_int32"

let size = Rt_prim.word_size ()
let zero = 0n
let one = 1n
let minus_one = -1n
let max_int = shift_right_logical (-1n) 1
let min_int = add max_int 1n
let succ n = add n 1n
let pred n = sub n 1n
let abs n = if n < 0n then neg n else n
let lognot n = logxor n (-1n)
let equal (a : t) b = a = b
let compare (a : t) b = compare a b
let min (a : t) b = if a <= b then a else b
let max (a : t) b = if a >= b then a else b
let hash (n : t) = Rt_hash.hash n
let seeded_hash seed (n : t) = Rt_hash.seeded_hash 10 100 seed n
let unsigned_compare a b = compare (add a min_int) (add b min_int)

(* Halving the dividend clears its top bit, and leaves the quotient at most one short. *)
let unsigned_div n d =
  let q = if d < 0n then 0n else shift_left (div (shift_right_logical n 1) d) 1 in
  if unsigned_compare (sub n (mul q d)) d >= 0 then succ q else q

let unsigned_rem n d = sub n (mul (unsigned_div n d) d)
let unsigned_to_int n = if n >= 0n && n <= of_int Stdlib.max_int then Some (to_int n) else None
let to_float n = Int64.(to_float (of_nativeint n))
let of_float x = Int64.(to_nativeint (of_float x))
let to_string n = Rt_digits.decimal64 (Rt_i64.of_nativeint n)
let of_string_opt s = Option.map Rt_i64.to_nativeint (Rt_read_int.sized size s)
let of_string s = match of_string_opt s with Some n -> n | None -> failwith "Nativeint.of_string"

let format conversion n = Rt_printf.convert_one conversion 'n' (n : t)

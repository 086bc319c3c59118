type t = int64

external neg : int64 -> int64 = "%int64_neg"
external add : int64 -> int64 -> int64 = "%int64_add"
external sub : int64 -> int64 -> int64 = "%int64_sub"
external mul : int64 -> int64 -> int64 = "%int64_mul"
external div : int64 -> int64 -> int64 = "%int64_div"
external rem : int64 -> int64 -> int64 = "%int64_mod"
external logand : int64 -> int64 -> int64 = "%int64_and"
external logor : int64 -> int64 -> int64 = "%int64_or"
external logxor : int64 -> int64 -> int64 = "%int64_xor"
external shift_left : int64 -> int -> int64 = "%int64_lsl"
external shift_right : int64 -> int -> int64 = "%int64_asr"
external shift_right_logical : int64 -> int -> int64 = "%int64_lsr"
external of_int : int -> int64 = "%int64_of_int"
external to_int : int64 -> int = "%int64_to_int"
external of_int32 : int32 -> int64 = "%int64_of_int32"
external to_int32 : int64 -> int32 = "%int64_to_int32"
external of_nativeint : nativeint -> int64 = "%int64_of_nativeint"
external to_nativeint : int64 -> nativeint = "%int64_to_nativeint"
external bits_of_float : float -> int64 = "caml_int64_bits_of_float"
external float_of_bits : int64 -> float = "caml_int64_float_of_bits"

let zero = 0L
let one = 1L
let minus_one = -1L
let max_int = 0x7FFF_FFFF_FFFF_FFFFL
let min_int = 0x8000_0000_0000_0000L
let succ n = add n 1L
let pred n = sub n 1L
let abs n = if n < 0L then neg n else n
let lognot n = logxor n (-1L)
let equal (a : t) b = a = b
let compare (a : t) b = compare a b
let min (a : t) b = if a <= b then a else b
let max (a : t) b = if a >= b then a else b
let hash (n : t) = Rt_hash.hash n
let seeded_hash seed (n : t) = Rt_hash.seeded_hash 10 100 seed n
let unsigned_compare a b = compare (add a min_int) (add b min_int)

(* Halving the dividend clears its top bit, and leaves the quotient at most one short. *)
let unsigned_div n d =
  let q = if d < 0L then 0L else shift_left (div (shift_right_logical n 1) d) 1 in
  if unsigned_compare (sub n (mul q d)) d >= 0 then succ q else q

let unsigned_rem n d = sub n (mul (unsigned_div n d) d)
let unsigned_to_int n = if n >= 0L && n <= of_int Stdlib.max_int then Some (to_int n) else None

let to_float n =
  if Rt_prim.word_size () = 32 then Rt_int64.to_float n
  else (float (to_int (shift_right n 32)) *. 0x1p32) +. float (to_int (logand n 0xFFFF_FFFFL))

let of_float x =
  if not (abs_float x < 0x1p63) then min_int
  else if Rt_prim.word_size () = 32 then Rt_int64.of_float x
  else if abs_float x < 0x1p62 then of_int (truncate x)
  else shift_left (of_int (truncate (0.5 *. x))) 1

let to_string n = Rt_digits.decimal64 n
let of_string_opt s = Rt_read_int.sized 64 s
let of_string s = match of_string_opt s with Some n -> n | None -> failwith "Int64.of_string"

let format conversion n = Rt_printf.convert_one conversion 'L' (n : t)

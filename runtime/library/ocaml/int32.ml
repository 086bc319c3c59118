type t = int32

external neg : int32 -> int32 = "%int32_neg"
external add : int32 -> int32 -> int32 = "%int32_add"
external sub : int32 -> int32 -> int32 = "%int32_sub"
external mul : int32 -> int32 -> int32 = "%int32_mul"
external div : int32 -> int32 -> int32 = "%int32_div"
external rem : int32 -> int32 -> int32 = "%int32_mod"
external logand : int32 -> int32 -> int32 = "%int32_and"
external logor : int32 -> int32 -> int32 = "%int32_or"
external logxor : int32 -> int32 -> int32 = "%int32_xor"
external shift_left : int32 -> int -> int32 = "%int32_lsl"
external shift_right : int32 -> int -> int32 = "%int32_asr"
external shift_right_logical : int32 -> int -> int32 = "%int32_lsr"
external of_int : int -> int32 = "%int32_of_int"
external to_int : int32 -> int = "%int32_to_int"

let zero = 0l
let one = 1l
let minus_one = -1l
let max_int = 0x7FFF_FFFFl
let min_int = 0x8000_0000l
let succ n = add n 1l
let pred n = sub n 1l
let abs n = if n < 0l then neg n else n
let lognot n = logxor n (-1l)
let equal (a : t) b = a = b
let compare (a : t) b = compare a b
let min (a : t) b = if a <= b then a else b
let max (a : t) b = if a >= b then a else b
let hash (n : t) = Rt_hash.hash n
let seeded_hash seed (n : t) = Rt_hash.seeded_hash 10 100 seed n
let unsigned_compare a b = compare (add a min_int) (add b min_int)

(* Halving the dividend clears its top bit, and leaves the quotient at most one short. *)
let unsigned_div n d =
  let q = if d < 0l then 0l else shift_left (div (shift_right_logical n 1) d) 1 in
  if unsigned_compare (sub n (mul q d)) d >= 0 then succ q else q

let unsigned_rem n d = sub n (mul (unsigned_div n d) d)

let unsigned_to_int n =
  if Rt_prim.word_size () = 64 then Some (to_int n land ((1 lsl 32) - 1))
  else if n >= 0l && n < 0x4000_0000l then Some (to_int n)
  else None

let to_float n =
  if Rt_prim.word_size () = 64 then float (to_int n)
  else (float (to_int (shift_right n 16)) *. 65536.) +. float (to_int n land 0xFFFF)

let of_float x = if abs_float x < 0x1p31 then Int64.(to_int32 (of_float x)) else min_int

(* Scaled so that its last place is the units, a significand rounds to an integer. Its leading
   bit, or a carry out of it, then adds to the exponent field. *)
let bits_of_float x =
  let magnitude =
    if x <> x then logor 0x7FC0_0000l Rt_i64.(to_int32 ((bits x lsr 29) land 0x3F_FFFFL))
    else if abs_float x >= 0x1p128 then 0x7F80_0000l
    else
      let e = Int.max (Rt_float.exponent x) (-126) in
      let significand = Rt_float.(nearest (abs_float x *. power_of_two (23 - e))) in
      add (shift_left (of_int (e + 126)) 23) (of_int (truncate significand))
  in
  if Rt_float.sign_bit x then logor magnitude min_int else magnitude

let float_of_bits n =
  let fraction = to_int n land 0x7F_FFFF in
  let magnitude =
    match to_int (shift_right n 23) land 0xFF with
    | 0 -> float fraction *. 0x1p-149
    | 0xFF when fraction = 0 -> infinity
    | 0xFF -> Int64.(float_of_bits (logor 0x7FF8_0000_0000_0000L (shift_left (of_int fraction) 29)))
    | field -> float (fraction + 0x80_0000) *. Rt_float.power_of_two (field - 150)
  in
  if n < 0l then -.magnitude else magnitude

let to_string n = Rt_digits.decimal64 (Rt_i64.of_int32 n)
let of_string_opt s = Option.map Rt_i64.to_int32 (Rt_read_int.sized 32 s)
let of_string s = match of_string_opt s with Some n -> n | None -> failwith "Int32.of_string"

let format conversion n = Rt_printf.convert_one conversion 'l' (n : t)

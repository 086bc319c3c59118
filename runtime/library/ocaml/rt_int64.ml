open Rt_prim

external high : int64 -> int32 = "caml_int64_high"
external low : int64 -> int32 = "caml_int64_low"
external join : int32 -> int32 -> int64 = "caml_int64_join"
external narrow : nativeint -> int32 = "%nativeint_to_int32"
external widen : int32 -> nativeint = "%nativeint_of_int32"
external bit : bool -> int = "%identity"

let of_int32 n = join Rt_i32.(n asr 31) n
let to_int32 n = low n
let of_int n = of_int32 (Rt_i32.of_int n)
let to_int n = Rt_i32.to_int (low n)
let of_nativeint n = of_int32 (narrow n)
let to_nativeint n = widen (low n)

(* Unsigned order on halves. *)
let below a b = Rt_i32.(a lxor 0x8000_0000l < b lxor 0x8000_0000l)
let equal a b = low a = low b && high a = high b
let notequal a b = not (equal a b)
let lessthan a b = high a < high b || (high a = high b && below (low a) (low b))
let lessequal a b = not (lessthan b a)
let greaterthan a b = lessthan b a
let greaterequal a b = not (lessthan a b)
let logand a b = Rt_i32.(join (high a land high b) (low a land low b))
let logor a b = Rt_i32.(join (high a lor high b) (low a lor low b))
let logxor a b = Rt_i32.(join (high a lxor high b) (low a lxor low b))

(* The bits that cross between halves move by 1 and then by [rest], since 32 is too far. *)
let shift_left a count =
  let n = count land 31 in
  let rest = 31 - n and within = count land 32 = 0 in
  let open Rt_i32 in
  if within then join ((high a lsl n) lor ((low a lsr 1) lsr rest)) (low a lsl n)
  else join (low a lsl n) 0l

let shifted_low a n =
  let rest = 31 - n in
  Rt_i32.((low a lsr n) lor ((high a lsl 1) lsl rest))

let shift_right a count =
  let n = count land 31 in
  if count land 32 = 0 then join Rt_i32.(high a asr n) (shifted_low a n)
  else of_int32 Rt_i32.(high a asr n)

let shift_right_logical a count =
  let n = count land 31 in
  if count land 32 = 0 then join Rt_i32.(high a lsr n) (shifted_low a n)
  else join 0l Rt_i32.(high a lsr n)

let add a b =
  let open Rt_i32 in
  let sum = low a + low b in
  join (high a + high b + of_int (bit (below sum (low a)))) sum

let sub a b = Rt_i32.(join (high a - high b - of_int (bit (below (low a) (low b)))) (low a - low b))
let neg a = sub (join 0l 0l) a

(* The upper half of an unsigned product, from four products of 16 bits by 16. *)
let upper_product a b =
  let open Rt_i32 in
  let a0 = a land 0xFFFFl and a1 = a lsr 16 and b0 = b land 0xFFFFl and b1 = b lsr 16 in
  let first = (a1 * b0) + ((a0 * b0) lsr 16) in
  let second = (a0 * b1) + (first land 0xFFFFl) in
  (a1 * b1) + (first lsr 16) + (second lsr 16)

let mul a b =
  let open Rt_i32 in
  join (upper_product (low a) (low b) + (high a * low b) + (low a * high b)) (low a * low b)

(* A half goes to and from a float in two parts, as an [int] cannot hold it. *)
let half_to_float upper n =
  (float (Rt_i32.to_int upper) *. 65536.) +. float Rt_i32.(to_int (n land 0xFFFFl))

let unsigned_half n = half_to_float Rt_i32.(n lsr 16) n
let to_float a = (half_to_float Rt_i32.(high a asr 16) (high a) *. 0x1p32) +. unsigned_half (low a)

let half_of_float x =
  let upper = truncate (x *. 0x1p-16) in
  let lower = truncate (x -. (float upper *. 65536.)) in
  Rt_i32.((of_int upper lsl 16) lor of_int lower)

let of_magnitude x =
  let upper = half_of_float (x *. 0x1p-32) in
  join upper (half_of_float (x -. (unsigned_half upper *. 0x1p32)))

let of_float x = if x < 0. then neg (of_magnitude (-.x)) else of_magnitude x

(* Long division of magnitudes, with digits of about 50 bits: each is estimated in floating
   point, a little too low, so the remainder never turns negative. *)
let divide_magnitudes n d =
  let magnitude a = fabs (to_float a) in
  let at_least a b = below (high b) (high a) || (high a = high b && not (below (low a) (low b))) in
  let reciprocal = 0x0.ffffffffffffp0 /. magnitude d in
  let quotient = ref (join 0l 0l) and rest = ref n in
  while at_least !rest d do
    let estimate = magnitude !rest *. reciprocal in
    let digit = if estimate < 1. then join 0l 1l else of_magnitude estimate in
    quotient := add !quotient digit;
    rest := sub !rest (mul digit d)
  done;
  !quotient

let div a b =
  let abs n = if high n < 0l then neg n else n in
  if Rt_i32.(high b lor low b) = 0l then raise Division_by_zero
  else if Rt_i32.(high a lor high b = 0l && low a lor low b >= 0l) then
    join 0l Rt_i32.(low a / low b)
  else
    let quotient = divide_magnitudes (abs a) (abs b) in
    if Rt_i32.(high a lxor high b) < 0l then neg quotient else quotient

let rem a b = sub a (mul (div a b) b)

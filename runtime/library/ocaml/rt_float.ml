open Rt_prim

let infinity = 1. /. 0.
let nan = Rt_i64.of_bits 0x7FF8_0000_0000_0000L
let invalid = Rt_i64.of_bits 0xFFF8_0000_0000_0000L
let is_finite x = x -. x = 0.
let is_signalling (x : float) = x <> x && Rt_i64.(bits x land 0x8_0000_0000_0000L) = 0L
let sign_bit x = Rt_i64.bits x < 0L
let copy_sign x y = Rt_i64.(of_bits (bits (fabs x) lor (bits y land 0x8000_0000_0000_0000L)))
let exponent x = (Rt_i64.(to_int (bits x lsr 52)) land 0x7FF) - 1023

let power_of_two n =
  let biased = n + 1023 in
  Rt_i64.(of_bits (of_int biased lsl 52))

let frexp x =
  if x = 0. || not (is_finite x) then (x +. x, 0)
  else
    let boost = if fabs x < 0x1p-1022 then 64 else 0 in
    let x = x *. power_of_two boost in
    ( Rt_i64.(of_bits (bits x land 0x800F_FFFF_FFFF_FFFFL lor 0x3FE0_0000_0000_0000L)),
      exponent x + 1 - boost )

let ldexp x n =
  if n >= -1022 && n <= 1023 then x *. power_of_two n
  else
    let fraction, e = frexp x in
    let clamp (n : int) bound = if n > bound then bound else if n < -bound then -bound else n in
    let e = clamp (e + clamp n 4000) 1100 in
    (* The first product is exact. *)
    fraction *. power_of_two (e / 2) *. power_of_two (e - (e / 2))

let step x places = Rt_i64.(of_bits (bits x + of_int places))

(* In a sum this large, the last place is the units. *)
let nearest x = x +. 0x1.8p52 -. 0x1.8p52

(* For x > 0. *)
let whole_part x =
  if x < 0x1p29 then float (truncate x)
  else if x < 0x1p52 then
    let n = x +. 0x1p52 -. 0x1p52 in
    if n > x then n -. 1. else n
  else x

let trunc x = if x > 0. then whole_part x else if x < 0. then -.whole_part (-.x) else x

let floor x =
  if x > 0. && x < 0x1p29 then float (truncate x)
  else
    let n = trunc x in
    if n > x then n -. 1. else n

let ceil x =
  let n = trunc x in
  if n < x then n +. 1. else n

(* The float before a half: the sum is rounded up to an integer just if the fraction is a half or more. *)
let round x =
  let half = 0x1.fffffffffffffp-2 in
  if x > 0. then whole_part (x +. half) else if x < 0. then -.whole_part (half -. x) else x

let modf x =
  let n = trunc x in
  (copy_sign (if fabs x = infinity then 0. else x -. n) x, n)

(* x mod y, where 1 <= x / y < 2^26. The quotient times each half of y is exact, which gives the
   product's rounding error. *)
let rec short_rem x y =
  if x >= 0x1p1023 then 2. *. short_rem (0.5 *. x) (0.5 *. y)
  else
    let q = float (truncate (x /. y)) and upper = Rt_i64.(of_bits (bits y land -0x800_0000L)) in
    let product = q *. y in
    let r = x -. product -. ((q *. upper) -. product +. (q *. (y -. upper))) in
    if r < 0. then r +. y else r

let rec long_rem x y =
  if x < y then x
  else if x < y *. 0x1p25 then short_rem x y
  else
    let _, ex = frexp x and _, ey = frexp y in
    long_rem (short_rem x (ldexp y (ex - ey - 24))) y

let rem x y =
  if x > 0. && y > 0. && x < infinity then long_rem x y
  else if x <> x || y <> y then x +. y
  else if y = 0. || not (is_finite x) then invalid
  else copy_sign (long_rem (fabs x) (fabs y)) x

open Rt_prim
open Rt_wide
open Rt_polynomial

external hardware_sqrt : float -> float = "caml_sqrt_float"

(* For m in [1, 4). Three of Heron's steps from a parabola come within one place. Then the exact
   residual tells whether a neighbour is nearer (Tuckerman's test). *)
let reduced_sqrt m =
  let heron y = 0.5 *. (y +. (m /. y)) in
  let y = heron (heron (heron (0.5186 +. (m *. (0.526 -. (m *. 0.0395)))))) in
  let square = product y y in
  let residual = m -. square.hi -. square.lo and limit = y *. 0x1p-52 in
  if residual > limit then y +. 0x1p-52 else if residual <= -.limit then y -. 0x1p-52 else y

let rec software_sqrt x =
  if x >= 0x1p-1022 && x < Rt_float.infinity then
    let half = Rt_float.exponent x asr 1 in
    reduced_sqrt (x *. Rt_float.power_of_two (-2 * half)) *. Rt_float.power_of_two half
  else if x > 0. && x < 1. then software_sqrt (x *. 0x1p64) *. 0x1p-32
  else if x < 0. then Rt_float.invalid
  else x +. x

let sqrt x = if word_size () = 64 then hardware_sqrt x else software_sqrt x

let loose_sqrt a =
  let y = sqrt (value a) in
  let y1 = upper_half y in
  { hi = y1; lo = (a.hi -. (y1 *. y1) +. a.lo) /. (y +. y1) }

(* Both sides are cut at one place, 25 bits below their sum, so the upper parts' squares add exactly. *)
let diagonal a b =
  let bias = (a +. b) *. 0x1p28 in
  let a1 = a +. bias -. bias and b1 = b +. bias -. bias in
  let lo = ((a -. a1) *. (a +. a1)) +. ((b -. b1) *. (b +. b1)) in
  loose_sqrt { hi = (a1 *. a1) +. (b1 *. b1); lo }

let hypot x y =
  let a = fabs x and b = fabs y in
  if a +. b > 0x1p-400 && a +. b < 0x1p400 then value (diagonal a b)
  else if Rt_float.(is_signalling x || is_signalling y) then x +. y
  else if a = Rt_float.infinity || b = Rt_float.infinity then Rt_float.infinity
  else if x <> x || y <> y || a +. b = 0. then a +. b
  else
    let k = if a +. b > 1. then 600 else -700 in
    let d = diagonal (a *. Rt_float.power_of_two (-k)) (b *. Rt_float.power_of_two (-k)) in
    ldexp (ordered_sum d.hi d.lo) k

let roots_of_powers = [| 1.; 0x1.428a2f98d728bp0; 0x1.965fea53d6e3dp0 |]

(* x = 8^third 2^rest m. A fitted root of m gives y, which has 17 bits, so its cube is exact. The
   binomial series corrects it. *)
let rec cbrt x =
  let e = Rt_float.exponent x in
  if e > -1023 && e < 1023 then
    let third = ((e + 1200) / 3) - 400 and m = fabs x *. Rt_float.power_of_two (-e) in
    let rest = e - (3 * third) in
    let near = cubic m 0x1.e68ceb1fc3429p-2 0x1.a9da3cc66f245p-1 (-0x1.d758498b983bcp-2) 0x1.92bfc00e33108p-3 in
    let far = linear m (-0x1.8bd2dce403128p-5) 0x1.4c7608a04eba1p-8 in
    let y = ((near +. (m *. m *. (m *. m) *. far)) *. roots_of_powers.%(rest)) +. 0x1p36 -. 0x1p36 in
    let t = ((m *. float (1 lsl rest)) -. (y *. y *. y)) /. (y *. y *. y) in
    let root = y +. (y *. t *. quadratic t (1. /. 3.) (-1. /. 9.) (5. /. 81.)) in
    Rt_float.copy_sign (root *. Rt_float.power_of_two third) x
  else if x = 0. || not (Rt_float.is_finite x) then x +. x
  else if e < 0 then cbrt (x *. 0x1p60) *. 0x1p-20
  else cbrt (x *. 0.125) *. 2.

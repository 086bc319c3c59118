open Rt_prim
open Rt_wide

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

let wide_sqrt a =
  if a.hi = 0. then a
  else
    let y = sqrt a.hi in
    let square = product y y in
    ordered_sum y ((a.hi -. square.hi -. square.lo +. a.lo) /. (y +. y))

let hypot x y =
  let a = fabs x and b = fabs y in
  if a +. b > 0x1p-400 && a +. b < 0x1p400 then (wide_sqrt (add (product a a) (product b b))).hi
  else if Rt_float.(is_signalling x || is_signalling y) then x +. y
  else if a = Rt_float.infinity || b = Rt_float.infinity then Rt_float.infinity
  else if x <> x || y <> y then x +. y
  else
    let k = if a +. b > 0x1p400 then 600 else if a +. b < 0x1p-400 then -700 else 0 in
    let a = a *. Rt_float.power_of_two (-k) and b = b *. Rt_float.power_of_two (-k) in
    ldexp (wide_sqrt (add (product a a) (product b b))) k

(* Halley's steps on a number in [0.5, 4), then one of Newton's with the exact residual. *)
let cbrt x =
  if x = 0. || not (Rt_float.is_finite x) then x +. x
  else
    let fraction, e = Rt_float.frexp (fabs x) in
    let third = ((e + 1200) / 3) - 400 in
    let m = fraction *. Rt_float.power_of_two (e - (3 * third)) in
    let halley y = y *. ((y *. y *. y) +. m +. m) /. ((2. *. y *. y *. y) +. m) in
    let y = halley (halley (halley (0.75 +. (0.22 *. m)))) in
    let excess = add_float (mul_float (product y y) y) (-.m) in
    Rt_float.copy_sign ((y -. (excess.hi /. (3. *. y *. y))) *. Rt_float.power_of_two third) x

open Rt_prim
open Rt_wide
open Rt_polynomial

(* Near zero, each odd function rounds to its argument. *)
let odd f x = if fabs x >= 0x1p-28 then Rt_float.copy_sign (f (fabs x)) x else x

(* x + x^3 p, where p is a fitted polynomial in x^2, given by its first four terms and the rest. *)
let odd_series x near far =
  let z = x *. x in
  x +. (x *. z *. (near +. (z *. z *. (z *. z) *. far)))

let half_exp x = Rt_exp.scaled x 0. (-1)

let positive_sinh x =
  if x < 0.5 then
    let z = x *. x in
    odd_series x
      (cubic z 0x1.5555555555555p-3 0x1.111111111112p-7 0x1.a01a01a00ef0fp-13 0x1.71de3a84a10c3p-19)
      (linear z 0x1.ae63a07779c78p-26 0x1.6267cf434f12cp-33)
  else if x < 40. then
    let up, down = Rt_exp.halves x in
    value (loose_add up (neg down))
  else half_exp x

let positive_tanh x =
  if x < 0.25 then
    let z = x *. x in
    odd_series x
      (cubic z (-0x1.5555555555555p-2) 0x1.11111111110ap-3 (-0x1.ba1ba1b9f660bp-5) 0x1.664f485d6d4d4p-6)
      (cubic z (-0x1.226e22fa6f453p-7) 0x1.d6c9f446c47cbp-9 (-0x1.7c2ad98792f89p-10) 0x1.17cd5b9306c04p-11)
  else if x < 20. then
    let e = Rt_exp.loose (2. *. x) in
    value (loose_div (loose_add e (of_float (-1.))) (loose_add e (of_float 1.)))
  else 1.

let log_of_twice x =
  if x = Rt_float.infinity then x
  else value (loose_add (Rt_log.loose x) { hi = 0x1.62e42fefa39efp-1; lo = 0x1.abc9e3b39803fp-56 })

(* ln (x + sqrt square) *)
let area x square =
  if x > 0x1p40 then log_of_twice x
  else Rt_log.of_wide (add_float (Rt_root.loose_sqrt square) x)

let positive_asinh x =
  if x < 0x1p-10 then odd_series x (linear (x *. x) (-1. /. 6.) 0.075) 0.
  else
    let x1 = upper_half x in
    let lead = sum (x1 *. x1) 1. in
    area x { hi = lead.hi; lo = lead.lo +. ((x -. x1) *. (x +. x1)) }

let positive_atanh x =
  if x < 0x1p-10 then odd_series x (linear (x *. x) (1. /. 3.) 0.2) 0.
  else if x = 1. then Rt_float.infinity
  else
    let ratio = loose_div (ordered_sum 1. x) (ordered_sum 1. (-.x)) in
    0.5 *. Rt_log.of_wide (ordered_sum ratio.hi ratio.lo)

let sinh x = odd positive_sinh x

let cosh x =
  if fabs x < 40. then
    let up, down = Rt_exp.halves (fabs x) in
    value (loose_add up down)
  else if x = x then half_exp (fabs x)
  else x

let tanh x = odd positive_tanh x
let asinh x = odd positive_asinh x

let acosh x =
  if x > 1. then area x (add_float (product x x) (-1.))
  else if x = 1. then 0.
  else if x = x then Rt_float.invalid
  else x

let atanh x = if fabs x > 1. then Rt_float.invalid else odd positive_atanh x

open Rt_prim
open Rt_wide

let one = of_float 1.
let ln2 = { hi = 0x1.62e42fefa39efp-1; lo = 0x1.abc9e3b39803fp-56 }

(* Near zero, each odd function rounds to its argument. *)
let odd f x = if x >= 0x1p-28 then f x else if x <= -0x1p-28 then -.f (-.x) else x
let half_exp x = Rt_exp.scaled x 0. (-1)
let log_of_twice x = if x = Rt_float.infinity then x else (add (Rt_log.wide x) ln2).hi

let positive_sinh x =
  if x > 40. then half_exp x
  else
    let e = Rt_exp.wide_expm1 x in
    0.5 *. (add e (div e (add e one))).hi

let positive_tanh x =
  if x > 20. then 1.
  else
    let e = if x > 0.125 then Rt_exp.rough_expm1 (2. *. x) else Rt_exp.wide_expm1 (2. *. x) in
    (div e (add_float e 2.)).hi

(* ln (x + sqrt (x^2 + offset)) *)
let area offset x =
  if x > 0x1p40 then log_of_twice x
  else (Rt_log.of_wide (add_float (Rt_root.wide_sqrt (add_float (product x x) offset)) x)).hi

let positive_atanh x =
  if x = 1. then Rt_float.infinity else 0.5 *. (Rt_log.of_wide (div (sum 1. x) (sum 1. (-.x)))).hi

let sinh x = odd positive_sinh x

let cosh x =
  if fabs x <= 40. then
    let e = add (Rt_exp.wide_expm1 (fabs x)) one in
    0.5 *. (add e (div one e)).hi
  else if x = x then half_exp (fabs x)
  else x

let tanh x = odd positive_tanh x
let asinh x = odd (area 1.) x
let acosh x = if x >= 1. then area (-1.) x else if x = x then Rt_float.invalid else x
let atanh x = if fabs x > 1. then Rt_float.invalid else odd positive_atanh x

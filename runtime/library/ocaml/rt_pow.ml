open Rt_prim

let is_integer y = Rt_float.trunc y = y
let is_odd y = is_integer y && not (is_integer (0.5 *. y))

(* The logarithm's error is multiplied by y. *)
let by_logarithm x y =
  let open Rt_wide in
  let l = if fabs y <= 64. then Rt_log.loose x else Rt_log.wide x and y1 = upper_half y in
  let e = loose_mul l { hi = y1; lo = y -. y1 } in
  Rt_exp.scaled e.hi e.lo 0

(* For x >= 0, and y neither zero nor NaN. *)
let of_magnitude x y =
  if x = 1. then 1.
  else if x = 0. || x = Rt_float.infinity || fabs y > 0x1p70 then
    if x > 1. = (y > 0.) then Rt_float.infinity else 0.
  else by_logarithm x y

let pow x y =
  if y = 2. then x *. x
  else if x > 0x1p-300 && x < 0x1p300 && fabs y < 0x1p70 then
    if y = 0.5 then Rt_root.sqrt x
    else if y = 3. then Rt_wide.((mul_float (product x x) x).hi)
    else by_logarithm x y
  else if x <> x || y <> y then
    if (x = 1. || y = 0.) && not Rt_float.(is_signalling x || is_signalling y) then 1.
    else x +. y
  else if y = 0. then 1.
  else if x < 0. && Rt_float.is_finite x && not (is_integer y) then Rt_float.invalid
  else
    let magnitude = of_magnitude (fabs x) y in
    if x <= 0. && is_odd y then Rt_float.copy_sign magnitude x else magnitude

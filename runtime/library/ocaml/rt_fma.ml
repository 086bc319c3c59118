open Rt_prim
open Rt_wide

(* An inexact sum goes to the neighbour whose last bit is set, so that rounding again is safe. *)
let sum_to_odd a b =
  let s = sum a b in
  if s.lo = 0. || Rt_i64.(bits s.hi land 1L) = 1L then s.hi
  else Rt_float.step s.hi (if s.hi > 0. = (s.lo > 0.) then 1 else -1)

let moderate x = fabs x > 0x1p-300 && fabs x < 0x1p300

let fma x y z =
  if moderate x && moderate y && moderate z then
    let p = product x y in
    let s = sum z p.hi in
    s.hi +. sum_to_odd s.lo p.lo
  else if x = 0. || y = 0. || not Rt_float.(is_finite x && is_finite y) then (x *. y) +. z
  else if z = 0. then x *. y
  else
    let a, ea = Rt_float.frexp x and b, eb = Rt_float.frexp y and c, ec = Rt_float.frexp z in
    let gap = ec - ea - eb in
    if gap > 60 || not (Rt_float.is_finite z) then z
    else
      (* Far below the product, an addend can only break a tie. *)
      let p = product a b and c = c *. Rt_float.power_of_two (if gap < -200 then -200 else gap) in
      let s = sum c p.hi in
      ldexp (sum s.hi (sum_to_odd s.lo p.lo)) (ea + eb)

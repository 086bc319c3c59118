open Rt_prim

type t = { hi : float; lo : float }

let of_float hi = { hi; lo = 0. }

let upper_half x =
  let spread = x *. 134217729. in
  spread -. (spread -. x)

let ordered_sum a b =
  let hi = a +. b in
  { hi; lo = a -. hi +. b }

let sum a b =
  let hi = a +. b in
  let b_part = hi -. a in
  { hi; lo = a -. (hi -. b_part) +. (b -. b_part) }

let product a b =
  let hi = a *. b and a1 = upper_half a and b1 = upper_half b in
  let a0 = a -. a1 and b0 = b -. b1 in
  { hi; lo = (a1 *. b1) -. hi +. (a1 *. b0) +. (a0 *. b1) +. (a0 *. b0) }

let neg a = { hi = -.a.hi; lo = -.a.lo }

let add a b =
  let s = sum a.hi b.hi in
  ordered_sum s.hi (s.lo +. (a.lo +. b.lo))

let sub a b = add a (neg b)

let add_float a b =
  let s = sum a.hi b in
  ordered_sum s.hi (s.lo +. a.lo)

let mul a b =
  let p = product a.hi b.hi in
  ordered_sum p.hi (p.lo +. ((a.hi *. b.lo) +. (a.lo *. b.hi)))

let mul_float a b =
  let p = product a.hi b in
  ordered_sum p.hi (p.lo +. (a.lo *. b))

let div a b =
  let q = a.hi /. b.hi in
  let p = product q b.hi in
  ordered_sum q ((a.hi -. p.hi -. p.lo +. a.lo -. (q *. b.lo)) /. b.hi)

let value a = a.hi +. a.lo

let shorten a =
  let hi = upper_half (value a) in
  { hi; lo = a.hi -. hi +. a.lo }

(* The product of two upper halves is exact, and every other is too small for its rounding to show. *)
let loose_mul a b =
  let a = shorten a in
  { hi = a.hi *. b.hi; lo = (a.hi *. b.lo) +. (a.lo *. value b) }

let loose_div a b =
  let inverse = 1. /. value b in
  let q = upper_half (value a *. inverse) and b1 = upper_half b.hi in
  { hi = q; lo = (a.hi -. (q *. b1) +. (a.lo -. (q *. (b.hi -. b1 +. b.lo)))) *. inverse }

let loose_add a b =
  let lead = ordered_sum a.hi b.hi in
  { hi = lead.hi; lo = lead.lo +. (a.lo +. b.lo) }

(* Scaling [hi] into the subnormals rounds it again. That errs only if [hi] is a tie and [lo]
   points the other way. *)
let ldexp a n =
  let x = Rt_float.ldexp a.hi n in
  if fabs x > 0x1p-1022 || a.lo = 0. then x
  else
    let dropped = a.hi -. Rt_float.ldexp x (-n) in
    if fabs dropped = Rt_float.ldexp 1. (-1075 - n) && dropped > 0. = (a.lo > 0.) then
      x +. Rt_float.copy_sign 0x1p-1074 dropped
    else x

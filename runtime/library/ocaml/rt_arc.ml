open Rt_prim
open Rt_wide

(* atan (j/16) for j from 0 to 16, each as the sum of two floats. *)
let angles : float array = [|
  0.; 0.; 0x1.ff55bb72cfdeap-5; -0x1.c934d86d23f1dp-60;
  0x1.fd5ba9aac2f6ep-4; -0x1.cd37686760c17p-59; 0x1.7b97b4bce5b02p-3; 0x1.347b0b4f881cap-58;
  0x1.f5b75f92c80ddp-3; 0x1.8ab6e3cf7afbdp-57; 0x1.362773707ebccp-2; -0x1.963a544b672d8p-57;
  0x1.6f61941e4def1p-2; -0x1.c63aae6f6e918p-56; 0x1.a64eec3cc23fdp-2; -0x1.24dec1b50b7ffp-56;
  0x1.dac670561bb4fp-2; 0x1.a2b7f222f65e2p-56; 0x1.0657e94db30dp-1; -0x1.d5b495f6349e6p-56;
  0x1.1e00babdefeb4p-1; -0x1.928df287a668fp-58; 0x1.345f01cce37bbp-1; 0x1.1021137c71102p-55;
  0x1.4978fa3269ee1p-1; 0x1.2419a87f2a458p-56; 0x1.5d58987169b18p-1; 0x1.0028e4bc5e7cap-57;
  0x1.700a7c5784634p-1; -0x1.8c34d25aadef6p-56; 0x1.819d0b7158a4dp-1; -0x1.bf76229d3b917p-56;
  0x1.921fb54442d18p-1; 0x1.1a62633145c07p-55;
|]

let pi = { hi = 0x1.921fb54442d18p1; lo = 0x1.1a62633145c07p-53 }
let half_pi = { hi = 0x1.921fb54442d18p0; lo = 0x1.1a62633145c07p-54 }

(* For 0 <= y <= x: turning the point back by a tabulated angle leaves a slope u within 1/32,
   for Taylor's series. The tabulated slope has five bits, so [rise] is exact. The result is the
   sum of its parts, but the lower may be large. *)
let octant y x =
  let j = Rt_float.nearest (16. *. y.hi /. x.hi) in
  let slope = j *. 0.0625 and i = 2 * truncate j in
  let x1 = upper_half x.hi and y1 = upper_half y.hi in
  let rise = y.hi -. (slope *. x1) -. (slope *. (x.hi -. x1)) and run = x.hi +. (slope *. y.hi) in
  let u = rise /. run and run1 = upper_half run in
  let run0 = x.hi -. run1 +. (slope *. y1) +. ((slope *. (y.hi -. y1 +. y.lo)) +. x.lo) in
  let u1 = upper_half u and z = u *. u in
  let u0 = (rise -. (u1 *. run1) -. (u1 *. run0) +. (y.lo -. (slope *. x.lo))) /. run in
  let far = (1. /. 7.) -. (z *. ((1. /. 9.) -. (z *. (1. /. 11.)))) in
  let tail = u *. z *. ((-1. /. 3.) +. (z *. (0.2 -. (z *. far)))) in
  let lead = ordered_sum angles.%(i) u1 in
  { hi = lead.hi; lo = lead.lo +. angles.%(i + 1) +. u0 +. tail }

(* The angle of (x, y), or of (-x, y) if [left], for x and y at least 0. *)
let angle y x left =
  let steep = y.hi > x.hi in
  let a = if steep then octant x y else octant y x in
  let from base sign =
    let lead = ordered_sum base.hi (sign *. a.hi) in
    lead.hi +. (lead.lo +. base.lo +. (sign *. a.lo))
  in
  if steep then from half_pi (if left then 1. else -1.) else if left then from pi (-1.) else a.hi +. a.lo

let atan2 y x =
  let a = fabs y and b = fabs x and left = x < 0. || (x = 0. && Rt_float.sign_bit x) in
  let signed angle = if y > 0. then angle else Rt_float.copy_sign angle y in
  if x <> x || y <> y then x +. y
  else if a = 0. then signed (if left then pi.hi else 0.)
  else if a = b then signed ((if left then 0.75 else 0.25) *. pi.hi)
  else if a < b *. 0x1p-60 then signed (if left then pi.hi else a /. b)
  else if b <= a *. 0x1p-60 then signed half_pi.hi
  else
    let scale = if a > 0x1p500 then 0x1p-600 else if a < 0x1p-500 then 0x1p600 else 1. in
    signed (angle (of_float (a *. scale)) (of_float (b *. scale)) left)

let atan x = atan2 x 1.

let other_side x = Rt_root.wide_sqrt (mul (sum 1. x) (sum 1. (-.x)))
let undefined x = if x = x then Rt_float.nan else x +. x

let asin x =
  if fabs x < 0x1p-27 then x
  else if fabs x <= 1. then Rt_float.copy_sign (angle (of_float (fabs x)) (other_side x) false) x
  else undefined x

let acos x = if fabs x <= 1. then angle (other_side x) (of_float (fabs x)) (x < 0.) else undefined x

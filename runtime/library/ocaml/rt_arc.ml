open Rt_prim
open Rt_wide
open Rt_polynomial

(* atan (j/32) for j from 0 to 32, each as the sum of two floats. *)
let angles : float array = [|
  0.; 0.; 0x1.ffd55bba97625p-6; -0x1.5ec431444912cp-60;
  0x1.ff55bb72cfdeap-5; -0x1.c934d86d23f1dp-60; 0x1.7ee182602f10fp-4; -0x1.cfb654c0c3d98p-58;
  0x1.fd5ba9aac2f6ep-4; -0x1.cd37686760c17p-59; 0x1.3d6eee8c6626cp-3; 0x1.61a3b0ce9281bp-57;
  0x1.7b97b4bce5b02p-3; 0x1.347b0b4f881cap-58; 0x1.b90d7529260a2p-3; 0x1.17b10d2e0e5abp-61;
  0x1.f5b75f92c80ddp-3; 0x1.8ab6e3cf7afbdp-57; 0x1.18bf5a30bf178p-2; 0x1.30ca4748b1bf9p-57;
  0x1.362773707ebccp-2; -0x1.963a544b672d8p-57; 0x1.530ad9951cd4ap-2; -0x1.2566480884082p-57;
  0x1.6f61941e4def1p-2; -0x1.c63aae6f6e918p-56; 0x1.8b24d394a1b25p-2; 0x1.b6d0ba3748fa8p-56;
  0x1.a64eec3cc23fdp-2; -0x1.24dec1b50b7ffp-56; 0x1.c0db4c94ec9fp-2; -0x1.cc1ce70934c34p-56;
  0x1.dac670561bb4fp-2; 0x1.a2b7f222f65e2p-56; 0x1.f40dd0b541418p-2; -0x1.a3992dc382a23p-57;
  0x1.0657e94db30dp-1; -0x1.d5b495f6349e6p-56; 0x1.1255d9bfbd2a9p-1; -0x1.2bdaee1c0ee35p-58;
  0x1.1e00babdefeb4p-1; -0x1.928df287a668fp-58; 0x1.2958e59308e31p-1; -0x1.09e73b0c6c087p-56;
  0x1.345f01cce37bbp-1; 0x1.1021137c71102p-55; 0x1.3f13fb89e96f4p-1; 0x1.ecf8b492644fp-56;
  0x1.4978fa3269ee1p-1; 0x1.2419a87f2a458p-56; 0x1.538f57b89061fp-1; -0x1.1bb74abda520cp-55;
  0x1.5d58987169b18p-1; 0x1.0028e4bc5e7cap-57; 0x1.66d663923e087p-1; -0x1.6ea6febe8bbbap-56;
  0x1.700a7c5784634p-1; -0x1.8c34d25aadef6p-56; 0x1.78f6bbd5d315ep-1; 0x1.406a08980374p-55;
  0x1.819d0b7158a4dp-1; -0x1.bf76229d3b917p-56; 0x1.89ff5ff57f1f8p-1; -0x1.55b9a5e177a1bp-55;
  0x1.921fb54442d18p-1; 0x1.1a62633145c07p-55;
|]

let pi = { hi = 0x1.921fb54442d18p1; lo = 0x1.1a62633145c07p-53 }
let half_pi = { hi = 0x1.921fb54442d18p0; lo = 0x1.1a62633145c07p-54 }

(* For 0 <= y <= x: turning the point back by a tabulated angle leaves a slope u within 1/64, for
   Taylor's series. The tabulated slope has five bits, so [rise] is exact. The rounding of u shows
   only in a small angle that stands [alone]. *)
let octant y x alone =
  let j = Rt_float.nearest (32. *. y /. x) in
  let slope = j *. 0x1p-5 and i = 2 * truncate j and x1 = upper_half x in
  let rise = y -. (slope *. x1) -. (slope *. (x -. x1)) in
  let u = rise /. (x +. (slope *. y)) in
  let z = u *. u in
  let tail = angles.%(i + 1) +. (u *. z *. cubic z (-1. /. 3.) 0.2 (-1. /. 7.) (1. /. 9.)) in
  if alone && j < 16. then
    let u = loose_div (of_float rise) (ordered_sum x (slope *. y)) in
    loose_add { hi = angles.%(i); lo = tail } u
  else { hi = angles.%(i); lo = u +. tail }

(* base + factor a, where the product is exact and no larger than the base. *)
let from base factor a = value (loose_add base { hi = factor *. a.hi; lo = factor *. a.lo })

(* The angle of (x, y), or of (-x, y) if [left], for x and y above 0. *)
let angle y x left =
  if y > x then from half_pi (if left then 1. else -1.) (octant x y false)
  else if left then from pi (-1.) (octant y x false)
  else value (octant y x true)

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
    signed (angle (a *. scale) (b *. scale) left)

let atan x =
  if x > 0x1p-60 && x < 0x1p60 then angle x 1. false
  else if x < -0x1p-60 && x > -0x1p60 then -.angle (-.x) 1. false
  else atan2 x 1.

(* asin x / x - 1 for z = x^2 up to 1/4. Its quotient by z is fitted. *)
let excess z =
  let a = cubic z 0x1.5555555555555p-3 0x1.3333333333388p-4 0x1.6db6db6dac1ep-5 0x1.f1c71c7a52ba3p-6 in
  let b = cubic z 0x1.6e8ba123e494cp-6 0x1.1c4efce23019fp-6 0x1.c990ad3d8fdcap-7 0x1.7b027ee1dd585p-7 in
  let c = cubic z 0x1.3b49de7121487p-7 0x1.31622469ce5adp-7 0x1.8f193743418ffp-9 0x1.406192d124629p-6 in
  let d = linear z (-0x1.3b416bb7d9257p-6) 0x1.e529c6fce9bb4p-6 in
  z *. cubic (z *. z *. (z *. z)) a b c d

let small_asin x = { hi = x; lo = x *. excess (x *. x) }

(* acos x / 2 = asin (sqrt ((1 - x) / 2)), for x from 1/2 to 1. *)
let half_acos x =
  let z = 0.5 *. (1. -. x) in
  if z = 0. then of_float 0.
  else
    let root = Rt_root.loose_sqrt (of_float z) in
    { hi = root.hi; lo = root.lo +. (value root *. excess z) }

let undefined x = if x = x then Rt_float.nan else x +. x

let asin x =
  if fabs x <= 0.5 then value (small_asin x)
  else if fabs x <= 1. then Rt_float.copy_sign (from half_pi (-2.) (half_acos (fabs x))) x
  else undefined x

let acos x =
  if fabs x <= 0.5 then from half_pi (-1.) (small_asin x)
  else if x > 0. && x <= 1. then 2. *. value (half_acos x)
  else if x < 0. && x >= -1. then from pi (-2.) (half_acos (-.x))
  else undefined x

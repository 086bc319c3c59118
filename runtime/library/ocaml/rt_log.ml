open Rt_prim
open Rt_wide
open Rt_polynomial

(* For each 64th of the floats from 0x1.6ap-1 to twice that: a c of at most nine bits that is near
   their reciprocals, then -ln c as a multiple of 2^-42 and the rest. *)
let logarithms : float array = [|
  0x1.68p0; -0x1.5d1bdbf581p-2; 0x1.8d6bdc9c7c238p-44; 0x1.64p0; -0x1.51aad872ep-2; 0x1.f4bd8db0a7cc1p-44;
  0x1.6p0; -0x1.4618bc21c6p-2; 0x1.3d82f484c84ccp-46; 0x1.5cp0; -0x1.3a64c55694p-2; -0x1.7a71cbcd735dp-44;
  0x1.58p0; -0x1.2e8e2bae12p-2; 0x1.67b1e99b72bd8p-45; 0x1.56p0; -0x1.2895a13de8p-2; -0x1.a8d7ad24c13fp-44;
  0x1.52p0; -0x1.1c898c169ap-2; 0x1.81410e5c62affp-44; 0x1.4ep0; -0x1.1058bf9ae5p-2; 0x1.4ab9d817d52cdp-44;
  0x1.4cp0; -0x1.0a324e2739p-2; -0x1.c6bee7ef4030ep-47; 0x1.48p0; -0x1.fb9186d5e4p-3; 0x1.d572aab993c87p-47;
  0x1.44p0; -0x1.e27076e2bp-3; 0x1.a342c2af0003cp-44; 0x1.42p0; -0x1.d5c216b4fcp-3; 0x1.1ba91bbca681bp-45;
  0x1.3ep0; -0x1.bc286742d8p-3; -0x1.9ac53f39d121cp-44; 0x1.3cp0; -0x1.af3c94e80cp-3; 0x1.a4e633fcd9066p-52;
  0x1.38p0; -0x1.9525a9cf46p-3; 0x1.297137d9f158fp-44; 0x1.36p0; -0x1.87fa06520cp-3; -0x1.22120401202fcp-44;
  0x1.32p0; -0x1.6d60fe719ep-3; 0x1.bc6e557134767p-44; 0x1.3p0; -0x1.5ff3070a7ap-3; 0x1.8586f183bebf2p-44;
  0x1.2cp0; -0x1.44d2b6ccb8p-3; 0x1.70cc16135783cp-46; 0x1.2ap0; -0x1.371fc201e8p-3; -0x1.ee8779b2d8abcp-44;
  0x1.28p0; -0x1.29552f82p-3; 0x1.5b967f4471dfcp-44; 0x1.24p0; -0x1.0d77e7cd08p-3; -0x1.cb2cd2ee2f482p-44;
  0x1.22p0; -0x1.fec9131dcp-4; 0x1.54555d1ae6607p-44; 0x1.2p0; -0x1.e27076e2bp-4; 0x1.a342c2af0003cp-45;
  0x1.1cp0; -0x1.a926d3a4acp-4; -0x1.563650bd22a9cp-44; 0x1.1ap0; -0x1.8c345d6318p-4; -0x1.b20f5acb42a66p-44;
  0x1.18p0; -0x1.6f0d28ae58p-4; 0x1.4b4641b664613p-44; 0x1.16p0; -0x1.51b073f06p-4; -0x1.83f69278e686ap-44;
  0x1.14p0; -0x1.341d7961bcp-4; -0x1.1d0929983761p-44; 0x1.12p0; -0x1.16536eea38p-4; 0x1.47c5e768fa309p-46;
  0x1.0ep0; -0x1.b42dd71198p-5; 0x1.c827ae5d6704cp-46; 0x1.0cp0; -0x1.77458f633p-5; 0x1.181dce586af09p-44;
  0x1.0ap0; -0x1.39e87b9fe8p-5; -0x1.eafd480ad9015p-44; 0x1.08p0; -0x1.f829b0e78p-6; -0x1.980267c7e09e4p-45;
  0x1.06p0; -0x1.7b91b07d6p-6; 0x1.3b955b602ace4p-44; 0x1.04p0; -0x1.fc0a8b0fcp-7; -0x1.f1e7cf6d3a69cp-50;
  0x1.02p0; -0x1.fe02a6b1p-8; -0x1.9e23f0dda40e4p-46; 0x1p0; 0.; 0.;
  0x1.f8p-1; 0x1.020565893p-6; 0x1.611d27c8e8417p-44; 0x1.fp-1; 0x1.0415d89e78p-5; -0x1.dddc7f461c516p-44;
  0x1.e8p-1; 0x1.894aa149f8p-5; 0x1.9a19a8be97661p-44; 0x1.e2p-1; 0x1.eea31c0068p-5; 0x1.c3dd83606d891p-44;
  0x1.dcp-1; 0x1.2aa04a447p-4; 0x1.7a48ba8b1cb41p-44; 0x1.d4p-1; 0x1.700d30aeacp-4; 0x1.c1e8da99ded32p-49;
  0x1.ccp-1; 0x1.b6ac88dad4p-4; 0x1.b1bdff50225c7p-44; 0x1.c8p-1; 0x1.da72763844p-4; 0x1.a89401fa71733p-46;
  0x1.cp-1; 0x1.1178e8227ep-3; 0x1.1ef78ce2d07f2p-45; 0x1.bcp-1; 0x1.23d712a49cp-3; 0x1.00d238fd3df5cp-46;
  0x1.b4p-1; 0x1.4913d8333cp-3; -0x1.53e43558124c4p-44; 0x1.bp-1; 0x1.5bf406b544p-3; -0x1.27023eb68981cp-46;
  0x1.aap-1; 0x1.7898d85444p-3; 0x1.8e67be3dbaf3fp-44; 0x1.a4p-1; 0x1.95a5adcf7p-3; 0x1.7f22858a0ff6fp-47;
  0x1.ap-1; 0x1.a93ed3c8aep-3; -0x1.8724350562169p-45; 0x1.9ap-1; 0x1.c6ffbc6fp-3; 0x1.ee138d3a69d43p-44;
  0x1.94p-1; 0x1.e530effe72p-3; -0x1.fdbdbb13f7c18p-44; 0x1.9p-1; 0x1.f991c6cb3cp-3; -0x1.90d04cd7cc834p-44;
  0x1.8cp-1; 0x1.07138604d6p-2; -0x1.e76324e912b17p-44; 0x1.86p-1; 0x1.16b5ccbadp-2; -0x1.23299042d74bfp-44;
  0x1.82p-1; 0x1.214456d0ecp-2; -0x1.caf0428b728a3p-44; 0x1.7cp-1; 0x1.314f1e1d36p-2; -0x1.8e27ad3213cb8p-45;
  0x1.78p-1; 0x1.3c25277333p-2; 0x1.83b54b606bd5cp-46; 0x1.74p-1; 0x1.4718dc271cp-2; 0x1.06c18fb4c14c5p-44;
  0x1.7p-1; 0x1.522ae0738ap-2; 0x1.ebe708164c759p-45; 0x1.6cp-1; 0x1.5d5bddf596p-2; -0x1.a0b2a08a465dcp-47;
|]

(* For a normal x, ln (x / 2^boost) = hi + lo + ln (1 + r) with |r| < 1/90. First x = 2^k m, with m
   in the table's range, and then m c = 1 + r. As c has few bits, r is exact, and so is hi. *)
let reduce x boost =
  let encoding = Rt_i64.bits x in
  let offset = Rt_i64.(encoding - 0x3FE6_A000_0000_0000L) in
  let m = Rt_i64.(of_bits (encoding - (offset land -0x10_0000_0000_0000L))) in
  let interval = Rt_i64.(to_int (offset asr 46)) in
  let k = float ((interval asr 6) - boost) and i = 3 * (interval land 63) in
  let c = logarithms.%(i) and m1 = m +. 1024. -. 1024. in
  ( (k *. 0x1.62e42fefa38p-1) +. logarithms.%(i + 1),
    (k *. 0x1.ef35793c7673p-45) +. logarithms.%(i + 2),
    (m1 *. c) -. 1. +. ((m -. m1) *. c) )

(* The series is fitted, after its first two terms. *)
let boosted x boost =
  let hi, lo, r = reduce x boost in
  let z = r *. r in
  let near = cubic r (-0x1p-1) 0x1.55555555555cbp-2 (-0x1.000000000006ap-2) 0x1.99999978dd3b1p-3 in
  let far = quadratic r (-0x1.55555537defbp-3) 0x1.249d13236bd43p-3 (-0x1.0009b5cd1aa27p-3) in
  loose_add { hi; lo } { hi = r; lo = z *. (near +. (z *. z *. far)) }

let loose x = if x < 0x1p-1022 then boosted (x *. 0x1p64) 64 else boosted x 0

(* The series is Taylor's, and the leading bits of its second term are summed exactly. *)
let wide x =
  let hi, lo, r = if x < 0x1p-1022 then reduce (x *. 0x1p64) 64 else reduce x 0 in
  let r1 = upper_half r and z = r *. r in
  let near = cubic r (1. /. 3.) (-0.25) 0.2 (-1. /. 6.) in
  let far = cubic r (1. /. 7.) (-0.125) (1. /. 9.) (-0.1) in
  let first = loose_add { hi; lo } { hi = r; lo = r *. z *. (near +. (z *. z *. far)) } in
  let all = loose_add first { hi = -0.5 *. r1 *. r1; lo = -0.5 *. (r -. r1) *. (r +. r1) } in
  ordered_sum all.hi all.lo

let of_wide x =
  let l = boosted x.hi 0 in
  l.hi +. (l.lo +. (x.lo /. x.hi))

let ordinary x = x > 0. && x < Rt_float.infinity
let special x invalid = if x = 0. then -.Rt_float.infinity else if x < 0. then invalid else x +. x

let log x =
  if x >= 0x1p-1022 && x < Rt_float.infinity then value (boosted x 0)
  else if ordinary x then (wide x).hi
  else special x Rt_float.invalid

let log2 x =
  if ordinary x then value (loose_mul (loose x) { hi = 0x1.7154768p0; lo = -0x1.6a3e80f444178p-27 })
  else special x Rt_float.invalid

let log10 x =
  if ordinary x then value (loose_mul (loose x) { hi = 0x1.bcb7b18p-2; lo = -0x1.6c8d78e6acaa4p-29 })
  else special x Rt_float.nan

let log1p x =
  if fabs x < 0x1p-20 then x -. (x *. x *. linear x 0.5 (-1. /. 3.))
  else if ordinary (1. +. x) then of_wide (sum 1. x)
  else special (1. +. x) Rt_float.invalid

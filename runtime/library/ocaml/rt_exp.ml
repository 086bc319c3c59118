open Rt_prim
open Rt_wide
open Rt_polynomial

(* 2^(j/64) for j from 0 to 63, each as the sum of two floats. *)
let powers : float array = [|
  0x1p0; 0.; 0x1.02c9a3e778061p0; -0x1.19083535b085dp-56;
  0x1.059b0d3158574p0; 0x1.d73e2a475b465p-55; 0x1.0874518759bc8p0; 0x1.186be4bb284ffp-57;
  0x1.0b5586cf9890fp0; 0x1.8a62e4adc610bp-54; 0x1.0e3ec32d3d1a2p0; 0x1.03a1727c57b53p-59;
  0x1.11301d0125b51p0; -0x1.6c51039449b3ap-54; 0x1.1429aaea92dep0; -0x1.32fbf9af1369ep-54;
  0x1.172b83c7d517bp0; -0x1.19041b9d78a76p-55; 0x1.1a35beb6fcb75p0; 0x1.e5b4c7b4968e4p-55;
  0x1.1d4873168b9aap0; 0x1.e016e00a2643cp-54; 0x1.2063b88628cd6p0; 0x1.dc775814a8495p-55;
  0x1.2387a6e756238p0; 0x1.9b07eb6c70573p-54; 0x1.26b4565e27cddp0; 0x1.2bd339940e9d9p-55;
  0x1.29e9df51fdee1p0; 0x1.612e8afad1255p-55; 0x1.2d285a6e4030bp0; 0x1.0024754db41d5p-54;
  0x1.306fe0a31b715p0; 0x1.6f46ad23182e4p-55; 0x1.33c08b26416ffp0; 0x1.32721843659a6p-54;
  0x1.371a7373aa9cbp0; -0x1.63aeabf42eae2p-54; 0x1.3a7db34e59ff7p0; -0x1.5e436d661f5e3p-56;
  0x1.3dea64c123422p0; 0x1.ada0911f09ebcp-55; 0x1.4160a21f72e2ap0; -0x1.ef3691c309278p-58;
  0x1.44e086061892dp0; 0x1.89b7a04ef80dp-59; 0x1.486a2b5c13cdp0; 0x1.3c1a3b69062fp-56;
  0x1.4bfdad5362a27p0; 0x1.d4397afec42e2p-56; 0x1.4f9b2769d2ca7p0; -0x1.4b309d25957e3p-54;
  0x1.5342b569d4f82p0; -0x1.07abe1db13cadp-55; 0x1.56f4736b527dap0; 0x1.9bb2c011d93adp-54;
  0x1.5ab07dd485429p0; 0x1.6324c054647adp-54; 0x1.5e76f15ad2148p0; 0x1.ba6f93080e65ep-54;
  0x1.6247eb03a5585p0; -0x1.383c17e40b497p-54; 0x1.6623882552225p0; -0x1.bb60987591c34p-54;
  0x1.6a09e667f3bcdp0; -0x1.bdd3413b26456p-54; 0x1.6dfb23c651a2fp0; -0x1.bbe3a683c88abp-57;
  0x1.71f75e8ec5f74p0; -0x1.16e4786887a99p-55; 0x1.75feb564267c9p0; -0x1.0245957316dd3p-54;
  0x1.7a11473eb0187p0; -0x1.41577ee04992fp-55; 0x1.7e2f336cf4e62p0; 0x1.05d02ba15797ep-56;
  0x1.82589994cce13p0; -0x1.d4c1dd41532d8p-54; 0x1.868d99b4492edp0; -0x1.fc6f89bd4f6bap-54;
  0x1.8ace5422aa0dbp0; 0x1.6e9f156864b27p-54; 0x1.8f1ae99157736p0; 0x1.5cc13a2e3976cp-55;
  0x1.93737b0cdc5e5p0; -0x1.75fc781b57ebcp-57; 0x1.97d829fde4e5p0; -0x1.d185b7c1b85d1p-54;
  0x1.9c49182a3f09p0; 0x1.c7c46b071f2bep-56; 0x1.a0c667b5de565p0; -0x1.359495d1cd533p-54;
  0x1.a5503b23e255dp0; -0x1.d2f6edb8d41e1p-54; 0x1.a9e6b5579fdbfp0; 0x1.0fac90ef7fd31p-54;
  0x1.ae89f995ad3adp0; 0x1.7a1cd345dcc81p-54; 0x1.b33a2b84f15fbp0; -0x1.2805e3084d708p-57;
  0x1.b7f76f2fb5e47p0; -0x1.5584f7e54ac3bp-56; 0x1.bcc1e904bc1d2p0; 0x1.23dd07a2d9e84p-55;
  0x1.c199bdd85529cp0; 0x1.11065895048ddp-55; 0x1.c67f12e57d14bp0; 0x1.2884dff483cadp-54;
  0x1.cb720dcef9069p0; 0x1.503cbd1e949dbp-56; 0x1.d072d4a07897cp0; -0x1.cbc3743797a9cp-54;
  0x1.d5818dcfba487p0; 0x1.2ed02d75b3707p-55; 0x1.da9e603db3285p0; 0x1.c2300696db532p-54;
  0x1.dfc97337b9b5fp0; -0x1.1a5cd4f184b5cp-54; 0x1.e502ee78b3ff6p0; 0x1.39e8980a9cc8fp-55;
  0x1.ea4afa2a490dap0; -0x1.e9c23179c2893p-54; 0x1.efa1bee615a27p0; 0x1.dc7f486a4b6bp-54;
  0x1.f50765b6e454p0; 0x1.9d3e12dd8a18bp-54; 0x1.fa7c1819e90d8p0; 0x1.74853f3a5931ep-55;
|]

(* x = n ln 2 / 64 + r. The constant's upper part has 35 bits, so its product with n is exact. *)
let steps x = Rt_float.nearest (x *. 0x1.71547652b82fep6)
let upper_rest x n = x -. (n *. 0x1.62e42fefcp-7)
let lower_rest n = n *. 0x1.c610ca86c3899p-43

(* cosh r - 1 and sinh r by Taylor's series, for |r| <= ln 2 / 128. *)
let even r = r *. r *. quadratic (r *. r) 0.5 (1. /. 24.) (1. /. 720.)
let odd r = r +. (r *. r *. r *. linear (r *. r) (1. /. 6.) (1. /. 120.))

(* 2^(j/64) (1 + excess), for the last six bits j of n. *)
let power n excess =
  let i = 2 * (n land 63) in
  { hi = powers.%(i); lo = powers.%(i + 1) +. (powers.%(i) *. excess) }

let scale a k = { hi = a.hi *. Rt_float.power_of_two k; lo = a.lo *. Rt_float.power_of_two k }
let extreme a k = ldexp (ordered_sum a.hi a.lo) k

(* 2^(n/64) e^r *)
let compose n r =
  let a = power n (odd r +. even r) and k = n asr 6 in
  if k > -1022 && k < 1024 then value a *. Rt_float.power_of_two k else extreme a k

let beyond x = if x < 0. then 0. else x +. Rt_float.infinity

let scaled x tail k =
  if fabs x < 750. then
    let n = steps x in
    compose (truncate n + (64 * k)) (upper_rest x n +. (lower_rest n +. tail))
  else beyond x

let exp x =
  if fabs x < 750. then
    let n = steps x in
    compose (truncate n) (upper_rest x n +. lower_rest n)
  else beyond x

let exp2 x =
  if fabs x < 1100. then
    let n = Rt_float.nearest (64. *. x) in
    compose (truncate n) (((64. *. x) -. n) *. 0x1.62e42fefa39efp-7)
  else beyond x

let loose x =
  let n = steps x in
  let r = upper_rest x n +. lower_rest n and n = truncate n in
  scale (power n (odd r +. even r)) (n asr 6)

let halves x =
  let n = steps x in
  let r = upper_rest x n +. lower_rest n and n = truncate n in
  let even = even r and odd = odd r in
  (scale (power n (even +. odd)) ((n asr 6) - 1), scale (power (-n) (even -. odd)) ((-n asr 6) - 1))

(* Near zero, (e^x - 1 - x - x^2/2) / x^3 is fitted. *)
let expm1 x =
  if fabs x < 0x1p-54 then x
  else if fabs x < 0.125 then
    let z = x *. x in
    let near = cubic x 0x1.5555555555555p-3 0x1.5555555555555p-5 0x1.11111111146ep-7 0x1.6c16c16c18ff6p-10 in
    let far = cubic x 0x1.a01a00930ee1p-13 0x1.a01a00ecbe6ffp-16 0x1.71f9218da2e29p-19 0x1.27f6eadb38abep-22 in
    x +. ((0.5 *. z) +. (x *. z *. (near +. (z *. z *. far))))
  else if fabs x < 100. then
    let e = loose x in
    let lead = sum e.hi (-1.) in
    lead.hi +. (lead.lo +. e.lo)
  else exp x -. 1.

open Rt_prim
open Rt_wide
open Rt_polynomial

(* sin (j pi/64) for j from 0 to 95, each as 26 bits and the rest. *)
let sines : float array = [|
  0.; 0.; 0x1.91f65fp-5; 0x1.0dd813e6ed42fp-33;
  0x1.917a6cp-4; -0x1.eb25ea0f138c7p-31; 0x1.2c8107p-3; -0x1.719ec5dd9ffebp-31;
  0x1.8f8b84p-3; -0x1.cb2cfaa4da337p-30; 0x1.f19f978p-3; 0x1.90af8d57a4222p-30;
  0x1.294063p-2; -0x1.2a60fa574a369p-30; 0x1.58f9a78p-2; -0x1.2a701180f7eep-29;
  0x1.87de2a8p-2; -0x1.51569d2e59dbap-30; 0x1.b5d1008p-2; 0x1.e15cc02b66c59p-30;
  0x1.e2b5d38p-2; 0x1.bd8ec78362475p-36; 0x1.0738798p-1; 0x1.22ffed9697fafp-29;
  0x1.1c73b38p-1; 0x1.ae68c86c9774ap-29; 0x1.30ff8p-1; -0x1.8f47e58f7e631p-28;
  0x1.44cf328p-1; -0x1.7b7114f3fc4afp-28; 0x1.57d6938p-1; -0x1.b989b02eae413p-28;
  0x1.6a09e68p-1; -0x1.80c4336f74d05p-29; 0x1.7b5df2p-1; 0x1.3557d76f0ac85p-28;
  0x1.8bc8068p-1; 0x1.8a8ba05a743dap-28; 0x1.9b3e048p-1; -0x1.8f17e98771434p-34;
  0x1.a9b6628p-1; 0x1.0ea1a3033ec62p-29; 0x1.b728348p-1; -0x1.7348e1378d3e6p-28;
  0x1.c38b2fp-1; 0x1.80bdb0d23e9d1p-29; 0x1.ced7af8p-1; -0x1.e19c46879edafp-28;
  0x1.d906bdp-1; -0x1.9ae573aea067cp-30; 0x1.e212108p-1; -0x1.84bc8da0298eep-28;
  0x1.e9f4158p-1; -0x1.39d225a27d387p-29; 0x1.f0a7ef8p-1; 0x1.c9186b952c7aep-28;
  0x1.f6297dp-1; -0x1.1469faa77a357p-34; 0x1.fa7558p-1; -0x1.eeb5d2bd05465p-30;
  0x1.fd88dap-1; 0x1.e89292cf04139p-28; 0x1.ff621ep-1; 0x1.bcb6bef1d421fp-28;
  0x1p0; 0.; 0x1.ff621ep-1; 0x1.bcb6bef1d421fp-28;
  0x1.fd88dap-1; 0x1.e89292cf04139p-28; 0x1.fa7558p-1; -0x1.eeb5d2bd05465p-30;
  0x1.f6297dp-1; -0x1.1469faa77a357p-34; 0x1.f0a7ef8p-1; 0x1.c9186b952c7aep-28;
  0x1.e9f4158p-1; -0x1.39d225a27d387p-29; 0x1.e212108p-1; -0x1.84bc8da0298eep-28;
  0x1.d906bdp-1; -0x1.9ae573aea067cp-30; 0x1.ced7af8p-1; -0x1.e19c46879edafp-28;
  0x1.c38b2fp-1; 0x1.80bdb0d23e9d1p-29; 0x1.b728348p-1; -0x1.7348e1378d3e6p-28;
  0x1.a9b6628p-1; 0x1.0ea1a3033ec62p-29; 0x1.9b3e048p-1; -0x1.8f17e98771434p-34;
  0x1.8bc8068p-1; 0x1.8a8ba05a743dap-28; 0x1.7b5df2p-1; 0x1.3557d76f0ac85p-28;
  0x1.6a09e68p-1; -0x1.80c4336f74d05p-29; 0x1.57d6938p-1; -0x1.b989b02eae413p-28;
  0x1.44cf328p-1; -0x1.7b7114f3fc4afp-28; 0x1.30ff8p-1; -0x1.8f47e58f7e631p-28;
  0x1.1c73b38p-1; 0x1.ae68c86c9774ap-29; 0x1.0738798p-1; 0x1.22ffed9697fafp-29;
  0x1.e2b5d38p-2; 0x1.bd8ec78362475p-36; 0x1.b5d1008p-2; 0x1.e15cc02b66c59p-30;
  0x1.87de2a8p-2; -0x1.51569d2e59dbap-30; 0x1.58f9a78p-2; -0x1.2a701180f7eep-29;
  0x1.294063p-2; -0x1.2a60fa574a369p-30; 0x1.f19f978p-3; 0x1.90af8d57a4222p-30;
  0x1.8f8b84p-3; -0x1.cb2cfaa4da337p-30; 0x1.2c8107p-3; -0x1.719ec5dd9ffebp-31;
  0x1.917a6cp-4; -0x1.eb25ea0f138c7p-31; 0x1.91f65fp-5; 0x1.0dd813e6ed42fp-33;
  0.; 0.; -0x1.91f65fp-5; -0x1.0dd813e6ed42fp-33;
  -0x1.917a6cp-4; 0x1.eb25ea0f138c7p-31; -0x1.2c8107p-3; 0x1.719ec5dd9ffebp-31;
  -0x1.8f8b84p-3; 0x1.cb2cfaa4da337p-30; -0x1.f19f978p-3; -0x1.90af8d57a4222p-30;
  -0x1.294063p-2; 0x1.2a60fa574a369p-30; -0x1.58f9a78p-2; 0x1.2a701180f7eep-29;
  -0x1.87de2a8p-2; 0x1.51569d2e59dbap-30; -0x1.b5d1008p-2; -0x1.e15cc02b66c59p-30;
  -0x1.e2b5d38p-2; -0x1.bd8ec78362475p-36; -0x1.0738798p-1; -0x1.22ffed9697fafp-29;
  -0x1.1c73b38p-1; -0x1.ae68c86c9774ap-29; -0x1.30ff8p-1; 0x1.8f47e58f7e631p-28;
  -0x1.44cf328p-1; 0x1.7b7114f3fc4afp-28; -0x1.57d6938p-1; 0x1.b989b02eae413p-28;
  -0x1.6a09e68p-1; 0x1.80c4336f74d05p-29; -0x1.7b5df2p-1; -0x1.3557d76f0ac85p-28;
  -0x1.8bc8068p-1; -0x1.8a8ba05a743dap-28; -0x1.9b3e048p-1; 0x1.8f17e98771434p-34;
  -0x1.a9b6628p-1; -0x1.0ea1a3033ec62p-29; -0x1.b728348p-1; 0x1.7348e1378d3e6p-28;
  -0x1.c38b2fp-1; -0x1.80bdb0d23e9d1p-29; -0x1.ced7af8p-1; 0x1.e19c46879edafp-28;
  -0x1.d906bdp-1; 0x1.9ae573aea067cp-30; -0x1.e212108p-1; 0x1.84bc8da0298eep-28;
  -0x1.e9f4158p-1; 0x1.39d225a27d387p-29; -0x1.f0a7ef8p-1; -0x1.c9186b952c7aep-28;
  -0x1.f6297dp-1; 0x1.1469faa77a357p-34; -0x1.fa7558p-1; 0x1.eeb5d2bd05465p-30;
  -0x1.fd88dap-1; -0x1.e89292cf04139p-28; -0x1.ff621ep-1; -0x1.bcb6bef1d421fp-28;
|]

(* tan (j pi/64) for j from 0 to 16, each as the sum of two floats. *)
let tangents : float array = [|
  0.; 0.; 0x1.927278a3b1162p-5; 0x1.ada13ceebab9dp-64;
  0x1.936bb8c5b2da2p-4; 0x1.87d054f689d7ap-58; 0x1.2fcac73a6064p-3; 0x1.2cfb5a746f62cp-58;
  0x1.975f5e0553158p-3; 0x1.ef5d367441946p-61; 0x1.007fa758626aep-2; 0x1.5a6d6c3c8b6a7p-57;
  0x1.36a08355c63dcp-2; -0x1.d704d1bfdb6e8p-57; 0x1.6e649f7d78649p-2; 0x1.78e945dc3913cp-57;
  0x1.a827999fcef32p-2; 0x1.08b2fb1366ea9p-56; 0x1.e450e0d273e7ap-2; 0x1.41522f15e53c5p-56;
  0x1.11ab7190834ecp-1; -0x1.e564bcd1e635dp-55; 0x1.32e1889047ffdp-1; -0x1.10b4421e6a4f8p-55;
  0x1.561b82ab7f99p-1; 0x1.7a8c52172b675p-55; 0x1.7bb99ed2990cfp-1; -0x1.aa7538e44e996p-55;
  0x1.a43002ae4285p-1; -0x1.a6db80fe796fep-56; 0x1.d00cbc7384d2ep-1; 0x1.8dcad85e60fbep-56;
  0x1p0; 0.;
|]

(* The bytes of 64/pi; the first is its integer part. *)
let inverse =
  "\x14\x5f\x30\x6d\xc9\xc8\x82\xa5\x3f\x84\xea\xfa\x3e\xa6\x9b\xb8\x1b\x6c\x52\xb3\x27\x88\
   \x72\x08\x3f\xca\x2c\x75\x7b\xd7\x78\xac\x36\xe4\x8d\xc7\x48\x49\xba\x5c\x00\xc9\x25\xdd\
   \x41\x3a\x32\x43\x9f\xc3\xbd\x63\x96\x25\x34\xe7\xdd\x10\x46\xbe\xa5\xd7\x68\x90\x9d\x33\
   \x8e\x04\xd6\x8b\xef\xc8\x27\x32\x3a\xc7\x30\x6a\x67\x3e\x93\x90\x8b\xf1\x77\xbf\x25\x07\
   \x63\xff\x12\xff\xfb\xc0\xb3\x01\xfd\xe5\xe2\x31\x6b\x41\x4d\xa3\xed\xa6\xcf\xd9\xe4\xf9\
   \x61\x36\xe9\xe8\xc7\xec\xd3\xcb\xfd\x45\xae\xa4\xf7\x58\xfd\x7c\xbe\x2f\x67\xa0\xe7\x3e\
   \xf1\x4a\x52\x5d\x4d\x7f\x6b\xf6\x23\xf1\xab\xa1\x0a\xc0\x66\x08\xdf\x8f"

(* Payne and Hanek's reduction. With x = m 256^q for an integer m of eight bytes, only a window of
   [inverse] matters: earlier bytes add whole turns, and later ones nothing that shows. [product]
   gets the lowest byte of the integer part of x 64/pi, then 20 bytes of its fraction. *)
let reduce_huge x =
  let q = (Rt_float.exponent x - 52) asr 3 in
  let fraction = Rt_i64.(bits x land 0xF_FFFF_FFFF_FFFFL lor 0x10_0000_0000_0000L) in
  let m = Rt_i64.( lsl ) fraction ((Rt_float.exponent x - 52) land 7) in
  let product = create 21 and carry = ref 0 in
  for place = 20 downto 0 do
    for i = 0 to 7 do
      let k = q + place + i and byte = Rt_i64.to_int (Rt_i64.( lsr ) m (8 * i)) land 255 in
      if k >= 0 && k < length inverse then carry := !carry + (byte * code (char_at inverse k))
    done;
    set product place (chr (!carry land 255));
    carry := !carry lsr 8
  done;
  (* From a half up, the fraction is measured back from the next integer. *)
  let up = code (get product 1) lsr 7 and r = ref (of_float 0.) in
  for place = 20 downto 1 do
    r := mul_float (add_float !r (float (code (get product place) - (255 * up)))) 0x1p-8
  done;
  (code (get product 0) + up, mul !r { hi = 0x1.921fb54442d18p-5; lo = 0x1.1a62633145c07p-59 })

(* Cody and Waite's: pi/64 is in four parts, and n times each of the first three is exact. The
   remainder is loose. *)
let reduce x =
  if x < 0x1p20 then
    let n = Rt_float.nearest (x *. 0x1.45f306dc9c883p4) in
    let rough = x -. (n *. 0x1.921fb54p-5) -. (n *. 0x1.10b462p-35) in
    if fabs rough > 0x1p-20 then (truncate n, { hi = rough; lo = n *. 0x1.cb3b399d747f2p-60 })
    else (truncate n, add_float (sum rough (n *. 0x1.cb3b398p-60)) (n *. 0x1.d747f23e32ed7p-88))
  else reduce_huge x

(* sin (a + r) = sin a + r cos a + (sin r - r) cos a + (cos r - 1) sin a, where a = n pi/64. The
   leading bits of the first two terms are summed exactly. *)
let sine n r =
  let i = 2 * (n land 63) and v = value r in
  let s1 = sines.%(i) and s0 = sines.%(i + 1) and c1 = sines.%(i + 64) and c0 = sines.%(i + 65) in
  let z = v *. v and r = shorten r in
  let odd = quadratic z (-1. /. 6.) (1. /. 120.) (-1. /. 5040.) in
  let even = cubic z (-0.5) (1. /. 24.) (-1. /. 720.) (1. /. 40320.) in
  let lead = ordered_sum s1 (c1 *. r.hi) in
  let small = s0 +. (c1 *. r.lo) +. (c0 *. v) +. lead.lo in
  float (1 - ((n land 64) lsr 5))
  *. (lead.hi +. (small +. (z *. (((c1 +. c0) *. v *. odd) +. ((s1 +. s0) *. even)))))

let undefined x = if x = x then Rt_float.invalid else x +. x

let sin x =
  if fabs x < 0x1p-27 then x
  else if Rt_float.is_finite x then
    let n, r = reduce (fabs x) in
    sine (if x < 0. then n + 64 else n) r
  else undefined x

let cos x =
  if Rt_float.is_finite x then
    let n, r = reduce (fabs x) in
    sine (n + 32) r
  else undefined x

(* tan (a + r) = (tan a + tan r) / (1 - tan a tan r), where a = j pi/64 is the distance from the
   nearest multiple of pi/2. An odd multiple turns the fraction over. *)
let tangent n r =
  let j = ((n + 16) land 31) - 16 in
  let sign = j asr 5 in
  let i = 2 * ((j lxor sign) - sign) and sign = float (sign lor 1) in
  let a = { hi = sign *. tangents.%(i); lo = sign *. tangents.%(i + 1) } in
  let v = value r in
  let z = v *. v in
  let series = cubic z (1. /. 3.) (2. /. 15.) (17. /. 315.) (62. /. 2835.) in
  let t = { hi = r.hi; lo = r.lo +. (v *. z *. series) } in
  let above = loose_add a t and below = { hi = 1.; lo = -.a.hi *. value t } in
  if (n + 16) land 32 = 0 then value (loose_div above below) else -.value (loose_div below above)

let tan x =
  if fabs x < 0x1p-27 then x
  else if Rt_float.is_finite x then
    let n, r = reduce (fabs x) in
    if x < 0. then -.tangent n r else tangent n r
  else undefined x

open Rt_prim
open Rt_wide
open Rt_polynomial

(* Polynomials in the distance from a centre, in 20 floats each: the value at the centre in two parts,
   the slope as 26 bits and the rest, and 16 fitted coefficients. The first three are erf's, about 0,
   1/2 and 1. The others are those of x^2 + ln (erfc x), on each half of each binade from 1 to 32. *)
let pieces : float array = [|
  0.; 0.; 0x1.20dd75p0; 0x1.0a6db446b8ea4p-30;
  0.; -0x1.812746b0379e7p-2; 0.; 0x1.ce2f21a042be2p-4;
  0.; -0x1.b82ce31288a6fp-6; 0.; 0x1.565bcd0e4e1f3p-8;
  0.; -0x1.c02db3c8ceb5fp-11; 0.; 0x1.f9a2ebc30f014p-14;
  0.; -0x1.f4af4bad3d17fp-17; 0.; 0x1.af108f5ef5b9dp-20;
  0x1.0a7ef5c18edd2p-1; 0x1.5e809f1a31a28p-56; 0x1.c1efca8p-1; -0x1.b2d7f7567efc5p-28;
  -0x1.c1efca49a5011p-2; -0x1.2bf531866e00cp-3; 0x1.76f27de80980ep-3; 0x1.dfeeb5a3e3348p-8;
  -0x1.99f13b26a763ap-5; 0x1.623c617f0f1fcp-8; 0x1.493d48092940dp-7; -0x1.1c1645ee312a7p-9;
  -0x1.9b6f2534ef35cp-10; 0x1.04c10a779c854p-11; 0x1.9bca31096667fp-13; -0x1.65891d0581979p-14;
  -0x1.4c39dc89059a7p-16; 0x1.8e50027363b1dp-17; 0x1.9f3cbd07f0dafp-20; -0x1.6ecb97e263978p-20;
  0x1.af767a741088bp-1; -0x1.c97f778122797p-56; 0x1.a911f08p-2; 0x1.6fbc25bde57d8p-30;
  -0x1.a911f096fbc26p-2; 0x1.1b614b0f52819p-3; 0x1.1b614b0f52819p-4; -0x1.1b614b0f52819p-4;
  0x1.2e45a565ad2bcp-8; 0x1.f096fd702f1fbp-7; -0x1.391146bb82787p-8; -0x1.ee30d9963dfe3p-10;
  0x1.4176c4220f241p-10; 0x1.66b6b0c5b5ef5p-14; -0x1.a38bb36379cb4p-13; 0x1.3a02cd984b403p-16;
  0x1.8dafc99d1ff33p-16; -0x1.6f79cc9c69578p-18; -0x1.132fc5471624cp-19; 0x1.baef7a9769597p-21;
  -0x1.000a1204ee1fap0; -0x1.c9ea34692a111p-54; -0x1.22acb68p-1; 0x1.abfb1e9ec48c2p-29;
  0x1.0894ae42bec62p-3; -0x1.0bc5a029786ddp-5; 0x1.fea76c4b1fa83p-8; -0x1.a540a74ec96cdp-10;
  0x1.02c592f1e757ap-12; -0x1.50f1716a3a41fp-17; -0x1.6b6c88868dff9p-17; 0x1.5ab857313095ep-18;
  -0x1.8417bff45ff46p-20; 0x1.0d545741d63a4p-22; -0x1.bf19acbd78175p-30; -0x1.3f0036354d3dbp-26;
  0x1.21c6708082df8p-27; -0x1.3eb59f9274d44p-29; 0x1.8b59b0f9814fp-32; 0x1.b794b8ee41d7cp-36;
  -0x1.415f810653b36p0; 0x1.c179d2b432d3fp-55; -0x1.d6a43d8p-2; 0x1.07c31153740d1p-30;
  0x1.70e29479468a1p-4; -0x1.508223ef294b2p-6; 0x1.2f19753d2bb31p-8; -0x1.f9772157fb22cp-11;
  0x1.6e005b59d6a99p-13; -0x1.8e50cd708f22ep-16; 0x1.bc455f383e8e2p-21; 0x1.de45c1588ccc5p-21;
  -0x1.af911416a6032p-22; 0x1.e5eca173a6651p-24; -0x1.8c8070d4b5fc8p-26; 0x1.80c022a4c3b6bp-29;
  0x1.0d32c880657c5p-32; -0x1.334383fcb83c6p-32; 0x1.ccc652ca4e9a8p-34; -0x1.d22ee143a4adep-36;
  -0x1.8e8b721a46e45p0; 0x1.08d551a1d6d52p-55; -0x1.6925248p-2; -0x1.b5278ab174ad4p-31;
  0x1.cb9f5e73a9d21p-5; -0x1.63cc1da7a04fep-7; 0x1.1bd558ec3e054p-9; -0x1.b961395dd3f15p-12;
  0x1.4317328b13eabp-14; -0x1.ac03d2ca79ea4p-17; 0x1.dadb79117bb67p-20; -0x1.4ef122a792492p-23;
  -0x1.b12f574447cecp-27; 0x1.77a5762222897p-27; -0x1.e2ea87683fbe7p-29; 0x1.ce48956696394p-31;
  -0x1.63f8330676b02p-33; 0x1.9f7942546b5c5p-36; -0x1.7c0e14819130ep-40; -0x1.3587a9cea092ep-41;
  -0x1.dcc8b29512d7ep0; 0x1.1c26d0bd7d425p-56; -0x1.107c69p-2; -0x1.607bd080fd038p-30;
  0x1.105be5d25e66ep-5; -0x1.5677ff29ce214p-8; 0x1.ca1053db12d8ep-11; -0x1.34e7e4082fae4p-13;
  0x1.9922ad430070ep-16; -0x1.0506152d527e9p-18; 0x1.3a66391f1364dp-21; -0x1.5a92f7735ee7cp-24;
  0x1.478153526b155p-27; -0x1.a9fc147005969p-31; -0x1.b42be2a665423p-36; 0x1.0d713b9435b0ap-35;
  -0x1.4301389e69ac6p-37; 0x1.2254aa7d75ac4p-39; -0x1.c4a4dea264329p-42; 0x1.288142cc49611p-44;
  -0x1.19b6bfa61885dp1; 0x1.8509031e161d5p-57; -0x1.8aa6538p-3; -0x1.93b0e2b27ad07p-32;
  0x1.25d0bf68bda25p-6; -0x1.1a26e8e9c87c7p-9; 0x1.272251c8ce0cfp-12; -0x1.3ee22a1cdbca8p-15;
  0x1.5b5ce14dda955p-18; -0x1.78292f7666c1p-21; 0x1.90e524a6ed717p-24; -0x1.a0b4f6739a9afp-27;
  0x1.a22c561afbbbbp-30; -0x1.8f7950597e9d2p-33; 0x1.62c478e0cbc52p-36; -0x1.16d85d49410c9p-39;
  0x1.51d84c9e16aeep-43; -0x1.5d06ce4c9a5f1p-49; -0x1.9294d19cbb1afp-49; 0x1.a969b8de42c92p-51;
  -0x1.439d13941b92dp1; -0x1.1089ea643419fp-54; -0x1.1ee25c8p-3; 0x1.1e6ae63da3acep-30;
  0x1.3b790924a356ep-7; -0x1.c61be589150e5p-11; 0x1.69165fc1a3d4dp-14; -0x1.2ccb047bebe0ap-17;
  0x1.0052025aa0cb8p-20; -0x1.b91ea492e757dp-24; 0x1.7c30d5991db7ep-27; -0x1.46537bfc51032p-30;
  0x1.15a7ebd29d755p-33; -0x1.d269f87bad3bfp-37; 0x1.81057731fc718p-40; -0x1.36c2b6f30ae0ap-43;
  0x1.e6fb1672d46ep-47; -0x1.6eefdee8bb7bbp-50; 0x1.0b016a2f84e62p-53; -0x1.576c17e772cfbp-57;
  -0x1.70a0341ce8b87p1; 0x1.6f5ca402ca98ap-53; -0x1.959a5p-4; 0x1.1c0dfe509920fp-32;
  0x1.3e3d3c228044fp-8; -0x1.49c7c8d10c38dp-12; 0x1.7cdbf7e695ce8p-16; -0x1.d0cc3595735cfp-20;
  0x1.24ad0a30c6f0dp-23; -0x1.778d795bf65b9p-27; 0x1.e740605363223p-31; -0x1.3dfca969f6d23p-34;
  0x1.a00c8542bc185p-38; -0x1.1018bef07c811p-41; 0x1.630e5b49f6a84p-45; -0x1.cd3d6c98c9618p-49;
  0x1.2875415a97975p-52; -0x1.7bdb786adae18p-56; 0x1.0aa3c3a92c1c4p-59; -0x1.4d309b35881d4p-63;
  -0x1.9b62f34997b7fp1; -0x1.857a236c2c5e5p-55; -0x1.2318ef8p-4; -0x1.8dfe1bede7fdfp-32;
  0x1.495b0154db0ep-9; -0x1.ee65346ffafd7p-14; 0x1.9f65003f94b92p-18; -0x1.7274640c3caefp-22;
  0x1.5673066b66505p-26; -0x1.43ffb8e972fb1p-30; 0x1.3760262d26469p-34; -0x1.2e78c8e70b311p-38;
  0x1.27fcfbea4979cp-42; -0x1.23109c9139506p-46; 0x1.1f1a63b6a77b8p-50; -0x1.1ba4a8d7dfb63p-54;
  0x1.17e66cac44b18p-58; -0x1.147e8e893dd7cp-62; 0x1.223fa10186b8ep-66; -0x1.1d8eb20f846dap-70;
  -0x1.c8e03e0c162e6p1; -0x1.8b8773a190452p-54; -0x1.9895148p-5; 0x1.577dc0b41aeb6p-32;
  0x1.453f678763f48p-10; -0x1.585cec9c686f8p-15; 0x1.992b46386e564p-20; -0x1.02a7a127ab2c5p-24;
  0x1.53ce129b24db1p-29; -0x1.ca0a8a6305de3p-34; 0x1.3a5d1db9c3b1ap-38; -0x1.b54629818a048p-43;
  0x1.33278b38691fap-47; -0x1.b2c6fd90ae3cap-52; 0x1.358f5f3db6ecdp-56; -0x1.baab4d30bd99bp-61;
  0x1.3b1673de257a2p-65; -0x1.c533fe0f8f61ep-70; 0x1.77663a8a7482dp-74; -0x1.0ed4bc35d4348p-78;
  -0x1.f3ddcbece188dp1; 0x1.057493a593688p-54; -0x1.24330ep-5; -0x1.71a6f613a824p-32;
  0x1.4d183a05d8e08p-11; -0x1.f9a4c533a6024p-17; 0x1.af373868df1dp-22; -0x1.87c38518818aap-27;
  0x1.72486966d82edp-32; -0x1.678629364a3a8p-37; 0x1.63e6307a3e457p-42; -0x1.6572f4e0b8fep-47;
  0x1.6b07e3dada1f9p-52; -0x1.73f2e4b60ab3p-57; 0x1.7fc7d651d300ap-62; -0x1.8e3ba5d26730bp-67;
  0x1.9e4a10ab0351ap-72; -0x1.b187bc1575834p-77; 0x1.e90a4c8e16affp-82; -0x1.016c123a2f763p-86;
|]

let piece number d =
  let at i = pieces.%((20 * number) + i) in
  let part i = cubic d (at i) (at (i + 1)) (at (i + 2)) (at (i + 3)) and z = d *. d in
  let slope = loose_mul (of_float d) { hi = at 2; lo = at 3 } in
  let curve = z *. cubic (z *. z) (part 4) (part 8) (part 12) (part 16) in
  loose_add { hi = at 0; lo = at 1 } { hi = slope.hi; lo = slope.lo +. curve }

(* erf x, for x from 0 to 1. *)
let head x =
  let j = Rt_float.nearest (x +. x) in
  piece (truncate j) (x -. (0.5 *. j))

(* erfc x, for x from 1 up. Even a subnormal result is rounded once. *)
let tail x =
  if x > 28. then 0.
  else
    let e = Rt_float.exponent x in
    let binade = Rt_float.power_of_two e and x1 = upper_half x in
    let half = if x < 1.5 *. binade then 0 else 1 in
    let rest = piece (3 + (2 * e) + half) (x -. ((1.25 +. (0.5 *. float half)) *. binade)) in
    let lead = sum (-.x1 *. x1) rest.hi in
    let power = ordered_sum lead.hi (lead.lo +. ((x1 -. x) *. (x +. x1)) +. rest.lo) in
    Rt_exp.scaled power.hi power.lo 0

let erf x =
  if x <> x || x = 0. then x
  else if fabs x < 0x1p-400 then
    let a = piece 0 (x *. 0x1p300) in
    ldexp (ordered_sum a.hi a.lo) (-300)
  else Rt_float.copy_sign (if fabs x < 1. then value (head (fabs x)) else 1. -. tail (fabs x)) x

let erfc x =
  if x <> x then x
  else if fabs x < 1. then value (loose_add (of_float 1.) (if x < 0. then head (-.x) else neg (head x)))
  else if x > 0. then tail x
  else 2. -. tail (-.x)

open Rt_prim
open Rt_wide

let two_over_root_pi = { hi = 0x1.20dd750429b6dp0; lo = 0x1.1ae3a914fed8p-56 }

(* erf x by Taylor's series, for |x| < 3. *)
let series x =
  let ratio = product x (-.x) in
  let rec from n term total =
    if fabs term.hi <= 0x1p-85 *. fabs total.hi then mul total two_over_root_pi
    else
      let term = div (mul term ratio) (of_float n) in
      from (n +. 1.) term (add total (div term (of_float (n +. n +. 1.))))
  in
  from 1. (of_float x) (of_float x)

(* erfc x for x >= 3, by Laplace's continued fraction. The division by it goes into the exponent,
   so that even a subnormal result is rounded once. *)
let tail x =
  if x > 28. then 0.
  else begin
    let fraction = ref (of_float x) in
    for k = 12 + truncate (400. /. (x *. x)) downto 1 do
      fraction := add_float (div (of_float (0.5 *. float k)) !fraction) x
    done;
    let e = sub (product x (-.x)) (Rt_log.of_wide (div !fraction two_over_root_pi)) in
    Rt_exp.scaled e.hi e.lo (-1)
  end

let erf x =
  if x <> x || x = 0. then x
  else if fabs x < 0x1p-400 then ldexp (mul_float two_over_root_pi (x *. 0x1p600)) (-600)
  else if fabs x < 3. then (series x).hi
  else Rt_float.copy_sign (1. -. tail (fabs x)) x

let erfc x =
  if x <> x then x
  else if fabs x < 3. then (add_float (neg (series x)) 1.).hi
  else if x > 0. then tail x
  else 2. -. tail (-.x)

(* Orbits and positions on the sphere: Kepler's equation, sunrise, great circles, an adaptive integrator. *)
open Printf

let pi = 4.0 *. atan 1.0
let rad d = d *. pi /. 180.
let deg r = r *. 180. /. pi

type body = { name : string; a : float; e : float; mean_anomaly : float }

let bodies = [
  { name = "Mercury"; a = 0.387098; e = 0.205630; mean_anomaly = 174.796 };
  { name = "Earth"; a = 1.; e = 0.0167086; mean_anomaly = 358.617 };
  { name = "Mars"; a = 1.523679; e = 0.0934; mean_anomaly = 19.412 };
  { name = "Halley"; a = 17.834; e = 0.96714; mean_anomaly = 38.38 };
]

let newton ?(tol = 1e-13) ~f ~f' x0 =
  let rec go x n =
    let dx = f x /. f' x in
    if abs_float dx < tol || n >= 50 then x -. dx, n else go (x -. dx) (n + 1) in
  go x0 1

let kepler b =
  let m = rad b.mean_anomaly in
  let ea, steps = newton pi ~f:(fun x -> x -. b.e *. sin x -. m) ~f':(fun x -> 1. -. b.e *. cos x) in
  let nu = 2. *. atan (sqrt ((1. +. b.e) /. (1. -. b.e)) *. tan (ea /. 2.)) in
  printf "%-8s period %8.4f  r = %.10f  anomaly % 13.8f  (%d steps)\n"
    b.name (b.a ** 1.5) (b.a *. (1. -. b.e *. cos ea)) (deg nu) steps

let clock hours =
  let frac, whole = modf hours in
  sprintf "%02.0f:%05.2f" whole (60. *. frac)

let daylight lat day =
  let decl = asin (sin (rad (-23.44)) *. cos (2. *. pi *. float (day + 10) /. 365.24)) in
  let h = acos (-. tan (rad lat) *. tan decl) in
  match classify_float h with
  | FP_nan -> if lat *. decl > 0. then "all day" else "none"
  | FP_normal | FP_subnormal | FP_zero | FP_infinite -> clock (2. *. deg h /. 15.)

let route (from, lat1, lon1) (dest, lat2, lon2) =
  let p1, p2, dl = rad lat1, rad lat2, rad (lon2 -. lon1) in
  let hav x = sin (x /. 2.) ** 2. in
  let d = 2. *. 6371.0088 *. asin (sqrt (hav (p2 -. p1) +. cos p1 *. cos p2 *. hav dl)) in
  let bearing = atan2 (sin dl *. cos p2) (cos p1 *. sin p2 -. sin p1 *. cos p2 *. cos dl) in
  let y = log (tan (pi /. 4. +. p2 /. 2.)) in
  printf "%10s -> %-10s %10.3f km, bearing %7.3f, Mercator %+.9f, back %g\n" from dest d
    (mod_float (deg bearing +. 360.) 360.) y (deg (atan (sinh y)))

module V = struct
  include Float.Array
  let ( + ) = map2 ( +. )
  let ( * ) k = map (( *. ) k)
  let norm v = fold_left Float.hypot 0. v
end

(* Bogacki and Shampine's pair of orders 3 and 2. *)
let integrate f y t_end tol =
  let y = ref y and t = ref 0. and h = ref 0.01 and taken = ref 0 and rejected = ref 0 in
  while !t < t_end do
    let dt = min !h (t_end -. !t) in
    let k1 = f !y in
    let k2 = f V.(!y + (dt /. 2.) * k1) in
    let k3 = f V.(!y + (0.75 *. dt) * k2) in
    let next = V.(!y + (dt /. 9.) * (2. * k1 + 3. * k2 + 4. * k3)) in
    let err = V.(norm ((dt /. 72.) * (-5. * k1 + 6. * k2 + 8. * k3 + -9. * f next))) in
    if err <= tol then begin y := next; t := !t +. dt; incr taken end else incr rejected;
    h := dt *. Float.min 4. (0.9 *. Float.cbrt (tol /. err))
  done;
  !y, !taken, !rejected

let gravity s =
  let x = V.get s 0 and y = V.get s 1 in
  let r3 = Float.pow (x *. x +. y *. y) 1.5 in
  V.of_list [V.get s 2; V.get s 3; -. x /. r3; -. y /. r3]

let energy s =
  match V.to_list s with
  | [x; y; u; v] -> 0.5 *. (u *. u +. v *. v) -. 1. /. hypot x y
  | _ -> nan

let magnitude ~absolute ~parsecs = absolute +. 5. *. (log10 parsecs -. 1.)

let planck temperature wavelength =
  let h = 6.62607015e-34 and c = 299_792_458. and k = 1.380649E-23 in
  2. *. h *. c *. c /. wavelength ** 5. /. expm1 (h *. c /. (wavelength *. k *. temperature))

let () =
  List.iter kepler bodies;
  let places = ["Quito", -0.18, -78.47; "Lisbon", 38.72, -9.14; "Tromso", 69.65, 18.96; "Hobart", -42.88, 147.33] in
  List.iter (fun (name, lat, _) ->
    printf "%-7s" name;
    List.iter (fun d -> printf "%10s" (daylight lat d)) [0; 79; 171; 265];
    print_newline ()) places;
  List.iter2 route places (List.tl places @ [List.hd places]);
  let start = V.of_list [0.5; 0.; 0.; sqrt 3.] in
  List.iter (fun tol ->
    let s, taken, rejected = integrate gravity start (2. *. Float.pi) tol in
    printf "tol %.0e: %3d steps, %d rejected, drift %.4E, miss %.6f\n" tol taken rejected
      (energy s -. energy start) V.(norm (s + -1. * start))) [1e-3; 1e-4; 1e-5];
  print_endline ("Sun from 1 kpc: " ^ string_of_float (magnitude ~parsecs:1234.5 ~absolute:4.83));
  for i = 1 to 6 do
    let w = ldexp 125e-9 i in
    let b = planck 5772. w in
    printf "%6.0f nm %12.6g %-22F %s\n" (w *. 1e9) b b (String.make (int_of_float (ceil (log1p b))) '#')
  done;
  printf "rapidity %.15g, gamma %.15g, within 2 sigma %.12f, %h\n"
    (Float.atanh 0.99) (cosh (Float.atanh 0.99)) (Float.erf (sqrt 2.)) epsilon_float

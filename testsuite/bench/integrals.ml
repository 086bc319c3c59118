(* Simpson's rule and Monte Carlo pricing; stresses exp, log, sin, cos, atan2, powers and rounding. *)
(* sizes: 2000 1000000 *)

let seed = ref 2024

let random bound =
  seed := (!seed * 1664525 + 1013904223) land 0x3FFFFFFF;
  (!seed lsr 8) mod bound

let simpson f a b n =
  let h = (b -. a) /. float n in
  let sum = ref (f a +. f b) in
  for i = 1 to n - 1 do
    sum := !sum +. ((if i land 1 = 1 then 4. else 2.) *. f (a +. (float i *. h)))
  done;
  !sum *. h /. 3.

let uniform () = (float (random 1_000_000) +. 0.5) /. 1e6

let gaussian () =
  let radius = sqrt (-2. *. log (uniform ())) in
  radius *. cos (2. *. Float.pi *. uniform ())

let price paths =
  let sum = ref 0. in
  for _ = 1 to paths do
    sum := !sum +. max 0. ((100. *. exp (0.03 +. (0.2 *. gaussian ()))) -. 95.)
  done;
  !sum /. float paths

let integrands =
  [ ("damped", fun x -> exp (-.x) *. sin (3. *. x));
    ("entropy", fun x -> x *. log x);
    ("power", fun x -> (x ** 1.5) +. (x ** 2.));
    ("angle", fun x -> atan2 x 2. +. tanh x);
    ("saw", fun x -> x -. floor x +. mod_float x 0.75) ]

let () =
  let n = int_of_string Sys.argv.(1) in
  List.iter (fun (name, f) -> Printf.printf "%s %.6f\n" name (simpson f 0.1 9.7 n)) integrands;
  Printf.printf "price %.6f\n" (price n)

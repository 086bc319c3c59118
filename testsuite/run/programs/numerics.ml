(* A small numerical toolbox: matrices with index operators, FFT, ODEs, statistics. *)
module Mat = struct
  type t = { rows : int; cols : int; data : Float.Array.t }
  let ( .%{} ) m (i, j) = Float.Array.get m.data (i * m.cols + j)
  let ( .%{}<- ) m (i, j) x = Float.Array.set m.data (i * m.cols + j) x
  let init ~rows ?(cols = rows) f = { rows; cols; data = Float.Array.init (rows * cols) (fun k -> f (k / cols) (k mod cols)) }
  let ( *@ ) a b = init ~rows:a.rows ~cols:b.cols @@ fun i j ->
    let s = ref 0.0 in
    for k = 0 to a.cols - 1 do s := !s +. a.%{i, k} *. b.%{k, j} done;
    !s
  exception Singular of int * float
  let inverse a =
    let n = a.rows in
    let m = init ~rows:n ~cols:(2 * n) (fun i j -> if j < n then a.%{i, j} else if j - n = i then 1. else 0.) in
    for c = 0 to n - 1 do
      let p = ref c in
      for r = c + 1 to n - 1 do if abs_float m.%{r, c} > Float.abs m.%{!p, c} then p := r done;
      let pivot = m.%{!p, c} in
      if Float.abs pivot < 1e-12 then raise (Singular (c, pivot));
      for j = 0 to 2 * n - 1 do
        let t = m.%{!p, j} in m.%{!p, j} <- m.%{c, j}; m.%{c, j} <- t /. pivot
      done;
      for r = 0 to n - 1 do
        let f = m.%{r, c} in
        if r <> c then for j = 0 to 2 * n - 1 do m.%{r, j} <- m.%{r, j} -. f *. m.%{c, j} done
      done
    done;
    init ~rows:n (fun i j -> m.%{i, j + n})
  let print ?(width = 12) ?(digits = 3) m =
    for i = 0 to m.rows - 1 do
      for j = 0 to m.cols - 1 do Printf.printf "%*.*f" width digits m.%{i, j} done;
      print_char '\n'
    done
end

let rec fft a =
  let n = Array.length a in
  if n = 1 then a else
    let half k = fft (Array.init (n / 2) (fun i -> a.(2 * i + k))) in
    let e = half 0 and o = half 1 in
    Array.init n Complex.(fun k ->
        add e.(k mod (n / 2)) (mul (polar 1. (-2. *. Float.pi *. float k /. float n)) o.(k mod (n / 2))))

type state = { x : float; y : float; z : float }
let axpy h d s = { x = s.x +. h *. d.x; y = s.y +. h *. d.y; z = s.z +. h *. d.z }
let lorenz { x; y; z } = { x = 10. *. (y -. x); y = x *. (28. -. z) -. y; z = x *. y -. 8. /. 3. *. z }
let rk4 f ~h s =
  let k1 = f s in
  let k2 = f (axpy (h /. 2.) k1 s) in
  let k3 = f (axpy (h /. 2.) k2 s) in
  let k4 = f (axpy h k3 s) in
  s |> axpy (h /. 6.) k1 |> axpy (h /. 3.) k2 |> axpy (h /. 3.) k3 |> axpy (h /. 6.) k4

let rec simpson ?(eps = 1e-7) f a b =
  let rule a b = (b -. a) /. 6. *. (f a +. 4. *. f ((a +. b) /. 2.) +. f b) in
  let m = 0.5 *. (a +. b) in
  let fine = rule a m +. rule m b in
  if abs_float (fine -. rule a b) < eps then fine else simpson ~eps f a m +. simpson ~eps f m b

let newton ~f ~f' =
  let rec loop n x =
    let x' = x -. f x /. f' x in
    match classify_float x' with
    | FP_nan | FP_infinite -> Error x'
    | _ when n = 50 || abs_float (x' -. x) <= epsilon_float *. 4. -> Ok x'
    | _ -> loop (n + 1) x' in
  loop 0

let () =
  let hilbert = Mat.init ~rows:4 (fun i j -> 1. /. float_of_int (i + j + 1)) in
  Mat.(print (inverse hilbert));
  Mat.(print ~digits:17 ~width:22 (hilbert *@ inverse hilbert));
  (try ignore Mat.(inverse (init ~rows:3 (fun i j -> float (i + j))))
   with e -> print_endline (Printexc.to_string e));
  Array.init 8 (fun i -> { Complex.re = float (i * i mod 5); im = 0. })
  |> fft |> Array.iter (fun c -> Printf.printf "%.4f " (Complex.norm c));
  print_newline ();
  let s = ref { x = 1.; y = 1.; z = 1. } and xs = ref [] in
  for _ = 1 to 500 do s := rk4 lorenz ~h:0.01 !s; xs := !s.x :: !xs done;
  Printf.printf "%.17g %.17g %.17g\n" !s.x !s.y !s.z;
  let a = Array.of_list !xs in
  Array.sort Float.compare a;
  let n = float (Array.length a) in
  let mean = Array.fold_left ( +. ) 0. a /. n in
  let sd = sqrt (Array.fold_left (fun t x -> t +. (x -. mean) ** 2.) 0. a /. n) in
  Printf.printf "mean %g sd %G median % .3e\n" mean sd a.(250);
  List.iter (fun (name, f) -> Printf.printf "%-6s %.8f\n" name (simpson f 0.1 1.))
    [ "sin", sin; "log", log; "gauss", (fun x -> exp (~-. x *. x)); "atan", atan2 1.; "cosh", cosh ];
  List.iter (fun x0 ->
      match newton ~f:(fun x -> x *. x -. 2.) ~f':(( *. ) 2.) x0 with
      | Ok r -> print_endline (string_of_float r)
      | Error r -> Printf.printf "diverged to %f\n" r) [ 1.; 0.; -7e3 ];
  List.iter (fun x ->
      let frac, whole = modf x and m, e = frexp x in
      Printf.printf "%g %g %g %d %g %g %d %g\n" frac whole m e (floor x) (Float.round x) (truncate x) (mod_float x 2.))
    [ 2.5; -3.75; 1e-3; -0. ]

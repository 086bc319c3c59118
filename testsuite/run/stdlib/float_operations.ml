(* The operations on floats that have one right answer, and the special cases of the others. *)
let show x = if Float.is_nan x then print_string " nan" else Printf.printf " %h" x
let rough x = if Float.is_nan x then print_string " nan" else Printf.printf " %.11g" x
let edges = [ 0.; -0.; 0.5; 1.; -1.; 2.; -3.; infinity; neg_infinity; float_of_string "nan" ]

let table show xs (name, f) =
  print_string name;
  List.iter (fun x -> show (f x)) xs;
  print_newline ()

let square show xs (name, f) = List.iter (fun x -> table show xs (name, f x)) xs

let () =
  let xs = edges @ [ -2.5; 0.49999999999999994; 0x1.fffffffffffffp51; 0.1; 5e-324; 1e-310; max_float ] in
  List.iter (table show xs)
    Float.
      [ ("sqrt", sqrt); ("floor", floor); ("ceil", ceil); ("round", round); ("trunc", trunc);
        ("succ", succ); ("pred", pred); ("modf", fun x -> fst (modf x));
        ("frexp", fun x -> fst (frexp x)); ("exponent", fun x -> of_int (snd (frexp x)));
        ("ldexp", fun x -> ldexp x (-1075)); ("ldexp", fun x -> ldexp x 1100);
        ("ldexp", fun x -> ldexp x (-1_000_000_000)) ];
  table show [ Float.pred 1.; Float.succ 1.; Float.pred 4.; 3.; 1e300; 0x1.0000000000002p0 ] ("sqrt", sqrt);
  square show [ 0.; -5.5; 0.1; 1e22; max_float; 1.5e-323; infinity ] ("rem", Float.rem);
  List.iter (square rough edges)
    Float.[ ("pow", pow); ("atan2", atan2); ("hypot", hypot); ("min", min); ("max_num", max_num) ];
  List.iter
    (table rough (edges @ [ 1e-310; 709.; 711.; -800.; max_float ]))
    Float.
      [ ("exp", exp); ("exp2", exp2); ("expm1", expm1); ("log", log); ("log2", log2);
        ("log10", log10); ("log1p", log1p); ("sin", sin); ("cos", cos); ("tan", tan);
        ("asin", asin); ("acos", acos); ("atan", atan); ("sinh", sinh); ("cosh", cosh);
        ("tanh", tanh); ("asinh", asinh); ("acosh", acosh); ("atanh", atanh); ("cbrt", cbrt);
        ("erf", erf); ("erfc", erfc) ];
  List.iter show [ 10. ** 15.; 2. ** -1074.; 3. ** 33.; log10 1e15; Float.log2 0x1p-1074; exp 1. ];
  List.iter
    (fun (x, y, z) -> show (Float.fma x y z))
    [ (0.1, 10., -1.); (max_float, 2., -.max_float); (0x1.0000001p0, 0x1.0000004p0, 1e-300);
      (5e-324, 0.5, 5e-324); (1e300, 1e300, neg_infinity); (1., -1., 1.); (1e-300, 1e-300, 1.) ];
  print_newline ();
  let module A = Float.Array in
  let a = A.init 5 (fun i -> float (i * 3 mod 5)) in
  let b = A.concat [ A.sub a 3 2; A.create 0; A.make 1 nan; A.map2 ( *. ) a a ] in
  A.blit b 0 b 3 3;
  A.sort compare b;
  Float.ArrayLabels.iter b ~f:show;
  Printf.printf " %b %b %g\n" (A.mem nan b) (A.mem_ieee nan b) (A.fold_left ( +. ) 0. a);
  List.iter
    (fun f -> try ignore (f ()) with Invalid_argument text -> print_endline text)
    [ (fun () -> A.make (-1) 0.); (fun () -> A.sub a 4 2); (fun () -> A.map2 ( +. ) a b) ]

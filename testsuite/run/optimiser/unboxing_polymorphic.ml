(* Polymorphic array code boxes and unboxes floats on one path. That is no evidence that its values are floats. *)
let rec fold f acc a i = if i = Array.length a then acc else fold f (f acc a.(i)) a (i + 1)

let rec last (a : 'a array) i (best : 'a) = if i = Array.length a then best else last a (i + 1) a.(i)

let rec fill a i x = if i < Array.length a then (a.(i) <- x; fill a (i + 1) x)

let () =
  let n = Array.length Sys.argv in
  let floats = Array.make (n + 1) 0.5 and pairs = Array.make (n + 1) (1, 2.) and ints = Array.make (n + 1) 3 in
  fill floats 1 (float_of_int n *. 4.);
  fill pairs 1 (n, 8.);
  fill ints 1 (n + 6);
  print_float (last floats 0 (float_of_int n +. 1.) +. 1.);
  print_float (snd (last pairs 0 (0, 0.)));
  print_int (last ints 0 0);
  print_float (fold ( +. ) 0. floats 0);
  print_int (fold ( + ) 0 ints 0);
  print_newline ()

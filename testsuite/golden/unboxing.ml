(* Floats stay in registers through loops, calls and pairs, and an exception is returned to its handler. *)
let rec halve x n = if n = 0 then x else 0.5 *. halve (x +. 1.) (n - 1)
let rec range n = if n = 0 then (0., 1.) else let low, high = range (n - 1) in (low -. high, high *. 2.)
let rec find x = function [] -> raise Not_found | y :: rest -> if x = y then 0 else 1 + find x rest

let () =
  let n = Array.length Sys.argv and sum = ref 0. in
  for i = 1 to n do sum := !sum +. halve (float i) i done;
  let low, high = range n in
  ignore (Sys.opaque_identity (if n > 2 then !sum else low +. high));
  print_int (try find 3 [ 1; n ] with Not_found -> if n > 0 then n else 0)

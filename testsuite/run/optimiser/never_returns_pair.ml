(* A function whose result is flattened turns out only to raise. *)
let rec split strict n =
  if strict then raise Not_found
  else if n = 0 then (0, 1)
  else let a, b = split strict (n - 1) in (b, a + b)
let () =
  match split true (Array.length Sys.argv) with
  | a, b -> Printf.printf "%d %d\n" a b
  | exception Not_found -> print_endline "not found"

(* A function whose result is unboxed turns out only to raise. *)
let rec total strict n =
  if strict then raise Not_found
  else if n = 0 then 0.
  else total strict (n - 1) +. float n
let () =
  match total true (Array.length Sys.argv) with
  | x -> Printf.printf "%g\n" (x *. 2.)
  | exception Not_found -> print_endline "not found"

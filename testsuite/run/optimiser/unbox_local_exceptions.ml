(* A handler for a local exception that holds a float says nothing of the type of another exception's argument. *)
let run n =
  let exception Number of float in
  let exception Pair of (int * int) in
  try
    let p = if n > 1 then (n, n + 1) else (n * 2, 7) in
    raise (Pair p)
  with Number x -> int_of_float (x *. 2.) | Pair (a, b) -> a + b
let () = for n = 0 to 3 do Printf.printf "%d\n" (run n) done

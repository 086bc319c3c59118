(* Floats stay unboxed in a record of floats and round a loop. *)
type point = { x : float; mutable y : float }

let rec fall p steps speed =
  if steps > 0 then (p.y <- p.y -. speed; fall p (steps - 1) (speed +. 9.8))

let () =
  let x = 1. in
  let p = { x; y = 100. } in
  fall p 3 0.;
  exit (int_of_float ({ p with x = 2. }.x *. p.y))

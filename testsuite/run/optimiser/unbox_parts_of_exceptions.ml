(* A handler that is not taken says nothing of the types inside the exception that was raised. *)
let nested table n =
  let exception Number of (float * int) in
  let exception Pair of ((int * int) * int) in
  try
    let p = if n > 1 then table.(n) else (n * 2, 7) in
    raise (Pair (p, n))
  with Number (x, _) -> int_of_float (x *. 2.) | Pair ((a, b), _) -> a + b

let computed table n =
  let exception Number of float in
  let exception Pair of (int * int) in
  let p =
    if n > 1 then table.(n)
    else try raise (Number (float n +. 1.)) with Pair p -> p | Number _ -> table.(0)
  in
  fst p + snd p

let inline_record table n =
  let exception Number of { mutable x : float } in
  let exception Pair of { mutable p : int * int } in
  try
    let p = if n > 1 then table.(n) else (n, 7) in
    raise (Pair { p })
  with Number r -> int_of_float (r.x *. 2.) | Pair r -> fst r.p + snd r.p

let () =
  let table = Array.init 4 (fun i -> (i, 10 * i)) in
  for n = 0 to 3 do
    Printf.printf "%d %d %d\n" (nested table n) (computed table n) (inline_record table n)
  done

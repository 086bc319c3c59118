(* Local references live in registers, and an index is checked against its array. *)
let () =
  let squares = Array.make 10 0 and total = ref 0 in
  for i = 0 to Array.length squares - 1 do squares.(i) <- i * i done;
  let i = ref 0 in
  while !i < 10 && !total < 100 do total := !total + squares.(!i) / 3; incr i done;
  exit !total

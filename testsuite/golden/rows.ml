(* The row and its length are the same in every turn. *)
let sum_row (m : int array array) i n =
  let total = ref 0 in
  for j = 0 to n do total := !total + m.(i).(j) done;
  !total

let () = exit ((Sys.opaque_identity sum_row) [| [| 1 |] |] 0 0)

(* The polymorphic result of a call that exits is used as a float, and reaches a join of [int64]s. *)
let rec die n = if n = 0 then exit 3 else (print_string "."; ignore (die (n - 1)); exit 4)
let table = [| 5L; 7L |]
let f n =
  let v =
    if n > 5 then (let x = die n in print_float (x +. 1.); x)
    else if n > 0 then Int64.of_int n else table.(0) in
  Printf.printf "%Ld %b\n" (Int64.succ v) (List.mem v [1L; 5L])
let () = for i = 0 to Array.length Sys.argv do f i done

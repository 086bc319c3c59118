(* Every call of [nth_or] that is made passes 0., but the function is polymorphic: its results need not be floats. *)
let rec die n = if n = 0 then raise Exit else (ignore (die (n - 1)); raise Not_found)
let rec nth_or default a i = if i < 0 then default else if i < 2 then a.(i) else (let x = nth_or default a (i - 2) in print_char '.'; x)
let show table i =
  let number, name = if i > 5 then nth_or (die i) table i else List.nth (Array.to_list table) i in
  Printf.printf "%d %s\n" number name
let () =
  Printf.printf "%g\n" (nth_or 0. [| 1.; 2. |] (Array.length Sys.argv));
  for i = 0 to 1 do show (Sys.opaque_identity [| (1, "one"); (2, "two") |]) i done

(* Every comparison of every sort, and where ties end up, on random input. *)

let state = ref 12345

let random bound =
  state := ((!state * 1664525) + 1013904223) land 0x3FFFFFFF;
  (!state lsr 10) mod bound

let pick l = List.nth l (random (List.length l))

let sum = ref 0
let note n = sum := ((!sum * 31) + n + 7) land 0xFFFFFF
let report name = Printf.printf "%s %06x\n" name !sum; sum := 0

let each name sort =
  for n = 0 to 40 do
    let keys = Array.init n (fun _ -> random (pick [ 2; 5; 50 ])) in
    let cmp i j = note i; note j; keys.(i) - keys.(j) in
    List.iter note (sort cmp (List.init n Fun.id))
  done;
  report name

let in_place sort cmp l = let a = Array.of_list l in sort cmp a; Array.to_list a

let () =
  each "List.sort" List.sort;
  each "List.sort_uniq" List.sort_uniq;
  each "Array.sort" (in_place Array.sort);
  each "Array.stable_sort" (in_place Array.stable_sort)

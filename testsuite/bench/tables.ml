(* Life on a sparse grid, memoised recursion and counting; stresses Hashtbl with pairs, integers and strings as keys. *)
(* sizes: 20 500 *)

let seed = ref 2024

let random bound =
  seed := (!seed * 1664525 + 1013904223) land 0x3FFFFFFF;
  (!seed lsr 8) mod bound

let bump table key = Hashtbl.replace table key (1 + Option.value (Hashtbl.find_opt table key) ~default:0)

let step alive =
  let counts = Hashtbl.create 64 and next = Hashtbl.create 64 in
  Hashtbl.iter
    (fun (x, y) () ->
      for dx = -1 to 1 do
        for dy = -1 to 1 do
          if dx <> 0 || dy <> 0 then bump counts (x + dx, y + dy)
        done
      done)
    alive;
  Hashtbl.iter (fun cell n -> if n = 3 || (n = 2 && Hashtbl.mem alive cell) then Hashtbl.add next cell ()) counts;
  next

let memo = Hashtbl.create 16

let rec fusc n =
  if n < 2 then n
  else
    try Hashtbl.find memo n
    with Not_found ->
      let value = if n mod 2 = 0 then fusc (n / 2) else fusc (n / 2) + fusc ((n / 2) + 1) in
      Hashtbl.add memo n value;
      value

let () =
  let n = int_of_string Sys.argv.(1) in
  let alive = ref (Hashtbl.create 16) in
  List.iter (fun cell -> Hashtbl.add !alive cell ()) [ (1, 0); (2, 0); (0, 1); (1, 1); (1, 2) ];
  for _ = 1 to n do alive := step !alive done;
  let sum = ref 0 in
  for _ = 1 to 300 * n do sum := (!sum + fusc (random 200_000)) mod 1_000_003 done;
  let names = Array.init 5000 (fun i -> "customer-" ^ string_of_int (i * 7919)) and visits = Hashtbl.create 16 in
  for _ = 1 to 1000 * n do bump visits names.(random 5000) done;
  Printf.printf "%d cells, sum %d, at most %d visits\n" (Hashtbl.length !alive) !sum
    (Hashtbl.fold (fun _ -> max) visits 0)

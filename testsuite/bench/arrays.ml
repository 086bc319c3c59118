(* Moves arrays about in bulk: blit, fill, copy, append, sub and make_matrix, on integers, floats and pointers. *)
(* sizes: 20 4000 *)

let seed = ref 2024

let random bound =
  seed := (!seed * 1664525 + 1013904223) land 0x3FFFFFFF;
  (!seed lsr 8) mod bound

let insert sorted length x =
  let at = ref 0 and high = ref length in
  while !at < !high do
    let middle = (!at + !high) / 2 in
    if sorted.(middle) < x then at := middle + 1 else high := middle
  done;
  Array.blit sorted !at sorted (!at + 1) (length - !at);
  sorted.(!at) <- x

let rotate a k = Array.append (Array.sub a k (Array.length a - k)) (Array.sub a 0 k)

let () =
  let n = int_of_string Sys.argv.(1) in
  let sorted = Array.make (4 * n) 0 in
  for length = 0 to (4 * n) - 1 do insert sorted length (random 1_000_000) done;
  let names = ref (Array.init 200 string_of_int) and samples = ref (Array.init 2000 float) in
  let board = ref (Array.make_matrix 9 9 0) and scratch = Array.make 5000 0 and sum = ref 0 in
  for round = 1 to n do
    for _ = 1 to 10 do
      names := rotate !names (random 200);
      board := Array.map Array.copy !board;
      !board.(round mod 9).(random 9) <- round
    done;
    samples := rotate !samples (random 2000);
    Array.fill scratch (random 100) 4900 round;
    let grid = Array.make_matrix 40 40 round in
    sum := (!sum + grid.(7).(9) + scratch.(50) + !board.(3).(4)) mod 1_000_003
  done;
  Printf.printf "%d %s %.0f %d\n" sorted.(2 * n) !names.(0) !samples.(0) !sum

(* Edit distance, a knapsack, shortest paths, a matrix product and a sieve; stresses loops over tables. *)
(* sizes: 100 2000 *)

let seed = ref 2024

let random bound =
  seed := (!seed * 1664525 + 1013904223) land 0x3FFFFFFF;
  (!seed lsr 8) mod bound

let distance a b =
  let m = String.length a and n = String.length b in
  let d = Array.make_matrix (m + 1) (n + 1) 0 in
  for i = 0 to m do d.(i).(0) <- i done;
  for j = 0 to n do d.(0).(j) <- j done;
  for i = 1 to m do
    for j = 1 to n do
      let cost = if a.[i - 1] = b.[j - 1] then 0 else 1 in
      d.(i).(j) <- min (min d.(i - 1).(j) d.(i).(j - 1) + 1) (d.(i - 1).(j - 1) + cost)
    done
  done;
  d.(m).(n)

let knapsack items capacity =
  let best = Array.make (capacity + 1) 0 in
  List.iter
    (fun (weight, value) ->
      for c = capacity downto weight do
        if best.(c - weight) + value > best.(c) then best.(c) <- best.(c - weight) + value
      done)
    items;
  best.(capacity)

let floyd n =
  let d = Array.init n (fun _ -> Array.init n (fun _ -> 1 + random 1000)) in
  for k = 0 to n - 1 do
    for i = 0 to n - 1 do
      for j = 0 to n - 1 do
        if d.(i).(k) + d.(k).(j) < d.(i).(j) then d.(i).(j) <- d.(i).(k) + d.(k).(j)
      done
    done
  done;
  Array.fold_left ( + ) 0 d.(0)

let square n =
  let a = Array.init n (fun _ -> Array.init n (fun _ -> float (random 10))) and c = Array.make_matrix n n 0. in
  for i = 0 to n - 1 do
    for j = 0 to n - 1 do
      for k = 0 to n - 1 do c.(i).(j) <- c.(i).(j) +. (a.(i).(k) *. a.(k).(j)) done
    done
  done;
  c.(n / 2).(n / 3)

let primes limit =
  let marks = Bytes.make (limit + 1) 'p' and count = ref 0 in
  for i = 2 to limit do
    if Bytes.get marks i = 'p' then begin
      incr count;
      for k = 2 to limit / i do Bytes.set marks (k * i) '-' done
    end
  done;
  !count

let () =
  let n = int_of_string Sys.argv.(1) in
  let strand () = String.init n (fun _ -> "ACGT".[random 4]) in
  let a = strand () in
  Printf.printf "distance %d\n" (distance a (strand ()));
  Printf.printf "knapsack %d\n" (knapsack (List.init n (fun i -> (1 + (i mod 90), random 500))) (8 * n));
  Printf.printf "paths %d\n" (floyd (n / 8));
  Printf.printf "product %.0f\n" (square (n / 8));
  Printf.printf "primes %d\n" (primes (2000 * n))

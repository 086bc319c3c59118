(* Long lists through functions that are not tail-recursive, and folds in continuation-passing style. *)
(* sizes: 2 12 *)

type tree = Leaf | Node of tree * int * tree

let mix h x = ((h * 31) + x) mod 1_000_003
let rec upto a b = if a > b then [] else a :: upto (a + 1) b
let rec map_k f l k = match l with [] -> k [] | x :: rest -> map_k f rest (fun ys -> k (f x :: ys))
let rec sum_k t k = match t with Leaf -> k 0 | Node (l, x, r) -> sum_k l (fun a -> sum_k r (fun b -> k (mix a (x + b))))
let rec ackermann m n = if m = 0 then n + 1 else ackermann (m - 1) (if n = 0 then 1 else ackermann m (n - 1))

let () =
  let sum = ref 0 in
  for round = 1 to int_of_string Sys.argv.(1) do
    let numbers = upto round 100_000 in
    let left, right = List.split (List.map (fun x -> (x, x * 3)) numbers) in
    sum := List.fold_right (fun x h -> mix h x) (left @ right) !sum;
    sum := map_k succ numbers (List.fold_left mix !sum);
    sum := sum_k (List.fold_left (fun t x -> Node (t, x, Node (Leaf, x, Leaf))) Leaf numbers) (mix !sum);
    sum := mix !sum (ackermann 3 7)
  done;
  Printf.printf "%d\n" !sum

(* Sorts and searches structured values with polymorphic comparison and equality. *)
(* sizes: 500 40000 *)

let seed = ref 2024

let random bound =
  seed := (!seed * 1664525 + 1013904223) land 0x3FFFFFFF;
  (!seed lsr 8) mod bound

type term = Zero | Var of string | Num of int | Neg of term | Add of term * term
type row = { group : int; path : int list; weight : float }

module Pairs = Set.Make (struct
  type t = int * int

  let compare = compare
end)

let rec term depth =
  match random (if depth = 0 then 3 else 7) with
  | 0 -> Zero
  | 1 -> Var [| "x"; "y"; "zeta" |].(random 3)
  | 2 -> Num (random 4)
  | 3 -> Neg (term (depth - 1))
  | _ ->
    let left = term (depth - 1) in
    Add (left, term (depth - 1))

let row _ =
  let group = random 10 in
  let path = List.init 4 (fun _ -> random 3) in
  { group; path; weight = float (random 1000) }

let () =
  let n = int_of_string Sys.argv.(1) in
  let terms = List.init n (fun _ -> term 4) in
  let known = List.filteri (fun i _ -> i < 50) terms in
  Printf.printf "%d distinct, %d known\n" (List.length (List.sort_uniq compare terms))
    (List.length (List.filter (fun t -> List.mem t known) terms));
  let rows = Array.init n row in
  let copy = Array.copy rows in
  Array.sort compare rows;
  Array.stable_sort compare copy;
  Printf.printf "%b, median %.0f\n" (rows = copy) rows.(n / 2).weight;
  let pairs = ref Pairs.empty in
  for i = 1 to 3 * n do pairs := Pairs.add (random 100, i mod 97) !pairs done;
  Printf.printf "%d pairs\n" (Pairs.cardinal !pairs)

(* A decision tree with a jump table, a shared action and a guard. *)
type shape = Point | Line of int | Box of int * int | Pair of shape * shape

let rec area = function
  | Point | Line _ -> 0
  | Box (w, h) when w > 0 -> w * h
  | Box _ -> -1
  | Pair (a, b) -> area a + area b

let () = exit (area (Pair (Box (2, 3), Line 4)))

(* The project's own List extends the standard one. *)
include Stdlib.List

let index x l =
  let rec go i = function [] -> None | y :: r -> if x = y then Some i else go (i + 1) r in
  go 0 l

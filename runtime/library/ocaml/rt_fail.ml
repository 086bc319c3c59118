open Rt_prim

let index () = raise (Invalid_argument "index out of bounds")
let division () = raise Division_by_zero

(* The number that ends at [i], and the index of the colon before it. *)
let rec number site i scale sum =
  match char_at site i with
  | ':' -> (sum, i)
  | digit -> number site (i - 1) (scale * 10) (sum + (scale * (code digit - 48)))

(* A site counts columns from 1, and OCaml from 0. *)
let place site =
  let column, colon = number site (length site - 1) 1 0 in
  let line, colon = number site (colon - 1) 1 0 in
  (Rt_string.sub site 0 colon, line, column - 1)

let no_match site = raise (Match_failure (place site))
let assertion site = raise (Assert_failure (place site))

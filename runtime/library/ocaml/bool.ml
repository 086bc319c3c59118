type t = bool = false | true

external not : bool -> bool = "%boolnot"
external ( && ) : bool -> bool -> bool = "%sequand"
external ( || ) : bool -> bool -> bool = "%sequor"
external to_int : bool -> int = "%identity"

let equal (a : bool) b = a = b
let compare a b = to_int a - to_int b
let to_float b = if b then 1. else 0.
let to_string b = string_of_bool b
let hash b = Rt_hash.int (to_int b)
let seeded_hash seed (b : bool) = Rt_hash.seeded_hash 10 100 seed b

type t = char

external code : char -> int = "%identity"
external unsafe_chr : int -> char = "%identity"

let chr n = if n < 0 || n > 255 then invalid_arg "Char.chr" else unsafe_chr n
let escaped c = Rt_escape.char c
let other_case c = unsafe_chr (code c lxor 32)
let lowercase_ascii = function 'A' .. 'Z' as c -> other_case c | c -> c
let uppercase_ascii = function 'a' .. 'z' as c -> other_case c | c -> c

let lowercase = function
  | ('A' .. 'Z' | '\192' .. '\214' | '\216' .. '\222') as c -> other_case c
  | c -> c

let uppercase = function
  | ('a' .. 'z' | '\224' .. '\246' | '\248' .. '\254') as c -> other_case c
  | c -> c

let compare a b = code a - code b
let equal (a : t) b = a = b
let hash c = Rt_hash.int (code c)
let seeded_hash seed (c : t) = Rt_hash.seeded_hash 10 100 seed c

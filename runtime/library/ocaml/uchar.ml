type t = int

let min = 0
let max = 0x10FFFF
let bom = 0xFEFF
let rep = 0xFFFD

let succ u =
  if u = max then invalid_arg "U+10FFFF has no successor" else if u = 0xD7FF then 0xE000 else u + 1

let pred u =
  if u = min then invalid_arg "U+0000 has no predecessor" else if u = 0xE000 then 0xD7FF else u - 1

let is_valid n = (n >= 0 && n < 0xD800) || (n >= 0xE000 && n <= max)

let of_int n =
  if is_valid n then n
  else invalid_arg (Rt_digits.unsigned 'X' n ^ " is not an Unicode scalar value")

let unsafe_of_int (n : int) = n
let to_int (u : t) = u
let is_char u = u < 256
let of_char c = Char.code c
let unsafe_to_char u = Char.unsafe_chr u

let to_char u =
  if is_char u then unsafe_to_char u
  else
    let prefix = if u < 0x1000 then "U+0" else "U+" in
    invalid_arg (prefix ^ Rt_digits.unsigned 'X' u ^ " is not a latin1 character")

let equal (a : t) b = a = b
let compare (a : t) b = compare a b
let hash (u : t) = u
let seeded_hash seed (u : t) = Rt_hash.seeded_hash 10 100 seed u

let utf_8_byte_length u =
  if u < 0x80 then 1 else if u < 0x800 then 2 else if u < 0x10000 then 3 else 4

let utf_16_byte_length u = if u < 0x10000 then 2 else 4

(* From the lowest bit: whether it is valid, three bits of length, and the character. *)
type utf_decode = int

let utf_decode length u = (u lsl 4) lor (length lsl 1) lor 1
let utf_decode_invalid length = (rep lsl 4) lor (length lsl 1)
let utf_decode_is_valid d = d land 1 = 1
let utf_decode_length d = (d lsr 1) land 7
let utf_decode_uchar d = d lsr 4

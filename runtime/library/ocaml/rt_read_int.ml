open Rt_prim

let below a b = Rt_i64.(a + 0x8000_0000_0000_0000L < b + 0x8000_0000_0000_0000L)

(* The digits from [start] on, as an unsigned number. [most] is (2^64 - 1) / base. *)
let magnitude text start base most =
  let rec from i sum =
    if i = length text then Some sum
    else if char_at text i = '_' && i > start then from (i + 1) sum
    else
      let digit = Rt_digits.value (char_at text i) in
      let next = Rt_i64.((sum * of_int base) + of_int digit) in
      if digit >= base || below most sum || below next (Rt_i64.of_int digit) then None
      else from (i + 1) next
  in
  if start < length text then from start 0L else None

let sized bits text =
  let at i = if i < length text then char_at text i else ' ' in
  let negative = at 0 = '-' in
  let start = if negative || at 0 = '+' then 1 else 0 in
  let prefix, base, most =
    match if at start = '0' then at (start + 1) else ' ' with
    | 'x' | 'X' -> (2, 16, 0x0FFF_FFFF_FFFF_FFFFL)
    | 'o' | 'O' -> (2, 8, 0x1FFF_FFFF_FFFF_FFFFL)
    | 'b' | 'B' -> (2, 2, 0x7FFF_FFFF_FFFF_FFFFL)
    | 'u' | 'U' -> (2, 10, 0x1999_9999_9999_9999L)
    | _ -> (0, 10, 0x1999_9999_9999_9999L)
  in
  let spare = 64 - bits in
  let limit =
    let all = Rt_i64.(-1L lsr spare) in
    if prefix > 0 then all else Rt_i64.((all lsr 1) + if negative then 1L else 0L)
  in
  match magnitude text (start + prefix) base most with
  | Some n when not (below limit n) -> Some (if negative then Rt_i64.(0L - n) else n)
  | _ -> None

(* A few plain digits cannot overflow; anything else goes the long way. *)
let int text =
  let rec plain i sum =
    if i = length text then sum
    else
      match char_at text i with
      | '0' .. '9' as c -> plain (i + 1) ((sum * 10) + code c - 48)
      | _ -> -1
  in
  let few = if word_size () = 64 then 18 else 9 in
  let n = if length text > 0 && length text <= few then plain 0 0 else -1 in
  if n >= 0 then Some n
  else match sized (word_size () - 1) text with Some n -> Some (Rt_i64.to_int n) | None -> None

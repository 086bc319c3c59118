open Rt_prim

external compare_digits : string -> string -> int = "caml_string_compare"

let digit text i = float (Rt_digits.value (char_at text i))

let power_of_ten n = Rt_decimal.power_of_ten n

let integer digits start stop =
  let sum = ref 0. in
  for i = start to stop - 1 do sum := (!sum *. 10.) +. float (code (char_at digits i) - 48) done;
  !sum

(* The first 30 digits times 10^e, to some 95 bits; the factor 2^shift keeps it all in range. *)
let approximate digits point shift =
  let count = if length digits < 30 then length digits else 30 in
  let half = count / 2 in
  let upper = Rt_wide.product (integer digits 0 half) (power_of_ten (count - half)) in
  let all = Rt_wide.add_float upper (integer digits half count) in
  Rt_decimal.scale (Rt_wide.mul_float all (Rt_float.power_of_two shift)) (point - count)

(* Whether [number] rounds to something above x, by exact comparison with the midpoint. *)
let rounds_above (number : Rt_decimal.t) x =
  let middle = Rt_decimal.above x in
  if number.point <> middle.point then number.point > middle.point
  else
    let order = compare_digits number.digits middle.digits in
    order > 0 || (order = 0 && Rt_i64.(bits x land 1L) = 1L)

let rec climb number x =
  if x < Rt_float.infinity && rounds_above number x then climb number (Rt_float.step x 1) else x

let of_decimal ({ Rt_decimal.digits; point } as number) =
  let e = point - length digits in
  if length digits = 0 || point < -324 then 0.
  else if point > 309 then Rt_float.infinity
  else if length digits <= 15 && e >= -22 && e <= 22 then
    (* Clinger's case: both operands are exact, so there is one rounding. *)
    let n = integer digits 0 (length digits) in
    if e >= 0 then n *. power_of_ten e else n /. power_of_ten (-e)
  else
    let shift = if point > 0 then -200 else 200 in
    let { Rt_wide.hi; lo } = approximate digits point shift in
    let x = hi *. Rt_float.power_of_two (-shift) in
    if x > 0x1p-1022 && x < Rt_float.infinity && hi +. (lo *. 1.000001) = hi then x
    else climb number (if x = 0. then x else Rt_float.step x (-1))

(* Thirteen digits are exact in one float, and the next twelve in another. The last digit is never
   0, so if there are more, their only effect is to break a tie. *)
let of_hex { Rt_decimal.digits; point } e =
  let part start stop =
    let sum = ref 0. in
    for i = start to stop - 1 do
      sum := (!sum *. 16.) +. if i < length digits then digit digits i else 0.
    done;
    !sum
  in
  let lower = part 13 25 +. if length digits > 25 then 0.5 else 0. in
  Rt_wide.ldexp (Rt_wide.sum (part 0 13) (lower *. 0x1p-48)) ((4 * (point - 13)) + e)

let rec skip_digits text base i =
  if i < length text && Rt_digits.value (char_at text i) < base then skip_digits text base (i + 1)
  else i

let at text i = if i < length text then char_at text i else '\000'
let after_sign text i = if at text i = '-' || at text i = '+' then i + 1 else i

(* The signed integer that is all the rest of the text; a huge one is cut down. *)
let read_exponent text i =
  let start = after_sign text i and sum = ref 0 in
  if start = length text || skip_digits text 10 start < length text then None
  else begin
    for j = start to length text - 1 do
      if !sum < 50_000_000 then sum := (!sum * 10) + Rt_digits.value (char_at text j)
    done;
    Some (if at text i = '-' then - !sum else !sum)
  end

let read_number text start base marker =
  let dot = skip_digits text base start in
  let fraction = if at text dot = '.' then dot + 1 else dot in
  let stop = skip_digits text base fraction in
  let digits = Rt_string.(sub text start (dot - start) ^ sub text fraction (stop - fraction)) in
  let exponent =
    if stop = length text then Some 0
    else if char_at text stop = marker then read_exponent text (stop + 1)
    else None
  in
  match exponent with
  | Some e when length digits > 0 ->
    if base = 10 then Some (of_decimal (Rt_decimal.make digits (dot - start + e)))
    else Some (of_hex (Rt_decimal.make digits (dot - start)) e)
  | _ -> None

let read_magnitude text i =
  match at text i with
  | '0' when at text (i + 1) = 'x' -> read_number text (i + 2) 16 'p'
  | 'i' | 'n' -> (
    match Rt_string.sub text i (length text - i) with
    | "inf" | "infinity" -> Some Rt_float.infinity
    | "nan" -> Some Rt_float.nan
    | _ -> None)
  | _ -> read_number text i 10 'e'

(* In lower case, without underscores or leading white space. *)
let normalise text =
  let b = create (length text) and count = ref 0 in
  for i = 0 to length text - 1 do
    match char_at text i with
    | '_' -> ()
    | ' ' | '\t' .. '\r' when !count = 0 -> ()
    | c ->
      set b !count (if c >= 'A' && c <= 'Z' then chr (code c + 32) else c);
      incr count
  done;
  if !count = length text then freeze b else Rt_string.sub (freeze b) 0 !count

let parse_any text =
  let text = normalise text in
  match read_magnitude text (after_sign text 0) with
  | Some x when at text 0 = '-' -> Some (-.x)
  | result -> result

(* Most numbers are a few digits and a point, which is Clinger's case again. *)
let parse text =
  let start = after_sign text 0 in
  let rec from i n dot =
    if i = length text then
      let x = if dot < 0 then n else n /. power_of_ten (i - dot - 1) in
      Some (if char_at text 0 = '-' then -.x else x)
    else
      match char_at text i with
      | '0' .. '9' as c -> from (i + 1) ((n *. 10.) +. float (code c - 48)) dot
      | '.' when dot < 0 && i > start -> from (i + 1) n i
      | _ -> parse_any text
  in
  if start < length text && length text - start <= 15 then from start 0. (-1) else parse_any text

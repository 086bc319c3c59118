open Rt_prim

(* Digits are taken from the negative of the magnitude, which exists even for [min_int]. *)
let decimal n =
  let negative = if n < 0 then n else -n in
  let width = ref (if n < 0 then 2 else 1) and rest = ref negative in
  while !rest <= -10 do
    incr width;
    rest := !rest / 10
  done;
  let b = create !width in
  rest := negative;
  for i = !width - 1 downto 0 do
    let quotient = !rest / 10 in
    set b i (chr (48 + (quotient * 10) - !rest));
    rest := quotient
  done;
  if n < 0 then set b 0 '-';
  freeze b

let half_base = function 'o' -> 4 | 'x' | 'X' -> 8 | _ -> 5
let digit letter d = char_at (if letter = 'X' then "0123456789ABCDEF" else "0123456789abcdef") d
let most_digits = 22

(* Every base is even, so halving first makes the signed division an unsigned one. *)
let unsigned letter n =
  let b = create most_digits and half = half_base letter in
  let rec from i n =
    let quotient = (n lsr 1) / half in
    set b i (digit letter (n - (quotient * 2 * half)));
    if quotient = 0 then Rt_string.sub (freeze b) i (most_digits - i) else from (i - 1) quotient
  in
  from (most_digits - 1) n

let unsigned64 letter n =
  let b = create most_digits and half = Rt_i64.of_int (half_base letter) in
  let rec from i n =
    let quotient = Rt_i64.((n lsr 1) / half) in
    set b i (digit letter Rt_i64.(to_int (n - (quotient * 2L * half))));
    if quotient = 0L then Rt_string.sub (freeze b) i (most_digits - i) else from (i - 1) quotient
  in
  from (most_digits - 1) n

let decimal64 n =
  if Rt_i64.(of_int (to_int n)) = n then decimal (Rt_i64.to_int n)
  else if n < 0L then Rt_string.("-" ^ unsigned64 'u' Rt_i64.(0L - n))
  else unsigned64 'u' n

let value = function
  | '0' .. '9' as c -> code c - 48
  | 'a' .. 'f' as c -> code c - 87
  | 'A' .. 'F' as c -> code c - 55
  | _ -> 16

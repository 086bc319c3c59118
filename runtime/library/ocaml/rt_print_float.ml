open Rt_prim
open Rt_decimal

let ( ^ ) = Rt_string.( ^ )

(* The digits, with the point after the first [point] of them and [decimals] places after it. *)
let place digits point decimals =
  let whole = if point > 0 then point else 1 in
  let b = thaw (Rt_string.make (if decimals > 0 then whole + 1 + decimals else whole) '0') in
  if decimals > 0 then set b whole '.';
  for i = 0 to length digits - 1 do
    set b (whole - point + if i < point then i else i + 1) (char_at digits i)
  done;
  freeze b

let scientific { digits; point } decimals =
  let e = if point > 0 then point - 1 else 1 - point in
  let sign = if point > 0 then "e+" else "e-" in
  place digits 1 decimals ^ (if e < 10 then sign ^ "0" else sign) ^ Rt_digits.decimal e

let fixed precision x =
  let { digits; point } = to_places (fabs x) precision in
  place digits point precision

let exponent precision x = scientific (to_digits (fabs x) (precision + 1)) precision

let general precision x =
  let precision = if precision = 0 then 1 else precision in
  let ({ digits; point } as rounded) = to_digits (fabs x) precision in
  if point < -3 || point > precision then scientific rounded (length digits - 1)
  else place digits point (length digits - point)

let hex precision x =
  let e = if x = 0. then 0 else if fabs x < 0x1p-1022 then -1022 else Rt_float.exponent x in
  let significand = Rt_float.ldexp (fabs x) (-e) in
  (* Adding 2^52 units of the last place to keep rounds away the places after it. *)
  let bias =
    if precision >= 0 && precision < 13 then Rt_float.power_of_two (52 - (4 * precision)) else 0.
  in
  let rec digits rest count =
    if count = 0 || (count < 0 && rest = 0.) then []
    else
      let d = truncate (rest *. 16.) in
      Rt_digits.unsigned 'x' d :: digits ((rest *. 16.) -. float d) (count - 1)
  in
  let rounded = significand +. bias -. bias in
  let first = truncate rounded in
  let fraction = Rt_string.join (digits (rounded -. float first) precision) in
  Rt_string.join
    [ "0x"; Rt_digits.decimal first; (if fraction = "" then "" else "."); fraction;
      (if e < 0 then "p" else "p+"); Rt_digits.decimal e ]

let with_point text =
  let rec integral i =
    i = length text || match char_at text i with '0' .. '9' | '-' -> integral (i + 1) | _ -> false
  in
  if integral 0 then text ^ "." else text

let to_string x =
  let text =
    if Rt_float.is_finite x then with_point (general 12 x) else if x = x then "inf" else "nan"
  in
  if Rt_float.sign_bit x then "-" ^ text else text

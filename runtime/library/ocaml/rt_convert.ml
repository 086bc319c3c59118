open Rt_prim

type 'a t = char -> int -> int -> int -> 'a -> string

let ( ^ ) = Rt_string.( ^ )
let left = 1
let zeros = 2
let plus = 4
let space = 8
let alternate = 16
let has flag flags = flags land flag <> 0

let pad flags width text =
  let size = if width < 0 then -width else width in
  if size <= length text then text
  else begin
    let b = thaw (Rt_string.make size ' ') in
    let start = if width < 0 || has left flags then 0 else size - length text in
    blit (thaw text) 0 b start (length text);
    freeze b
  end

(* Puts zeros after the first [prefix] characters, until [count] characters follow them. *)
let insert_zeros text prefix count =
  let rest = length text - prefix in
  if count <= rest then text
  else begin
    let b = thaw (Rt_string.make (prefix + count) '0') in
    blit (thaw text) 0 b 0 prefix;
    blit (thaw text) prefix b (prefix + count - rest) rest;
    freeze b
  end

(* The length of a number's sign or, failing that, of its 0x. *)
let prefix_length text =
  match char_at text 0 with
  | '-' | '+' | ' ' -> 1
  | '0' when length text > 1 && code (char_at text 1) lor 32 = code 'x' -> 2
  | _ -> 0

let pad_number flags width text =
  if has zeros flags && width > 0 && not (has left flags) then
    insert_zeros text (prefix_length text) (width - prefix_length text)
  else pad flags width text

let pad_integer flags width precision text =
  if precision < 0 then pad_number flags width text
  else pad flags width (insert_zeros text (prefix_length text) precision)

let positive flags text =
  if has plus flags then "+" ^ text else if has space flags then " " ^ text else text

let rec thousands text =
  let upper = length text - 3 in
  if upper <= prefix_length text then text
  else thousands (Rt_string.sub text 0 upper) ^ "_" ^ Rt_string.sub text upper 3

let grouped flags = flags land (alternate + plus + space) = alternate

let signed flags text =
  if grouped flags then thousands text
  else if char_at text 0 = '-' then text
  else positive flags text

let marked letter flags digits =
  if (not (has alternate flags)) || char_at digits 0 = '0' then digits
  else
    match letter with
    | 'x' -> "0x" ^ digits
    | 'X' -> "0X" ^ digits
    | 'o' -> "0" ^ digits
    | _ -> if grouped flags then thousands digits else digits

let int _ flags width precision n =
  pad_integer flags width precision (signed flags (Rt_digits.decimal n))

let unsigned letter flags width precision n =
  pad_integer flags width precision (marked letter flags (Rt_digits.unsigned letter n))

(* [mask] has the bits that the number had before it was widened. *)
let widened mask letter flags width precision n =
  pad_integer flags width precision
    (if letter = 'd' || letter = 'i' then signed flags (Rt_digits.decimal64 n)
     else marked letter flags (Rt_digits.unsigned64 letter Rt_i64.(n land mask)))

let int64 letter flags width precision n = widened (-1L) letter flags width precision n

let int32 letter flags width precision n =
  widened 0xFFFF_FFFFL letter flags width precision (Rt_i64.of_int32 n)

let nativeint letter flags width precision n =
  let mask = if word_size () = 64 then -1L else 0xFFFF_FFFFL in
  widened mask letter flags width precision (Rt_i64.of_nativeint n)

let with_sign flags x text = if Rt_float.sign_bit x then "-" ^ text else positive flags text

let real print infinite flags precision x =
  with_sign flags x
    (if Rt_float.is_finite x then print precision x else if x = x then infinite else "nan")

let in_case_of letter text =
  if letter >= 'a' then text
  else begin
    let b = create (length text) in
    for i = 0 to length text - 1 do
      let c = char_at text i in
      set b i (if c >= 'a' then chr (code c - 32) else c)
    done;
    freeze b
  end

let default usual precision = if precision < 0 then usual else precision

let fixed _ flags width precision x =
  pad_number flags width (real Rt_print_float.fixed "inf" flags (default 6 precision) x)

let exponent letter flags width precision x =
  pad_number flags width
    (in_case_of letter (real Rt_print_float.exponent "inf" flags (default 6 precision) x))

let general letter flags width precision x =
  pad_number flags width
    (in_case_of letter (real Rt_print_float.general "inf" flags (default 6 precision) x))

let hex_float letter flags width precision x =
  pad_number flags width (in_case_of letter (real Rt_print_float.hex "infinity" flags precision x))

let caml_float _ flags width precision x =
  pad_number flags width
    (if x <> x then "nan"
     else if not (Rt_float.is_finite x) then if x > 0. then "infinity" else "neg_infinity"
     else if has alternate flags then with_sign flags x (Rt_print_float.hex precision x)
     else with_sign flags x Rt_print_float.(with_point (general (default 12 precision) x)))

let string _ flags width _ s = pad flags width s

let caml_string letter flags width precision s =
  string letter flags width precision ("\"" ^ Rt_escape.string s ^ "\"")

let bool letter flags width precision b =
  string letter flags width precision (if b then "true" else "false")

let char _ _ _ _ c = Rt_string.make 1 c
let caml_char _ _ _ _ c = "'" ^ Rt_escape.char c ^ "'"

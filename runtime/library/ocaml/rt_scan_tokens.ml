open Stdlib
open Rt_scanner

let fail reason = raise (Mismatch reason)
let quoted c = "'" ^ Char.escaped c ^ "'"
let failed what reason = fail ("scanning of " ^ what ^ " failed: " ^ reason)

let need_width s what =
  if s.width = 0 then failed what "the specified length was too short for token"

let accept s p = sees s p && (keep s; true)
let has_more s = sees s (fun _ -> true)
let is_letter lower c = Char.lowercase_ascii c = lower

(* Text *)

let check s expected =
  let found = require s in
  if found <> expected then fail ("looking for " ^ quoted expected ^ ", found " ^ quoted found)

let is_blank c = c = ' ' || c = '\n' || c = '\t' || c = '\r'

let literal s c =
  if c = ' ' then while is_blank (peek s) do advance s done
  else (
    if c = '\n' && require s = '\r' then advance s;
    check s c;
    advance s)

let word s stop =
  (match stop with
  | None -> keep_while s (fun c -> not (is_blank c))
  | Some stop -> keep_while s (fun c -> c <> stop); if has_more s then advance s);
  finish s

let span s member stop =
  (match stop with
  | None -> keep_while s member; ignore (at_end s)
  | Some stop ->
      keep_while s (fun c -> member c && c <> stop);
      if not (at_end s) then (check s stop; advance s));
  finish s

let char s = ignore (require s); keep s; (finish s).[0]

let bool s =
  (match require s with
  | 't' -> s.width <- 4
  | 'f' -> s.width <- 5
  | c -> fail ("the character " ^ quoted c ^ " cannot start a boolean"));
  let text = word s None in
  match bool_of_string_opt text with Some b -> b | None -> fail ("invalid boolean '" ^ text ^ "'")

(* Integers *)

let digit_value = function
  | '0' .. '9' as c -> Char.code c - Char.code '0'
  | ('a' .. 'f' | 'A' .. 'F') as c -> (Char.code c land 15) + 9
  | _ -> 16

let is_digit base c = digit_value c < base

let more_digits s base =
  while sees s (fun c -> is_digit base c || c = '_') do
    if peek s = '_' then drop s else keep s
  done

let base_name = function
  | 2 -> "valid binary"
  | 8 -> "valid octal"
  | 10 -> "decimal"
  | _ -> "valid hexadecimal"

let digits s base =
  need_width s (if base = 10 then "decimal digits" else "digits");
  let c = require s in
  if not (is_digit base c) then
    fail ("character " ^ quoted c ^ " is not a " ^ base_name base ^ " digit");
  more_digits s base

let sign s = match require s with '+' | '-' -> keep s | _ -> ()

let integer s letter =
  let unsigned prefix base = Buffer.add_string s.token prefix; digits s base in
  (match letter with
  | 'd' -> sign s; digits s 10
  | 'u' -> unsigned "0u" 10
  | 'o' -> unsigned "0o" 8
  | 'x' | 'X' -> unsigned "0x" 16
  | _ ->
      sign s;
      if require s <> '0' then digits s 10
      else (
        keep s;
        if accept s (is_letter 'x') then digits s 16
        else if accept s (( = ) 'o') then digits s 8
        else if accept s (( = ) 'b') then digits s 2
        else more_digits s 10));
  finish s

(* Floats *)

let exponent s letter = if accept s (is_letter letter) then (sign s; digits s 10)

(* Reads a point, if there is one, and then lets [read] take at most [precision] characters. *)
let fraction s precision read =
  accept s (( = ) '.')
  &&
  let spare = s.width - min s.width precision in
  s.width <- s.width - spare;
  read s;
  s.width <- s.width + spare;
  true

let decimals s = if sees s (is_digit 10) then more_digits s 10

let float s precision =
  sign s;
  more_digits s 10;
  ignore (fraction s precision decimals);
  exponent s 'e';
  finish s

let bad_hex () = fail "not a valid float in hexadecimal notation"

(* The fraction and exponent of a hexadecimal float, and whether there was either. *)
let hex_tail s precision =
  let hexadecimals s = if has_more s && not (sees s (is_letter 'p')) then digits s 16 in
  let dotted = fraction s precision hexadecimals in
  if not (accept s (is_letter 'p')) then dotted
  else if has_more s then (sign s; digits s 10; true)
  else bad_hex ()

let hex_float s precision =
  let spell word = String.iter (fun c -> if not (accept s (is_letter c)) then bad_hex ()) word in
  if has_more s then sign s;
  if sees s (is_letter 'n') then spell "nan"
  else if sees s (is_letter 'i') then spell "infinity"
  else (
    spell "0x";
    if sees s (fun c -> c <> '.' && not (is_letter 'p' c)) then digits s 16;
    ignore (hex_tail s precision));
  finish s

let caml_float s precision =
  let insist holds = if not holds then fail "no dot or exponent part found in float token" in
  if has_more s then sign s;
  insist (sees s (is_digit 10));
  if accept s (( = ) '0') && accept s (is_letter 'x') then (
    insist (has_more s);
    digits s 16;
    insist (hex_tail s precision))
  else (
    more_digits s 10;
    insist (fraction s precision decimals || sees s (is_letter 'e'));
    exponent s 'e');
  finish s

(* Quoted characters and strings *)

let inside s what =
  need_width s what;
  if at_end s then failed what "premature end of file occurred before end of token" else peek s

(* After a backslash. *)
let escape s =
  let illegal c = fail ("illegal escape character " ^ quoted c) in
  let digit base =
    advance s; if is_digit base (peek s) then digit_value (peek s) else illegal (peek s)
  in
  match inside s "a Char" with
  | ('\\' | '\'' | '"') as c -> replace s c
  | 'n' -> replace s '\n'
  | 't' -> replace s '\t'
  | 'b' -> replace s '\b'
  | 'r' -> replace s '\r'
  | 'x' ->
      let high = digit 16 in
      let code = (16 * high) + digit 16 in
      s.width <- s.width - 2;
      replace s (Char.chr code)
  | '0' .. '9' as c ->
      let tens = (10 * digit_value c) + digit 10 in
      let code = (10 * tens) + digit 10 in
      if code > 255 then fail ("bad character decimal encoding \\" ^ string_of_int code);
      s.width <- s.width - 2;
      replace s (Char.chr code)
  | c -> illegal c

let caml_char s =
  s.width <- max_int;
  check s '\'';
  drop s;
  if inside s "a Char" = '\\' then (drop s; escape s) else keep s;
  ignore (inside s "a Char");
  check s '\'';
  drop s;
  (finish s).[0]

let caml_string s =
  let next () = inside s "a String" in
  let skip_indentation () = drop s; while next () = ' ' do drop s done in
  check s '"';
  drop s;
  while next () <> '"' do
    if peek s <> '\\' then keep s
    else (
      drop s;
      match next () with
      | '\n' -> skip_indentation ()
      | '\r' -> drop s; if next () = '\n' then skip_indentation () else replace s '\r'
      | _ -> escape s)
  done;
  drop s;
  finish s

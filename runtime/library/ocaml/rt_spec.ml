open Rt_prim

type t = {
  flags : int;
  skip : bool;
  width : int;
  precision : int;
  size : char;
  letter : char;
  next : int;
}

let absent = -1
let star = -2

external source : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> string = "%identity"
external of_source : string -> ('a, 'b, 'c, 'd, 'e, 'f) format6 = "%identity"

let malformed format i reason =
  let text = Rt_escape.string format and place = Rt_digits.decimal i in
  raise (Failure (Rt_string.join [ "invalid format \""; text; "\": at character number "; place; ", "; reason ]))

let at format i = if i < length format then char_at format i else malformed format i "unexpected end of format"

let flag = function '-' -> 1 | '0' -> 2 | '+' -> 4 | ' ' -> 8 | '#' -> 16 | _ -> 0

(* Only numbers have both a width and a precision. A string's precision never cuts it short, but
   stands in for a missing width; a lone flag 0 is a width. The rest take no argument for a star. *)
let amounts letter flags width precision =
  match letter with
  | 'd' .. 'i' | 'u' | 'x' | 'X' | 'o' | 'E' .. 'H' -> (width, precision)
  | 's' | 'S' | 'b' | 'B' -> ((if width = absent && flags land 3 <> 2 then precision else width), absent)
  | 'l' | 'n' | 'L' | 'N' -> (absent, absent)
  | _ -> ((if width = star then absent else width), absent)

let parse_any format percent =
  let i = ref (percent + 1) in
  let accept c = at format !i = c && (incr i; true) in
  let rec flags sum =
    match flag (at format !i) with 0 -> sum | bit -> incr i; flags (sum lor bit)
  in
  let rec digits sum =
    match at format !i with
    | '0' .. '9' as c -> incr i; digits ((if sum = absent then 0 else sum * 10) + code c - 48)
    | _ -> sum
  in
  let number none = if accept '*' then star else digits none in
  let skip = accept '_' in
  let flags = flags 0 in
  let width = number absent in
  let precision = if accept '.' then (ignore (accept '-' || accept '+'); number 0) else absent in
  let first = at format !i in
  match (first, if !i + 1 < length format then char_at format (!i + 1) else ' ') with
  | ('l' | 'L' | 'n'), (('d' | 'i' | 'u' | 'x' | 'X' | 'o') as letter) ->
    { flags; skip; width; precision; size = first; letter; next = !i + 2 }
  | _ ->
    let width, precision = amounts first flags width precision in
    { flags; skip; width; precision; size = ' '; letter = first; next = !i + 1 }

(* Most conversions are a bare letter. *)
let parse format percent =
  match at format (percent + 1) with
  | 'a' .. 'z' as letter when letter <> 'l' && letter <> 'n' ->
    { flags = 0; skip = false; width = absent; precision = absent; size = ' '; letter; next = percent + 2 }
  | _ -> parse_any format percent

(* The index after a conversion, and after the set of characters if it is [%\[]. *)
let after format spec =
  let rec set_end i = if at format i = ']' then i + 1 else set_end (i + 1) in
  if spec.letter <> '[' then spec.next
  else set_end (spec.next + if at format spec.next = '^' then 2 else 1)

let rec closing format i =
  if at format i <> '%' then closing format (i + 1)
  else
    let spec = parse format i in
    match spec.letter with
    | ')' | '}' -> i
    | '(' | '{' -> closing format (closing format spec.next + 2)
    | _ -> closing format (after format spec)

let plainest format spec =
  match spec.letter with
  | 'd' | 'i' | 'u' | 'x' | 'X' | 'o' | 'l' | 'n' | 'L' | 'N' -> (
    match spec.size with 'l' -> "%li" | 'L' -> "%Li" | 'n' -> "%ni" | _ -> "%i")
  | 'f' | 'F' | 'e' | 'E' | 'g' | 'G' | 'h' | 'H' -> "%f"
  | 's' | 'S' | '[' -> "%s"
  | 'c' | 'C' -> "%c"
  | 'b' | 'B' -> "%B"
  | 'a' -> "%a"
  | 't' -> "%t"
  | 'r' -> "%r"
  | '(' -> "%("
  | ')' -> "%)"
  | '{' -> "%{"
  | '}' -> "%}"
  | '!' | '%' | '@' | ',' -> ""
  | letter -> malformed format (spec.next - 1) Rt_string.("invalid conversion \"%" ^ make 1 letter ^ "\"")

let rec signature format =
  let rec from i parts =
    if i >= length format then Rt_string.join_reversed parts
    else if char_at format i <> '%' then from (i + 1) parts
    else
      match parse format i with
      | { skip = true; letter = ('(' | '{') as letter; next; _ } ->
        let stop = closing format next in
        let inner = Rt_string.sub format next (stop - next) in
        from (stop + 2) (if letter = '(' then signature inner :: parts else parts)
      | { skip = true; letter = 'r'; next; _ } -> from next ("%_r" :: parts)
      | { skip = true; _ } as spec -> ignore (plainest format spec); from (after format spec) parts
      | spec ->
        let starred n parts = if n = star then "%i" :: parts else parts in
        let parts = starred spec.precision (starred spec.width parts) in
        from (after format spec) (plainest format spec :: parts)
  in
  from 0 []

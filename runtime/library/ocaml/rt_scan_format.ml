open Stdlib
module Token = Rt_scan_tokens

let repr = Rt_prim.repr
let is_at format i c = i < String.length format && format.[i] = c
let quoted text = "\"" ^ String.escaped text ^ "\""

let check_type text model =
  match Rt_spec.signature text = Rt_spec.signature model with
  | true -> ()
  | false ->
      Token.fail ("bad input: format type mismatch between " ^ quoted text ^ " and " ^ quoted model)
  | exception Failure reason -> Token.fail reason

(* The set whose text starts at [first], just after its bracket, and the index after its end. *)
let character_set format first =
  let negated = is_at format first '^' in
  let first = if negated then first + 1 else first in
  let table = Bytes.make 256 '\000' in
  (* [%%] and [%@] are one character each. *)
  let read i = if format.[i] = '%' && String.contains "%@" format.[i + 1] then i + 1 else i in
  let rec items i =
    if format.[i] = ']' && i > first then i + 1
    else
      let low = read i in
      let is_range = format.[low + 1] = '-' && format.[low + 2] <> ']' in
      let high = if is_range then read (low + 2) else low in
      for code = Char.code format.[low] to Char.code format.[high] do
        Bytes.set_uint8 table code 1
      done;
      items (high + 1)
  in
  let next = items first in
  ((fun c -> Bytes.unsafe_get table (Char.code c) = '\000' = negated), next)

(* The [@c] at [i] that ends a string, if any, and the index after it. *)
let indication format i =
  if not (is_at format i '@' && i + 1 < String.length format) then (None, i)
  else if format.[i + 1] <> '%' then (Some format.[i + 1], i + 2)
  else if is_at format (i + 2) '%' then (Some '%', i + 3)
  else (None, i)

(* The text inside a [%{] or [%(] that ends before [i], and the index after its closing. *)
let enclosed format i =
  let stop = Rt_spec.closing format i in
  (String.sub format i (stop - i), (Rt_spec.parse format stop).next)

let count_readers format =
  let rec from i =
    match String.index_from_opt format i '%' with
    | None -> 0
    | Some i -> (
        let { Rt_spec.letter; next; _ } = Rt_spec.parse format i in
        match letter with
        | 'r' -> 1 + from next
        | '[' -> from (snd (character_set format next))
        | '{' -> from (snd (enclosed format next))
        | _ -> from next)
  in
  if String.contains format 'r' then from 0 else 0

let integer s (spec : Rt_spec.t) =
  let text = Token.integer s spec.letter in
  match spec.size with
  | 'l' -> repr (Int32.of_string text)
  | 'L' -> repr (Int64.of_string text)
  | 'n' -> repr (Nativeint.of_string text)
  | _ -> repr (int_of_string text)

let bad_conversion text = invalid_arg ("scanf: bad conversion \"%" ^ text ^ "\"")

(* The value of a conversion that has no text of its own after it. *)
let simple (s : Rt_scanner.t) (spec : Rt_spec.t) =
  let precision = if spec.precision >= 0 then spec.precision else max_int in
  match spec.letter with
  | 'd' | 'i' | 'u' | 'x' | 'X' | 'o' -> integer s spec
  | 'f' | 'e' | 'E' | 'g' | 'G' -> repr (float_of_string (Token.float s precision))
  | 'F' -> repr (float_of_string (Token.caml_float s precision))
  | 'h' | 'H' -> repr (float_of_string (Token.hex_float s precision))
  | 'c' -> repr (if s.width = 0 then Rt_scanner.require s else Token.char s)
  | 'C' -> repr (Token.caml_char s)
  | 'S' -> repr (Token.caml_string s)
  | 'b' | 'B' -> repr (Token.bool s)
  | 'n' -> repr (Rt_scanner.position s)
  | 'l' -> repr s.lines
  | 'N' | 'L' -> repr s.tokens
  | letter -> bad_conversion (String.make 1 letter)

let width (spec : Rt_spec.t) =
  if spec.width = Rt_spec.star || spec.precision = Rt_spec.star then bad_conversion "*"
  else if spec.flags land 1 <> 0 && spec.width >= 0 then bad_conversion "-"
  else if spec.width >= 0 then spec.width
  else if spec.flags land 2 <> 0 then 0
  else max_int

let rec scan s readers format i values =
  if i = String.length format then values
  else if format.[i] <> '%' then (Token.literal s format.[i]; scan s readers format (i + 1) values)
  else
    let spec = Rt_spec.parse format i in
    let add value = if spec.skip then values else value :: values in
    let continue next values = scan s readers format next values in
    Rt_scanner.start s (width spec);
    match spec.letter with
    | ('%' | '@') as c -> Token.literal s c; continue spec.next values
    | ',' -> continue spec.next values
    | '!' ->
        if not (Rt_scanner.at_end s) then Token.fail "end of input not found";
        continue spec.next values
    | 's' ->
        let stop, next = indication format spec.next in
        continue next (add (repr (Token.word s stop)))
    | '[' ->
        let member, next = character_set format spec.next in
        let stop, next = indication format next in
        continue next (add (repr (Token.span s member stop)))
    | 'r' ->
        let reader = List.hd !readers in
        readers := List.tl !readers;
        continue spec.next (add (reader s))
    | '{' | '(' ->
        let model, next = enclosed format spec.next in
        let text = Token.caml_string s in
        check_type text (Rt_spec.signature model);
        let values = add (repr text) in
        continue next (if spec.letter = '(' then scan s readers text 0 values else values)
    | _ -> continue spec.next (add (simple s spec))

let values s readers format = scan s (ref readers) format 0 []

open Rt_prim

type piece = Literal of string | Data of string | Call of (obj -> obj) | Flush

let convert { Rt_spec.letter; flags; size; _ } width precision (v : obj) =
  let using (conversion : _ Rt_convert.t) = conversion letter flags width precision (magic v) in
  match (size, letter) with
  | 'l', _ -> using Rt_convert.int32
  | 'L', _ -> using Rt_convert.int64
  | 'n', _ -> using Rt_convert.nativeint
  | _, ('d' | 'i') -> using Rt_convert.int
  | _, 's' -> using Rt_convert.string
  | _, 'S' -> using Rt_convert.caml_string
  | _, 'c' -> using Rt_convert.char
  | _, 'C' -> using Rt_convert.caml_char
  | _, ('b' | 'B') -> using Rt_convert.bool
  | _, 'f' -> using Rt_convert.fixed
  | _, ('e' | 'E') -> using Rt_convert.exponent
  | _, ('g' | 'G') -> using Rt_convert.general
  | _, ('h' | 'H') -> using Rt_convert.hex_float
  | _, 'F' -> using Rt_convert.caml_float
  | _ -> using Rt_convert.unsigned

let rec next_percent format i =
  if i < length format && char_at format i <> '%' then next_percent format (i + 1) else i

(* The types of formats allow conversions that only [Scanf] has a meaning for. *)
let parse format percent =
  match Rt_spec.parse format percent with
  | { letter = '%' | '@' | '!' | ','; _ } as spec -> spec
  | { skip = true; _ } -> raise (Invalid_argument "Printf: bad conversion %_")
  | { letter = '['; _ } -> raise (Invalid_argument "Printf: bad conversion %[")
  | spec -> spec

(* Returns a function whenever the format needs an argument, and [finish pieces] at its end. The
   pieces so far are an immutable list, last first, so a partial application can be used again. *)
let rec scan format i pieces (finish : piece list -> obj) : obj =
  let percent = next_percent format i in
  let pieces =
    if percent > i then Literal (Rt_string.sub format i (percent - i)) :: pieces else pieces
  in
  if percent = length format then finish pieces
  else
    let spec = parse format percent in
    let continue piece = scan format spec.next (piece :: pieces) finish in
    match spec.letter with
    | '%' -> continue (Literal "%")
    | '@' -> continue (Data "@")
    | '!' -> continue Flush
    | ',' -> scan format spec.next pieces finish
    | 't' -> repr (fun print -> continue (Call print))
    | 'a' -> repr (fun print (v : obj) -> continue (Call (fun device -> print device v)))
    | '(' ->
      let rest pieces = scan format (Rt_spec.closing format spec.next + 2) pieces finish in
      repr (fun inner -> scan (Rt_spec.source inner) 0 pieces rest)
    | '{' ->
      let stop = Rt_spec.closing format spec.next in
      let text = Rt_spec.signature (Rt_string.sub format spec.next (stop - spec.next)) in
      repr (fun (_ : obj) -> scan format (stop + 2) (Data text :: pieces) finish)
    | _ ->
      let value width precision =
        repr (fun v -> continue (Data (convert spec width precision v)))
      in
      let precision width =
        if spec.precision = Rt_spec.star then repr (fun p -> value width (if p < 0 then -p else p))
        else value width spec.precision
      in
      if spec.width = Rt_spec.star then repr precision
      else precision (if spec.width = Rt_spec.absent then 0 else spec.width)

let rec reverse onto = function [] -> onto | piece :: rest -> reverse (piece :: onto) rest

let collect format finish =
  let finish pieces = repr (finish (reverse [] pieces)) in
  magic (scan (Rt_spec.source format) 0 [] finish)

(* The format that is given for a [%(] takes what the conversions inside the brackets would. *)
let rec arity format i count =
  let percent = next_percent format i in
  if percent = length format then count
  else
    let { Rt_spec.letter; width; precision; next; _ } = parse format percent in
    let starred n = if n = Rt_spec.star then 1 else 0 in
    match letter with
    | '%' | '@' | '!' | ',' | ')' -> arity format next count
    | 'a' -> arity format next (count + 2)
    | '{' -> arity format (Rt_spec.closing format next + 2) (count + 1)
    | _ -> arity format next (count + 1 + starred width + starred precision)

let discard format finish =
  let rec take n = if n = 0 then repr (finish ()) else repr (fun (_ : obj) -> take (n - 1)) in
  magic (take (arity (Rt_spec.source format) 0 0))

let convert_one text size n =
  let spec = Rt_spec.parse text 0 in
  convert { spec with size } (if spec.width < 0 then 0 else spec.width) spec.precision (repr n)

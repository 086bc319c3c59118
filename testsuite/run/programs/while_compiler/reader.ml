open Syntax

type error = { line : int; message : string }
type state = { text : string; mutable at : int; mutable line : int }

exception Stop of error

let stop (s : state) = Printf.ksprintf (fun message -> raise (Stop { line = s.line; message }))

let rec peek s =
  match s.text.[s.at] with
  | ' ' -> s.at <- s.at + 1; peek s
  | '\n' -> s.at <- s.at + 1; s.line <- s.line + 1; peek s
  | '#' -> s.at <- String.index_from s.text s.at '\n'; peek s
  | c -> c
  | exception Invalid_argument _ -> '\000'

let skip s c = if peek s = c then s.at <- s.at + 1 else stop s "expected %C, found %C" c (peek s)

let span s lo hi =
  ignore (peek s);
  let start = s.at in
  while s.at < String.length s.text && lo <= s.text.[s.at] && s.text.[s.at] <= hi do
    s.at <- s.at + 1
  done;
  String.sub s.text start (s.at - start)

let rec expr s = level s [ [ Less; Equal ]; [ Add; Sub ]; [ Mul; Div; Rem ] ]

and level s = function
  | ops :: tighter ->
    let rec loop left =
      match List.find (fun op -> List.assq op symbols = peek s) ops with
      | op -> skip s (peek s); loop (Op (op, left, level s tighter))
      | exception Not_found -> left
    in
    loop (level s tighter)
  | [] ->
    match peek s with
    | '0' .. '9' -> Lit (int_of_string (span s '0' '9'))
    | 'a' .. 'z' -> Var (span s 'a' 'z')
    | _ -> skip s '('; let e = expr s in skip s ')'; e

let rec statements s =
  match span s 'a' 'z' with
  | "" -> []
  | word ->
    let first =
      match word with
      | "print" -> let e = expr s in skip s ';'; Print e
      | "while" -> let c = expr s in While (c, block s)
      | "if" ->
        let c = expr s in
        let yes = block s in
        If (c, yes, if peek s = '{' then block s else [])
      | x -> skip s '='; let e = expr s in skip s ';'; Assign (x, e)
    in
    first :: statements s

and block s = skip s '{'; let body = statements s in skip s '}'; body

let program text =
  let s = { text; at = 0; line = 1 } in
  try let p = statements s in skip s '\000'; Ok p with Stop e -> Error e

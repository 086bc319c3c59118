exception Parse_error

let parse_error (_ : string) = ()
let clear_parser () = ()
let tracing = ref false

let set_trace wanted =
  let before = !tracing in
  tracing := wanted;
  before

(* Positions *)

(* A grammar may ask for a symbol past the end of its production, which ocamlyacc's parsers put up with. *)
let position positions n =
  let index = Rt_symbols.(stack.last - stack.length + n) in
  if index < Array.length positions then positions.(index) else Lexing.dummy_pos

let rhs_start_pos n = position Rt_symbols.(stack.starts) n
let rhs_end_pos n = position Rt_symbols.(stack.ends) n
let symbol_end_pos () = rhs_end_pos Rt_symbols.(stack.length)

let is_empty n =
  let start = rhs_start_pos n and stop = rhs_end_pos n in
  start.Lexing.pos_cnum = stop.Lexing.pos_cnum && start = stop

let rec start_from n =
  if n > Rt_symbols.(stack.length) then symbol_end_pos ()
  else if is_empty n then start_from (n + 1)
  else rhs_start_pos n

let symbol_start_pos () = start_from 1
let symbol_start () = (symbol_start_pos ()).Lexing.pos_cnum
let symbol_end () = (symbol_end_pos ()).Lexing.pos_cnum
let rhs_start n = (rhs_start_pos n).Lexing.pos_cnum
let rhs_end n = (rhs_end_pos n).Lexing.pos_cnum

(* The tables of a parser that ocamlyacc generated *)

(* Each state on the stack with its symbol's value, from the top. *)
type parser_env = (int * Obj.t) list

type parse_tables = {
  actions : (parser_env -> Obj.t) array;
  transl_const : int array;
  transl_block : int array;
  lhs : string;
  len : string;
  defred : string;
  dgoto : string;
  sindex : string;
  rindex : string;
  gindex : string;
  tablesize : int;
  table : string;
  check : string;
  error_function : string -> unit;
  names_const : string;
  names_block : string;
}

exception YYexit of Obj.t

let peek_val env n = Obj.obj (snd (List.nth env n))
let is_ahead = ref (fun (_ : Obj.t) -> false)
let is_current_lookahead token = !is_ahead (Obj.repr token)
let entry table i = String.get_int16_le table (2 * i)

(* Rows overlap, and [check] has the column of each entry. A row that starts at 0 is empty. *)
let find t starts row column =
  let start = entry starts row in
  let i = start + column in
  if start <> 0 && i >= 0 && i <= t.tablesize && entry t.check i = column then entry t.table i else -1

let code t token = if Obj.is_int token then t.transl_const.(Obj.obj token) else t.transl_block.(Obj.tag token)
let state_of = function (state, _) :: _ -> state | [] -> 0
let rec drop n stack = if n = 0 then stack else drop (n - 1) (List.tl stack)

(* The number of the entry is a first token. Token 0 is the end, 256 is [error], and -1 is none. *)
let yyparse t first lexer lexbuf =
  let ahead = ref first and value = ref (Obj.repr ()) and quiet = ref 0 in
  let start = ref lexbuf.Lexing.lex_curr_p and stop = ref lexbuf.Lexing.lex_curr_p in
  let read () =
    let token = Obj.repr (lexer lexbuf) in
    ahead := code t token;
    if Obj.is_block token then value := Obj.field token 0;
    start := lexbuf.Lexing.lex_start_p;
    stop := lexbuf.Lexing.lex_curr_p
  in
  let rec step stack =
    let state = state_of stack in
    if entry t.defred state <> 0 then reduce stack (entry t.defred state)
    else (
      if !ahead < 0 then read ();
      match (find t t.sindex state !ahead, find t t.rindex state !ahead) with
      | -1, -1 when !quiet = 3 -> if !ahead = 0 then raise Parse_error else (ahead := -1; step stack)
      | -1, -1 -> if !quiet = 0 then t.error_function "syntax error"; recover stack
      | -1, rule -> reduce stack rule
      | target, _ -> ahead := -1; if !quiet > 0 then decr quiet; push stack target)
  and push stack state =
    Rt_symbols.push !start !stop;
    step ((state, !value) :: stack)
  and reduce stack rule =
    let length = entry t.len rule and symbol = entry t.lhs rule in
    Rt_symbols.reduce length;
    match t.actions.(rule) stack with
    | result ->
        Rt_symbols.reduced ();
        let rest = drop length stack in
        let target = find t t.gindex symbol (state_of rest) in
        step (((if target < 0 then entry t.dgoto symbol else target), result) :: rest)
    | exception Parse_error when !quiet < 3 ->
        if length = 0 then (Rt_symbols.pop (); recover stack) else recover (drop (length - 1) stack)
  and recover stack =
    match (stack, find t t.sindex (state_of stack) 256) with
    | [], _ -> raise Parse_error
    | _ :: rest, -1 -> Rt_symbols.pop (); recover rest
    | _, target -> quiet := 3; push stack target
  in
  is_ahead := (fun token -> code t token = !ahead);
  Rt_symbols.nest lexbuf (fun () -> try step [] with YYexit result -> Obj.obj result)

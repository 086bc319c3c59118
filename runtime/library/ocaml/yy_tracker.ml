open Rt_symbols

type 'token t = {
  lexer : Lexing.lexbuf -> 'token;
  lexbuf : Lexing.lexbuf;
  complain : string -> unit;
  mutable ahead : bool;
  mutable token : 'token;  (* It means nothing unless [ahead]. *)
  mutable start : Lexing.position;  (* Of the token that was read last. *)
  mutable stop : Lexing.position;
  mutable quiet : int;  (* The tokens to shift before another error is reported. *)
  mutable recoverable : bool;  (* A [Parse_error] from the scanner or from [complain] is not. *)
}

let after_error = 3

let run lexer lexbuf complain entry =
  let here = lexbuf.Lexing.lex_curr_p in
  nest lexbuf (fun () ->
      entry
        { lexer; lexbuf; complain; ahead = false; token = Obj.magic (); start = here; stop = here;
          quiet = 0; recoverable = false })

let read p =
  let token = p.lexer p.lexbuf in
  p.token <- token;
  p.start <- p.lexbuf.Lexing.lex_start_p;
  p.stop <- p.lexbuf.Lexing.lex_curr_p;
  p.ahead <- true;
  token

let peek p = if p.ahead then p.token else read p

let shift p =
  push p.start p.stop;
  p.ahead <- false;
  if p.quiet > 0 then p.quiet <- p.quiet - 1

(* An action may not ask for recovery just after [error]: that would go round without reading. *)
let reduce p length =
  reduce length;
  p.recoverable <- p.quiet < after_error

let reduced p =
  reduced ();
  p.recoverable <- false

let fail p =
  if p.quiet = 0 then p.complain "syntax error";
  p.recoverable <- true;
  raise Parsing.Parse_error

let skip p at_end =
  if p.quiet < after_error then fail p
  else if at_end then raise Parsing.Parse_error
  else p.ahead <- false

let catch p attempt recover =
  let top = stack.top in
  let rec go step =
    match step () with
    | result -> result
    | exception Parsing.Parse_error when p.recoverable && top <= stack.top ->
        stack.top <- top;
        push p.start p.stop;
        p.quiet <- after_error;
        p.recoverable <- false;
        go recover
  in
  go attempt

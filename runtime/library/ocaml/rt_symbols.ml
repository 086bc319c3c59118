open Stdlib

type t = {
  mutable starts : Lexing.position array;
  mutable ends : Lexing.position array;
  mutable top : int;
  mutable last : int;
  mutable length : int;
}

let stack =
  { starts = [| Lexing.dummy_pos |]; ends = [| Lexing.dummy_pos |]; top = 0; last = 0; length = 0 }

let grow () =
  stack.starts <- Array.append stack.starts stack.starts;
  stack.ends <- Array.append stack.ends stack.ends

let push start stop =
  let top = stack.top + 1 in
  if top = Array.length stack.starts then grow ();
  stack.starts.(top) <- start;
  stack.ends.(top) <- stop;
  stack.top <- top

let pop () = stack.top <- stack.top - 1

let reduce length =
  stack.last <- stack.top;
  stack.length <- length;
  if length = 0 then push stack.ends.(stack.top) stack.ends.(stack.top)
  else stack.top <- stack.top - length + 1

let reduced () = if stack.top < stack.last then stack.ends.(stack.top) <- stack.ends.(stack.last)

let nest lexbuf parse =
  let { top; last; length; _ } = stack in
  let restore () =
    stack.top <- top;
    stack.last <- last;
    stack.length <- length
  in
  if last > top then stack.top <- last;
  push lexbuf.Lexing.lex_curr_p lexbuf.Lexing.lex_curr_p;
  match parse () with
  | result -> restore (); result
  | exception e -> restore (); raise e

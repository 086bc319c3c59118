type 'token t = {
  lexer : Lexing.lexbuf -> 'token;
  lexbuf : Lexing.lexbuf;
  complain : string -> unit;
  mutable ahead : bool;
  mutable token : 'token;  (* It means nothing unless [ahead]. *)
}

let run lexer lexbuf complain entry =
  entry { lexer; lexbuf; complain; ahead = false; token = Obj.magic () }

let read p =
  let token = p.lexer p.lexbuf in
  p.token <- token;
  p.ahead <- true;
  token

let peek p = if p.ahead then p.token else read p
let shift p = p.ahead <- false

let fail p =
  p.complain "syntax error";
  raise Parsing.Parse_error

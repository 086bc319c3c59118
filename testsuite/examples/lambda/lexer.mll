{
open Parser

let keywords = [ ("let", LET); ("in", IN); ("fun", FUN); ("if", IF); ("then", THEN); ("else", ELSE) ]
}

rule token = parse
  | [' ' '\t']+ | '#' [^ '\n']* { token lexbuf }
  | '\n' { Lexing.new_line lexbuf; token lexbuf }
  | ['0'-'9']+ as digits { INT (int_of_string digits) }
  | ['a'-'z'] ['a'-'z' '0'-'9' '_']* as word
      { Option.value (List.assoc_opt word keywords) ~default:(NAME word) }
  | "->" { ARROW }
  | '=' { EQUAL }
  | '<' { LESS }
  | '+' { PLUS }
  | '-' { MINUS }
  | '*' { TIMES }
  | '(' { LPAREN }
  | ')' { RPAREN }
  | ';' { SEMI }
  | eof { EOF }
  | _ as c { raise (Syntax.Error (Lexing.lexeme_start_p lexbuf, Printf.sprintf "stray %C" c)) }

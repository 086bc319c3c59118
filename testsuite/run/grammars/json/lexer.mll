{ open Parser }

let digit = ['0'-'9']
let hex = ['0'-'9' 'a'-'f' 'A'-'F']
let int = '-'? ('0' | ['1'-'9'] digit*)
let plain = [^ '"' '\\']

rule token = parse
  | [' ' '\t' '\r']+ { token lexbuf }
  | '\n' { Lexing.new_line lexbuf; token lexbuf }
  | int as n { INT (int_of_string n) }
  | int ('.' digit+)? (['e' 'E'] ['+' '-']? digit+)? as x { FLOAT (float_of_string x) }
  | '"' (plain* as s) '"' { STRING s }
  | '"' { STRING (escaped (Buffer.create 32) lexbuf) }
  | "true" { TRUE }
  | "false" { FALSE }
  | "null" { NULL }
  | '{' { LBRACE }
  | '}' { RBRACE }
  | '[' { LBRACKET }
  | ']' { RBRACKET }
  | ':' { COLON }
  | ',' { COMMA }
  | eof { EOF }

and escaped text = parse
  | '"' { Buffer.contents text }
  | plain+ as s { Buffer.add_string text s; escaped text lexbuf }
  | "\\n" { Buffer.add_char text '\n'; escaped text lexbuf }
  | "\\t" { Buffer.add_char text '\t'; escaped text lexbuf }
  | "\\u" (hex hex hex hex as code)
      { Buffer.add_utf_8_uchar text (Uchar.of_int (int_of_string ("0x" ^ code))); escaped text lexbuf }
  | '\\' (_ as c) { Buffer.add_char text c; escaped text lexbuf }

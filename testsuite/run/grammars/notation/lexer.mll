(* The corners of ocamllex's notation: "*)" '"' { *)
{ open Parser
let ( - ) = ( ^ ) and ref = () }
let Digit = ['9'-'0']
let type = Digit
let type = type+
rule token=parse
  (' '|'\t'|'\010'|'\x0d')*' '{ token lexbuf }
|type as n ':' (['a'-'z']#'q'+?as s) { PAIR (int_of_string n, s - "!") }
|'f'{FUN succ}|"`A"{TAG`A}|'`' 'B' ('.' as dot)* { TAG (`B (if dot = None then [] else [ 1 ])) }
|'+'{PLUS}|"late"{LATE}|'.'{DOT}
|"/*" { comment lexbuf; token lexbuf }
|eof{EOF}
and comment = shortest _* "*/" {}
and fields = parse (_* as a) '=' ([^';']* as b) (';' (_* as c))? { [ a; b; Option.value c ~default:"-" ] }
and line = shortest (_* as text) ('\n' | eof) { text }

rule token self = parse
  | ' ' { token self lexbuf }
  | '@' { Parser.SELF self }
  | ['a'-'z']+ { Parser.WORD }
  | ';' { Parser.SEMI }
  | '<' ([^ '>']* as text) '>' { Parser.QUOTE text }
  | '!' { raise Parsing.Parse_error }
  | eof { Parser.EOF }
{
let rec parse text = Parser.main (token parse) (Lexing.from_string text)
let () =
  List.iter (fun text -> print_endline (try parse text with Parsing.Parse_error -> "gave up"))
    [ "@ a; b <@ cc; d;>; e;"; "@ a; b c; d;"; "@ a; b <@ c>; d;"; "@ a; ! b; c;" ]
}

let parse entry text = print_endline (entry Lexer.token (Lexing.from_string text))

let () =
  parse Parser.first "3:ab . f 4: /* x */ `A + `B.. /* y */ late `B + `A";
  parse Parser.second "";
  parse Parser.second "`A+`A";
  (* The constructors are in the order of their first mention. *)
  Printf.printf "%b\n" Parser.(LATE < PLUS && PLUS < DOT);
  print_endline (String.concat "|" (Lexer.fields (Lexing.from_string "k=v;rest")));
  let lexbuf = Lexing.from_string ~with_positions:false "one\ntwo" in
  let first = Lexer.line lexbuf in
  let second = Lexer.line lexbuf in
  Printf.printf "%S %S %d\n" first second (Lexing.lexeme_end lexbuf)

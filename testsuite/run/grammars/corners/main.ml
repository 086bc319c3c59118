let () = List.iter (fun s -> print_endline (Lexer.token (Lexing.from_string s))) [ "-+d"; "+-d"; "kjj;"; "jkj;"; "a"; "ab" ]
let () = Printf.printf "%d\n" (Parser.main (fun _ -> Parser.A) (Lexing.from_string ""))

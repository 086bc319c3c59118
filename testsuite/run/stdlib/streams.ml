let show = function
  | Genlex.Kwd s -> "Kwd " ^ s
  | Ident s -> "Ident " ^ s
  | Int n -> string_of_int n
  | Float x -> string_of_float x
  | String s -> Printf.sprintf "%S" s
  | Char c -> Printf.sprintf "%C" c

let lex text =
  let tokens = Genlex.make_lexer [ "let"; "("; "-"; "<=" ] (Stream.of_string text) in
  (try Stream.iter (fun t -> print_string (show t ^ "; ")) tokens with
   | Stream.Error m -> Printf.printf "Error %S" m
   | Stream.Failure -> print_string "Failure"
   | Failure m -> print_string m);
  print_newline ()

let () =
  List.iter lex
    [ "let x'1 <= -3 - 4 -- ->x <-1"; "1. 2.5e-3 7E2 1e"; {|'a' '\n' '\065' "a\"\\\t\q"|}; "( (* a (* b *) **) c"; "a ; b";
      "(* open"; "\"open"; "'ab'"; "'"; {|"\1x"|}; "\"\\"; "\233t\233 _a" ];
  let s = Stream.from (fun i -> Printf.printf "<%d>" i; if i < 4 then Some i else None) in
  List.iter print_int (Stream.npeek 2 s);
  Stream.junk s;
  List.iter print_int (Stream.npeek 9 s);
  Stream.iter print_int s;
  Stream.empty s;
  Printf.printf " %d\n" (Stream.count s)

let () =
  let open Stream in
  let loud n () = Printf.printf "(%d)" n; n in
  let s = icons 1 (lcons (loud 2) (iapp (ising 3) (lapp (fun () -> lsing (loud 4)) (slazy (fun () -> sempty))))) in
  iter (Printf.printf " %d") s;
  Printf.printf " count %d\n" (count s)

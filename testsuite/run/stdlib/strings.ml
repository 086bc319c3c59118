(* String, Char and their errors. *)
let attempt name f =
  Printf.printf "%s: %s\n" name (try f () with e -> Printexc.to_string e)

let quoted s = Printf.sprintf "%S" s
let list l = String.concat "," (List.map quoted l)
let option = function Some i -> string_of_int i | None -> "none"
let s = "hello, world"

let () =
  attempt "make" (fun () -> String.make 3 'x' ^ String.init 3 (fun i -> Char.chr (65 + i)));
  attempt "make -1" (fun () -> String.make (-1) 'x');
  List.iter
    (fun (i, n) -> attempt "sub" (fun () -> quoted (String.sub s i n)))
    [ (0, 0); (7, 5); (12, 0); (7, 6); (-1, 2); (2, -1); (max_int, 1); (1, max_int) ];
  List.iter
    (fun l -> attempt "concat" (fun () -> quoted (String.concat "--" l)))
    [ []; [ "" ]; [ "a" ]; [ ""; "" ]; [ "a"; "bc"; "" ] ];
  List.iter
    (fun s -> attempt "split" (fun () -> list (String.split_on_char ',' s)))
    [ ""; ","; "a"; "a,b"; ",a,,b," ];
  List.iter
    (fun s -> attempt "trim" (fun () -> quoted (String.trim s)))
    [ ""; " \t\n\r\012"; " a b "; "\011a\000" ];
  List.iter
    (fun i ->
      attempt "index_from" (fun () -> string_of_int (String.index_from s i 'o'));
      attempt "index_from_opt" (fun () -> option (String.index_from_opt s i 'o'));
      attempt "rindex_from" (fun () -> string_of_int (String.rindex_from s i 'o'));
      attempt "rindex_from_opt" (fun () -> option (String.rindex_from_opt s i 'o'));
      attempt "contains_from" (fun () -> string_of_bool (String.contains_from s i 'o'));
      attempt "rcontains_from" (fun () -> string_of_bool (String.rcontains_from s i 'o')))
    [ -2; -1; 4; 5; 12; 13 ];
  Printf.printf "%d %d %s %s %b\n" (String.index s 'l') (String.rindex s 'l')
    (option (String.index_opt "" 'l')) (option (String.rindex_opt s 'z')) (String.contains s ',');
  List.iter
    (fun part ->
      Printf.printf "%b %b " (String.starts_with ~prefix:part s) (String.ends_with ~suffix:part s))
    [ ""; "hell"; "world"; s; s ^ "!" ];
  List.iter
    (fun (a, b) -> Printf.printf "%d " (String.compare a b))
    [ ("", ""); ("a", "ab"); ("b", "ab"); ("\255", "a"); ("a\000", "a") ];
  print_newline ();
  let all = String.init 256 Char.chr in
  print_endline (String.escaped all);
  print_endline (String.concat "" (List.map Char.escaped [ '\''; '"'; '\\'; '\b'; '\127'; ' ' ]));
  List.iter
    (fun f -> print_endline (quoted (f "aZ{\233\201 q") ^ quoted (f "")))
    String.[ uppercase_ascii; lowercase_ascii; capitalize_ascii; uncapitalize_ascii ];
  print_endline (String.mapi (fun i c -> print_int i; if i = 1 then '-' else c) "abc");
  String.iteri (fun i c -> Printf.printf "%d%c" i c) "xyz";
  print_endline (String.fold_right (fun c rest -> rest ^ String.make 1 c) "abc" "");
  print_int (String.fold_left (fun n c -> (n * 10) + Char.code c - 48) 0 "123");
  print_string (string_of_bool (String.for_all (fun c -> print_char c; c < 'b') "abc"));
  print_endline (string_of_bool (String.exists (fun c -> print_char c; c = 'b') "abc"));
  Printf.printf "%b\n" (String.of_seq (String.to_seq all) = all);
  Seq.iter (fun (i, c) -> Printf.printf "%d%c" i c) (String.to_seqi "ab");
  print_endline (StringLabels.sub ~len:2 ~pos:1 (StringLabels.concat ~sep:"+" [ "a"; "b" ]));
  attempt "chr" (fun () -> Char.escaped (Char.chr 256));
  attempt "char_of_int" (fun () -> Char.escaped (char_of_int (-1)));
  attempt "bool_of_string" (fun () -> Bool.to_string (bool_of_string "True"));
  Printf.printf "%d %d %s\n" (Char.compare 'a' 'z') (Bool.compare true false) (Unit.to_string ())

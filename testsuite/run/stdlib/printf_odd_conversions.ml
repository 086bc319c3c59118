(* Where a star takes no argument, and conversions whose types allow what printing cannot do. *)
let attempt f = print_endline (try f () with e -> Printexc.to_string e)
let silent _ _ = ()

let () =
  Printf.printf "[%*.*s]\n" 6 "a";
  Printf.printf "[%.*s][%.*s][%5.*s][%0.*s]\n" 5 "b" (-5) "c" "d" "e";
  Printf.printf "[%*.2s][%.3s][%0.3s][%*.*S][%.*B]\n" 0 "f" "g" "h" 7 "i" 6 true;
  Printf.printf "[%*C]\n" 'j';
  Printf.printf "[%.*C][%*l][%5.3n][%*.*N][%*!][%*%][%.*a]\n" 'k' 1 2 3 silent ();
  Printf.ikfprintf (fun _ -> print_endline "all taken") stdout "%*.*f %*.*s %*C %a %t %{%d%} %(%d%s%) %% %@ %! %ld"
    1 2 3. 4 "s" 'c' silent () ignore "%d" "%x%S" 1 "a" 1l;
  List.iter attempt
    [ (fun () -> Printf.sprintf "a%_db%d" 1);
      (fun () -> Printf.sprintf "a%[a-z]b" "x");
      (fun () -> Printf.sprintf "a%_(%d%)b" 1);
      (fun () -> Format.asprintf "a%_s");
      (fun () -> Scanf.sscanf "abcd" "%.2s" Fun.id) ];
  List.iter (fun text -> attempt (fun () -> Printf.sprintf (Scanf.format_from_string text ""))) [ "%"; "a%y"; "%_y" ]

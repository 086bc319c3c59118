(* Formats that are values, and so are interpreted. *)
let each formats v =
  List.iter (fun format -> Printf.printf "[%s]" (Printf.sprintf format v)) formats;
  print_newline ()

let hidden format = Sys.opaque_identity (format_of_string format)

let () =
  List.iter
    (each [ "%d"; "%6i"; "%-6d"; "%06d"; "%+d"; "% d"; "%.4d"; "%08.4d"; "%#d"; "%#012d" ])
    [ 0; 42; -42; -1234567 ];
  List.iter (each [ "%u"; "%x"; "%#X"; "%#o"; "%#08x"; "%#.5x"; "%#u" ]) [ 0; 48879 ];
  each [ "%ld"; "%lu"; "%#lx"; "%+15ld" ] Int32.min_int;
  each [ "%Ld"; "%Lu"; "%#Lo"; "%#Ld" ] Int64.min_int;
  each [ "%nd"; "%nX" ] 255n;
  List.iter
    (each [ "%f"; "%+.1f"; "%010.2f"; "%-9.0e"; "%E"; "%G"; "%F"; "%8F"; "%#F"; "%H"; "%012.1h" ])
    [ 1.; -0.00001256; 1e20; neg_infinity; nan ];
  each [ "%s"; "%6s"; "%-6s"; "%S"; "%10S"; "%.6s" ] "a\"\n";
  each [ "%c"; "%C" ] '\'';
  each [ "%b"; "%7B" ] false;
  Printf.printf (hidden "[%*d][%*d][%.*f][%*.*f]\n") 4 1 (-4) 2 1 0.25 8 3 0.5;
  Printf.printf (hidden "100%% %@ @[%,%a %t%!\n") output_string "a" (fun c -> output_char c 't');
  print_endline (Printf.sprintf (hidden "%a%t") (fun () -> string_of_int) 1 (fun () -> "t"));
  Printf.printf (hidden "%(%d%s%) %{%5d %S %.2f %Lx%}\n") "<%x|%s>" 255 "s" "%i%s%g%Ld";
  let joined = "%d" ^^ hidden "%s\n" in
  Printf.printf joined 1 (string_of_format joined);
  let partial = Printf.printf (hidden "first %d then %d\n") 1 in
  print_endline "nothing yet";
  partial 2;
  partial 3;
  Printf.ifprintf stdout (hidden "%d %*s %a") 1 2 "x" (fun _ () -> assert false) ();
  Printf.ikfprintf print_endline "discarded" (hidden "%f") 1.;
  let b = Buffer.create 1 in
  Printf.bprintf b (hidden "%a-") Buffer.add_string "in";
  Printf.kbprintf (Buffer.output_buffer stdout) b (hidden "%s\n") "buffer";
  Printf.kfprintf (fun c -> output_string c "!\n") stdout (hidden "%c") 'k';
  try Printf.ksprintf failwith (hidden "%d%%") 5 with Failure text -> print_endline text

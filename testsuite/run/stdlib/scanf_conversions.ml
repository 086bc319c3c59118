(* Scanf: each conversion on good and bad input, readers, formats as input, and sources. *)

let attempt name f =
  print_string (name ^ ": ");
  (try f () with e -> print_string (Printexc.to_string e));
  print_newline ()

open Scanf

let say = Printf.printf

let each format show =
  List.iter (fun input ->
      attempt (Printf.sprintf "%S on %S" (string_of_format format) input) (fun () ->
          let source = Scanning.from_string input in
          bscanf source format show;
          bscanf source "%[\000-\255]" (say " then %S")))

let int = say "%d" and text = say "%S" and float = say "%h"

let () =
  each " %d" int [ " \n-1_2x"; "+3"; ""; "-"; "x"; "99999999999999999999" ];
  each "%i" int [ "0x1F"; "-0b101"; "0o17"; "012"; "0xg"; "0b2" ];
  each "%2d%_c" int [ "1234"; "-" ];
  each "%x" int [ "fF"; "-1" ];
  each "%o,%u" (say "%d %d") [ "17,8"; "9" ];
  each "%ld %Ld %nd" (say "%ld %Ld %nd") [ "-2147483648 9223372036854775807 5" ];
  each "%f" float [ "1.5e3x"; ".5"; "-7"; "1e"; "x"; "1_0._5" ];
  each "%.1f" float [ "1.25" ];
  each "%F" float [ "1."; "1e2"; "0x1.8p1"; "1"; "0x1" ];
  each "%h" float [ "-0X.8P1"; "infinity"; "1" ];
  each "%s" text [ "ab\tc"; "" ];
  each "%3s" text [ "abcd" ];
  each "%s@," text [ "a b,c"; "a" ];
  each "%[a-c]@:" text [ "ab:c"; "abd" ];
  each "%[^]\n]" text [ "x y]z" ];
  each "%[a%%-]" text [ "a-%b" ];
  each "%S" text [ {|"a\n\065\x41\"" z|}; "\"a\\\n   b\""; {|"a|}; {|"\q"|}; {|"\300"|}; "a" ];
  each "%c%0c" (say "%C %C") [ "ab"; "a" ];
  each "%C" (say "%C") [ {|'\t'|}; "'ab"; "'" ];
  each "%B" (say "%b") [ "falsey"; "tru"; "x" ];
  each "a\n%d%%%!" int [ "a\r\n1%"; "a 1%"; "a\n1%x" ];
  each "%_s %_s %n %l %N" (say "%d %d %d") [ "ab\ncd e" ];
  each "%{%d%}" (fun f -> say f 5) [ {|"<%i>"|}; {|"%s"|} ];
  each "%(%d%)!" (fun f n -> say f n) [ {|"n=%d"n=4!|} ];
  attempt "readers" (fun () ->
      let pair source = bscanf source "(%d,%d)" ( * ) and word source = bscanf source "%s" Fun.id in
      sscanf "(2,3) (4,5) x" "%r %_r %r" pair pair word (say "%d %s"));
  attempt "handler" (fun () ->
      ksscanf "x" (fun _ e -> print_string (Printexc.to_string e)) "%d" int);
  attempt "receiver" (fun () -> sscanf "1" "%d" (fun _ -> failwith "mine"));
  attempt "delayed" (fun () ->
      let _waiting : (int -> unit) -> unit = sscanf "x" "%d" in say "nothing read");
  attempt "formats" (fun () ->
      say (format_from_string "%3d %s " "%i%s") 1 "a";
      sscanf_format {|"%x "|} "%d" (fun f -> say f 255);
      ignore (format_from_string "%s" "%d"));
  attempt "unescaped" (fun () -> text (unescaped {|a\tb|}); text (unescaped {|a"b|}));
  attempt "function" (fun () ->
      let calls = ref 0 in
      let source = Scanning.from_function (fun () -> incr calls; "12\n34\n".[!calls - 1]) in
      say "%b " (Scanning.beginning_of_input source);
      bscanf source "%d\n" (fun n -> say "%d after %d" n !calls));
  let path, out = Filename.open_temp_file "numbers" "" in
  for i = 1 to 600 do Printf.fprintf out "%d\n" i done;
  close_out out;
  let source = Scanning.open_in path and total = ref 0 in
  while not (Scanning.end_of_input source) do bscanf source "%d " (fun n ->
    total := !total + n) done;
  say "%d %b\n" !total (Scanning.name_of_input source = path);
  Scanning.close_in source;
  Sys.remove path

(* Filename: the parts of awkward paths, quoting, and temporary files. *)

let attempt name f =
  print_string (name ^ ": ");
  (try f () with e -> print_string (Printexc.to_string e));
  print_newline ()

open Filename

let () =
  List.iter
    (fun path ->
      Printf.printf "%S: %S %S %S %S %S %b %b\n" path (dirname path) (basename path)
        (extension path)
        (remove_extension path) (concat path "x") (is_relative path) (is_implicit path))
    [ ""; "/"; "//"; "."; ".."; "a"; "a/"; "/a"; "//a//b//"; "./a.b"; "../a.b.c"; ".a"; "a/..b";
      "a.b/c";
      "a."; "a..b"; "a.b/" ];
  attempt "suffixes" (fun () ->
      Printf.printf "%b %s " (check_suffix "a.ml" ".ml") (chop_suffix "a.ml" ".ml");
      Printf.printf "%b " (chop_suffix_opt ~suffix:".c" "a.ml" = None);
      print_string (chop_suffix "a" ".ml"));
  attempt "chop_extension" (fun () ->
      print_string (chop_extension "a.b"); print_string (chop_extension "a"));
  print_endline (quote_command "my prog" ~stdin:"in" ~stdout:"out" ~stderr:"out" [ "it's"; "" ]);
  print_endline (quote_command "p" ~stderr:"log" []);
  let a = temp_file "name" ".tmp" and b = temp_file "name" ".tmp" in
  Printf.printf "%b %b %d\n" (a <> b) (Sys.file_exists a) (String.length (basename a));
  List.iter Sys.remove [ a; b ];
  set_temp_dir_name "elsewhere";
  print_endline (get_temp_dir_name ())

(* Format: boxes, directives, tabs, tags, limits, and the flush at exit. *)

open Format

type tree = Atom of string | Node of string * tree list

let rec grow n = if n = 0 then Atom "leaf" else Node ("node" ^ string_of_int n, List.init n grow)

let rec sexp box f = function
  | Atom s -> pp_print_string f s
  | Node (s, l) -> fprintf f "@[<%s 2>(%s@ %a)@]" box s
    (pp_print_list ~pp_sep:pp_print_space (sexp box)) l

type stag += Loud

let () =
  set_margin 40;
  List.iter (fun box -> printf "%s: %a@." box (sexp box) (grow 4)) [ "h"; "v"; "hv"; "hov"; "b" ];
  printf "@[<hov 4>%a@]@." pp_print_text
    "Prose is filled up to the margin,\nexcept where a newline is forced on it.";
  printf "@[<v>a@,b@;<1 3>c@\nd@<20>%s@]@?@@ @%% %@ @x 100%%@." "wide";
  printf "a@%s@." "%";
  let list f n =
    let item f i = fprintf f "item%d" i and comma f () = fprintf f ",@ " in
    fprintf f "@[<hv>[@;<0 2>@[<hv>%a@]%t]@]@." (pp_print_seq ~pp_sep:comma item)
      (List.to_seq (List.init n succ))
      (pp_print_custom_break ~fits:("", 0, "") ~breaks:(",", 0, ""))
  in
  printf "%a%a" list 2 list 7;
  open_tbox ();
  List.iter (fun s -> set_tab (); print_string s) [ "name    "; "size  "; "kind" ];
  List.iter (fun s -> print_tab (); print_string s) [ "a"; "1"; "file"; "b"; "22"; "folder" ];
  close_tbox ();
  print_newline ();
  set_tags true;
  printf "@{<b>bold @{<%s>both@}@}@." "i";
  let mark = function Loud -> "!" | String_tag name -> name | _ -> "" in
  set_formatter_stag_functions { (get_formatter_stag_functions ()) with mark_open_stag = mark };
  open_stag Loud; print_float 1.5; print_char ' '; print_bool true; close_stag (); print_newline ();
  set_max_boxes 4;
  set_ellipsis_text "...";
  printf "%a@." (sexp "hov") (grow 4);
  let twice = printf "%d+%d@ " 1 in
  twice 2; twice 3;
  let later = dprintf "@[%a@]" (pp_print_option pp_print_int) (Some 7) in
  ifprintf std_formatter "%s@." "unseen";
  printf "%t %s %s@." later (asprintf "@[<v>%t@,z@]" later)
    (sprintf "%a@ %5.2f" (fun () s -> s) "s" 1.);
  kasprintf print_string "%s" (fprintf str_formatter "@[x@ y"; flush_str_formatter ());
  let f = formatter_of_buffer (Buffer.create 1) in
  List.iter
    (fun n -> pp_set_margin f n; printf " %d/%d" (pp_get_margin f ()) (pp_get_max_indent f ()))
    [ 100; 68; 40; 10; 1; 0; max_int ];
  (try set_geometry ~max_indent:9 ~margin:9 with Invalid_argument s -> printf "@.%s@." s);
  (try printf "@[<%s>" "wrong" with Failure s -> printf "%s@." s);
  let out = get_formatter_out_functions () in
  set_formatter_out_functions { out with out_indent = (fun n -> out.out_string "........" 0 n) };
  printf "@[<v 3>never@,closed"

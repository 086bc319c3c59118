(* Format: every call of the output functions, for random documents. *)

let state = ref 12345

let random bound =
  state := ((!state * 1664525) + 1013904223) land 0x3FFFFFFF;
  (!state lsr 10) mod bound

let pick l = List.nth l (random (List.length l))

let sum = ref 0
let note n = sum := ((!sum * 31) + n + 7) land 0xFFFFFF
let report name = Printf.printf "%s %06x\n" name !sum; sum := 0

open Format

let step f =
  match random 30 with
  | 0 | 1 | 2 | 3 | 4 | 5 | 6 -> pp_print_string f (String.make (random 9) 'x')
  | 7 | 8 | 9 | 10 -> pp_print_space f ()
  | 11 | 12 -> let spaces = random 3 in pp_print_break f spaces (random 7 - 3)
  | 13 | 14 | 15 | 16 | 17 ->
      let start = pick [ pp_open_box; pp_open_vbox; pp_open_hvbox; pp_open_hovbox ] in
      start f (random 4)
  | 18 | 19 | 20 | 21 | 22 -> pp_close_box f ()
  | 23 -> pick [ pp_force_newline; pp_print_if_newline; pp_open_hbox; pp_print_newline ] f ()
  | 24 | 25 -> pick [ pp_open_tbox; pp_close_tbox; pp_set_tab; pp_set_tab; pp_print_tab ] f ()
  | 26 -> fprintf f (pick [ format_of_string "@{<t>"; "@}" ])
  | 27 -> pp_print_custom_break f ~fits:(";", 1, "") ~breaks:(",,", 2, "| ")
  | _ -> pp_print_as f (random 10) "as"

let () =
  for round = 1 to 10 do
    for _ = 1 to 20 do
      let record = make_symbolic_output_buffer () in
      let f = formatter_of_symbolic_output_buffer record in
      pp_set_margin f (5 + random 40);
      pp_set_max_indent f (random 30);
      pp_set_max_boxes f (pick [ 3; 5; 99; 99 ]);
      pp_set_tags f (random 2 = 0);
      for _ = 1 to 50 do step f done;
      pp_print_flush f ();
      List.iter (fun item -> note (Hashtbl.hash item)) (flush_symbolic_output_buffer record)
    done;
    report (string_of_int round)
  done

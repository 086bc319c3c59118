(* Actions run once each, the latest first, even if one exits; then output is flushed. *)
let () =
  at_exit (fun () -> print_string "first added\n");
  at_exit (fun () -> print_string "exits again\n"; exit 4);
  at_exit (fun () -> print_string "last added\n");
  print_string "main\n";
  exit 3

(* Using [Fun] is enough for an uncaught exception to be worded by [Printexc]. *)
exception Odd of float * string

let () = Fun.protect ~finally:(fun () -> print_endline "finally") (fun () -> raise (Odd (1.5, "a\n\"b\"")))

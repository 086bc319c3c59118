let verbose = ref true
let count = ref 0

let info fmt =
  incr count;
  if !verbose then Format.printf ("[%03d] " ^^ fmt ^^ "@.") !count else Format.ifprintf Format.std_formatter fmt

let () = at_exit (fun () -> Format.printf "%d messages@." !count)

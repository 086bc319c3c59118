module Plain = Words.Make (struct let word = print_endline end)
module Loud = Words.Make (struct let word it = print_endline (String.uppercase_ascii it) end)

let () = Printf.printf "%d\n" (Plain.run "it's ' a ' start")
let () = Printf.printf "%d\n" (Loud.run "o'clock ' now")

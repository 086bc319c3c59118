(* The usual slips. *)
let area r = 3.14 * r * r
let half n = n /. 2
let greeting name = "hello " + name
let root = sqrt 2
let count = ref 0
let next () = count + 1
let line = String.length read_line
let sum = List.fold_left ( + ) 0 + 1
let () = print_string "a" print_newline ()
let cache = Weak.create 1
let now = Unix.gmtime 0.

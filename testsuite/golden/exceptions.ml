(* An exception with an argument, a lazy value, an assertion and a literal format. *)
exception Found of int

let answer = lazy (List.iter (fun n -> if n > 2 then raise (Found n)) [1; 3])

let () =
  match Lazy.force answer with
  | () -> assert false
  | exception Found n -> Printf.printf "found %d\n" n

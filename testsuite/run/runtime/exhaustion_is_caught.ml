(* Out_of_memory can be caught, and what the handler has let go of is there to be used again. The calls are
   opaque because the exception starts in the caller of the compiled function that ran out. *)
let rec grow list = grow (Sys.opaque_identity (ref 0) :: list)
let rec widen n = ignore (Sys.opaque_identity (Array.make n 0)); widen (2 * n)

let () =
  for _ = 1 to 2 do
    (try (Sys.opaque_identity grow) [] with Out_of_memory -> print_endline "many objects");
    (try (Sys.opaque_identity widen) 1000 with Out_of_memory -> print_endline "one object")
  done;
  print_int (List.length (List.init 10_000 string_of_int))

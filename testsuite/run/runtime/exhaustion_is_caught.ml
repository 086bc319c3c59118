(* Out_of_memory can be caught, and what the handler has let go of is there to be used again. The functions come from a
   table because the exception starts in the caller of the compiled function that ran out. *)
let rec grow list = grow (Sys.opaque_identity (ref 0) :: list)
let rec widen n = ignore (Sys.opaque_identity (Array.make n 0)); widen (2 * n)
let ways = [| ("many objects", fun () -> grow []); ("one object", fun () -> widen 1000) |]

let () =
  for i = 0 to 3 do
    let name, exhaust = ways.(i mod 2) in
    try exhaust () with Out_of_memory -> print_endline name
  done;
  print_int (List.length (List.init 10_000 string_of_int))

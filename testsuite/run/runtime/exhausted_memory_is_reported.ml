(* What fills the heap is still reachable when the exception is reported, and reporting it allocates. *)
let kept = ref []

let () =
  print_endline "started";
  while true do
    kept := 1 :: !kept
  done

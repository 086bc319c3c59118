(* A conversion to [int] is a cast too: the values that it joins need not have one type. *)
let rec show n x v =
  let code =
    if Obj.is_int (Obj.repr x) then (Obj.magic x : int)
    else if Obj.is_int (Obj.repr v) then (Obj.magic v : int)
    else 0
  in
  Printf.printf "%d %g %Ld %b\n" code (x +. 1.) (Int64.succ v) (List.mem v [ 1L; 5L ]);
  if n > 0 then (show (n - 1) x (Sys.opaque_identity 5L); print_newline ())
let () = show 1 (Sys.opaque_identity 1.) (Int64.of_int (Array.length Sys.argv))

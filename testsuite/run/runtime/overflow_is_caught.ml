(* Stack_overflow is an exception like any other, as often as it happens, and the heap is sound afterwards. *)
let rec plain n = 1 + plain (n + 1)
let rec allocating list = 0 :: allocating (List.length [ list ] :: list)

let attempt name f =
  let kept = List.init 10 string_of_int in
  match f () with
  | _ -> print_endline "returned"
  | exception Stack_overflow -> Gc.full_major (); print_endline (name ^ " " ^ String.concat "" kept)

let () =
  for _ = 1 to 2 do
    attempt "plain" (fun () -> plain 0);
    attempt "allocating" (fun () -> List.length (allocating []))
  done

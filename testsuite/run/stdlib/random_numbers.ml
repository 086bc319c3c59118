(* Random: properties that any good generator has. *)

let attempt name f =
  print_string (name ^ ": ");
  (try f () with e -> print_string (Printexc.to_string e));
  print_newline ()

let holds name b = Printf.printf "%s: %b\n" name b
let sample f = List.init 2000 (fun _ -> f ())

(* Whether each of [n] outcomes comes within a third of its share. *)
let even n f =
  let counts = Array.make n 0 in
  List.iter (fun i -> counts.(i) <- counts.(i) + 1) (sample f);
  Array.for_all (fun c -> abs ((c * n) - 2000) < 666) counts

let () =
  Random.init 42;
  let first = sample Random.bits in
  Random.init 42;
  holds "repeatable" (first = sample Random.bits);
  Random.init 43;
  holds "seed matters" (first <> sample Random.bits);
  holds "30 bits" (List.fold_left ( lor ) 0 first = 0x3FFFFFFF);
  holds "int" (even 7 (fun () -> Random.int 7));
  holds "large bound" (even 3 (fun () -> Random.int 0x30000000 lsr 28));
  holds "full_int" (even 4 (fun () -> Random.full_int max_int / ((max_int / 4) + 1)));
  holds "bool" (even 2 (fun () -> Bool.to_int (Random.bool ())));
  holds "float" (even 5 (fun () -> truncate (Random.float 5.)));
  holds "int32" (even 3 (fun () -> Int32.(to_int (shift_right (Random.int32 0x60000000l) 29))));
  holds "int64"
    (even 3 (fun () -> Int64.(to_int (shift_right (Random.int64 0x3000000000000L) 48))));
  holds "nativeint" (even 5 (fun () -> Nativeint.to_int (Random.nativeint 5n)));
  let saved = Random.get_state () in
  let twin = Random.State.copy saved and next = Random.bits () in
  Random.set_state saved;
  holds "states" (Random.bits () = next && Random.State.bits twin = next);
  let own () = Random.State.(bits (make_self_init ())) in
  holds "self_init" (own () <> own () || own () <> own ());
  attempt "zero" (fun () -> ignore (Random.int 0));
  attempt "negative" (fun () -> ignore (Random.full_int (-1)));
  attempt "int32" (fun () -> ignore (Random.int32 0l));
  attempt "int64" (fun () -> ignore (Random.int64 Int64.min_int))

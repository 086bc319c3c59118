(* Printexc, Lazy, Obj, Gc and the clocks. *)
exception Many of int * string * float * int list * bool
exception Pair of (int * int)
exception Own

type shape = Dot | Line of int * string | Box of float

let show e = print_endline (Printexc.to_string e)

let () =
  List.iter show
    [ Many (-1, "a\n", 1.5, [ 1 ], true); Pair (1, 2); Own; Exit; Not_found; Stack_overflow;
      Out_of_memory; Failure "f"; Match_failure ("m.ml", 1, 2); Assert_failure ("a.ml", 3, 4) ];
  Printexc.register_printer (function Own | Exit -> Some "older" | _ -> None);
  Printexc.register_printer (function Own -> Some "newer" | _ -> raise Not_found);
  List.iter show [ Own; Exit; End_of_file ];
  print_endline (Printexc.to_string_default Own ^ " " ^ Printexc.exn_slot_name (Pair (0, 0)));
  let once = lazy (print_endline "computed"; 1.5) in
  let twice = Lazy.map (fun x -> 2. *. x) once in
  Printf.printf "%b\n" (Lazy.is_val once);
  Printf.printf "%g\n" (Lazy.force twice +. Lazy.force once);
  Printf.printf "%b\n" (Lazy.is_val (Lazy.map_val truncate once));
  let failing = Lazy.from_fun (fun () -> print_endline "tried"; failwith "no") in
  for _ = 1 to 2 do try Lazy.force failing with e -> show e done;
  let rec circular = lazy (Lazy.force circular + 1) in
  (try ignore (Lazy.force circular) with Lazy.Undefined as e -> show e);
  let tag v = Printf.printf "%d " (Obj.tag (Obj.repr v)) in
  tag Dot; tag (Box 1.); tag "s"; tag 1.; tag [| 1. |]; tag 1l; tag 1L; tag 1n; tag Own;
  let line = Obj.repr (Line (7, "s")) in
  let copy = Obj.dup line in
  Obj.set_field copy 0 (Obj.repr 8);
  Printf.printf "%d %d %d %d\n" (Obj.size line) (Obj.obj (Obj.field line 0))
    (Obj.obj (Obj.field copy 0)) (Obj.size (Obj.repr [| 1.; 2.; 3. |]));
  let before = Gc.minor_words () and kept = List.init 1000 string_of_int in
  Gc.minor ();
  Gc.compact ();
  Gc.set { (Gc.get ()) with Gc.space_overhead = 200 };
  Printf.printf "%b %s %d\n" (Gc.minor_words () > before) (List.nth kept 999) (Gc.get ()).space_overhead;
  Printf.printf "%b %b\n" (Sys.time () >= 0.) (Unix.time () <= Unix.gettimeofday ());
  Printf.printf "%d %s %b\n" (Array.length Sys.argv) Sys.os_type (Sys.getenv_opt "NO SUCH NAME" = None)

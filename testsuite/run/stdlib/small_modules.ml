(* Option, Result, Either, Fun, Atomic and the older part of Seq. *)

let attempt name f =
  print_string (name ^ ": ");
  (try f () with e -> print_string (Printexc.to_string e));
  print_newline ()

let ints l = print_string ("[" ^ String.concat ";" (List.map string_of_int l) ^ "] ")
let seen x = Printf.printf "<%d>" x; x

let bools = List.iter (Printf.printf "%b ")
let seq s = ints (List.of_seq s)
let upto n = Seq.unfold (fun i -> if i > n then None else Some (seen i, i + 1)) 1

let () =
  attempt "Option" (fun () ->
      let open Option in
      ints [ value none ~default:1; get (bind (some 2) (fun x -> Some (x * x))) ];
      ints (to_list (map succ (join (Some (Some 4)))) @ [ fold ~none:0 ~some:succ None ]);
      ints [ compare ( - ) None (Some 1); compare ( - ) (Some 5) (Some 1);
        compare ( - ) None None ];
      bools [ is_none None; is_some None; equal ( = ) (Some 1) None; equal ( = ) None None ];
      bools [ to_result ~none:"e" None = Error "e" ];
      seq (to_seq (Some 7)); iter print_int (Some 8); get None);
  attempt "Result" (fun () ->
      let open Result in
      ints [ value (error 0) ~default:1; get_ok (map succ (ok 1));
        get_error (map_error succ (Error 2)) ];
      ints (to_list (bind (Ok 1) error) @ to_list (join (Ok (Ok 2))));
      ints [ fold ~ok:succ ~error:pred (Error 5); compare ~ok:( - ) ~error:( - ) (Ok 9) (Error 1) ];
      bools [ is_ok (Ok 1); is_error (Ok 1); equal ~ok:( = ) ~error:( = ) (Ok 1) (Error 1) ];
      iter print_int (Ok 1); iter_error print_int (Error 2); seq (to_seq (Ok 3)); get_ok (Error 1));
  attempt "get_error" (fun () -> Result.get_error (Ok 1));
  attempt "Either" (fun () ->
      let open Either in
      let show = iter ~left:(Printf.printf "L%d ") ~right:(Printf.printf "R%d ") in
      List.iter show [ map_left succ (left 1); map_right succ (left 1);
        map ~left:succ ~right:pred (right 1) ];
      bools [ is_left (Left 1); is_right (Left 1); find_left (Right 1) = None;
        find_right (Right 1) = Some 1 ];
      print_int (compare ~left:( - ) ~right:( - ) (Right 0) (Left 1)));
  attempt "Fun" (fun () ->
      ints Fun.[ id 1; const 2 3; flip ( - ) 4 6 ]; bools [ Fun.negate not true ]);
  attempt "protect" (fun () ->
      let finally () = print_string "finally " in
      print_int (Fun.protect ~finally (fun () -> seen 1));
      Fun.protect ~finally (fun () -> raise Not_found));
  attempt "failing finally" (fun () ->
      Fun.protect ~finally:(fun () -> raise Exit) (fun () -> failwith "lost"));
  attempt "Atomic" (fun () ->
      let a = Atomic.make 1 in
      Atomic.incr a; print_int (Atomic.exchange a 5); print_int (Atomic.fetch_and_add a 2);
      Atomic.decr a;
      bools [ Atomic.compare_and_set a 5 0 ]; bools [ Atomic.compare_and_set a 6 9 ];
      print_int (Atomic.get a));
  attempt "Seq is lazy" (fun () ->
      let s = Seq.filter (fun x -> x <> 4) (Seq.map (( * ) 2) (upto 3)) in
      print_string "start "; Seq.iter print_int s; print_int (Seq.fold_left ( + ) 0 s));
  attempt "Seq joins" (fun () ->
      seq (Seq.flat_map upto (Seq.cons 0 (upto 2)));
      seq (Seq.append (Seq.return 9) (Seq.concat (Seq.return (upto 1))));
      seq (Seq.filter_map (fun x -> if x > 1 then Some (-x) else None) (upto 3)))

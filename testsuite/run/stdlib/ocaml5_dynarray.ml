(* Dynarray. The expected values follow from OCaml 5's manual. *)

let check name holds = print_endline (name ^ if holds then " ok" else " WRONG")
let refuses f = match f () with _ -> false | exception Invalid_argument _ -> true

let l = [ 3; 1; 4; 1; 5 ]

open Dynarray

let after change = let a = of_list l in change a; to_list a
let a = of_list l

let () =
  check "make" (to_list (make 2 'x') = [ 'x'; 'x' ] && refuses (fun () -> make (-1) 0));
  check "get" (get a 2 = 4 && refuses (fun () -> get a 5) && refuses (fun () -> set a (-1) 0));
  check "last"
    (get_last a = 5 && find_last (create ()) = None && refuses (fun () -> get_last (create ())));
  check "growth"
    (let b = create () in for i = 1 to 999 do add_last b i done; equal ( = ) b (init 999 succ));
  check "floats" (let b = make 1 0.5 in add_last b 1.5; set b 0 2.5; to_array b = [| 2.5; 1.5 |]);
  check "copy" (after (fun b -> set (copy b) 0 9) = l);
  check "append"
    (after (fun b -> append b a; append_array b [| 7 |]; append_list b [ 8 ]) = l @ l @ [ 7; 8 ]);
  check "append to itself" (refuses (fun () -> after (fun b -> append b b)));
  check "blit"
    (after (fun b -> blit ~src:b ~src_pos:0 ~dst:b ~dst_pos:4 ~len:3) = [ 3; 1; 4; 1; 3; 1; 4 ]);
  check "blit past the end" (refuses (fun () -> blit ~src:a ~src_pos:0 ~dst:a ~dst_pos:6 ~len:1));
  check "pop" (after (fun b -> remove_last b; set b 0 (pop_last b)) = [ 1; 1; 4 ]);
  check "pop nothing"
    (pop_last_opt (create ()) = None && try pop_last (create ()) with Not_found -> true);
  check "truncate" (after (fun b -> truncate b 9; truncate b 2) = [ 3; 1 ] && after clear = []);
  check "map" (to_list (mapi ( + ) (map succ a)) = [ 4; 3; 7; 5; 10 ]);
  check "folds" (fold_left ( - ) 0 a = -14 && fold_right List.cons a [] = l);
  check "filter"
    (to_list (filter (( < ) 3) a) = [ 4; 5 ] && is_empty (filter_map (fun _ -> None) a));
  check "search"
    (mem 4 a && for_all (( < ) 0) a && find_index (( = ) 1) a = Some 1 && not (exists (( = ) 0) a));
  check "compare" (compare ( - ) (of_array [| 9 |]) a < 0 && compare ( - ) (map succ a) a > 0);
  check "change during iter" (refuses (fun () -> after (fun b -> iter (fun _ -> clear b) b)));
  check "sequences" (to_list (of_seq (to_seq_rev a)) = List.rev l && List.of_seq (to_seq a) = l);
  check "reentrant"
    (after (fun b -> Seq.iter (fun x -> if x > 4 then add_last b (x - 1)) (to_seq_reentrant b)) =
      l @ [ 4 ]);
  check "capacity"
    (let b = copy a in ensure_extra_capacity b 9; capacity b >= 14
     && (fit_capacity b; capacity b = 5));
  check "set_capacity" (after (fun b -> set_capacity b 1) = [ 3 ] && after reset = [])

(* What OCaml 4.14 and 5 added to Seq. The expected values follow from its manual. *)

let check name holds = print_endline (name ^ if holds then " ok" else " WRONG")
let refuses f = match f () with _ -> false | exception Invalid_argument _ -> true

let list = List.of_seq and seq = List.to_seq
let first n s = list (Seq.take n s)
let bomb () = failwith "forced"
let above n x = if x > n then Some (-x) else None

open Seq

let s = seq [ 3; 1; 4; 1; 5 ]

let () =
  check "is_empty" (is_empty empty && not (is_empty s));
  check "uncons" (match uncons s with Some (3, rest) -> length rest = 4 | _ -> false);
  check "iteri" (let n = ref 0 in iteri (fun i x -> n := !n + (i * x)) s; !n = 32);
  check "fold_lefti" (fold_lefti (fun n i x -> n + (i * x)) 0 s = 32);
  check "for_all" (for_all (( < ) 0) s && not (for_all (( > ) 9) (ints 0)));
  check "exists" (exists (( = ) 9) (ints 0) && not (exists (( = ) 9) s));
  check "find" (find (( < ) 3) s = Some 4 && find_index (( < ) 3) s = Some 2);
  check "find_map" (find_map (above 4) s = Some (-5) && find_mapi above s = Some (-3));
  check "iter2" (let n = ref 0 in iter2 (fun x y -> n := !n + (x * y)) (ints 0) s; !n = 32);
  check "fold_left2" (fold_left2 (fun n x y -> n + x + y) 0 empty bomb = 0);
  check "for_all2" (for_all2 ( <= ) s (repeat 5) && exists2 ( = ) s (ints 0));
  check "equal" (equal ( = ) s s && not (equal ( = ) s (take 4 s)));
  check "compare" (compare ( - ) s (ints 3) < 0 && compare ( - ) s (take 4 s) > 0);
  check "init" (list (init 3 succ) = [ 1; 2; 3 ] && refuses (fun () -> init (-1) succ));
  check "forever"
    (let n = ref 0 in first 3 (forever (fun () -> incr n; !n)) = [ 1; 2; 3 ] && !n = 3);
  check "cycle" (first 5 (cycle (seq [ 1; 2 ])) = [ 1; 2; 1; 2; 1 ] && is_empty (cycle empty));
  check "iterate"
    (first 4 (iterate (( * ) 2) 1) = [ 1; 2; 4; 8 ] && first 1 (iterate bomb ()) = [ () ]);
  check "mapi" (list (mapi ( + ) s) = [ 3; 2; 6; 4; 9 ] && list (filteri ( > ) s) = [ 1 ]);
  check "scan" (list (scan ( + ) 0 s) = [ 0; 3; 4; 8; 9; 14 ]);
  check "take" (first 1 (cons 1 bomb) = [ 1 ] && refuses (fun () -> take (-1) s));
  check "drop"
    (list (drop 3 s) = [ 1; 5 ] && is_empty (drop 9 s) && refuses (fun () -> drop (-1) s));
  check "while"
    (list (take_while (( > ) 4) s) = [ 3; 1 ] && list (drop_while (( > ) 4) s) = [ 4; 1; 5 ]);
  check "group" (list (map list (group ( = ) (seq [ 1; 1; 2; 1 ]))) = [ [ 1; 1 ]; [ 2 ]; [ 1 ] ]);
  check "memoize"
    (let m = memoize (of_dispenser (to_dispenser s)) in list m = list s && length m = 5);
  check "once" (let o = once s in length o = 5 && try is_empty o with Forced_twice -> true);
  check "transpose"
    (list (map list (transpose (seq [ seq [ 1; 2 ]; seq [ 3 ] ]))) = [ [ 1; 3 ]; [ 2 ] ]);
  check "zip" (first 2 (zip s (ints 0)) = [ (3, 0); (1, 1) ] && length (map2 ( + ) (ints 0) s) = 5);
  check "interleave" (list (interleave (singleton 0) s) = 0 :: list s);
  check "sorted_merge" (first 5 (sorted_merge ( - ) (ints 1) (seq [ 0; 2 ])) = [ 0; 1; 2; 2; 3 ]);
  check "product"
    (List.length (List.sort_uniq Stdlib.compare (list (product (init 3 succ) s))) = 12);
  check "fair product"
    (exists (( = ) (5, 7)) (product (ints 0) (ints 0)) && is_empty (product s empty));
  check "unzip"
    (let a, b = unzip (zip s (ints 1)) in list a = list s && list b = [ 1; 2; 3; 4; 5 ]);
  check "partition" (let a, b = partition (( < ) 3) s in list a = [ 4; 5 ] && list b = [ 3; 1; 1 ]);
  check "partition_map"
    (let a, b = partition_map (fun x -> if x > 3 then Either.Left x else Right (-x)) s in
     list a = [ 4; 5 ] && list b = [ -3; -1; -1 ])

(* List: results, the order of callbacks, and failures. *)

let attempt name f =
  print_string (name ^ ": ");
  (try f () with e -> print_string (Printexc.to_string e));
  print_newline ()

let ints l = print_string ("[" ^ String.concat ";" (List.map string_of_int l) ^ "] ")
let seen x = Printf.printf "<%d>" x; x

let l = [ 3; 1; 4; 1; 5 ]
let short = [ 9; 8 ]
let pairs = [ (1, "a"); (2, "b"); (1, "c") ]
let int n = Printf.printf "%d " n
let bool b = Printf.printf "%b " b
let option = function Some n -> int n | None -> print_string "none "

open List

let () =
  attempt "sizes" (fun () ->
      int (length l);
      iter int [ compare_lengths l short; compare_lengths [] l; compare_lengths l l ];
      iter (fun n -> int (compare_length_with l n)) [ -1; 0; 5; 6 ]);
  attempt "hd" (fun () -> int (hd l); int (hd []));
  attempt "tl" (fun () -> ints (tl l); ints (tl []));
  attempt "nth" (fun () -> int (nth l 4); option (nth_opt l 5); int (nth l 5));
  attempt "nth below" (fun () -> int (nth l (-1)));
  attempt "init" (fun () -> ints (init 4 seen); ints (init (-1) seen));
  attempt "long" (fun () -> int (length (filter (fun n -> n mod 3 = 0) (init 20_000 succ))));
  attempt "joining" (fun () ->
      iter ints [ cons 0 l; rev l; append l short; rev_append l short; concat [ l; []; short ] ];
      bool (append [] l == l));
  attempt "map" (fun () -> ints (map seen l); ints (mapi (fun i x -> seen (i * x)) l));
  attempt "rev_map" (fun () -> ints (rev_map seen l); iteri (fun i x -> int (i + x)) l);
  attempt "filter_map" (fun () ->
      ints (filter_map (fun x -> if seen x > 1 then Some (-x) else None) l));
  attempt "concat_map" (fun () -> ints (concat_map (fun x -> init (seen x - 1) succ) l));
  attempt "folds" (fun () ->
      int (fold_left (fun a x -> a - seen x) 0 l);
      int (fold_right (fun x a -> seen x - a) l 0);
      let total, sums = fold_left_map (fun a x -> (a + seen x, a)) 0 l in
      ints (total :: sums));
  attempt "iter2" (fun () -> iter2 (fun x y -> int (x + y)) l short);
  attempt "map2" (fun () -> ints (map2 ( + ) l l); ints (map2 (fun _ -> seen) l short));
  attempt "rev_map2" (fun () -> ints (rev_map2 ( + ) l l); ints (rev_map2 (fun _ -> seen) l short));
  attempt "fold_left2" (fun () -> int (fold_left2 (fun _ _ -> seen) 0 l short));
  attempt "fold_right2" (fun () ->
      int (fold_right2 (fun x y a -> seen x + y - a) l l 0);
      int (fold_right2 (fun x _ _ -> seen x) l short 0));
  attempt "for_all2" (fun () -> bool (for_all2 ( > ) l short); bool (for_all2 ( < ) l short));
  attempt "exists2" (fun () -> bool (exists2 ( < ) l short); bool (exists2 ( > ) l short));
  attempt "combine" (fun () ->
      let a, b = split (combine l (rev l)) in
      ints a; ints b; ignore (combine l short));
  attempt "tests" (fun () ->
      iter bool [ for_all (fun x -> seen x > 1) l; mem nan [ nan ]; memq 4 l; exists (( = ) 7) l ]);
  attempt "find" (fun () ->
      option (find_opt (fun x -> seen x > 3) l);
      option (find_map (fun x -> if x > 4 then Some (2 * x) else None) l);
      int (find (( = ) 0) l));
  attempt "filter" (fun () -> ints (filter (fun x -> seen x > 1) l); ints (filteri ( > ) l));
  attempt "partition" (fun () ->
      let a, b = partition (fun x -> seen x > 2) l in
      let c, d = partition_map (fun x -> if seen x > 2 then Either.Left x else Right (-x)) l in
      iter ints [ a; b; c; d ]);
  attempt "assoc" (fun () ->
      print_string (assoc 1 pairs ^ assq 2 pairs ^ assoc 1 (remove_assoc 1 pairs));
      iter bool [ mem_assoc 2 pairs; mem_assq 3 pairs; assoc_opt 3 pairs = None ];
      bool (assq_opt 1 (remove_assq 1 pairs) = Some "c");
      print_string (assoc 3 pairs));
  attempt "sorting" (fun () ->
      iter ints [ sort Int.compare l; sort_uniq Int.compare l; merge ( - ) [ 1; 4 ] [ 0; 4; 6 ] ];
      iter (fun (_, s) -> print_string s) (stable_sort (fun (a, _) (b, _) -> a - b) pairs));
  attempt "comparing" (fun () ->
      iter int [ compare ( - ) l short; compare ( - ) l []; compare ( - ) [ 3 ] l;
        compare ( - ) l l ];
      bool (equal (fun x y -> seen x = y) l [ 3; 1 ]));
  attempt "sequences" (fun () -> ints (of_seq (Seq.map seen (to_seq l))))

(* Set and Map: queries, sequences, sharing, and failures. *)

let attempt name f =
  print_string (name ^ ": ");
  (try f () with e -> print_string (Printexc.to_string e));
  print_newline ()

let ints l = print_string ("[" ^ String.concat ";" (List.map string_of_int l) ^ "] ")
let seen x = Printf.printf "<%d>" x; x

module S = Set.Make (Int)
module M = Map.Make (String)

let s = S.of_list [ 8; 3; 5; 1; 13; 2; 3 ]
let m = M.of_seq (List.to_seq [ ("b", 2); ("d", 0); ("a", 1); ("d", 4) ])
let bools = List.iter (Printf.printf "%b ")
let binding (k, v) = Printf.printf "%s=%d " k v

let () =
  attempt "elements" (fun () -> ints (S.cardinal s :: S.elements s); S.iter print_int s);
  attempt "extremes" (fun () ->
      ints S.[ min_elt s; max_elt s; choose s ]; ints [ S.choose S.empty ]);
  attempt "options" (fun () ->
      ints (List.filter_map (fun f -> f s) S.[ min_elt_opt; max_elt_opt; choose_opt; find_opt 4 ]));
  attempt "first" (fun () ->
      ints [ S.find_first (fun x -> seen x > 3) s ];
      ints [ S.find_last (fun x -> seen x < 3) s ];
      bools [ S.find_last_opt (( > ) 0) s = None ];
      ints [ S.find_first (( < ) 20) s ]);
  attempt "set sequences" (fun () ->
      List.iter (fun q -> ints (List.of_seq q)) S.[ to_rev_seq s; to_seq_from 4 s;
        to_seq_from 5 s ]);
  attempt "set tests" (fun () ->
      bools S.[ mem 5 s; is_empty s; equal s (add_seq (to_seq s) (singleton 1)); subset s empty ]);
  attempt "set sharing" (fun () ->
      bools S.[ add 5 s == s; remove 4 s == s; filter (( < ) 0) s == s; map Fun.id s == s ];
      bools S.[ filter_map Option.some s == s; union s empty == s ]);
  attempt "bindings" (fun () -> List.iter binding (M.bindings m); print_int (M.cardinal m));
  attempt "find" (fun () -> ints [ M.find "d" m ]; bools [ M.mem "c" m ]; ints [ M.find "c" m ]);
  attempt "map extremes" (fun () ->
      List.iter binding M.[ min_binding m; max_binding m; choose m ];
      List.iter binding M.[ find_first (( < ) "b") m; find_last (( > ) "b") m ];
      binding (M.max_binding M.empty));
  attempt "transforms" (fun () ->
      M.iter (fun k v -> binding (k, v)) (M.mapi (fun k v -> String.length k + v) (M.map seen m)));
  attempt "map sequences" (fun () ->
      Seq.iter binding (M.to_rev_seq m); Seq.iter binding (M.to_seq_from "c" m));
  attempt "map comparison" (fun () ->
      ints M.[ compare ( - ) m (add "d" 9 m); compare ( - ) m (remove "d" m); compare ( - ) m m ];
      bools M.[ equal ( = ) m (map succ m); equal ( <= ) m (map succ m) ]);
  attempt "map sharing" (fun () ->
      bools M.[ add "a" 1 m == m; add "a" 2 m == m; remove "z" m == m; update "b" Fun.id m == m ];
      bools M.[ update "z" Fun.id m == m; filter (fun _ _ -> true) m == m ])

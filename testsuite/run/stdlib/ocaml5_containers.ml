(* What OCaml 5 added to the containers, Random, Digest, Format and Scanf. The expected values
  follow
   from its manual, and the digests from Python's hashlib. *)

let check name holds = print_endline (name ^ if holds then " ok" else " WRONG")
let refuses f = match f () with _ -> false | exception Invalid_argument _ -> true

module M = Map.Make (Int)
module S = Set.Make (Int)

let l = [ 3; 1; 4; 1; 5 ]
let same i x = if i = x then Some i else None
let within low high f =
  List.sort_uniq compare (List.init 200 (fun _ -> f ())) = List.init (high - low + 1) (( + ) low)

let () =
  check "List.is_empty" (List.is_empty [] && not (List.is_empty (List.singleton 1)));
  check "List.take" (List.take 2 l = [ 3; 1 ] && List.take 9 l = l && List.drop 3 l = [ 1; 5 ]);
  check "List.while"
    (List.take_while (( > ) 4) l = [ 3; 1 ] && List.drop_while (( > ) 4) l = [ 4; 1; 5 ]);
  check "List.find_index" (List.find_index (( = ) 4) l = Some 2 && List.find_mapi same l = Some 1);
  let a = Array.of_list l in
  check "Array.find_index" (Array.find_index (( = ) 9) a = None && Array.find_mapi same a = Some 1);
  check "Array.map_inplace"
    (Array.map_inplace succ a; Array.mapi_inplace ( * ) a; a = [| 0; 2; 10; 6; 24 |]);
  check "Array.init_matrix" (Array.init_matrix 2 2 ( - ) = [| [| 0; -1 |]; [| 1; 0 |] |]);
  check "Array.compare" (Array.compare ( - ) [| 9 |] a < 0 && Array.equal ( = ) a a);
  check "Array.shuffle"
    (Array.shuffle ~rand:Random.int a; Array.sort compare a; a = [| 0; 2; 6; 10; 24 |]);
  check "Map.of_list" (M.to_list (M.of_list [ (2, 0); (1, 1); (2, 2) ]) = [ (1, 1); (2, 2) ]);
  check "Map.add_to_list"
    (M.find 1 (M.add_to_list 1 'b' (M.add_to_list 1 'a' M.empty)) = [ 'b'; 'a' ]);
  check "Set.to_list" (S.to_list (S.of_list l) = [ 1; 3; 4; 5 ]);
  check "Queue.drop" (let q = Queue.of_seq (List.to_seq l) in Queue.drop q; Queue.peek q = 1);
  check "Stack.drop" (try Stack.drop (Stack.create ()); false with Stack.Empty -> true);
  check "Fun.compose" (Fun.compose succ (( * ) 2) 5 = 11);
  check "Either.get_left"
    (Either.get_left (Left 1) = 1 && refuses (fun () -> Either.get_right (Left 1)));
  check "Result.Syntax" (Result.Syntax.(let+ x = Ok 1 and+ y = Ok 2 in x + y) = Ok 3);
  check "Random.int_in_range" (within (-2) 3 (fun () -> Random.int_in_range ~min:(-2) ~max:3));
  check "Random whole range"
    (within 0 1 (fun () -> Bool.to_int
      (Random.int64_in_range ~min:Int64.min_int ~max:Int64.max_int < 0L)));
  check "Random empty range" (refuses (fun () -> Random.int32_in_range ~min:1l ~max:0l));
  check "Random.State.split"
    Random.State.(
      let s = split (make [| 1 |]) in
      let twin = of_binary_string (to_binary_string s) in
      bits64 s = bits64 twin);
  check "BLAKE128" Digest.BLAKE128.(to_hex (string "") = "cae66941d9efbd404e4d88758ea67670");
  check "BLAKE256"
    Digest.BLAKE256.(
      string (String.make 256 'x')
      = of_hex "cb9d468022b930d52da4d9b0226ef9c997e0acc119eeb08afefb8219bc53972b");
  check "BLAKE512"
    (String.sub Digest.BLAKE512.(to_hex (string "abc")) 96 32 = "18d38aa8dbf1925ab92386edd4009923");
  check "Filename.temp_dir"
    (let d = Filename.temp_dir "dir" "" in Sys.is_directory d && (Sys.rmdir d; true));
  check "Format.pp_print_array"
    Format.(asprintf "%a" (pp_print_array ~pp_sep:pp_print_nothing pp_print_int) [| 1; 2 |] = "12");
  check "Scanf.sscanf_opt"
    Scanf.(sscanf_opt "4" "%d" succ = Some 5 && sscanf_opt "x" "%d" succ = None)

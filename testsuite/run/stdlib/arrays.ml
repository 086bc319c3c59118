(* Array: results, the order of callbacks, overlapping copies, flat floats, and failures. *)

let attempt name f =
  print_string (name ^ ": ");
  (try f () with e -> print_string (Printexc.to_string e));
  print_newline ()

let ints l = print_string ("[" ^ String.concat ";" (List.map string_of_int l) ^ "] ")
let seen x = Printf.printf "<%d>" x; x

open Array

let show a = ints (to_list a)
let floats a = iter (Printf.printf "%g ") a
let bool b = Printf.printf "%b " b
let a = [| 3; 1; 4; 1; 5 |]

let () =
  attempt "make" (fun () -> show (make 2 7); floats (make 2 0.5); show (make (-1) 0));
  attempt "init" (fun () -> show (init 3 seen); floats (init 3 float); show (init (-1) seen));
  attempt "create_float" (fun () ->
      print_int (length (create_float 3)); floats (create_float (-1)));
  attempt "matrix" (fun () ->
      let m = make_matrix 2 3 0 in
      m.(0).(1) <- 9; iter show m; ignore (make_matrix 1 (-1) 0));
  attempt "append" (fun () ->
      show (append a [| 9 |]); floats (append [||] [| 1.5 |]); bool (append a [||] == a);
      floats (concat [ [||]; [| 1.; 2. |]; [||]; [| 3. |] ]); show (concat []));
  attempt "sub" (fun () ->
      show (sub a 1 3); show (sub a 5 0); floats (sub [| 1.; 2. |] 1 1); show (sub a 3 3));
  attempt "huge range" (fun () -> show (sub a 1 max_int));
  attempt "fill" (fun () -> let b = copy a in fill b 1 2 0; show b; show a; fill b 4 2 0);
  attempt "blit" (fun () ->
      let b = copy a and c = map float a and d = map string_of_int a in
      blit b 0 b 1 4; show b; blit b 2 b 0 3; show b;
      blit c 0 c 2 3; floats c; blit c 1 c 0 4; floats c;
      blit d 0 d 1 3; iter print_string d; blit b 0 b 3 3);
  attempt "map" (fun () -> show (map seen a); floats (mapi (fun i x -> float (i * x)) a));
  attempt "folds" (fun () ->
      print_int (fold_left (fun s x -> s - seen x) 0 a);
      print_int (fold_right (fun x s -> seen x - s) a 0);
      let total, sums = fold_left_map (fun s x -> (s + x, float s)) 0 a in
      print_int total; floats sums);
  attempt "iter2" (fun () ->
      iter2 (fun x y -> print_int (x * y)) a a; iter2 (fun _ _ -> ()) a [||]);
  attempt "map2" (fun () -> show (map2 ( + ) a a); show (map2 ( + ) a [||]));
  attempt "for_all2" (fun () -> bool (for_all2 ( = ) a a); bool (for_all2 ( = ) a [||]));
  attempt "exists2" (fun () -> bool (exists2 ( < ) a a); bool (exists2 ( = ) a [||]));
  attempt "combine" (fun () ->
      let b, c = split (combine a (map float a)) in
      show b; floats c; ignore (combine a [||]));
  attempt "searching" (fun () ->
      bool (for_all (fun x -> seen x > 1) a); bool (exists (fun x -> seen x > 3) a);
      bool (mem nan [| nan |]); bool (memq 2 a); bool (find_opt (( < ) 3) a = Some 4);
      bool (find_map (fun x -> if x > 9 then Some x else None) a = None));
  attempt "sorting" (fun () ->
      let b = init 13 (fun i -> float (i * 7 mod 13)) in
      let c = copy b in
      sort Float.compare b; stable_sort (Fun.flip Float.compare) c; floats b; floats c);
  attempt "conversions" (fun () ->
      floats (of_list [ 1.5; 2.5 ]); show (of_seq (to_seq a));
      Seq.iter (fun (i, x) -> print_int (i + x)) (to_seqi a))

(* Hashtbl: hiding, the order of traversal through growth, change during traversal, functors. *)

let attempt name f =
  print_string (name ^ ": ");
  (try f () with e -> print_string (Printexc.to_string e));
  print_newline ()

let state = ref 12345

let random bound =
  state := ((!state * 1664525) + 1013904223) land 0x3FFFFFFF;
  (!state lsr 10) mod bound

let pick l = List.nth l (random (List.length l))

let sum = ref 0
let note n = sum := ((!sum * 31) + n + 7) land 0xFFFFFF
let report name = Printf.printf "%s %06x\n" name !sum; sum := 0

let show t = Hashtbl.iter (Printf.printf "%s=%d ") t
let buckets t = Printf.printf "%d " (Hashtbl.stats t).num_buckets

module Halves = Hashtbl.Make (struct
  type t = int

  let equal a b = note a; note b; a / 2 = b / 2
  let hash a = note a; (a / 2 * 7) - 50
end)

module Seeded = Hashtbl.MakeSeeded (struct
  type t = string

  let equal = String.equal
  let hash = Hashtbl.seeded_hash
end)

let () =
  let t = Hashtbl.create 1 in
  attempt "hiding" (fun () ->
      List.iteri (fun i k -> Hashtbl.add t k i) [ "a"; "b"; "a"; "c"; "a" ];
      Hashtbl.replace t "a" 9;
      show t;
      Hashtbl.remove t "a";
      List.iter print_int (Hashtbl.length t :: Hashtbl.find_all t "a");
      print_int (Hashtbl.find t "z"));
  attempt "copy" (fun () ->
      let twin = Hashtbl.copy t in
      Hashtbl.filter_map_inplace (fun _ v -> if v = 1 then None else Some (-v)) twin;
      show twin; show (Hashtbl.rebuild t); show (Hashtbl.of_seq (Hashtbl.to_seq t)));
  attempt "sizes" (fun () ->
      List.iter (fun n -> buckets (Hashtbl.create n)) [ -1; 16; 17; 100 ];
      for i = 1 to 61 do Hashtbl.add t (string_of_int i) i done;
      buckets t;
      Array.iter print_int (Hashtbl.stats t).bucket_histogram;
      Hashtbl.clear t; buckets t; Hashtbl.reset t; buckets t);
  attempt "structural keys" (fun () ->
      let t = Hashtbl.create 8 in
      List.iter (fun k -> Hashtbl.replace t k ()) [ (nan, [ 1 ]); (nan, [ 1 ]); (0., []);
        (-0., []) ];
      print_int (Hashtbl.length t));
  attempt "seeded" (fun () ->
      let t = Seeded.create ~random:true 4 in
      for i = 1 to 100 do Seeded.replace t (string_of_int (i mod 70)) i done;
      Printf.printf "%d %d %b" (Seeded.length t) (Seeded.find t "5") (Hashtbl.is_randomized ()));
  let t = Hashtbl.create 1 and halves = Halves.create 1 in
  for i = 1 to 600 do
    let k = random 300 in
    match random 4 with
    | 0 -> Hashtbl.add t k i; Halves.add halves k i
    | 1 -> Hashtbl.remove t k; Halves.remove halves k
    | 2 -> Hashtbl.replace t k i; Halves.replace halves k i
    | _ -> note (Bool.to_int (Halves.mem halves k)); Option.iter note (Halves.find_opt halves k)
  done;
  Halves.iter (fun k v -> note k; note v) halves;
  report "callbacks";
  Seq.iter note (Hashtbl.to_seq_values t);
  report "order";
  let budget = ref 400 in
  let change k _ =
    note k;
    decr budget;
    if !budget > 0 then if random 4 =
      0 then Hashtbl.remove t k else Hashtbl.add t (pick [ k; -k ]) 0
  in
  Hashtbl.iter change t;
  Seq.iter note (Hashtbl.to_seq_keys t);
  report "growth during traversal"

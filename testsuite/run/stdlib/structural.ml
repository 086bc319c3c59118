(* Polymorphic comparison and hashing. *)
type t = A | B | C of t | D of t * t | F of float | G of (int -> int)

let row a b =
  let ask f = try f a b with Invalid_argument text -> text in
  let truth op a b = if op a b then "y" else "n" in
  print_string (ask (fun a b -> string_of_int (compare a b)));
  List.iter (fun op -> print_string (" " ^ ask (truth op))) [ ( = ); ( <> ); ( < ); ( <= ); ( > ); ( >= ) ];
  print_newline ()

let rec deep n acc = if n = 0 then acc else deep (n - 1) (D (acc, A))
let hash v = Printf.printf "%d " (Hashtbl.hash v)

let () =
  row A B;
  row B (C A);
  row (D (A, A)) (C B);
  row (D (C A, B)) (D (C A, A));
  let shared = F (Sys.opaque_identity nan) and f = G succ in
  row shared shared;
  row shared (F 0.);
  row (A, shared) (B, shared);
  row (F 0.) (F (-0.));
  row f f;
  row (A, f) (B, G pred);
  row [| 2 |] [| 1; 1 |];
  row [| 1.; nan |] [| 1.; 2. |];
  row (Array.make 0 1.) [||];
  row [ "ab" ] [ "b" ];
  row (Some (-1l), 1L) (Some 1l, 0L);
  row (1n, Int64.min_int) (1n, 0xFFFF_FFFFL);
  row `A (`B 1);
  row (Lazy.from_val [ 1 ]) (Lazy.from_val [ 2 ]);
  row (Failure "a") (Failure "b");
  Printf.printf "%b %b\n" (Exit = Exit) (Exit = Not_found);
  row (deep 200_000 A) (deep 200_000 B);
  let rec cycle = 1 :: cycle in
  Printf.printf "%d\n" (compare (cycle, 1) (cycle, 2));
  List.iter hash [ 0; 1; -1; 1073741823; -1073741824 ];
  List.iter hash [ ""; "a"; "ab"; "abc"; "abcd"; "\255\254\253\252\251"; String.make 99 'x' ];
  List.iter hash [ 0.; -0.; 1.5; nan; -.nan; infinity ];
  List.iter hash [ A; C A; D (C (C B), D (F 1., A)); deep 300 A ];
  print_newline ();
  hash (-1l); hash Int64.min_int; hash (-7n); hash (`A, `B "b"); hash cycle; hash [||];
  hash (Array.init 20 float); hash (Array.make 200 [| [||] |], 1); hash (Lazy.from_val "a");
  hash (List.init 20 (fun i -> (i, string_of_int i)));
  Printf.printf "%d %d\n" (Hashtbl.seeded_hash (-5) (1, "a")) (Hashtbl.hash_param 3 4 [ 1; 2; 3; 4 ])

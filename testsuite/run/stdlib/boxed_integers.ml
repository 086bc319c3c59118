(* Int32, Int64 and Nativeint at their edges, and the reading of integers. *)
let attempt f = try f () with e -> Printexc.to_string e

let samples =
  [ 0L; 1L; -1L; 10L; 0x7FFF_FFFFL; 0x8000_0000L; 0xFFFF_FFFFL; -0x1_0000_0001L;
    0x1234_5678_9ABC_DEF1L; 9007199254740993L; Int64.max_int; Int64.min_int ]

let pairs f =
  List.iter
    (fun a ->
      List.iter (fun b -> Printf.printf "%s " (try f a b with Division_by_zero -> "!")) samples;
      print_newline ())
    samples

let () =
  List.iter
    (fun op -> pairs (fun a b -> Printf.sprintf "%Lx" (op a b)))
    Int64.[ add; sub; mul; div; rem; unsigned_div; unsigned_rem ];
  List.iter
    (fun op -> pairs (fun a b -> Int32.to_string (op (Int64.to_int32 a) (Int64.to_int32 b))))
    Int32.[ mul; div; unsigned_div; unsigned_rem ];
  pairs (fun a b -> Printf.sprintf "%d%d" (Int64.compare a b) (Int64.unsigned_compare a b));
  List.iter
    (fun k ->
      let n = 0x8123_4567_89AB_CDEFL in
      Int64.(Printf.printf "%Lx %Lx %Lx\n" (shift_left n k) (shift_right n k) (shift_right_logical n k)))
    [ 0; 1; 31; 32; 33; 63 ];
  List.iter
    (fun n ->
      let small = Int64.to_int32 n in
      Printf.printf "%s %Lu %Lo %h %h %Ld %lu\n" (Int64.to_string n) n n (Int64.to_float n)
        (Int32.to_float small) (Int64.of_float (Int64.to_float n *. 0.75)) small)
    samples;
  List.iter
    (fun x ->
      let bits = Int32.bits_of_float x in
      Printf.printf "%lx %h %Lx\n" bits (Int32.float_of_bits bits) (Int64.bits_of_float x))
    [ 0.1; -0.; 0x1.000001p0; 0x1.000003p0; 0x1.ffffffp127; 0x1p-150; 0x1.8p-149; 0x1.fffffep-127;
      neg_infinity ];
  Printf.printf "%ld %ld\n" (Int32.of_float (-2147483647.9)) (Int32.of_float 1.9);
  Nativeint.(
    Printf.printf "%nd %s %b %nd\n" (div (of_string "-0x10") 3n) (to_string (shift_left 1n 30))
      (succ max_int = min_int) (of_float (to_float 12345n)));
  List.iter
    (fun s ->
      Printf.printf "%S: %s %s\n" s
        (attempt (fun () -> Int32.to_string (Int32.of_string s)))
        (attempt (fun () -> Int64.to_string (Int64.of_string s))))
    [ "2147483647"; "2147483648"; "-2147483648"; "0xFFFFFFFF"; "0x100000000"; "0u4294967295";
      "9223372036854775808"; "-9223372036854775808"; "0u18446744073709551615";
      "0u18446744073709551616"; "0x1FFFFFFFFFFFFFFFF" ];
  List.iter
    (fun s -> Printf.printf "%S: %s\n" s (attempt (fun () -> string_of_int (int_of_string s))))
    [ ""; "-"; "+7"; "007"; "1_0_"; "_1"; "0x"; "0x_1"; "-0XfF"; "0b101"; "0b2"; "0o17"; " 1"; "1 ";
      "1073741823"; "-1073741824"; "99999999999999999999" ];
  List.iter
    (fun n -> Printf.printf "%b " (int_of_string (string_of_int n) = n))
    [ max_int; min_int; Int.abs min_int ];
  Printf.printf "%b\n" (int_of_string (Printf.sprintf "0x%x" (-1)) = -1)

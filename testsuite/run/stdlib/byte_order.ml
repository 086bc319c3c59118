(* The primitives on the order of bytes. Swapping where the machine is big-endian makes the output the same everywhere. *)
external swap16 : int -> int = "%bswap16"
external swap32 : int32 -> int32 = "%bswap_int32"
external swap64 : int64 -> int64 = "%bswap_int64"
external swap_native : nativeint -> nativeint = "%bswap_native"
external get16 : string -> int -> int = "%caml_string_get16"
external get32 : string -> int -> int32 = "%caml_string_get32"
external get64 : string -> int -> int64 = "%caml_string_get64"
external peek16 : bytes -> int -> int = "%caml_bytes_get16u"
external peek32 : string -> int -> int32 = "%caml_string_get32u"
external peek64 : bytes -> int -> int64 = "%caml_bytes_get64u"
external set16 : bytes -> int -> int -> unit = "%caml_bytes_set16"
external set32 : bytes -> int -> int32 -> unit = "%caml_bytes_set32"
external set64 : bytes -> int -> int64 -> unit = "%caml_bytes_set64"
external poke16 : bytes -> int -> int -> unit = "%caml_string_set16u"

let little swap n = if Sys.big_endian then swap n else n
let text = "\x01\x82\x03\x84\x05\x86\x07\x88\x09"
let attempt f = try f (); print_endline "in bounds" with Invalid_argument m -> print_endline m

let () =
  List.iter (fun n -> Printf.printf "%x " (swap16 n)) [ 0x1234; 0x80; 0x123456; -2 ];
  Printf.printf "%lx %ld %Lx %Ld\n" (swap32 0x12345678l) (swap32 0x80l) (swap64 0x0123456789ABCDEFL) (swap64 0x80L);
  Printf.printf "%nd %nx\n" (Nativeint.shift_right (swap_native 0x81n) (Nativeint.size - 8)) (swap_native (swap_native 0x1234n));
  Printf.printf "%x %lx %Lx\n" (little swap16 (get16 text 7)) (little swap32 (get32 text 0)) (little swap64 (get64 text 1));
  let b = Bytes.of_string text in
  Printf.printf "%x %lx %Lx\n" (little swap16 (peek16 b 0)) (little swap32 (peek32 text 5)) (little swap64 (peek64 b 0));
  set64 b 1 (little swap64 0x6867666564636261L);
  set32 b 0 (little swap32 0x44434241l);
  set16 b 7 (little swap16 0x17978);
  poke16 b 3 (little swap16 0x2B2D);
  print_endline (Bytes.to_string b);
  List.iter attempt
    [ (fun () -> print_int (get16 text 8)); (fun () -> print_string (Int32.to_string (get32 text (-1))));
      (fun () -> print_string (Int64.to_string (get64 text 2))); (fun () -> set16 b 8 0); (fun () -> set32 b 5 0l);
      (fun () -> set32 b 6 0l); (fun () -> set64 b max_int 0L) ]

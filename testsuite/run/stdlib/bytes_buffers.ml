(* Bytes, Buffer, Uchar and the binary encodings. *)
let attempt name f =
  Printf.printf "%s: %s\n" name (try String.escaped (f ()) with e -> Printexc.to_string e)

let changed f () =
  let b = Bytes.of_string "0123456789" in
  f b;
  Bytes.to_string b

let built f () =
  let b = Buffer.create 0 in
  f b;
  Buffer.contents b

let () =
  attempt "blit up" (changed (fun b -> Bytes.blit b 0 b 2 8));
  attempt "blit down" (changed (fun b -> Bytes.blit b 2 b 0 8));
  attempt "blit out" (changed (fun b -> Bytes.blit b 2 b 3 8));
  attempt "blit_string" (changed (fun b -> Bytes.blit_string "ab" 0 b 9 2));
  attempt "fill" (changed (fun b -> BytesLabels.fill b ~len:3 ~pos:7 '.'));
  attempt "fill out" (changed (fun b -> Bytes.fill b 8 3 '.'));
  attempt "iteri sees writes"
    (changed (fun b -> Bytes.iteri (fun i c -> if i < 9 then Bytes.set b (i + 1) c) b));
  attempt "copies are fresh"
    (changed (fun b ->
         List.iter
           (fun f -> Bytes.set (f b) 0 'x')
           Bytes.[ copy; trim; escaped; cat empty; capitalize_ascii; (fun b -> concat empty [ b ]) ]));
  attempt "extend" (changed (fun b -> Bytes.blit (Bytes.extend b (-3) 5) 0 b 0 7));
  attempt "extend" (changed (fun b -> Bytes.blit (Bytes.extend b 2 (-6)) 2 b 6 4));
  attempt "extend" (changed (fun b -> ignore (Bytes.extend b (-6) (-6))));
  attempt "extend" (changed (fun b -> ignore (Bytes.extend b max_int 1)));
  attempt "set"
    (changed (fun b ->
         Bytes.set_int16_be b 0 (-2);
         Bytes.set_int32_le b 3 0x81828384l;
         Bytes.set_uint8 b 9 0x141));
  attempt "set 64" (changed (fun b -> Bytes.set_int64_be b 1 0x8182838485868788L));
  attempt "set out" (changed (fun b -> Bytes.set_int64_le b 3 0L));
  let s = "\x81\x02\x83\x04\x85\x06\x87\x08\x89" in
  String.(
    Printf.printf "%d %d %d %d %d %lx %lx %Lx %Lx\n" (get_uint8 s 0) (get_int8 s 0)
      (get_uint16_be s 0) (get_int16_be s 0) (get_int16_le s 1) (get_int32_be s 1)
      (get_int32_le s 1) (get_int64_be s 1) (get_int64_le s 1));
  attempt "get out" (fun () -> Int32.to_string (String.get_int32_be s 6));
  let b = Bytes.create 8 in
  Bytes.set_int64_ne b 0 (-5L);
  Printf.printf "%Ld\n" (Bytes.get_int64_ne b 0);
  attempt "grow"
    (built (fun b ->
         Buffer.add_char b 'a';
         Buffer.add_string b "bcd";
         for _ = 1 to 3 do Buffer.add_buffer b b done;
         Buffer.truncate b 30;
         Buffer.add_string b (Buffer.sub b 1 2);
         Buffer.add_char b (Buffer.nth b 0);
         Buffer.add_substring b "wxyz" 1 2));
  attempt "reset" (built (fun b -> Buffer.add_string b "abc"; Buffer.reset b; Buffer.add_int16_le b 258));
  attempt "numbers" (built (fun b -> Buffer.add_int32_be b 1l; Buffer.add_int64_le b (-2L)));
  attempt "nth" (built (fun b -> ignore (Buffer.nth b 0)));
  attempt "sub" (built (fun b -> ignore (Buffer.sub b 0 1)));
  attempt "truncate" (built (fun b -> Buffer.truncate b 1));
  attempt "add_substring" (built (fun b -> Buffer.add_substring b "a" 1 1));
  List.iter
    (fun text -> attempt text (built (fun b -> Buffer.add_substitute b (fun v -> "<" ^ v ^ ">") text)))
    [ "$a_1.$(b c)${d{e}}"; "\\$a\\b\\"; "a$"; "$(a" ];
  let chars = List.map Uchar.of_int [ 0x7F; 0x80; 0x7FF; 0x800; 0xFFFF; 0x10000; 0x10FFFF ] in
  List.iter
    (fun add -> attempt "utf" (built (fun b -> List.iter (add b) chars)))
    Buffer.[ add_utf_8_uchar; add_utf_16be_uchar; add_utf_16le_uchar ];
  let show f () = string_of_int (Uchar.to_int (f ())) in
  attempt "succ" (show (fun () -> Uchar.succ (Uchar.of_int 0xD7FF)));
  attempt "succ" (show (fun () -> Uchar.succ Uchar.max));
  attempt "pred" (show (fun () -> Uchar.pred Uchar.min));
  attempt "of_int" (show (fun () -> Uchar.of_int 0xD800));
  attempt "to_char" (fun () -> String.make 1 (Uchar.to_char (Uchar.of_int 0x100)))

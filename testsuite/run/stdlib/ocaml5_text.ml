(* OCaml 5's UTF codecs, In_channel and Out_channel. The expected output follows from their
   documentation and from table 3-7 of the Unicode standard. *)
let decode get valid s =
  let rec from i =
    if i < String.length s then begin
      let d = get s i in
      Printf.printf "%X/%d " (Uchar.to_int (Uchar.utf_decode_uchar d)) (Uchar.utf_decode_length d);
      from (i + Uchar.utf_decode_length d)
    end
  in
  from 0;
  Printf.printf "%b\n" (valid s)

let () =
  List.iter
    (decode String.get_utf_8_uchar String.is_valid_utf_8)
    [ "a\xC3\xA9\xE2\x82\xAC\xF0\x9F\x90\xAB"; "\xC0\x80"; "\xED\xA0\x80"; "\xF0\x9F\x90a"; "\xF4\x90";
      "\xE2\x82" ];
  decode String.get_utf_16be_uchar String.is_valid_utf_16be "\x00a\xD8\x3D\xDC\x2B";
  decode String.get_utf_16le_uchar String.is_valid_utf_16le "\x2B\xDCa\x00b";
  let b = Bytes.make 4 '.' and euro = Uchar.of_int 0x20AC in
  let fits = Bytes.set_utf_8_uchar b 1 euro in
  let does_not = Bytes.set_utf_8_uchar b 2 euro in
  Printf.printf "%d %d %S\n" fits does_not (Bytes.to_string b);
  Printf.printf "%b %b %b\n" (String.hash "abc" = Hashtbl.hash "abc") (Int.hash (-3) = Hashtbl.hash (-3))
    (Int64.seeded_hash 2 5L = Hashtbl.seeded_hash 2 5L);
  let path = Filename.temp_file "text" "" in
  let contents () = In_channel.(with_open_bin path input_all) in
  Out_channel.with_open_text path (fun c ->
      Out_channel.output_string c "one\n";
      Printf.printf "%S " (contents ());
      Out_channel.set_buffered c false;
      Out_channel.output_string c "two\nthree";
      Printf.printf "%S %Ld %b\n" (contents ()) (Out_channel.pos c) (Out_channel.isatty c));
  In_channel.with_open_text path (fun c ->
      print_endline (Option.get (In_channel.really_input_string c 2));
      print_endline (String.concat "|" (In_channel.input_lines c));
      Printf.printf "%b %b\n" (In_channel.input_char c = None) (Sys.is_regular_file path));
  Sys.remove path

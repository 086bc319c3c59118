(* Digest: MD5 at every kind of padding, through files, and its failures. *)

let attempt name f =
  print_string (name ^ ": ");
  (try f () with e -> print_string (Printexc.to_string e));
  print_newline ()

let show digest = print_endline (Digest.to_hex digest)
let text = String.init 300 (fun i -> Char.chr (i * 7 land 255))

let () =
  List.iter (fun s -> show (Digest.string s)) [ ""; "abc"; "message digest" ];
  List.iter (fun n -> show (Digest.substring text 3 n)) [ 55; 56; 63; 64; 65; 119; 120; 128; 297 ];
  let path, out = Filename.open_temp_file "digest" ".bin" in
  Digest.output out (Digest.bytes (Bytes.of_string text));
  output_string out text;
  close_out out;
  show (Digest.file path);
  let source = open_in_bin path in
  show (Digest.input source);
  List.iter (fun n -> show (Digest.channel source n)) [ 0; 64; 129 ];
  attempt "short" (fun () -> show (Digest.channel source 500));
  close_in source;
  Sys.remove path;
  show (Digest.from_hex "00FFa0b1C2d3e4f5061728394a5b6c7d");
  attempt "range" (fun () -> show (Digest.substring "abc" 2 2));
  attempt "to_hex" (fun () -> show "short");
  attempt "from_hex" (fun () -> show (Digest.from_hex (String.make 32 'g')))

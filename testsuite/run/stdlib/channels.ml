(* Channels and files, in a fresh directory. *)
let attempt name f = Printf.printf "%s: %s\n" name (try f () with e -> Printexc.to_string e)
let does name f = attempt name (fun () -> ignore (f ()); "done")
let directory = Filename.temp_file "channels" ""

let () =
  Sys.remove directory;
  Sys.mkdir directory 0o700;
  Sys.chdir directory;
  Printf.printf "%b\n" (Filename.basename (Sys.getcwd ()) = Filename.basename directory);
  let out = open_out "a" in
  output_string out "first\n\n";
  output_string out (String.make 140_000 'x');
  output_char out '\n';
  output_binary_int out (-2);
  output_substring out "[last]" 1 4;
  Printf.printf "at %d\n" (pos_out out);
  seek_out out 0;
  output_byte out (256 + 70);
  does "bad range" (fun () -> output out (Bytes.create 1) 1 1);
  close_out out;
  does "close again" (fun () -> close_out out);
  does "write closed" (fun () -> output_char out 'x');
  let out = open_out_gen [ Open_append ] 0 "a" in
  output_char out '!';
  close_out out;
  let c = open_in "a" in
  Printf.printf "length %d\n" (in_channel_length c);
  for _ = 1 to 3 do attempt "line" (fun () -> string_of_int (String.length (input_line c))) done;
  attempt "int" (fun () -> string_of_int (input_binary_int c));
  attempt "unended line" (fun () -> input_line c);
  attempt "end" (fun () -> input_line c);
  attempt "input at end" (fun () -> string_of_int (input c (Bytes.create 1) 0 1));
  seek_in c 0;
  attempt "start" (fun () -> really_input_string c 5);
  seek_in c 2;
  attempt "again" (fun () -> String.make 1 (input_char c));
  attempt "too much" (fun () -> really_input_string c 200_000);
  seek_in c (pos_in c - 3);
  let b = Buffer.create 1 in
  does "add_channel" (fun () -> Buffer.add_channel b c 4);
  print_endline (Buffer.contents b);
  close_in c;
  does "read closed" (fun () -> input_char c);
  does "missing" (fun () -> open_in "missing");
  does "zero byte" (fun () -> open_in "a\000");
  does "exclusive" (fun () -> open_out_gen [ Open_wronly; Open_creat; Open_excl ] 0o600 "a");
  Sys.mkdir "d" 0o700;
  Sys.rename "a" "d/b";
  does "write a directory" (fun () -> open_out "d");
  does "list a file" (fun () -> Sys.readdir "d/b");
  does "rename" (fun () -> Sys.rename "a" "c");
  does "not empty" (fun () -> Sys.rmdir "d");
  does "kind" (fun () -> Sys.is_directory "a");
  Printf.printf "%b %b %b %s\n" (Sys.file_exists "a") (Sys.is_directory "d") (Sys.is_directory "d/b")
    (String.concat "," (Array.to_list (Sys.readdir "d")));
  Sys.remove "d/b";
  Sys.rmdir "d";
  Sys.chdir "..";
  Sys.rmdir (Filename.basename directory);
  attempt "stdin" (fun () -> string_of_int (read_int ()));
  attempt "stdin" (fun () -> string_of_float (read_float ()));
  attempt "stdin" (fun () -> string_of_int (read_int ()));
  attempt "stdin" read_line

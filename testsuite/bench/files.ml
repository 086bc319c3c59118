(* Prints a table to a file, then reads it by lines, by characters and with Scanf. *)
(* sizes: 500 100000 *)

let seed = ref 2024

let random bound =
  seed := (!seed * 1664525 + 1013904223) land 0x3FFFFFFF;
  (!seed lsr 8) mod bound

let reading path f =
  let channel = open_in path in
  (try while true do f channel done with End_of_file -> ());
  close_in channel

let () =
  let n = int_of_string Sys.argv.(1) and path = Filename.temp_file "table" ".txt" in
  let out = open_out path in
  for i = 1 to n do
    let price = float (random 1_000_000) /. 37. in
    Printf.fprintf out "%6d item%d %.3f %g " i (random 1000) price (price /. 1000.);
    output_string out (string_of_float price);
    output_char out '\n'
  done;
  close_out out;
  let longest = ref 0 and digits = ref 0 and sum = ref 0. in
  reading path (fun channel -> longest := max !longest (String.length (input_line channel)));
  reading path (fun channel -> match input_char channel with '0' .. '9' -> incr digits | _ -> ());
  let input = Scanf.Scanning.open_in path in
  for _ = 1 to n do
    Scanf.bscanf input " %d %s %f %f %f" (fun i name a b c -> sum := !sum +. float (i + String.length name) +. a +. b -. c)
  done;
  Scanf.Scanning.close_in input;
  Sys.remove path;
  Printf.printf "longest %d, %d digits, sum %.2f\n" !longest !digits !sum

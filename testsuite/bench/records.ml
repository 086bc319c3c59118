(* Writes lines of comma-separated fields and takes them apart again; stresses String, Buffer and conversions. *)
(* sizes: 2 150 *)

let seed = ref 2024

let random bound =
  seed := (!seed * 1664525 + 1013904223) land 0x3FFFFFFF;
  (!seed lsr 8) mod bound

let towns = [| "Aberdeen"; "Bath"; "Kingston upon Hull"; "Llanfairpwllgwyngyll"; "York" |]

let line i =
  let town = towns.(random 5) in
  String.concat ", " [ string_of_int i; town; Printf.sprintf "%s-%04x" (String.sub town 0 3) (random 65536); "key=" ^ town ]

let occurrences pattern text =
  let n = String.length pattern and count = ref 0 in
  for i = 0 to String.length text - n do
    if String.sub text i n = pattern then incr count
  done;
  !count

let digest line =
  match List.map String.trim (String.split_on_char ',' line) with
  | [ number; town; code; setting ] ->
    let at = String.index setting '=' + 1 in
    let same = String.sub setting at (String.length setting - at) = town in
    int_of_string number + Bool.to_int same + compare (String.uppercase_ascii town) code
    + (match town with "Bath" -> 1 | "York" -> 2 | _ -> Bool.to_int (String.contains town ' '))
  | _ -> 0

let () =
  let sum = ref 0 in
  for _ = 1 to int_of_string Sys.argv.(1) do
    let buffer = Buffer.create 16 and trail = ref "" in
    for i = 1 to 1000 do
      Buffer.add_string buffer (line i);
      Buffer.add_char buffer '\n';
      trail := !trail ^ "step "
    done;
    let text = Buffer.contents buffer in
    let lines = List.sort String.compare (String.split_on_char '\n' text) in
    sum := List.fold_left (fun h l -> ((h * 31) + digest l + 1) mod 1_000_003) !sum lines;
    sum := !sum + occurrences "upon" text + String.length !trail
  done;
  Printf.printf "%d\n" !sum

(* Prints the five most frequent words of standard input. *)

module Counts = Map.Make (String)

let words line =
  String.lowercase_ascii line
  |> String.map (function 'a' .. 'z' as letter -> letter | _ -> ' ')
  |> String.split_on_char ' '
  |> List.filter (( <> ) "")

let add counts word = Counts.update word (fun count -> Some (1 + Option.value count ~default:0)) counts

let rec read counts =
  match input_line stdin with
  | line -> read (List.fold_left add counts (words line))
  | exception End_of_file -> counts

let () =
  Counts.bindings (read Counts.empty)
  |> List.stable_sort (fun (_, a) (_, b) -> compare b a)
  |> List.iteri (fun rank (word, count) -> if rank < 5 then Printf.printf "%4d %s\n" count word)

let parse entry =
  let count = ref 0 in
  entry (fun _ -> incr count; if !count > 1_000_000 then Parser.EOF else Parser.ITEM !count) (Lexing.from_string "")

let () =
  List.iter (fun list -> Printf.printf "%d from %d\n" (List.length list) (List.hd list)) [ parse Parser.left; parse Parser.right ];
  Printf.printf "%d\n" (parse Parser.placed)

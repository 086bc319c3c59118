{ type 'a step = Done of 'a | Wait of (unit -> 'a step) }
refill { fun resume lexbuf -> Wait (fun () -> resume lexbuf) }
rule words found = parse
  | (['a'-'z']+ as key) '=' (['0'-'9']+ as value) { words ((key, int_of_string value) :: found) lexbuf }
  | ' ' { words found lexbuf }
  | '.' { Done (List.rev found) }
{
let pieces = ref [ "ab"; "c=1"; "2 d"; "=3."; "never read" ]

let lexbuf =
  Lexing.from_function (fun bytes _ ->
      let piece = List.hd !pieces in
      pieces := List.tl !pieces;
      Bytes.blit_string piece 0 bytes 0 (String.length piece);
      String.length piece)

let rec drive = function
  | Wait resume -> print_endline "waiting"; drive (resume ())
  | Done found -> List.iter (fun (key, value) -> Printf.printf "%s is %d\n" key value) found

let () = drive (words [] lexbuf); List.iter print_endline !pieces
}

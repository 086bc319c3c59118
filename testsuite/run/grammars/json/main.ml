(* Builds the tree of a JSON document, and prints a digest of it. `cargo bench --bench generators` times this. *)
let mix sum n = ((sum * 31) + n) land 0xFFFFF

let rec digest sum = function
  | Json.Null -> mix sum 0
  | Bool b -> mix sum (Bool.to_int b)
  | Int n -> mix sum n
  | Float x -> mix sum (int_of_float x)
  | String s -> mix sum (String.length s)
  | Array values -> List.fold_left digest sum values
  | Object members -> List.fold_left (fun sum (name, value) -> digest (mix sum (String.length name)) value) sum members

let () =
  let lexbuf = Lexing.from_channel stdin in
  let sum = digest 0 (Parser.document Lexer.token lexbuf) in
  Printf.printf "%d lines, digest %d\n" lexbuf.lex_curr_p.pos_lnum sum

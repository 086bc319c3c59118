(* Lexing: refilling, growing and shifting the buffer, and positions. *)

open Lexing

let position p = Printf.printf "%S:%d:%d:%d\n" p.pos_fname p.pos_lnum p.pos_bol p.pos_cnum

(* Scans a line by hand, as generated code would. *)
let line b =
  b.lex_start_pos <- b.lex_curr_pos;
  let rec scan () =
    if b.lex_curr_pos < b.lex_buffer_len then (
      b.lex_curr_pos <- b.lex_curr_pos + 1;
      if sub_lexeme_char b (b.lex_curr_pos - 1) <> '\n' then scan ())
    else if not b.lex_eof_reached then (b.refill_buff b; scan ())
  in
  scan ();
  b.lex_start_p <- b.lex_curr_p;
  b.lex_curr_p <- { b.lex_curr_p with pos_cnum = b.lex_abs_pos + b.lex_curr_pos };
  new_line b;
  Printf.printf "%d-%d %d %C " (lexeme_start b) (lexeme_end b) (String.length (lexeme b))
    (lexeme_char b 0);
  position (lexeme_end_p b)

let () =
  let text = String.concat "\n" [ String.make 700 'a'; String.make 3000 'b'; "c";
    String.make 900 'd' ] in
  let at = ref 0 in
  let read chunk room =
    let n = min (min room 300) (String.length text - !at) in
    Bytes.blit_string text !at chunk 0 n;
    at := !at + n;
    n
  in
  let b = from_function read in
  set_filename b "text";
  for _ = 1 to 4 do line b done;
  flush_input b;
  position b.lex_curr_p;
  let b = from_string "one\ntwo" in
  set_position b { pos_fname = "ignored"; pos_lnum = 10; pos_bol = 100; pos_cnum = 100 };
  line b;
  Printf.printf "%b %b\n" (sub_lexeme_opt b 1 3 = Some "ne") (sub_lexeme_char_opt b (-1) = None);
  let b = from_string ~with_positions:false "x" in
  new_line b;
  Printf.printf "%b %b\n" (with_positions b) (lexeme_start_p b == dummy_pos)

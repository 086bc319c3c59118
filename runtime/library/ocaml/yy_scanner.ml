open Lexing

(* Matching *)

let start b =
  b.lex_start_pos <- b.lex_curr_pos;
  b.lex_last_pos <- b.lex_curr_pos;
  b.lex_last_action <- -1;
  b.lex_curr_pos

let has b i = i < b.lex_buffer_len
let get b i = Bytes.unsafe_get b.lex_buffer i
let ended b i = b.lex_eof_reached || i > b.lex_buffer_len

(* A terminal may have more to give after an end of file, so the next token asks again. *)
let pass_end b = b.lex_eof_reached <- false

let refill b i =
  b.lex_curr_pos <- i;
  b.refill_buff b;
  b.lex_curr_pos

let accept b i case =
  b.lex_last_pos <- i;
  b.lex_last_action <- case;
  case

let backtrack b = b.lex_last_action
let within b i = if has b i then i else b.lex_buffer_len

let finish b case =
  b.lex_curr_pos <- within b b.lex_last_pos;
  if case < 0 then failwith "lexing: empty token"

let locate b =
  let p = b.lex_curr_p in
  if p != dummy_pos then (
    b.lex_start_p <- p;
    b.lex_curr_p <- { p with pos_cnum = b.lex_abs_pos + b.lex_curr_pos })

(* The parts of a lexeme *)

let first b = b.lex_start_pos
let last b = b.lex_last_pos
let sub b i j = sub_lexeme b (within b i) (within b j)
let sub_opt b i j = if i < 0 then None else Some (sub b i j)
let get_opt b i = if i < 0 then None else Some (get b i)

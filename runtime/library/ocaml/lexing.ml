type position = { pos_fname : string; pos_lnum : int; pos_bol : int; pos_cnum : int }

type lexbuf = {
  refill_buff : lexbuf -> unit;
  mutable lex_buffer : bytes;
  mutable lex_buffer_len : int;
  mutable lex_abs_pos : int;
  mutable lex_start_pos : int;
  mutable lex_curr_pos : int;
  mutable lex_last_pos : int;
  mutable lex_last_action : int;
  mutable lex_eof_reached : bool;
  mutable lex_mem : int array;
  mutable lex_start_p : position;
  mutable lex_curr_p : position;
}

let dummy_pos = { pos_fname = ""; pos_lnum = 0; pos_bol = 0; pos_cnum = -1 }
let origin = { pos_fname = ""; pos_lnum = 1; pos_bol = 0; pos_cnum = 0 }

(* Sources *)

let make with_positions refill_buff lex_buffer lex_buffer_len lex_eof_reached =
  let position = if with_positions then origin else dummy_pos in
  { refill_buff; lex_buffer; lex_buffer_len; lex_eof_reached; lex_mem = [||];
    lex_abs_pos = 0; lex_start_pos = 0; lex_curr_pos = 0; lex_last_pos = 0; lex_last_action = 0;
    lex_start_p = position; lex_curr_p = position }

(* Drops the text before the lexeme, and doubles the buffer if [n] bytes still do not fit. *)
let make_room b n =
  let dropped = b.lex_start_pos and old = b.lex_buffer in
  let kept = b.lex_buffer_len - dropped in
  if kept + n > Bytes.length old then (
    if kept + n > Sys.max_string_length then failwith "Lexing.lex_refill: cannot grow buffer";
    b.lex_buffer <- Bytes.create (min (2 * Bytes.length old) Sys.max_string_length));
  Bytes.blit old dropped b.lex_buffer 0 kept;
  b.lex_buffer_len <- kept;
  b.lex_abs_pos <- b.lex_abs_pos + dropped;
  b.lex_start_pos <- 0;
  b.lex_curr_pos <- b.lex_curr_pos - dropped;
  b.lex_last_pos <- b.lex_last_pos - dropped;
  Array.map_inplace (fun mark -> if mark < 0 then mark else mark - dropped) b.lex_mem

let from_function ?(with_positions = true) read =
  let chunk = Bytes.create 512 in
  let refill b =
    let n = read chunk (Bytes.length chunk) in
    if n <= 0 then b.lex_eof_reached <- true
    else (
      if b.lex_buffer_len + n > Bytes.length b.lex_buffer then make_room b n;
      Bytes.blit chunk 0 b.lex_buffer b.lex_buffer_len n;
      b.lex_buffer_len <- b.lex_buffer_len + n)
  in
  make with_positions refill (Bytes.create 1024) 0 false

let from_channel ?with_positions channel =
  from_function ?with_positions (fun chunk n -> input channel chunk 0 n)

let from_string ?(with_positions = true) text =
  let refill b = b.lex_eof_reached <- true in
  make with_positions refill (Bytes.of_string text) (String.length text) true

(* Positions *)

let with_positions b = b.lex_curr_p != dummy_pos
let set_filename b pos_fname = b.lex_curr_p <- { b.lex_curr_p with pos_fname }

let set_position b position =
  b.lex_curr_p <- { position with pos_fname = b.lex_curr_p.pos_fname };
  b.lex_abs_pos <- position.pos_cnum

let new_line b =
  let p = b.lex_curr_p in
  if with_positions b then
    b.lex_curr_p <- { p with pos_lnum = p.pos_lnum + 1; pos_bol = p.pos_cnum }

let flush_input b =
  b.lex_curr_pos <- 0;
  b.lex_abs_pos <- 0;
  b.lex_buffer_len <- 0;
  if with_positions b then b.lex_curr_p <- { origin with pos_fname = b.lex_curr_p.pos_fname }

(* Lexemes *)

let sub_lexeme b first stop = Bytes.sub_string b.lex_buffer first (stop - first)
let sub_lexeme_opt b first stop = if first < 0 then None else Some (sub_lexeme b first stop)
let sub_lexeme_char b i = Bytes.get b.lex_buffer i
let sub_lexeme_char_opt b i = if i < 0 then None else Some (sub_lexeme_char b i)
let lexeme b = sub_lexeme b b.lex_start_pos b.lex_curr_pos
let lexeme_char b i = sub_lexeme_char b (b.lex_start_pos + i)
let lexeme_start b = b.lex_start_p.pos_cnum
let lexeme_end b = b.lex_curr_p.pos_cnum
let lexeme_start_p b = b.lex_start_p
let lexeme_end_p b = b.lex_curr_p

(* The tables of a scanner that ocamllex generated *)

type lex_tables = {
  lex_base : string;
  lex_backtrk : string;
  lex_default : string;
  lex_trans : string;
  lex_check : string;
  lex_base_code : string;
  lex_backtrk_code : string;
  lex_default_code : string;
  lex_trans_code : string;
  lex_check_code : string;
  lex_code : string;
}

let entry table i = String.get_int16_le table (2 * i)

(* The rows of a table overlap; [check] says which state owns each entry. *)
let lookup base check trans default state symbol =
  let i = entry base state + symbol in
  if entry check i = state then entry trans i else entry default state

(* Code is pairs of bytes, target and source in [lex_mem], up to a 255. Source 255 is [fresh]. *)
let rec move_marks code at b fresh =
  if code.[at] <> '\255' then (
    let source = Char.code code.[at + 1] in
    b.lex_mem.(Char.code code.[at]) <- (if source = 255 then fresh else b.lex_mem.(source));
    move_marks code (at + 2) b fresh)

let scan marks t start b =
  let rec enter state =
    let base = entry t.lex_base state in
    if base < 0 then (
      if marks then move_marks t.lex_code (entry t.lex_base_code state) b (-1);
      -base - 1)
    else (
      if entry t.lex_backtrk state >= 0 then (
        if marks then move_marks t.lex_code (entry t.lex_backtrk_code state) b (-1);
        b.lex_last_pos <- b.lex_curr_pos;
        b.lex_last_action <- entry t.lex_backtrk state);
      if b.lex_curr_pos < b.lex_buffer_len then (
        b.lex_curr_pos <- b.lex_curr_pos + 1;
        follow state (Bytes.get_uint8 b.lex_buffer (b.lex_curr_pos - 1)))
      else if b.lex_eof_reached then follow state 256
      else -state - 1)
  and follow state symbol =
    let target = lookup t.lex_base t.lex_check t.lex_trans t.lex_default state symbol in
    if target < 0 then (
      b.lex_curr_pos <- b.lex_last_pos;
      if b.lex_last_action < 0 then failwith "lexing: empty token" else b.lex_last_action)
    else (
      (if marks then
         let at =
           lookup t.lex_base_code t.lex_check_code t.lex_trans_code t.lex_default_code state symbol
         in
         if at > 0 then move_marks t.lex_code at b b.lex_curr_pos);
      if symbol = 256 then b.lex_eof_reached <- false;
      enter target)
  in
  if start >= 0 then (
    b.lex_start_pos <- b.lex_curr_pos;
    b.lex_last_pos <- b.lex_curr_pos;
    b.lex_last_action <- -1);
  let action = enter (if start >= 0 then start else -start - 1) in
  if action >= 0 && with_positions b then (
    b.lex_start_p <- b.lex_curr_p;
    b.lex_curr_p <- { b.lex_curr_p with pos_cnum = b.lex_abs_pos + b.lex_curr_pos });
  action

let engine t start b = scan false t start b
let new_engine t start b = scan true t start b

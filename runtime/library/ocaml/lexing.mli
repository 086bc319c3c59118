(** The input of generated scanners. *)

type position = {
  pos_fname : string;  (** The file's name. *)
  pos_lnum : int;  (** The line, from 1. *)
  pos_bol : int;  (** The offset of the line's start. *)
  pos_cnum : int;  (** The offset from the start of the input. *)
}

val dummy_pos : position
(** A position that is nowhere. *)

type lexbuf = {
  refill_buff : lexbuf -> unit;  (** Reads more, or sets [lex_eof_reached]; may move the text. *)
  mutable lex_buffer : bytes;
  mutable lex_buffer_len : int;  (** How much of the buffer is text. *)
  mutable lex_abs_pos : int;  (** The offset in the input of the buffer's first byte. *)
  mutable lex_start_pos : int;  (** The index of the current lexeme. *)
  mutable lex_curr_pos : int;  (** The index of the next byte to read. *)
  mutable lex_last_pos : int;  (** The end of the longest match so far. *)
  mutable lex_last_action : int;  (** The rule of that match. *)
  mutable lex_eof_reached : bool;
  mutable lex_mem : int array;  (** Indices for [as] bindings, or -1; they move with the text. *)
  mutable lex_start_p : position;
  mutable lex_curr_p : position;
}

(** {1 Sources} With [~with_positions:false], scanners leave both positions at [dummy_pos]. *)

val from_string : ?with_positions:bool -> string -> lexbuf
(** Scans a string. *)

val from_channel : ?with_positions:bool -> in_channel -> lexbuf
(** Scans the rest of a channel. *)

val from_function : ?with_positions:bool -> (bytes -> int -> int) -> lexbuf
(** Scans what a function supplies: it stores up to so many bytes and returns their count, 0 at the
    end. *)

val flush_input : lexbuf -> unit
(** Forgets the buffered text, and starts again at line 1. *)

(** {1 Positions} *)

val with_positions : lexbuf -> bool
(** Whether positions are kept. *)

val set_position : lexbuf -> position -> unit
(** Says where the input starts; the file's name is not changed. *)

val set_filename : lexbuf -> string -> unit
(** Names the file in the positions to come. *)

val new_line : lexbuf -> unit
(** Records that a line starts after the current lexeme. *)

(** {1 The current lexeme} *)

val lexeme : lexbuf -> string
(** Its text. *)

val lexeme_char : lexbuf -> int -> char
(** Its character at an index from 0. *)

val lexeme_start : lexbuf -> int
(** The offset of its first character. *)

val lexeme_end : lexbuf -> int
(** The offset just after it. *)

val lexeme_start_p : lexbuf -> position
(** The position of its first character. *)

val lexeme_end_p : lexbuf -> position
(** The position just after it. *)

(** {1 For generated code} *)

val sub_lexeme : lexbuf -> int -> int -> string
(** The text from one index of the buffer to just before another. *)

val sub_lexeme_opt : lexbuf -> int -> int -> string option
(** [sub_lexeme], or [None] if the first index is negative. *)

val sub_lexeme_char : lexbuf -> int -> char
(** The character at an index of the buffer. *)

val sub_lexeme_char_opt : lexbuf -> int -> char option
(** [sub_lexeme_char], or [None] if the index is negative. *)

(** The automaton in a file that ocamllex wrote. Our own generator writes direct code instead. *)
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

val engine : lex_tables -> int -> lexbuf -> int
(** Runs from a state and gives the rule that matched. A negative result asks for a refill, and is
    the state to resume from. *)

val new_engine : lex_tables -> int -> lexbuf -> int
(** [engine] for an automaton that records indices in [lex_mem]. *)

(** What the actions of a [.mly] file may use. *)

exception Parse_error
(** A parser gave up. An action may raise it to start recovery. *)

val parse_error : string -> unit
(** Does nothing. A grammar's header may define another, which is called at each syntax error. *)

val clear_parser : unit -> unit
(** Does nothing: a parser that has returned keeps no values. *)

val set_trace : bool -> bool
(** Gives the previous setting. Parsers print no trace; [minicaml grammar --trace] does. *)

(** {1 Positions} These are about the rule whose action is running. Its symbols count from 1. *)

val symbol_start_pos : unit -> Lexing.position
(** The start of the first symbol that is not empty, or else the rule's end. *)

val symbol_end_pos : unit -> Lexing.position
(** The end of the last symbol, or of what comes before an empty rule. *)

val rhs_start_pos : int -> Lexing.position
(** The start of one symbol. *)

val rhs_end_pos : int -> Lexing.position
(** The end of one symbol. *)

val symbol_start : unit -> int
(** The offset of [symbol_start_pos]. *)

val symbol_end : unit -> int
(** The offset of [symbol_end_pos]. *)

val rhs_start : int -> int
(** The offset of [rhs_start_pos]. *)

val rhs_end : int -> int
(** The offset of [rhs_end_pos]. *)

(** {1 For a file that ocamlyacc wrote} Our own generator writes direct code instead. *)

type parser_env
(** The stack of a parser. *)

(** A parser's actions and automaton. *)
type parse_tables = {
  actions : (parser_env -> Obj.t) array;
  transl_const : int array;
  transl_block : int array;
  lhs : string;
  len : string;
  defred : string;
  dgoto : string;
  sindex : string;
  rindex : string;
  gindex : string;
  tablesize : int;
  table : string;
  check : string;
  error_function : string -> unit;
  names_const : string;
  names_block : string;
}

exception YYexit of Obj.t
(** The action of an entry ends the parse with this. *)

val yyparse : parse_tables -> int -> (Lexing.lexbuf -> 'a) -> Lexing.lexbuf -> 'b
(** Parses from the entry with this number. *)

val peek_val : parser_env -> int -> 'a
(** The value so far below the top of the stack. *)

val is_current_lookahead : 'a -> bool
(** Whether the latest call of [yyparse] has read a token with this constructor, and not shifted it. *)

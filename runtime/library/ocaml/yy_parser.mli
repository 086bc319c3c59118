(** What the code that is generated from a [.mly] file calls, if it needs neither positions nor
    recovery. [Yy_tracker] is for when it does. *)

type 'token t
(** A parse in progress. *)

val run :
  (Lexing.lexbuf -> 'token) -> Lexing.lexbuf -> (string -> unit) -> ('token t -> 'a) -> 'a
(** Starts a parse, with the grammar's [parse_error], in the state of an entry. *)

val peek : 'token t -> 'token
(** The next token, which is read only now if it has not been. *)

val shift : 'token t -> unit
(** Passes the next token. *)

val fail : 'token t -> 'a
(** Reports a syntax error, and raises [Parsing.Parse_error]. *)

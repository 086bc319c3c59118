(** [Yy_parser] for a parser that keeps track of its symbols, for their positions or to recover
    from errors. *)

type 'token t
(** A parse in progress. *)

val run :
  (Lexing.lexbuf -> 'token) -> Lexing.lexbuf -> (string -> unit) -> ('token t -> 'a) -> 'a
(** Starts a parse, with the grammar's [parse_error], in the state of an entry. *)

val peek : 'token t -> 'token
(** The next token, which is read only now if it has not been. *)

val shift : 'token t -> unit
(** Passes the next token. *)

val reduce : 'token t -> int -> unit
(** Comes before the action of a rule with so many symbols. *)

val reduced : 'token t -> unit
(** Comes after it. *)

val fail : 'token t -> 'a
(** Reports a syntax error, unless one was fewer than three tokens ago, and starts recovery. *)

val skip : 'token t -> bool -> unit
(** Drops the next token if none has been shifted since [error], and otherwise fails. If the token
    to drop is said to be the end of the input, the parse ends in [Parsing.Parse_error]. *)

val catch : 'token t -> (unit -> 'a) -> (unit -> 'a) -> 'a
(** Does the work of a state that can shift [error]. Whenever recovery starts while the state is on
    the stack, shifts [error] and goes on with the second function. *)

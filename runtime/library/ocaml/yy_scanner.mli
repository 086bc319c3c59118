(** What the code that is generated from a [.mll] file calls. An index is into the lexbuf's buffer.
    The end of the file counts as a letter, so an index may lie beyond the text. *)

(** {1 Matching} *)

val start : Lexing.lexbuf -> int
(** Begins a lexeme, and gives its index. *)

val has : Lexing.lexbuf -> int -> bool
(** Whether there is text at an index. *)

val get : Lexing.lexbuf -> int -> char
(** The character at an index that has text. *)

val ended : Lexing.lexbuf -> int -> bool
(** Whether an index without text is at the end of the file. *)

val pass_end : Lexing.lexbuf -> unit
(** Notes that [eof] has matched. *)

val refill : Lexing.lexbuf -> int -> int
(** Asks for more text, and gives the place to which an index has moved. *)

val accept : Lexing.lexbuf -> int -> int -> int
(** Records that the text before an index matches a case, and gives the case. *)

val backtrack : Lexing.lexbuf -> int
(** The case that was recorded last, or -1. *)

val finish : Lexing.lexbuf -> int -> unit
(** Ends the lexeme where its case was recorded, or fails if the case is -1. *)

val locate : Lexing.lexbuf -> unit
(** Updates the positions for the lexeme that has ended. *)

(** {1 The parts of a lexeme} A negative index stands for a part that is absent. *)

val first : Lexing.lexbuf -> int
(** The index of the lexeme. *)

val last : Lexing.lexbuf -> int
(** The index after it, and after any [eof] in it. *)

val sub : Lexing.lexbuf -> int -> int -> string
(** The text from one index to just before another. *)

val sub_opt : Lexing.lexbuf -> int -> int -> string option
(** [sub] of a part that may be absent. *)

val get_opt : Lexing.lexbuf -> int -> char option
(** [get] of a part that may be absent. *)

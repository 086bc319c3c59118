(** A ready-made lexer for languages whose words are like OCaml's. *)

type token = Kwd of string | Ident of string | Int of int | Float of float | String of string | Char of char

(** A lexer with these keywords. It skips blanks and comments. A character that is neither part of a word nor a keyword
    raises [Stream.Error]. *)
val make_lexer : string list -> char Stream.t -> token Stream.t

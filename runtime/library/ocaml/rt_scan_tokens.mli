(** The tokens of [Scanf]. Each reader finishes a token that has been started, or raises
    [Rt_scanner.Mismatch] or [End_of_file]. *)

val fail : string -> 'a
(** Raises [Rt_scanner.Mismatch]. *)

val literal : Rt_scanner.t -> char -> unit
(** Matches a character of a format: a space takes any blanks, a newline also CR LF. It is no
    token. *)

val word : Rt_scanner.t -> char option -> string
(** Up to a blank, or through the given character, which is left out. *)

val span : Rt_scanner.t -> (char -> bool) -> char option -> string
(** The characters of a set, and then the given character, which is left out. *)

val char : Rt_scanner.t -> char
(** Any character. *)

val bool : Rt_scanner.t -> bool
(** [true] or [false]. *)

val integer : Rt_scanner.t -> char -> string
(** A number for a conversion's letter, in the syntax of [int_of_string]. *)

val float : Rt_scanner.t -> int -> string
(** A decimal float with at most so many digits after the point. *)

val hex_float : Rt_scanner.t -> int -> string
(** [float] in hexadecimal, or [nan] or [infinity]. *)

val caml_float : Rt_scanner.t -> int -> string
(** [float] in either base, which must have a point or an exponent. *)

val caml_char : Rt_scanner.t -> char
(** A character literal. *)

val caml_string : Rt_scanner.t -> string
(** A string literal. *)

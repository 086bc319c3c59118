(** Text as it would be written inside OCaml's quotes. *)

val char : char -> string (** For a character literal. *)
val string : string -> string (** For a string literal; the argument itself if nothing changes. *)

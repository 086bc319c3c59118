(** The functions of OCaml's runtime that programs often declare as [external]s. *)

val caml_format_float : string -> float -> string (** A float, by a format with one conversion. *)
val caml_format_int : string -> int -> string (** The same for an integer. *)

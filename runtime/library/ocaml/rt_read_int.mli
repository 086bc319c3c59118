(** Integers from text, in the syntax of OCaml's literals. *)

(** [sized bits text] is the number, if it fits in [bits] bits: as a signed number if it is
    plain decimal, and as an unsigned one after [0x], [0o], [0b] or [0u]. *)
val sized : int -> string -> int64 option

val int : string -> int option (** The same for [int]. *)

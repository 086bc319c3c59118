(** Floats from text, correctly rounded. *)

(** Reads a decimal or hexadecimal number, [inf], [infinity] or [nan], after any white space and
    a sign. Case and underscores do not matter. *)
val parse : string -> float option

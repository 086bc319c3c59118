(** Truth values. *)

type t = bool = false | true

external not : bool -> bool = "%boolnot" (** Negation. *)
external ( && ) : bool -> bool -> bool = "%sequand" (** And; the right side only if needed. *)
external ( || ) : bool -> bool -> bool = "%sequor" (** Or; the right side only if needed. *)
external to_int : bool -> int = "%identity" (** 0 or 1. *)
val equal : bool -> bool -> bool (** Equality. *)
val compare : bool -> bool -> int (** [false] is the lesser. *)
val to_float : bool -> float (** 0 or 1. *)
val to_string : bool -> string (** ["true"] or ["false"]. *)
val hash : bool -> int (** As [Hashtbl.hash]. *)
val seeded_hash : int -> bool -> int (** As [Hashtbl.seeded_hash]. *)

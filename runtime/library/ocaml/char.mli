(** Characters: the 256 values of a byte. *)

type t = char

external code : char -> int = "%identity" (** A character's code. *)
external unsafe_chr : int -> char = "%identity" (** The character with a code, unchecked. *)
val chr : int -> char (** The character with a code from 0 to 255, or [Invalid_argument]. *)
val escaped : char -> string (** As it would be written between single quotes. *)
val lowercase_ascii : char -> char (** Lowers the letters A to Z. *)
val uppercase_ascii : char -> char (** Raises the letters a to z. *)
val lowercase : char -> char (** Lowers the letters of Latin-1. *)
val uppercase : char -> char (** Raises the letters of Latin-1. *)
val compare : t -> t -> int (** The difference of the codes. *)
val equal : t -> t -> bool (** Equality. *)
val hash : t -> int (** As [Hashtbl.hash]. *)
val seeded_hash : int -> t -> int (** As [Hashtbl.seeded_hash]. *)

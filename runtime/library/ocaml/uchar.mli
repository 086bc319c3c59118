(** Unicode scalar values: U+0000 to U+10FFFF, less the surrogates. A result outside them raises
    [Invalid_argument]. *)

type t

val min : t (** U+0000. *)
val max : t (** U+10FFFF. *)
val bom : t (** U+FEFF, the byte order mark. *)
val rep : t (** U+FFFD, the replacement character. *)
val succ : t -> t (** The next one. *)
val pred : t -> t (** The one before. *)
val is_valid : int -> bool (** Whether a number is a scalar value. *)
val of_int : int -> t (** The one with a number. *)
val unsafe_of_int : int -> t (** The same, unchecked. *)
val to_int : t -> int (** Its number. *)
val is_char : t -> bool (** Whether it is in Latin-1. *)
val of_char : char -> t (** A Latin-1 character. *)
val to_char : t -> char (** As a Latin-1 character. *)
val unsafe_to_char : t -> char (** The same, unchecked. *)
val equal : t -> t -> bool (** Equality. *)
val compare : t -> t -> int (** The order of the numbers. *)
val hash : t -> int (** Its number. *)
val seeded_hash : int -> t -> int (** As [Hashtbl.seeded_hash]. *)
val utf_8_byte_length : t -> int (** How many bytes it takes in UTF-8. *)
val utf_16_byte_length : t -> int (** How many in UTF-16. *)

(** {1 The outcome of decoding one character} *)

type utf_decode

val utf_decode : int -> t -> utf_decode (** A success that took so many bytes. *)
val utf_decode_invalid : int -> utf_decode (** A failure that took so many. *)
val utf_decode_is_valid : utf_decode -> bool (** Whether it succeeded. *)
val utf_decode_length : utf_decode -> int (** How many bytes it took. *)
val utf_decode_uchar : utf_decode -> t (** The character, or [rep]. *)

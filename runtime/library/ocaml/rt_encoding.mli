(** Integers and characters in bytes. A [bool] argument is true for big-endian. An index out of
    bounds raises [Invalid_argument] before anything is written. *)

val get_8 : bytes -> int -> int (** Reads 8 bits, unsigned. *)
val set_8 : bytes -> int -> int -> unit (** Writes the low 8 bits. *)
val get_16 : bool -> bytes -> int -> int (** Reads 16 bits, unsigned. *)
val set_16 : bool -> bytes -> int -> int -> unit (** Writes the low 16 bits. *)
val get_32 : bool -> bytes -> int -> int32 (** Reads 32 bits. *)
val set_32 : bool -> bytes -> int -> int32 -> unit (** Writes them. *)
val get_64 : bool -> bytes -> int -> int64 (** Reads 64 bits. *)
val set_64 : bool -> bytes -> int -> int64 -> unit (** Writes them. *)

(** Decodes a character. A failure takes the longest run of bytes that could start one, or else one
    byte. *)
val get_utf_8 : bytes -> int -> Uchar.utf_decode

(** Encodes one: its length, or 0 if it does not fit. *)
val set_utf_8 : bytes -> int -> Uchar.t -> int

val get_utf_16 : bool -> bytes -> int -> Uchar.utf_decode (** [get_utf_8], for UTF-16. *)
val set_utf_16 : bool -> bytes -> int -> Uchar.t -> int (** [set_utf_8], for UTF-16. *)

val in_order : bool -> int32 -> int32 (** Reverses the bytes, unless that order is the machine's. *)

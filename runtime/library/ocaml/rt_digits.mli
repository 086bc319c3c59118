(** Integers as text. *)

val decimal : int -> string (** In base ten, with [-] if negative. *)

(** [unsigned letter n] takes all of [n]'s bits as a magnitude, in the base of the conversion
    [letter]: [o], [x], [X], or else ten. *)
val unsigned : char -> int -> string

val unsigned64 : char -> int64 -> string (** The same for 64 bits. *)
val decimal64 : int64 -> string (** [decimal] for 64 bits. *)
val value : char -> int (** A digit's value in bases up to 16, or 16 if it is no digit. *)

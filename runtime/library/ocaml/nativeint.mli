(** Signed integers of a whole word, which wrap. *)

type t = nativeint

external neg : nativeint -> nativeint = "%nativeint_neg" (** Negation. *)
external add : nativeint -> nativeint -> nativeint = "%nativeint_add" (** Sum. *)
external sub : nativeint -> nativeint -> nativeint = "%nativeint_sub" (** Difference. *)
external mul : nativeint -> nativeint -> nativeint = "%nativeint_mul" (** Product. *)
external div : nativeint -> nativeint -> nativeint = "%nativeint_div" (** Quotient, toward zero. *)
external rem : nativeint -> nativeint -> nativeint = "%nativeint_mod" (** Its remainder. *)
external logand : nativeint -> nativeint -> nativeint = "%nativeint_and" (** Bitwise and. *)
external logor : nativeint -> nativeint -> nativeint = "%nativeint_or" (** Bitwise or. *)

(** Bitwise exclusive or. *)
external logxor : nativeint -> nativeint -> nativeint = "%nativeint_xor"

external shift_left : nativeint -> int -> nativeint = "%nativeint_lsl" (** Left shift. *)
external shift_right : nativeint -> int -> nativeint = "%nativeint_asr" (** Signed right shift. *)

(** Unsigned right shift. *)
external shift_right_logical : nativeint -> int -> nativeint = "%nativeint_lsr"

external of_int : int -> nativeint = "%nativeint_of_int" (** From an [int]. *)
external to_int : nativeint -> int = "%nativeint_to_int" (** As many low bits as fit. *)
external of_int32 : int32 -> nativeint = "%nativeint_of_int32" (** Extends the sign. *)
external to_int32 : nativeint -> int32 = "%nativeint_to_int32" (** The low 32 bits. *)
val size : int (** The number of bits: 32 or 64. *)
val zero : nativeint (** 0. *)
val one : nativeint (** 1. *)
val minus_one : nativeint (** -1. *)
val max_int : nativeint (** The greatest. *)
val min_int : nativeint (** The least. *)
val succ : nativeint -> nativeint (** One more. *)
val pred : nativeint -> nativeint (** One less. *)
val abs : nativeint -> nativeint (** Magnitude; [min_int] stays as it is. *)
val lognot : nativeint -> nativeint (** Bitwise not. *)
val equal : t -> t -> bool (** Equality. *)
val compare : t -> t -> int (** -1, 0 or 1. *)
val min : t -> t -> t (** The lesser. *)
val max : t -> t -> t (** The greater. *)
val hash : t -> int (** As [Hashtbl.hash]. *)
val seeded_hash : int -> t -> int (** As [Hashtbl.seeded_hash]. *)
val unsigned_compare : t -> t -> int (** [compare], with the top bit as a digit and not a sign. *)
val unsigned_div : nativeint -> nativeint -> nativeint (** [div], likewise. *)
val unsigned_rem : nativeint -> nativeint -> nativeint (** [rem], likewise. *)
val unsigned_to_int : nativeint -> int option (** [to_int], likewise, if it fits. *)
val to_float : nativeint -> float (** The nearest float. *)
val of_float : float -> nativeint (** Rounds toward zero. *)
val to_string : nativeint -> string (** In decimal. *)

(** Reads a number written as a literal, with no suffix. *)
val of_string_opt : string -> nativeint option

val of_string : string -> nativeint (** The same, or [Failure]. *)
val format : string -> nativeint -> string (** By one conversion, such as ["%08x"]. *)

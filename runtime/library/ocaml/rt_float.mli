(** Exact operations on the parts of a float. *)

val infinity : float (** Positive infinity. *)
val nan : float (** A quiet NaN with a clear sign bit. *)
val invalid : float (** The NaN of an invalid operation on x86-64, whose sign bit is set. *)
val is_finite : float -> bool (** Neither infinite nor NaN. *)
val is_signalling : float -> bool (** A NaN whose quiet bit is clear; no function ignores one. *)
val sign_bit : float -> bool (** Whether the sign is negative, even for zero and NaN. *)
val copy_sign : float -> float -> float (** The first's magnitude with the second's sign. *)

(** The exponent field less its bias: -1023 for zero and subnormals, 1024 beyond the finite. *)
val exponent : float -> int

val power_of_two : int -> float (** 2{^n}, for n from -1022 to 1023. *)
val frexp : float -> float * int (** A fraction of magnitude in \[0.5, 1), and its exponent. *)
val ldexp : float -> int -> float (** x 2{^n}, rounded once. *)
val step : float -> int -> float (** The float that many places further from zero. *)
val nearest : float -> float (** The nearest integer, ties to even, of a magnitude below 2{^51}. *)
val trunc : float -> float (** Rounds toward zero. *)
val floor : float -> float (** Rounds down. *)
val ceil : float -> float (** Rounds up. *)
val round : float -> float (** Rounds to the nearest integer, ties away from zero. *)
val modf : float -> float * float (** The fractional and the integral part. *)
val rem : float -> float -> float (** The remainder of a truncated division. *)

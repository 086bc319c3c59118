(** Numbers of about 106 bits, each the sum of two floats (Dekker, 1971). Magnitudes must stay
    well inside the range of floats, between 2{^-900} and 2{^900}, or be zero. *)

(** [hi] is the sum, rounded; [lo] is what that leaves. *)
type t = { hi : float; lo : float }

val of_float : float -> t (** A float, exactly. *)
val upper_half : float -> float (** A float rounded to 26 bits; the rest fits in 26 too. *)
val sum : float -> float -> t (** The exact sum of two floats. *)
val ordered_sum : float -> float -> t (** The same, if the first is zero or the larger. *)
val product : float -> float -> t (** The exact product of two floats. *)
val neg : t -> t (** Negation. *)
val add : t -> t -> t (** Sum. *)
val sub : t -> t -> t (** Difference. *)
val mul : t -> t -> t (** Product. *)
val div : t -> t -> t (** Quotient. *)
val add_float : t -> float -> t (** Sum with a float. *)
val mul_float : t -> float -> t (** Product with a float. *)
val ldexp : t -> int -> float (** The float nearest to x 2{^n}, even if that is subnormal. *)

(** {1 Loose numbers}

    In these, [lo] may be far more than a rounding error. They are quicker, and good to some 51 bits
    below the first of [lo]. *)

val value : t -> float (** The sum of the parts, rounded. *)
val shorten : t -> t (** The same number, with a [hi] of 26 bits. *)
val loose_add : t -> t -> t (** Sum, if the first's [hi] is zero or the larger. *)
val loose_mul : t -> t -> t (** Product, if the second is short. *)
val loose_div : t -> t -> t (** Quotient, which is short. *)

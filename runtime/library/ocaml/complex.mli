(** Complex numbers as pairs of floats. *)

type t = { re : float; im : float }

val zero : t
(** 0. *)

val one : t
(** 1. *)

val i : t
(** The imaginary unit. *)

val neg : t -> t
(** The negation. *)

val conj : t -> t
(** The reflection in the real axis. *)

val add : t -> t -> t
(** The sum. *)

val sub : t -> t -> t
(** The difference. *)

val mul : t -> t -> t
(** The product. *)

val inv : t -> t
(** The reciprocal. *)

val div : t -> t -> t
(** The quotient. *)

val sqrt : t -> t
(** The square root whose real part is not negative. *)

val norm2 : t -> float
(** The square of [norm]. *)

val norm : t -> float
(** The distance from 0. *)

val arg : t -> float
(** The angle from the positive real axis, between -pi and pi. *)

val polar : float -> float -> t
(** The number with a given [norm] and [arg]. *)

val exp : t -> t
(** e to a power. *)

val log : t -> t
(** The principal natural logarithm. *)

val pow : t -> t -> t
(** The first number to the power of the second. *)

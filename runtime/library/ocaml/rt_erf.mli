(** The error function, summed in wide numbers, whose spare bits absorb the cancellation. *)

val erf : float -> float (** The error function. *)
val erfc : float -> float (** 1 - erf x. *)

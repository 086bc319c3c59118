(** Powers, as the exponential of a wide logarithm. *)

val pow : float -> float -> float (** x{^y}, with the special cases of IEEE 754. *)

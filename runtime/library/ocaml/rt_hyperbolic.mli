(** The hyperbolic functions and their inverses, by their definitions in wide numbers. *)

val sinh : float -> float (** Hyperbolic sine. *)
val cosh : float -> float (** Hyperbolic cosine. *)
val tanh : float -> float (** Hyperbolic tangent. *)
val asinh : float -> float (** The inverse of [sinh]. *)
val acosh : float -> float (** The inverse of [cosh]. *)
val atanh : float -> float (** The inverse of [tanh]. *)

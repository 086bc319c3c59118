(** Fused multiplication and addition, without the instruction (Boldo and Melquiond, 2008). *)

val fma : float -> float -> float -> float (** x y + z, rounded once. *)

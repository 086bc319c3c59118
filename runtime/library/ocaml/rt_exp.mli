(** Exponentials, by a table and a short series (Tang, 1989). *)

(** [scaled x tail k] is e{^x + tail} 2{^k}, for a tail below 2{^-24} |x|, and k near 0. *)
val scaled : float -> float -> int -> float

val exp : float -> float (** e{^x}. *)
val exp2 : float -> float (** 2{^x}. *)
val expm1 : float -> float (** e{^x} - 1. *)
val loose : float -> Rt_wide.t (** e{^x} to about 59 bits, for |x| up to 100. *)
val halves : float -> Rt_wide.t * Rt_wide.t (** Half of that, and half of e{^-x}. *)

(** Exponentials, by a table and a short series (Tang, 1989). *)

(** [scaled x tail k] is e{^x + tail} 2{^k}, for a tail as small as a rounding error of [x], and k
    near 0. *)
val scaled : float -> float -> int -> float

val exp : float -> float (** e{^x}. *)
val exp2 : float -> float (** 2{^x}. *)
val wide_expm1 : float -> Rt_wide.t (** e{^x} - 1 to about 60 bits, for |x| up to 100. *)
val expm1 : float -> float (** e{^x} - 1. *)
val rough_expm1 : float -> Rt_wide.t (** The same, quicker and to 57 bits, for 1/4 <= x < 100. *)

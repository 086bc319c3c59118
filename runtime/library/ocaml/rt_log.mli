(** Logarithms, by a table and a short series. *)

(** The natural logarithm of a positive finite float, to about 66 bits. *)
val wide : float -> Rt_wide.t

val loose : float -> Rt_wide.t (** The same, quicker, and within 2{^-65}. *)
val of_wide : Rt_wide.t -> float (** That of a normal wide number that is not very near 1. *)
val log : float -> float (** The natural logarithm. *)
val log2 : float -> float (** To base two. *)
val log10 : float -> float (** To base ten. *)
val log1p : float -> float (** ln (1 + x). *)

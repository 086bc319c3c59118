(** Roots. *)

(** The square root, correctly rounded, without the instruction. *)
val software_sqrt : float -> float

val sqrt : float -> float (** The same, by the instruction if there is one. *)
val wide_sqrt : Rt_wide.t -> Rt_wide.t (** The square root of a wide number that is at least 0. *)
val hypot : float -> float -> float (** The length of the vector (x, y). *)
val cbrt : float -> float (** The cube root. *)

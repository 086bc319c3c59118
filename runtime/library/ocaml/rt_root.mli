(** Roots. *)

(** The square root, correctly rounded, without the instruction. *)
val software_sqrt : float -> float

val sqrt : float -> float (** The same, by the instruction if there is one. *)
val loose_sqrt : Rt_wide.t -> Rt_wide.t (** That of a positive wide number, to about 75 bits. *)
val hypot : float -> float -> float (** The length of the vector (x, y). *)
val cbrt : float -> float (** The cube root. *)

(** The inverse trigonometric functions, each as the angle of a point. *)

val atan2 : float -> float -> float (** [atan2 y x] is the angle of the point (x, y). *)
val atan : float -> float (** The angle with a tangent. *)
val asin : float -> float (** The angle with a sine. *)
val acos : float -> float (** The angle with a cosine. *)

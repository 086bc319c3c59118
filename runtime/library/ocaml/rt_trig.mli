(** Sine, cosine and tangent. An angle is split into n pi/64 + r, for a table and a short series. *)

val sin : float -> float (** Sine. *)
val cos : float -> float (** Cosine. *)
val tan : float -> float (** Tangent. *)

(** Three-way comparison of numbers: -1, 0 or 1. *)

val int : int -> int -> int (** Of integers. *)
val float : float -> float -> int (** Of floats; NaN equals itself and is below all others. *)
val int32 : int32 -> int32 -> int (** Of [int32]s. *)
val int64 : int64 -> int64 -> int (** Of [int64]s. *)
val nativeint : nativeint -> nativeint -> int (** Of [nativeint]s. *)
val equal_strings : string -> string -> bool (** Equality of strings, which needs no order. *)

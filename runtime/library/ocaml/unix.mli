(** The clock: the only part of [Unix] that there is. *)

val gettimeofday : unit -> float (** Seconds since 1970 began, to the microsecond. *)
val time : unit -> float (** The same in whole seconds. *)

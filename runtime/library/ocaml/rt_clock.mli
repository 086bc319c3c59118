(** The system's clocks. *)

val real : int (** The time since 1970 began. *)
val process : int (** The processor time that this process has used. *)
val seconds : int -> float (** Reads one of them, to the microsecond. *)

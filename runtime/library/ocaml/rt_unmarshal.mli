(** Reads what [Rt_marshal] writes. *)

(** [data_size caller bytes at] is the length of the data after the header at [at], which must lie
    within the bytes. [caller] is named if that is no header. *)
val data_size : string -> bytes -> int -> int

val of_bytes : bytes -> int -> 'a (** The value whose header and data lie at an offset. *)
val of_channel : Rt_in.t -> 'a (** The next value of a channel. *)

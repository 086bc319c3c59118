(** Formatted output. Nothing is written until the last argument has arrived.

    These definitions interpret a format. The compiler bypasses them for a literal one. *)

val fprintf : out_channel -> ('a, out_channel, unit) format -> 'a (** To a channel. *)
val printf : ('a, out_channel, unit) format -> 'a (** To [stdout]. *)
val eprintf : ('a, out_channel, unit) format -> 'a (** To [stderr]. *)
val sprintf : ('a, unit, string) format -> 'a (** To a string. *)
val bprintf : Buffer.t -> ('a, Buffer.t, unit) format -> 'a (** To a buffer. *)
val ifprintf : 'b -> ('a, 'b, 'c, unit) format4 -> 'a (** Takes the arguments and writes nothing. *)
val ibprintf : Buffer.t -> ('a, Buffer.t, unit) format -> 'a (** The same for a buffer. *)

(** [fprintf], then a function of the channel. *)
val kfprintf : (out_channel -> 'd) -> out_channel -> ('a, out_channel, unit, 'd) format4 -> 'a

(** [ifprintf], then a function of the device. *)
val ikfprintf : ('b -> 'd) -> 'b -> ('a, 'b, 'c, 'd) format4 -> 'a

(** [sprintf], then a function of the string. *)
val ksprintf : (string -> 'd) -> ('a, unit, string, 'd) format4 -> 'a

(** [bprintf], then a function of the buffer. *)
val kbprintf : (Buffer.t -> 'd) -> Buffer.t -> ('a, Buffer.t, unit, 'd) format4 -> 'a

(** [ibprintf], then a function of the buffer. *)
val ikbprintf : (Buffer.t -> 'd) -> Buffer.t -> ('a, Buffer.t, unit, 'd) format4 -> 'a

(** An old name for [ksprintf]. *)
val kprintf : (string -> 'b) -> ('a, unit, string, 'b) format4 -> 'a

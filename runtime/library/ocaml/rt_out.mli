(** Buffered output channels. Ranges are not checked here. *)

type t

val stdout : t (** Descriptor 1. *)
val stderr : t (** Descriptor 2. *)
val of_descriptor : int -> t (** A channel on an open descriptor. *)
val descriptor : t -> int (** Its descriptor; negative once closed. *)
val output_substring : t -> string -> int -> int -> unit (** Writes a range of a string. *)
val output_string : t -> string -> unit (** Writes a string. *)
val output_char : t -> char -> unit (** Writes a character. *)
val flush : t -> unit (** Hands what is buffered to the system. *)
val flush_all : unit -> unit (** Flushes every open channel, ignoring [Sys_error]. *)
val close : t -> unit (** Closes the descriptor, dropping what is buffered. *)
val position : t -> int (** Where the next byte will go. *)
val seek : t -> int -> unit (** Flushes, then moves to a position. *)
val set_buffered : t -> bool -> unit (** With [false], every write is flushed. *)
val is_buffered : t -> bool (** What was last set; [true] at first. *)

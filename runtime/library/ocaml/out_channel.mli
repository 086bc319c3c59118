(** Output channels. *)

type t = out_channel

type open_flag = Stdlib.open_flag =
  | Open_rdonly
  | Open_wronly
  | Open_append
  | Open_creat
  | Open_trunc
  | Open_excl
  | Open_binary
  | Open_text
  | Open_nonblock

val stdout : t (** Standard output. *)
val stderr : t (** Standard error. *)
val open_bin : string -> t (** Creates or empties a file. *)
val open_text : string -> t (** The same. *)
val open_gen : open_flag list -> int -> string -> t (** Opens with flags and permissions. *)
val close : t -> unit (** Flushes and closes; closing twice is harmless. *)
val close_noerr : t -> unit (** The same, ignoring errors. *)
val with_open_bin : string -> (t -> 'a) -> 'a (** Opens, applies, and closes whatever happens. *)
val with_open_text : string -> (t -> 'a) -> 'a (** The same. *)

(** The same by [open_gen]. *)
val with_open_gen : open_flag list -> int -> string -> (t -> 'a) -> 'a

val output_char : t -> char -> unit (** Writes a character. *)
val output_byte : t -> int -> unit (** Writes the low 8 bits. *)
val output_string : t -> string -> unit (** Writes a string. *)
val output_bytes : t -> bytes -> unit (** Writes bytes. *)
val output : t -> bytes -> int -> int -> unit (** Writes the range at an offset, of a length. *)
val output_substring : t -> string -> int -> int -> unit (** The same from a string. *)
val flush : t -> unit (** Hands what is buffered to the system. *)
val flush_all : unit -> unit (** Flushes every open channel, ignoring errors. *)
val seek : t -> int64 -> unit (** Moves to a position. *)
val pos : t -> int64 (** The position. *)
val length : t -> int64 (** The file's length, without what is still buffered. *)
val set_binary_mode : t -> bool -> unit (** No effect: Linux has one mode. *)
val is_binary_mode : t -> bool (** Always true. *)
val set_buffered : t -> bool -> unit (** With [false], every write is flushed. *)
val is_buffered : t -> bool (** What was last set; [true] at first. *)
val isatty : t -> bool (** Whether it writes to a terminal. *)

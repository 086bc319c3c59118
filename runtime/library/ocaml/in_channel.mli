(** Input channels, with options in place of [End_of_file]. *)

type t = in_channel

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

val stdin : t (** Standard input. *)
val open_bin : string -> t (** Opens a file for reading. *)
val open_text : string -> t (** The same. *)
val open_gen : open_flag list -> int -> string -> t (** Opens with flags and permissions. *)
val close : t -> unit (** Closes; closing twice is harmless. *)
val close_noerr : t -> unit (** The same, ignoring errors. *)
val with_open_bin : string -> (t -> 'a) -> 'a (** Opens, applies, and closes whatever happens. *)
val with_open_text : string -> (t -> 'a) -> 'a (** The same. *)

(** The same by [open_gen]. *)
val with_open_gen : open_flag list -> int -> string -> (t -> 'a) -> 'a

val input_char : t -> char option (** The next character. *)
val input_byte : t -> int option (** Its code. *)
val input_line : t -> string option (** The next line, without its newline. *)
val input : t -> bytes -> int -> int -> int (** Fills part of a range, and tells how much. *)
val really_input : t -> bytes -> int -> int -> unit option (** Fills all of it. *)
val really_input_string : t -> int -> string option (** Exactly that many characters. *)
val input_all : t -> string (** All that is left. *)
val fold_lines : ('acc -> string -> 'acc) -> 'acc -> t -> 'acc (** Folds over the lines left. *)
val input_lines : t -> string list (** Those lines. *)
val seek : t -> int64 -> unit (** Moves to a position. *)
val pos : t -> int64 (** The position. *)
val length : t -> int64 (** The file's length. *)
val set_binary_mode : t -> bool -> unit (** No effect: Linux has one mode. *)
val is_binary_mode : t -> bool (** Always true. *)
val isatty : t -> bool (** Whether it reads from a terminal. *)

(** Buffered input channels. Ranges are not checked here. *)

type t

val stdin : t (** Descriptor 0. *)
val of_descriptor : int -> t (** A channel on an open descriptor. *)
val descriptor : t -> int (** Its descriptor; negative once closed. *)
val input_char : t -> char (** The next character, or [End_of_file]. *)
val input_line : t -> string (** The next line, less its newline, or [End_of_file]. *)
val input : t -> bytes -> int -> int -> int (** Fills part of a range; 0 means the end. *)
val really_input : t -> bytes -> int -> int -> unit (** Fills all of it, or [End_of_file]. *)
val input_all : t -> string (** All that is left. *)
val close : t -> unit (** Closes the descriptor, if it is still open. *)
val position : t -> int (** Where the next byte will come from. *)
val seek : t -> int -> unit (** Moves to a position. *)
val file_length : int -> int (** The length of the file that a descriptor is open on. *)

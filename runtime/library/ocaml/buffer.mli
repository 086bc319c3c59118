(** Strings that grow at the end. A bad range raises [Invalid_argument]. *)

type t

val create : int -> t (** An empty buffer, with room for about so many bytes at first. *)
val length : t -> int (** How many bytes it holds. *)
val contents : t -> string (** A copy of them. *)
val to_bytes : t -> bytes (** The same, as bytes. *)
val sub : t -> int -> int -> string (** A copy of those at an offset, of a length. *)

(** Copies from an offset to bytes at an offset. *)
val blit : t -> int -> bytes -> int -> int -> unit

val nth : t -> int -> char (** The byte at an index. *)
val output_buffer : out_channel -> t -> unit (** Writes the contents. *)
val truncate : t -> int -> unit (** Keeps only the first so many bytes. *)
val clear : t -> unit (** Empties it. *)
val reset : t -> unit (** Empties it, and gives up the room that it has grown. *)
val add_char : t -> char -> unit (** Adds a character. *)
val add_string : t -> string -> unit (** A string. *)
val add_bytes : t -> bytes -> unit (** Bytes. *)
val add_buffer : t -> t -> unit (** A buffer's contents. *)

(** The part of a string at an offset, of a length. *)
val add_substring : t -> string -> int -> int -> unit

val add_subbytes : t -> bytes -> int -> int -> unit (** The same from bytes. *)

(** So many bytes of input; or what there is, and then raises [End_of_file]. *)
val add_channel : t -> in_channel -> int -> unit

(** A string in which [$name], [$(name)] and [${name}] are replaced by a function of the name. A
    backslash protects a dollar. *)
val add_substitute : t -> (string -> string) -> string -> unit

(** {1 Sequences} *)

val to_seq : t -> char Seq.t (** The characters, read as they are asked for. *)
val to_seqi : t -> (int * char) Seq.t (** The same with their indices. *)
val add_seq : t -> char Seq.t -> unit (** Adds characters. *)
val of_seq : char Seq.t -> t (** A buffer of them. *)

(** {1 Encodings: [be] is big-endian, [le] little-endian, [ne] the machine's order} *)

val add_utf_8_uchar : t -> Uchar.t -> unit (** Adds a character in UTF-8. *)
val add_utf_16be_uchar : t -> Uchar.t -> unit (** In UTF-16BE. *)
val add_utf_16le_uchar : t -> Uchar.t -> unit (** In UTF-16LE. *)
val add_uint8 : t -> int -> unit (** Adds 8 bits, unsigned. *)
val add_int8 : t -> int -> unit (** Adds 8 bits, signed. *)
val add_uint16_ne : t -> int -> unit (** Adds 16 bits, unsigned, in the machine's order. *)
val add_uint16_be : t -> int -> unit (** Adds 16 bits, unsigned, big-endian. *)
val add_uint16_le : t -> int -> unit (** Adds 16 bits, unsigned, little-endian. *)
val add_int16_ne : t -> int -> unit (** Adds 16 bits, signed, in the machine's order. *)
val add_int16_be : t -> int -> unit (** Adds 16 bits, signed, big-endian. *)
val add_int16_le : t -> int -> unit (** Adds 16 bits, signed, little-endian. *)
val add_int32_ne : t -> int32 -> unit (** Adds 32 bits, in the machine's order. *)
val add_int32_be : t -> int32 -> unit (** Adds 32 bits, big-endian. *)
val add_int32_le : t -> int32 -> unit (** Adds 32 bits, little-endian. *)
val add_int64_ne : t -> int64 -> unit (** Adds 64 bits, in the machine's order. *)
val add_int64_be : t -> int64 -> unit (** Adds 64 bits, big-endian. *)
val add_int64_le : t -> int64 -> unit (** Adds 64 bits, little-endian. *)

(** [Bytes], with labelled arguments. *)

type t = bytes

external length : bytes -> int = "%bytes_length" (** The number of bytes. *)
external get : bytes -> int -> char = "%bytes_safe_get" (** The byte at an index. *)
external set : bytes -> int -> char -> unit = "%bytes_safe_set" (** Changes it. *)
external unsafe_get : bytes -> int -> char = "%bytes_unsafe_get" (** [get], unchecked. *)
external unsafe_set : bytes -> int -> char -> unit = "%bytes_unsafe_set" (** [set], unchecked. *)
val unsafe_fill : bytes -> pos:int -> len:int -> char -> unit (** [fill], unchecked. *)

(** [blit], unchecked. *)
external unsafe_blit : bytes -> int -> bytes -> int -> int -> unit = "caml_blit_bytes"

external unsafe_to_string : bytes -> string = "%identity" (** Bytes that will change no more. *)
external unsafe_of_string : string -> bytes = "%identity" (** A string, without copying it. *)
val create : int -> bytes (** So many bytes, of any value. *)
val of_string : string -> bytes (** A copy of a string. *)
val to_string : bytes -> string (** A copy as a string. *)

(** The same of the part at an offset, of a length. *)
val sub_string : bytes -> pos:int -> len:int -> string

(** Sets the part at an offset, of a length. *)
val fill : bytes -> pos:int -> len:int -> char -> unit

(** Copies from an offset to bytes at an offset; the two ranges may overlap. *)
val blit : src:bytes -> src_pos:int -> dst:bytes -> dst_pos:int -> len:int -> unit

(** The same from a string. *)
val blit_string : src:string -> src_pos:int -> dst:bytes -> dst_pos:int -> len:int -> unit

(** The same, unchecked. *)
val unsafe_blit_string : src:string -> src_pos:int -> dst:bytes -> dst_pos:int -> len:int -> unit

(** A copy with more bytes at each end, or fewer. *)
val extend : bytes -> left:int -> right:int -> bytes

val make : int -> char -> bytes (** So many copies of a character. *)
val init : int -> f:(int -> char) -> bytes (** A function of each index, in order. *)
val empty : bytes (** The one of length 0. *)
val copy : bytes -> bytes (** A fresh copy. *)
val sub : bytes -> pos:int -> len:int -> bytes (** The part at an offset, of a length. *)
val concat : sep:bytes -> bytes list -> bytes (** Joins a list, with a separator. *)
val cat : bytes -> bytes -> bytes (** One after another. *)

(** The parts between separators, even empty ones. *)
val split_on_char : sep:char -> bytes -> bytes list

val equal : t -> t -> bool (** Equality. *)
val compare : t -> t -> int (** Lexicographic order: -1, 0 or 1. *)
val starts_with : prefix:bytes -> bytes -> bool (** Whether it begins so. *)
val ends_with : suffix:bytes -> bytes -> bool (** Whether it ends so. *)
val iter : f:(char -> unit) -> bytes -> unit (** Visits each character, in order. *)
val iteri : f:(int -> char -> unit) -> bytes -> unit (** The same with indices. *)
val map : f:(char -> char) -> bytes -> bytes (** A function of each character, in order. *)
val mapi : f:(int -> char -> char) -> bytes -> bytes (** The same with indices. *)
val fold_left : f:('a -> char -> 'a) -> init:'a -> bytes -> 'a (** Folds from the first. *)
val fold_right : f:(char -> 'a -> 'a) -> bytes -> init:'a -> 'a (** Folds from the last. *)
val for_all : f:(char -> bool) -> bytes -> bool (** Whether every character passes. *)
val exists : f:(char -> bool) -> bytes -> bool (** Whether any does. *)
val trim : bytes -> bytes (** Without white space at either end. *)
val escaped : bytes -> bytes (** As it would be written between double quotes. *)
val uppercase_ascii : bytes -> bytes (** Raises the letters a to z. *)
val lowercase_ascii : bytes -> bytes (** Lowers the letters A to Z. *)
val capitalize_ascii : bytes -> bytes (** Raises only the first character. *)
val uncapitalize_ascii : bytes -> bytes (** Lowers only the first. *)
val uppercase : bytes -> bytes (** Raises the letters of Latin-1. *)
val lowercase : bytes -> bytes (** Lowers them. *)
val capitalize : bytes -> bytes (** Raises only the first character, in Latin-1. *)
val uncapitalize : bytes -> bytes (** Lowers only the first. *)
val index : bytes -> char -> int (** A character's first index, or [Not_found]. *)
val index_opt : bytes -> char -> int option (** The same, or [None]. *)
val index_from : bytes -> int -> char -> int (** Its first from an index on, or [Not_found]. *)
val index_from_opt : bytes -> int -> char -> int option (** The same, or [None]. *)
val rindex : bytes -> char -> int (** Its last index, or [Not_found]. *)
val rindex_opt : bytes -> char -> int option (** The same, or [None]. *)
val rindex_from : bytes -> int -> char -> int (** Its last up to an index, or [Not_found]. *)
val rindex_from_opt : bytes -> int -> char -> int option (** The same, or [None]. *)
val contains : bytes -> char -> bool (** Whether it has a character. *)
val contains_from : bytes -> int -> char -> bool (** Whether it has it from an index on. *)
val rcontains_from : bytes -> int -> char -> bool (** Whether it has it up to an index. *)
val to_seq : t -> char Seq.t (** The characters. *)
val to_seqi : t -> (int * char) Seq.t (** The same with their indices. *)
val of_seq : char Seq.t -> t (** Collects characters. *)

(** {1 Encodings, at a byte index} *)

val get_utf_8_uchar : t -> int -> Uchar.utf_decode (** Decodes a character of UTF-8. *)
val is_valid_utf_8 : t -> bool (** Whether it is all UTF-8. *)
val get_utf_16be_uchar : t -> int -> Uchar.utf_decode (** Decodes a character of UTF-16BE. *)
val is_valid_utf_16be : t -> bool (** Whether it is all UTF-16BE. *)
val get_utf_16le_uchar : t -> int -> Uchar.utf_decode (** Decodes a character of UTF-16LE. *)
val is_valid_utf_16le : t -> bool (** Whether it is all UTF-16LE. *)
val get_uint8 : bytes -> int -> int (** Reads 8 bits, unsigned. *)
val get_int8 : bytes -> int -> int (** Reads 8 bits, signed. *)
val get_uint16_ne : bytes -> int -> int (** Reads 16 bits, unsigned, in the machine's order. *)
val get_uint16_be : bytes -> int -> int (** Reads 16 bits, unsigned, big-endian. *)
val get_uint16_le : bytes -> int -> int (** Reads 16 bits, unsigned, little-endian. *)
val get_int16_ne : bytes -> int -> int (** Reads 16 bits, signed, in the machine's order. *)
val get_int16_be : bytes -> int -> int (** Reads 16 bits, signed, big-endian. *)
val get_int16_le : bytes -> int -> int (** Reads 16 bits, signed, little-endian. *)
val get_int32_ne : bytes -> int -> int32 (** Reads 32 bits, in the machine's order. *)
val get_int32_be : bytes -> int -> int32 (** Reads 32 bits, big-endian. *)
val get_int32_le : bytes -> int -> int32 (** Reads 32 bits, little-endian. *)
val get_int64_ne : bytes -> int -> int64 (** Reads 64 bits, in the machine's order. *)
val get_int64_be : bytes -> int -> int64 (** Reads 64 bits, big-endian. *)
val get_int64_le : bytes -> int -> int64 (** Reads 64 bits, little-endian. *)

(** Encodes in UTF-8: the length, or 0 if no room. *)
val set_utf_8_uchar : t -> int -> Uchar.t -> int

val set_utf_16be_uchar : t -> int -> Uchar.t -> int (** The same in UTF-16BE. *)
val set_utf_16le_uchar : t -> int -> Uchar.t -> int (** The same in UTF-16LE. *)
val set_uint8 : bytes -> int -> int -> unit (** Writes 8 bits, unsigned. *)
val set_int8 : bytes -> int -> int -> unit (** Writes 8 bits, signed. *)

(** Writes 16 bits, unsigned, in the machine's order. *)
val set_uint16_ne : bytes -> int -> int -> unit

val set_uint16_be : bytes -> int -> int -> unit (** Writes 16 bits, unsigned, big-endian. *)
val set_uint16_le : bytes -> int -> int -> unit (** Writes 16 bits, unsigned, little-endian. *)

(** Writes 16 bits, signed, in the machine's order. *)
val set_int16_ne : bytes -> int -> int -> unit

val set_int16_be : bytes -> int -> int -> unit (** Writes 16 bits, signed, big-endian. *)
val set_int16_le : bytes -> int -> int -> unit (** Writes 16 bits, signed, little-endian. *)
val set_int32_ne : bytes -> int -> int32 -> unit (** Writes 32 bits, in the machine's order. *)
val set_int32_be : bytes -> int -> int32 -> unit (** Writes 32 bits, big-endian. *)
val set_int32_le : bytes -> int -> int32 -> unit (** Writes 32 bits, little-endian. *)
val set_int64_ne : bytes -> int -> int64 -> unit (** Writes 64 bits, in the machine's order. *)
val set_int64_be : bytes -> int -> int64 -> unit (** Writes 64 bits, big-endian. *)
val set_int64_le : bytes -> int -> int64 -> unit (** Writes 64 bits, little-endian. *)

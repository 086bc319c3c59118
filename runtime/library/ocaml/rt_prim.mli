(** The compiler's primitives, for the modules that lie below [Stdlib]. See docs/primitives.md. *)

(** {1 Control} *)

external raise : exn -> 'a = "%raise" (** Raises an exception. *)
external ignore : 'a -> unit = "%ignore" (** Drops a result. *)
external magic : 'a -> 'b = "%identity" (** Changes a value's type. *)
external not : bool -> bool = "%boolnot" (** Negation. *)
external ( && ) : bool -> bool -> bool = "%sequand" (** Sequential and. *)
external ( || ) : bool -> bool -> bool = "%sequor" (** Sequential or. *)
external word_size : unit -> int = "%word_size" (** 32 or 64. *)
external big_endian : unit -> bool = "%big_endian" (** The byte order. *)

(** {1 Comparison} *)

external ( == ) : 'a -> 'a -> bool = "%eq" (** Identity. *)
external ( != ) : 'a -> 'a -> bool = "%noteq" (** Its negation. *)
external ( = ) : 'a -> 'a -> bool = "%equal" (** Equality. *)
external ( <> ) : 'a -> 'a -> bool = "%notequal" (** Its negation. *)
external ( < ) : 'a -> 'a -> bool = "%lessthan" (** Less. *)
external ( > ) : 'a -> 'a -> bool = "%greaterthan" (** Greater. *)
external ( <= ) : 'a -> 'a -> bool = "%lessequal" (** Less or equal. *)
external ( >= ) : 'a -> 'a -> bool = "%greaterequal" (** Greater or equal. *)

(** {1 Numbers} *)

external ( ~- ) : int -> int = "%negint" (** Negation. *)
external ( + ) : int -> int -> int = "%addint" (** Sum. *)
external ( - ) : int -> int -> int = "%subint" (** Difference. *)
external ( * ) : int -> int -> int = "%mulint" (** Product. *)
external ( / ) : int -> int -> int = "%divint" (** Quotient. *)
external ( mod ) : int -> int -> int = "%modint" (** Remainder. *)
external ( land ) : int -> int -> int = "%andint" (** Bitwise and. *)
external ( lor ) : int -> int -> int = "%orint" (** Bitwise or. *)
external ( lxor ) : int -> int -> int = "%xorint" (** Bitwise exclusive or. *)
external ( lsl ) : int -> int -> int = "%lslint" (** Left shift. *)
external ( lsr ) : int -> int -> int = "%lsrint" (** Unsigned right shift. *)
external ( asr ) : int -> int -> int = "%asrint" (** Signed right shift. *)
external ( ~-. ) : float -> float = "%negfloat" (** Negation. *)
external ( +. ) : float -> float -> float = "%addfloat" (** Sum. *)
external ( -. ) : float -> float -> float = "%subfloat" (** Difference. *)
external ( *. ) : float -> float -> float = "%mulfloat" (** Product. *)
external ( /. ) : float -> float -> float = "%divfloat" (** Quotient. *)
external fabs : float -> float = "%absfloat" (** Magnitude. *)
external float : int -> float = "%floatofint" (** The nearest float. *)
external truncate : float -> int = "%intoffloat" (** Rounds toward zero. *)

(** {1 References} *)

type 'a ref = { mutable contents : 'a }

external ref : 'a -> 'a ref = "%makemutable" (** A new reference. *)
external ( ! ) : 'a ref -> 'a = "%field0" (** Reads one. *)
external ( := ) : 'a ref -> 'a -> unit = "%setfield0" (** Writes one. *)
external incr : int ref -> unit = "%incr" (** Adds one. *)
external decr : int ref -> unit = "%decr" (** Subtracts one. *)

(** {1 Strings and bytes, unchecked} *)

external code : char -> int = "%identity" (** A character's number. *)
external chr : int -> char = "%identity" (** A number's character. *)
external length : string -> int = "%string_length" (** A string's length. *)
external char_at : string -> int -> char = "%bytes_unsafe_get" (** Reads it, even if frozen late. *)
external freeze : bytes -> string = "%identity" (** Bytes that will change no more. *)
external thaw : string -> bytes = "%identity" (** A string as bytes, only to be read. *)
external create : int -> bytes = "caml_create_bytes" (** Uninitialised bytes. *)
external capacity : bytes -> int = "%bytes_length" (** How many bytes there are. *)
external get : bytes -> int -> char = "%bytes_unsafe_get" (** Reads a byte. *)
external set : bytes -> int -> char -> unit = "%bytes_unsafe_set" (** Writes a byte. *)
external get32 : bytes -> int -> int32 = "%caml_bytes_get32u" (** Reads four, in native order. *)
external fill : bytes -> int -> int -> char -> unit = "caml_fill_bytes" (** Sets a range. *)

(** Copies a range. *)
external blit : bytes -> int -> bytes -> int -> int -> unit = "caml_blit_bytes"

(** {1 Arrays and other blocks, unchecked} *)

(** Any value. *)
type obj

external repr : 'a -> obj = "%identity" (** Forgets a value's type. *)
external is_int : obj -> bool = "%obj_is_int" (** Whether a value is no block. *)
external tag : obj -> int = "caml_obj_tag" (** A block's tag. *)
external by_number : 'a -> 'a = "%by_number" (** A mutable record that compares and hashes as its second field. *)
external size : obj -> int = "%obj_size" (** A block's number of fields. *)
external field : obj -> int -> obj = "%obj_field" (** Reads a field. *)
external make_block : int -> 'a -> 'a array = "caml_make_block" (** Copies of a word. *)
external ( .%() ) : 'a array -> int -> 'a = "%array_unsafe_get" (** Reads an element. *)
external ( .%()<- ) : 'a array -> int -> 'a -> unit = "%array_unsafe_set" (** Writes one. *)

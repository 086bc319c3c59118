(** Values as bytes, and back. The type that a value is read at is not checked. *)

type extern_flags =
  | No_sharing  (** A shared part is written each time that it is met, so a cycle never ends. *)
  | Closures  (** Accepted, but a function still raises [Invalid_argument]. *)
  | Compat_32  (** An integer of more than 31 bits raises [Failure]. *)

val to_bytes : 'a -> extern_flags list -> bytes (** A header, then the value's data. *)
val to_string : 'a -> extern_flags list -> string (** The same as a string. *)
val to_channel : out_channel -> 'a -> extern_flags list -> unit (** Writes them. *)

(** Puts them in a range, and gives their length; raises [Failure] if they do not fit. *)
val to_buffer : bytes -> int -> int -> 'a -> extern_flags list -> int

val from_bytes : bytes -> int -> 'a (** A copy of the value that was written at an offset. *)
val from_string : string -> int -> 'a (** The same from a string. *)
val from_channel : in_channel -> 'a (** Reads the next one. *)
val header_size : int (** The length of a header. *)
val data_size : bytes -> int -> int (** The length of the data that follow the header at an offset. *)
val total_size : bytes -> int -> int (** The sum of the two. *)

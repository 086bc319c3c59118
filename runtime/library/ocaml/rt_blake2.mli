(** BLAKE2b without a key, after RFC 7693. The state is eight words, little-endian. *)

val block_size : int
(** The bytes in a block. *)

val start : int -> bytes
(** A new state, for a digest of so many bytes. *)

val absorb : bytes -> bytes -> int -> int64 -> unit
(** As [Rt_md5.absorb]. *)

val finish : int -> bytes -> bytes -> int -> int -> int64 -> string
(** As [Rt_md5.finish], for a digest of so many bytes. *)

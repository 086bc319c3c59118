(** MD5, after RFC 1321. The state is the four words of the digest, little-endian. *)

val hash_length : int
(** The bytes in a digest. *)

val block_size : int
(** The bytes in a block. *)

val start : unit -> bytes
(** A new state. *)

val absorb : bytes -> bytes -> int -> int64 -> unit
(** [absorb state data at total] takes in the block at an index. [total] counts the bytes so far. *)

val finish : bytes -> bytes -> int -> int -> int64 -> string
(** [finish state data at n total] takes in the last [n] bytes, at most a block, and gives the
    digest. *)

(** Structural hashing: MurmurHash3's mixing, over a breadth-first walk. Results have 30 bits. *)

(** [seeded_hash meaningful total seed v] looks at up to [meaningful] numbers and strings, among
    the first [total] values. *)
val seeded_hash : int -> int -> int -> 'a -> int

val hash : 'a -> int (** [seeded_hash 10 100 0]. *)
val int : int -> int (** [hash] of an integer. *)
val string : string -> int (** [hash] of a string. *)

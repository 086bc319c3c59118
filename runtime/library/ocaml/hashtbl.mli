(** Mutable hash tables. A key may have several bindings, of which the newest hides the others. Keys
    are compared by [Stdlib.compare], and must not change while they are in a table. *)

type (!'a, !'b) t

val create : ?random:bool -> int -> ('a, 'b) t
(** An empty table for about so many bindings; it grows as needed. [random] gives it a seed of its
    own. *)

val length : ('a, 'b) t -> int
(** The number of bindings, hidden ones too, in constant time. *)

val clear : ('a, 'b) t -> unit
(** Removes every binding. *)

val reset : ('a, 'b) t -> unit
(** [clear], and gives back the space that the table has gained. *)

val copy : ('a, 'b) t -> ('a, 'b) t
(** An independent table with the same bindings. *)

val add : ('a, 'b) t -> 'a -> 'b -> unit
(** Binds a key, hiding its present binding. *)

val replace : ('a, 'b) t -> 'a -> 'b -> unit
(** Binds a key, overwriting its present binding. *)

val remove : ('a, 'b) t -> 'a -> unit
(** Removes a key's present binding, if any, which uncovers the one before. *)

val mem : ('a, 'b) t -> 'a -> bool
(** Whether a key is bound. *)

val find : ('a, 'b) t -> 'a -> 'b
(** The value of a key, or [Not_found]. *)

val find_opt : ('a, 'b) t -> 'a -> 'b option
(** The value of a key, if any. *)

val find_all : ('a, 'b) t -> 'a -> 'b list
(** All the values of a key, newest first. *)

(** {1 Traversal} Hashes decide the order of keys; a key's bindings come newest first. *)

val iter : ('a -> 'b -> unit) -> ('a, 'b) t -> unit
(** Calls a function on each binding. *)

val fold : ('a -> 'b -> 'c -> 'c) -> ('a, 'b) t -> 'c -> 'c
(** Threads an accumulator through the bindings. *)

val filter_map_inplace : ('a -> 'b -> 'b option) -> ('a, 'b) t -> unit
(** Gives each binding a new value, or removes it for [None]. *)

val to_seq : ('a, 'b) t -> ('a * 'b) Seq.t
(** The bindings, on demand. *)

val to_seq_keys : ('a, 'b) t -> 'a Seq.t
(** The keys of [to_seq]. *)

val to_seq_values : ('a, 'b) t -> 'b Seq.t
(** The values of [to_seq]. *)

val add_seq : ('a, 'b) t -> ('a * 'b) Seq.t -> unit
(** [add] for each pair of a sequence. *)

val replace_seq : ('a, 'b) t -> ('a * 'b) Seq.t -> unit
(** [replace] for each pair of a sequence. *)

val of_seq : ('a * 'b) Seq.t -> ('a, 'b) t
(** [replace_seq] into a new table. *)

(** {1 Seeds and statistics} *)

val randomize : unit -> unit
(** Makes [~random:true] the default from now on. *)

val is_randomized : unit -> bool
(** Whether [randomize] has been called. *)

val rebuild : ?random:bool -> ('a, 'b) t -> ('a, 'b) t
(** A copy for which every key is hashed anew. *)

type statistics = Rt_table.statistics = {
  num_bindings : int;
  num_buckets : int;
  max_bucket_length : int;
  bucket_histogram : int array;  (** At each length, how many buckets have it. *)
}

val stats : ('a, 'b) t -> statistics
(** How evenly the bindings are spread. *)

(** {1 Tables with their own equality} *)

module type HashedType = Rt_table_types.HashedType
(** What [Make] needs. *)

module type S = Rt_table_types.S
(** What [Make] gives. *)

module Make (H : HashedType) : S with type key = H.t
(** Tables that are never randomized. *)

module type SeededHashedType = Rt_table_types.SeededHashedType
(** What [MakeSeeded] needs. *)

module type SeededS = Rt_table_types.SeededS
(** What [MakeSeeded] gives. *)

module MakeSeeded (H : SeededHashedType) : SeededS with type key = H.t
(** Tables that pass their seed to the hash function. *)

(** {1 Hashing} *)

val hash : 'a -> int
(** 30 bits from a value's structure: [hash_param 10 100]. *)

val seeded_hash : int -> 'a -> int
(** [hash] under a seed. *)

val hash_param : int -> int -> 'a -> int
(** Hashes at most so many numbers and strings, found breadth first among at most so many values. *)

val seeded_hash_param : int -> int -> int -> 'a -> int
(** [hash_param], with a seed as the third argument. *)

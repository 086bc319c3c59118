(** Chained hash tables for [Hashtbl]. A table has a power of two of chains, each with its newest
    binding first, and doubles at two bindings a chain. Those facts fix the order of traversal,
    which is OCaml's. *)

open Stdlib

type ('k, 'v) chain =
  | End
  | Cell of { mutable key : 'k; mutable data : 'v; mutable next : ('k, 'v) chain; hash : int }

type ('k, 'v) table = {
  mutable size : int;  (** The number of bindings. *)
  mutable chains : ('k, 'v) chain array;
  seed : int;
  initial : int;  (** The number of chains that [reset] goes back to. *)
  mutable traversed : bool;  (** Whether a traversal is under way. *)
}

type statistics = {
  num_bindings : int;
  num_buckets : int;
  max_bucket_length : int;
  bucket_histogram : int array;
}

val randomized : bool ref
(** Whether new tables get a random seed unless told otherwise. *)

val random_seed : unit -> int
(** 30 bits from the system. *)

val with_seed : int -> int -> ('k, 'v) table
(** An empty table with a seed, for about so many bindings. *)

(** {1 Operations that never look at a key} Described in [Hashtbl]. *)

val create : ?random:bool -> int -> ('k, 'v) table
val length : ('k, 'v) table -> int
val clear : ('k, 'v) table -> unit
val reset : ('k, 'v) table -> unit
val copy : ('k, 'v) table -> ('k, 'v) table
val iter : ('k -> 'v -> unit) -> ('k, 'v) table -> unit
val fold : ('k -> 'v -> 'a -> 'a) -> ('k, 'v) table -> 'a -> 'a
val filter_map_inplace : ('k -> 'v -> 'v option) -> ('k, 'v) table -> unit
val stats : ('k, 'v) table -> statistics
val to_seq : ('k, 'v) table -> ('k * 'v) Seq.t
val to_seq_keys : ('k, 'v) table -> 'k Seq.t
val to_seq_values : ('k, 'v) table -> 'v Seq.t

(** {1 Operations by key} *)

(** The parameter of [key] lets one instance serve keys of every type. *)
module type Keys = sig
  type 'k key

  val hash : int -> 'k key -> int
  (** A key's hash under a seed. *)

  val rehash : int -> 'k key -> int -> int
  (** [hash], given also the hash that the key had when it was added. *)

  val matches : 'k key -> int -> 'k key -> int -> bool
  (** Whether two keys are equal; each comes with its hash. *)
end

(** Described in [Hashtbl]. *)
module Access (K : Keys) : sig
  val mem : ('k K.key, 'v) table -> 'k K.key -> bool
  val find : ('k K.key, 'v) table -> 'k K.key -> 'v
  val find_opt : ('k K.key, 'v) table -> 'k K.key -> 'v option
  val find_all : ('k K.key, 'v) table -> 'k K.key -> 'v list
  val add : ('k K.key, 'v) table -> 'k K.key -> 'v -> unit
  val replace : ('k K.key, 'v) table -> 'k K.key -> 'v -> unit
  val remove : ('k K.key, 'v) table -> 'k K.key -> unit
  val add_seq : ('k K.key, 'v) table -> ('k K.key * 'v) Seq.t -> unit
  val replace_seq : ('k K.key, 'v) table -> ('k K.key * 'v) Seq.t -> unit
end

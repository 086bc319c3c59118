(** The signatures of [Map], written once for its interface and its implementation. *)

module type OrderedType = sig
  type t

  val compare : t -> t -> int
  (** A total order: negative, zero or positive. *)
end

(** Traversals go in ascending order of keys unless a comment says otherwise. *)
module type S = sig
  type key
  type !+'a t

  val empty : 'a t
  (** No bindings. *)

  val singleton : key -> 'a -> 'a t
  (** One binding. *)

  val add : key -> 'a -> 'a t -> 'a t
  (** Binds a key, replacing its binding; the very same map if the old value is [==] to the new. *)

  val add_to_list : key -> 'a -> 'a list t -> 'a list t
  (** Puts a value at the head of a key's list, which is empty if the key is unbound. *)

  val update : key -> ('a option -> 'a option) -> 'a t -> 'a t
  (** Adds, changes or removes a key's binding according to its present one. *)

  val remove : key -> 'a t -> 'a t
  (** The map without a key; the very same map if it was unbound. *)

  val merge : (key -> 'a option -> 'b option -> 'c option) -> 'a t -> 'b t -> 'c t
  (** Decides the binding of each key of either map, in descending order. *)

  val union : (key -> 'a -> 'a -> 'a option) -> 'a t -> 'a t -> 'a t
  (** The bindings of both maps; the function settles the keys they share, in no simple order. *)

  val equal : ('a -> 'a -> bool) -> 'a t -> 'a t -> bool
  (** Whether the keys are the same and their values equal. *)

  val compare : ('a -> 'a -> int) -> 'a t -> 'a t -> int
  (** Dictionary order on the sorted bindings. *)

  val is_empty : 'a t -> bool
  (** Whether there are no bindings. *)

  val cardinal : 'a t -> int
  (** The number of bindings, in linear time. *)

  val mem : key -> 'a t -> bool
  (** Whether a key is bound. *)

  val find : key -> 'a t -> 'a
  (** The value of a key, or [Not_found]. *)

  val find_opt : key -> 'a t -> 'a option
  (** The value of a key, if any. *)

  val find_first : (key -> bool) -> 'a t -> key * 'a
  (** The binding of the least key that passes a test which, once true, stays true upwards; or
      [Not_found]. *)

  val find_first_opt : (key -> bool) -> 'a t -> (key * 'a) option
  (** [find_first] with an option. *)

  val find_last : (key -> bool) -> 'a t -> key * 'a
  (** The binding of the greatest key that passes a test which, once true, stays true downwards; or
      [Not_found]. *)

  val find_last_opt : (key -> bool) -> 'a t -> (key * 'a) option
  (** [find_last] with an option. *)

  val min_binding : 'a t -> key * 'a
  (** The binding of the least key, or [Not_found]. *)

  val min_binding_opt : 'a t -> (key * 'a) option
  (** The binding of the least key, if any. *)

  val max_binding : 'a t -> key * 'a
  (** The binding of the greatest key, or [Not_found]. *)

  val max_binding_opt : 'a t -> (key * 'a) option
  (** The binding of the greatest key, if any. *)

  val choose : 'a t -> key * 'a
  (** Another name for [min_binding]. *)

  val choose_opt : 'a t -> (key * 'a) option
  (** Another name for [min_binding_opt]. *)

  val iter : (key -> 'a -> unit) -> 'a t -> unit
  (** Calls a function on each binding. *)

  val fold : (key -> 'a -> 'b -> 'b) -> 'a t -> 'b -> 'b
  (** Threads an accumulator through the bindings. *)

  val for_all : (key -> 'a -> bool) -> 'a t -> bool
  (** Whether every binding passes a test, tried from the root of the tree. *)

  val exists : (key -> 'a -> bool) -> 'a t -> bool
  (** Whether some binding passes a test, tried from the root of the tree. *)

  val map : ('a -> 'b) -> 'a t -> 'b t
  (** Transforms each value. *)

  val mapi : (key -> 'a -> 'b) -> 'a t -> 'b t
  (** [map], passing the key too. *)

  val filter : (key -> 'a -> bool) -> 'a t -> 'a t
  (** The bindings that pass a test; the very same map if all do. *)

  val filter_map : (key -> 'a -> 'b option) -> 'a t -> 'b t
  (** [mapi], leaving out the keys whose result is [None]. *)

  val partition : (key -> 'a -> bool) -> 'a t -> 'a t * 'a t
  (** The bindings that pass a test, and those that fail it. *)

  val split : key -> 'a t -> 'a t * 'a option * 'a t
  (** The bindings below a key, its value if any, and the bindings above it. *)

  val bindings : 'a t -> (key * 'a) list
  (** The bindings as a sorted list. *)

  val to_list : 'a t -> (key * 'a) list
  (** Another name for [bindings]. *)

  val of_list : (key * 'a) list -> 'a t
  (** The map of a list's pairs; a later pair replaces an earlier one. *)

  val to_seq : 'a t -> (key * 'a) Seq.t
  (** The bindings, on demand. *)

  val to_rev_seq : 'a t -> (key * 'a) Seq.t
  (** The bindings in descending order. *)

  val to_seq_from : key -> 'a t -> (key * 'a) Seq.t
  (** The bindings whose keys are not below a given one. *)

  val add_seq : (key * 'a) Seq.t -> 'a t -> 'a t
  (** Adds each pair of a sequence. *)

  val of_seq : (key * 'a) Seq.t -> 'a t
  (** [of_list] for a sequence. *)
end

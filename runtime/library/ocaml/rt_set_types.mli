(** The signatures of [Set], written once for its interface and its implementation. *)

module type OrderedType = sig
  type t

  val compare : t -> t -> int
  (** A total order: negative, zero or positive. *)
end

(** Traversals go in ascending order unless a comment says otherwise. *)
module type S = sig
  type elt
  type t

  val empty : t
  (** No elements. *)

  val singleton : elt -> t
  (** One element. *)

  val add : elt -> t -> t
  (** The set with an element; the very same set if it was there. *)

  val remove : elt -> t -> t
  (** The set without an element; the very same set if it was not there. *)

  val union : t -> t -> t
  (** The elements of either set. *)

  val inter : t -> t -> t
  (** The elements of both sets. *)

  val diff : t -> t -> t
  (** The elements of the first set only. *)

  val disjoint : t -> t -> bool
  (** Whether no element is in both sets. *)

  val subset : t -> t -> bool
  (** Whether the second set has every element of the first. *)

  val equal : t -> t -> bool
  (** Whether the elements are the same. *)

  val compare : t -> t -> int
  (** Dictionary order on the sorted elements. *)

  val is_empty : t -> bool
  (** Whether there are no elements. *)

  val cardinal : t -> int
  (** The number of elements, in linear time. *)

  val mem : elt -> t -> bool
  (** Whether an element is present. *)

  val find : elt -> t -> elt
  (** The set's own element equal to the given one, or [Not_found]. *)

  val find_opt : elt -> t -> elt option
  (** [find] with an option. *)

  val find_first : (elt -> bool) -> t -> elt
  (** The least element that passes a test which, once true, stays true upwards; or [Not_found]. *)

  val find_first_opt : (elt -> bool) -> t -> elt option
  (** [find_first] with an option. *)

  val find_last : (elt -> bool) -> t -> elt
  (** The greatest element that passes a test which, once true, stays true downwards; or
      [Not_found]. *)

  val find_last_opt : (elt -> bool) -> t -> elt option
  (** [find_last] with an option. *)

  val min_elt : t -> elt
  (** The least element, or [Not_found]. *)

  val min_elt_opt : t -> elt option
  (** The least element, if any. *)

  val max_elt : t -> elt
  (** The greatest element, or [Not_found]. *)

  val max_elt_opt : t -> elt option
  (** The greatest element, if any. *)

  val choose : t -> elt
  (** Another name for [min_elt]. *)

  val choose_opt : t -> elt option
  (** Another name for [min_elt_opt]. *)

  val iter : (elt -> unit) -> t -> unit
  (** Calls a function on each element. *)

  val fold : (elt -> 'a -> 'a) -> t -> 'a -> 'a
  (** Threads an accumulator through the elements. *)

  val for_all : (elt -> bool) -> t -> bool
  (** Whether every element passes a test, tried from the root of the tree. *)

  val exists : (elt -> bool) -> t -> bool
  (** Whether some element passes a test, tried from the root of the tree. *)

  val map : (elt -> elt) -> t -> t
  (** The set of results; the very same set if each result is [==] to its argument. *)

  val filter : (elt -> bool) -> t -> t
  (** The elements that pass a test; the very same set if all do. *)

  val filter_map : (elt -> elt option) -> t -> t
  (** [map], leaving out the results that are [None]. *)

  val partition : (elt -> bool) -> t -> t * t
  (** The elements that pass a test, and those that fail it. *)

  val split : elt -> t -> t * bool * t
  (** The elements below a value, whether it is present, and the elements above it. *)

  val elements : t -> elt list
  (** The elements as a sorted list. *)

  val to_list : t -> elt list
  (** Another name for [elements]. *)

  val of_list : elt list -> t
  (** The set of a list's elements. *)

  val to_seq : t -> elt Seq.t
  (** The elements, on demand. *)

  val to_rev_seq : t -> elt Seq.t
  (** The elements in descending order. *)

  val to_seq_from : elt -> t -> elt Seq.t
  (** The elements that are not below a value. *)

  val add_seq : elt Seq.t -> t -> t
  (** Adds each element of a sequence. *)

  val of_seq : elt Seq.t -> t
  (** The set of a sequence's elements. *)
end

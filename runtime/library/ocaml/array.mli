(** Mutable arrays of a fixed length, indexed from 0. An index, range or length that is out of
    bounds raises [Invalid_argument]. Callbacks run by ascending index unless a comment says
    otherwise. *)

type 'a t = 'a array

external length : 'a array -> int = "%array_length"
(** The number of elements. *)

external get : 'a array -> int -> 'a = "%array_safe_get"
(** [a.(i)]. *)

external set : 'a array -> int -> 'a -> unit = "%array_safe_set"
(** [a.(i) <- x]. *)

external unsafe_get : 'a array -> int -> 'a = "%array_unsafe_get"
(** [get] without the check. *)

external unsafe_set : 'a array -> int -> 'a -> unit = "%array_unsafe_set"
(** [set] without the check. *)

(** {1 Making} *)

val make : int -> 'a -> 'a array
(** An array with one value in every place. *)

val create : int -> 'a -> 'a array
(** An old name for [make]. *)

val create_float : int -> float array
(** An array of floats whose values are arbitrary. *)

val make_float : int -> float array
(** An old name for [create_float]. *)

val init : int -> (int -> 'a) -> 'a array
(** The result of a function on each index. *)

val make_matrix : int -> int -> 'a -> 'a array array
(** So many separate rows of so many columns, with one value in every place. *)

val create_matrix : int -> int -> 'a -> 'a array array
(** An old name for [make_matrix]. *)

val init_matrix : int -> int -> (int -> int -> 'a) -> 'a array array
(** The result of a function on each row and column. *)

(** {1 Ranges} A range is a first index and a length. *)

val sub : 'a array -> int -> int -> 'a array
(** A new array of the elements in a range. *)

val copy : 'a array -> 'a array
(** A new array of the same elements. *)

val blit : 'a array -> int -> 'a array -> int -> int -> unit
(** Copies from an array and index, to an array and index, so many elements. The ranges may
    overlap. *)

val fill : 'a array -> int -> int -> 'a -> unit
(** Stores one value throughout a range. *)

val append : 'a array -> 'a array -> 'a array
(** A new array of two end to end. *)

val concat : 'a array list -> 'a array
(** A new array of several end to end. *)

(** {1 Traversal} *)

val iter : ('a -> unit) -> 'a array -> unit
(** Calls a function on each element. *)

val iteri : (int -> 'a -> unit) -> 'a array -> unit
(** [iter], passing the index too. *)

val map : ('a -> 'b) -> 'a array -> 'b array
(** A new array of a function's result on each element. *)

val mapi : (int -> 'a -> 'b) -> 'a array -> 'b array
(** [map], passing the index too. *)

val map_inplace : ('a -> 'a) -> 'a array -> unit
(** Replaces each element by a function's result on it. *)

val mapi_inplace : (int -> 'a -> 'a) -> 'a array -> unit
(** [map_inplace], passing the index too. *)

val fold_left : ('a -> 'b -> 'a) -> 'a -> 'b array -> 'a
(** Threads an accumulator through the elements. *)

val fold_right : ('b -> 'a -> 'a) -> 'b array -> 'a -> 'a
(** Threads an accumulator from the last element to the first. *)

val fold_left_map : ('a -> 'b -> 'a * 'c) -> 'a -> 'b array -> 'a * 'c array
(** [fold_left] and [map] in one walk. *)

(** {1 Searching} These stop as soon as the answer is known. *)

val for_all : ('a -> bool) -> 'a array -> bool
(** Whether every element passes a test. *)

val exists : ('a -> bool) -> 'a array -> bool
(** Whether some element passes a test. *)

val mem : 'a -> 'a array -> bool
(** Whether a value is present, by [Stdlib.compare]. *)

val memq : 'a -> 'a array -> bool
(** Whether a value is present, by [==]. *)

val find_opt : ('a -> bool) -> 'a array -> 'a option
(** The first element that passes a test, if any. *)

val find_index : ('a -> bool) -> 'a array -> int option
(** The index of the first element that passes a test, if any. *)

val find_map : ('a -> 'b option) -> 'a array -> 'b option
(** The first result that is not [None]. *)

val find_mapi : (int -> 'a -> 'b option) -> 'a array -> 'b option
(** [find_map], passing the index too. *)

(** {1 Two arrays in step} These first check that the lengths are equal. *)

val iter2 : ('a -> 'b -> unit) -> 'a array -> 'b array -> unit
(** [iter] on pairs of elements. *)

val map2 : ('a -> 'b -> 'c) -> 'a array -> 'b array -> 'c array
(** [map] on pairs of elements. *)

val for_all2 : ('a -> 'b -> bool) -> 'a array -> 'b array -> bool
(** [for_all] on pairs of elements. *)

val exists2 : ('a -> 'b -> bool) -> 'a array -> 'b array -> bool
(** [exists] on pairs of elements. *)

val combine : 'a array -> 'b array -> ('a * 'b) array
(** Pairs the elements that have the same index. *)

val split : ('a * 'b) array -> 'a array * 'b array
(** Undoes [combine]. *)

(** {1 Sorting and comparing} *)

val sort : ('a -> 'a -> int) -> 'a array -> unit
(** An ascending heapsort, in place; equal elements may change order. *)

val stable_sort : ('a -> 'a -> int) -> 'a array -> unit
(** An ascending merge sort; equal elements keep their order. *)

val fast_sort : ('a -> 'a -> int) -> 'a array -> unit
(** Another name for [stable_sort]. *)

val shuffle : rand:(int -> int) -> 'a array -> unit
(** A Fisher-Yates shuffle; [rand n] must give a number from 0 to [n - 1]. *)

val equal : ('a -> 'a -> bool) -> 'a array -> 'a array -> bool
(** Whether two arrays have the same length and equal elements. *)

val compare : ('a -> 'a -> int) -> 'a array -> 'a array -> int
(** Orders by length, and then by the first elements that differ. *)

(** {1 Lists and sequences} *)

val to_list : 'a array -> 'a list
(** The elements as a list. *)

val of_list : 'a list -> 'a array
(** A new array of a list's elements. *)

val to_seq : 'a array -> 'a Seq.t
(** The elements, each read when it is asked for. *)

val to_seqi : 'a array -> (int * 'a) Seq.t
(** [to_seq], with the indices. *)

val of_seq : 'a Seq.t -> 'a array
(** A new array of a sequence's elements. *)

(** The basic operations of [Float.Array]. *)
module Floatarray : sig
  val create : int -> floatarray
  (** An array whose values are arbitrary. *)

  external length : floatarray -> int = "%floatarray_length"
  (** The number of elements. *)

  external get : floatarray -> int -> float = "%floatarray_safe_get"
  (** Reads an element. *)

  external set : floatarray -> int -> float -> unit = "%floatarray_safe_set"
  (** Writes an element. *)

  external unsafe_get : floatarray -> int -> float = "%floatarray_unsafe_get"
  (** [get] without the check. *)

  external unsafe_set : floatarray -> int -> float -> unit = "%floatarray_unsafe_set"
  (** [set] without the check. *)
end

(** Immutable singly linked lists. Callbacks run from the first element to the last unless a comment
    says otherwise. *)

type 'a t = 'a list = [] | ( :: ) of 'a * 'a list

val length : 'a list -> int
(** The number of elements. *)

val compare_lengths : 'a list -> 'b list -> int
(** Orders two lists by length, walking no further than the shorter. *)

val compare_length_with : 'a list -> int -> int
(** Orders the length against a number, walking no further than that number. *)

val is_empty : 'a list -> bool
(** Whether the list is [[]]. *)

val cons : 'a -> 'a list -> 'a list
(** [::] as a function. *)

val singleton : 'a -> 'a list
(** A list of one element. *)

val hd : 'a list -> 'a
(** The first element; [Failure] on [[]]. *)

val tl : 'a list -> 'a list
(** All but the first element; [Failure] on [[]]. *)

val nth : 'a list -> int -> 'a
(** The element at an index from 0; [Failure] past the end, [Invalid_argument] below 0. *)

val nth_opt : 'a list -> int -> 'a option
(** [nth], with [None] past the end. *)

val init : int -> (int -> 'a) -> 'a list
(** The results of a function on 0, 1, ... up to a length; [Invalid_argument] if that is
    negative. *)

val append : 'a list -> 'a list -> 'a list
(** One list and then the other, like [@]. *)

val rev_append : 'a list -> 'a list -> 'a list
(** The first list backwards, then the second. *)

val rev : 'a list -> 'a list
(** The list backwards. *)

val concat : 'a list list -> 'a list
(** All the lists end to end. *)

val flatten : 'a list list -> 'a list
(** Another name for [concat]. *)

(** {1 Traversal} *)

val iter : ('a -> unit) -> 'a list -> unit
(** Calls a function on each element. *)

val iteri : (int -> 'a -> unit) -> 'a list -> unit
(** [iter], passing the index too. *)

val map : ('a -> 'b) -> 'a list -> 'b list
(** The result of a function on each element. *)

val mapi : (int -> 'a -> 'b) -> 'a list -> 'b list
(** [map], passing the index too. *)

val rev_map : ('a -> 'b) -> 'a list -> 'b list
(** [map], with the results backwards. *)

val filter_map : ('a -> 'b option) -> 'a list -> 'b list
(** The contents of the results that are not [None]. *)

val concat_map : ('a -> 'b list) -> 'a list -> 'b list
(** The resulting lists end to end. *)

val fold_left : ('a -> 'b -> 'a) -> 'a -> 'b list -> 'a
(** Threads an accumulator through the elements. *)

val fold_right : ('a -> 'b -> 'b) -> 'a list -> 'b -> 'b
(** Threads an accumulator from the last element to the first. *)

val fold_left_map : ('a -> 'b -> 'a * 'c) -> 'a -> 'b list -> 'a * 'c list
(** [fold_left] and [map] in one walk. *)

(** {1 Two lists in step} These raise [Invalid_argument] on reaching the end of only one list. *)

val iter2 : ('a -> 'b -> unit) -> 'a list -> 'b list -> unit
(** [iter] on pairs of elements. *)

val map2 : ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
(** [map] on pairs of elements. *)

val rev_map2 : ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
(** [rev_map] on pairs of elements. *)

val fold_left2 : ('a -> 'b -> 'c -> 'a) -> 'a -> 'b list -> 'c list -> 'a
(** [fold_left] on pairs of elements. *)

val fold_right2 : ('a -> 'b -> 'c -> 'c) -> 'a list -> 'b list -> 'c -> 'c
(** [fold_right] on pairs of elements. *)

val for_all2 : ('a -> 'b -> bool) -> 'a list -> 'b list -> bool
(** [for_all] on pairs of elements. *)

val exists2 : ('a -> 'b -> bool) -> 'a list -> 'b list -> bool
(** [exists] on pairs of elements. *)

val combine : 'a list -> 'b list -> ('a * 'b) list
(** Pairs the elements that have the same index. *)

val split : ('a * 'b) list -> 'a list * 'b list
(** Undoes [combine]. *)

(** {1 Searching} These stop as soon as the answer is known. *)

val for_all : ('a -> bool) -> 'a list -> bool
(** Whether every element passes a test. *)

val exists : ('a -> bool) -> 'a list -> bool
(** Whether some element passes a test. *)

val mem : 'a -> 'a list -> bool
(** Whether a value is present, by [Stdlib.compare]. *)

val memq : 'a -> 'a list -> bool
(** Whether a value is present, by [==]. *)

val find : ('a -> bool) -> 'a list -> 'a
(** The first element that passes a test, or [Not_found]. *)

val find_opt : ('a -> bool) -> 'a list -> 'a option
(** The first element that passes a test, if any. *)

val find_index : ('a -> bool) -> 'a list -> int option
(** The index of the first element that passes a test, if any. *)

val find_map : ('a -> 'b option) -> 'a list -> 'b option
(** The first result that is not [None]. *)

val find_mapi : (int -> 'a -> 'b option) -> 'a list -> 'b option
(** [find_map], passing the index too. *)

(** {1 Selecting} These keep the order of the elements. *)

val filter : ('a -> bool) -> 'a list -> 'a list
(** The elements that pass a test. *)

val find_all : ('a -> bool) -> 'a list -> 'a list
(** Another name for [filter]. *)

val filteri : (int -> 'a -> bool) -> 'a list -> 'a list
(** [filter], passing the index too. *)

val take : int -> 'a list -> 'a list
(** At most so many leading elements; [Invalid_argument] for a negative count. *)

val drop : int -> 'a list -> 'a list
(** What [take] leaves. *)

val take_while : ('a -> bool) -> 'a list -> 'a list
(** The elements before the first that fails a test. *)

val drop_while : ('a -> bool) -> 'a list -> 'a list
(** What [take_while] leaves. *)

val partition : ('a -> bool) -> 'a list -> 'a list * 'a list
(** The elements that pass a test, and those that fail it. *)

val partition_map : ('a -> ('b, 'c) Either.t) -> 'a list -> 'b list * 'c list
(** The [Left] results, and the [Right] ones. *)

(** {1 Association lists} The first pair with a key hides later ones. *)

val assoc : 'a -> ('a * 'b) list -> 'b
(** The value of a key, or [Not_found]. *)

val assoc_opt : 'a -> ('a * 'b) list -> 'b option
(** The value of a key, if any. *)

val mem_assoc : 'a -> ('a * 'b) list -> bool
(** Whether a key is present. *)

val remove_assoc : 'a -> ('a * 'b) list -> ('a * 'b) list
(** The list without the first pair that has a key. *)

val assq : 'a -> ('a * 'b) list -> 'b
(** [assoc] by [==]. *)

val assq_opt : 'a -> ('a * 'b) list -> 'b option
(** [assoc_opt] by [==]. *)

val mem_assq : 'a -> ('a * 'b) list -> bool
(** [mem_assoc] by [==]. *)

val remove_assq : 'a -> ('a * 'b) list -> ('a * 'b) list
(** [remove_assoc] by [==]. *)

(** {1 Sorting and comparing} *)

val stable_sort : ('a -> 'a -> int) -> 'a list -> 'a list
(** An ascending merge sort; equal elements keep their order. *)

val sort : ('a -> 'a -> int) -> 'a list -> 'a list
(** Another name for [stable_sort]. *)

val fast_sort : ('a -> 'a -> int) -> 'a list -> 'a list
(** Another name for [stable_sort]. *)

val sort_uniq : ('a -> 'a -> int) -> 'a list -> 'a list
(** Sorts, keeping one of each group of equal elements. *)

val merge : ('a -> 'a -> int) -> 'a list -> 'a list -> 'a list
(** One sorted list from two; the first list wins ties. *)

val equal : ('a -> 'a -> bool) -> 'a list -> 'a list -> bool
(** Whether two lists have the same length and equal elements. *)

val compare : ('a -> 'a -> int) -> 'a list -> 'a list -> int
(** Dictionary order. *)

(** {1 Sequences} *)

val to_seq : 'a list -> 'a Seq.t
(** The elements, on demand. *)

val of_seq : 'a Seq.t -> 'a list
(** All the elements of a finite sequence. *)

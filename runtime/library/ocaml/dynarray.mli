(** Arrays that grow and shrink at their end. A bad index or size raises [Invalid_argument], as does
    a change of length during a traversal. *)

type !'a t

val create : unit -> 'a t
(** A new empty array. *)

val make : int -> 'a -> 'a t
(** An array with one value in every place. *)

val init : int -> (int -> 'a) -> 'a t
(** The result of a function on each index. *)

val copy : 'a t -> 'a t
(** An independent array of the same elements. *)

val length : 'a t -> int
(** The number of elements. *)

val is_empty : 'a t -> bool
(** Whether there are no elements. *)

val get : 'a t -> int -> 'a
(** The element at an index from 0. *)

val set : 'a t -> int -> 'a -> unit
(** Replaces the element at an index. *)

val get_last : 'a t -> 'a
(** The last element; [Invalid_argument] if there is none. *)

val find_last : 'a t -> 'a option
(** The last element, if any. *)

(** {1 Growing and shrinking} *)

val add_last : 'a t -> 'a -> unit
(** Adds an element, in amortised constant time. *)

val append : 'a t -> 'a t -> unit
(** Adds the elements of the second array, which must not be the first. *)

val append_array : 'a t -> 'a array -> unit
(** Adds the elements of an array. *)

val append_list : 'a t -> 'a list -> unit
(** Adds the elements of a list. *)

val append_seq : 'a t -> 'a Seq.t -> unit
(** Adds the elements of a sequence. *)

val append_iter : 'a t -> (('a -> unit) -> 'x -> unit) -> 'x -> unit
(** Adds the elements of any container, given its [iter]. *)

val blit : src:'a t -> src_pos:int -> dst:'a t -> dst_pos:int -> len:int -> unit
(** Copies a range; [dst] grows if the copy runs past its end. *)

val pop_last : 'a t -> 'a
(** Removes and gives the last element, or raises [Not_found]. *)

val pop_last_opt : 'a t -> 'a option
(** Removes and gives the last element, if any. *)

val remove_last : 'a t -> unit
(** Removes the last element, if any. *)

val truncate : 'a t -> int -> unit
(** Keeps at most so many elements. *)

val clear : 'a t -> unit
(** Removes every element. *)

(** {1 Traversal} Each of these is as its namesake in [Array] or [List]. *)

val iter : ('a -> unit) -> 'a t -> unit
val iteri : (int -> 'a -> unit) -> 'a t -> unit
val map : ('a -> 'b) -> 'a t -> 'b t
val mapi : (int -> 'a -> 'b) -> 'a t -> 'b t
val fold_left : ('acc -> 'a -> 'acc) -> 'acc -> 'a t -> 'acc
val fold_right : ('a -> 'acc -> 'acc) -> 'a t -> 'acc -> 'acc
val filter : ('a -> bool) -> 'a t -> 'a t
val filter_map : ('a -> 'b option) -> 'a t -> 'b t
val exists : ('a -> bool) -> 'a t -> bool
val for_all : ('a -> bool) -> 'a t -> bool
val exists2 : ('a -> 'b -> bool) -> 'a t -> 'b t -> bool
val for_all2 : ('a -> 'b -> bool) -> 'a t -> 'b t -> bool
val mem : 'a -> 'a t -> bool
val memq : 'a -> 'a t -> bool
val find_opt : ('a -> bool) -> 'a t -> 'a option
val find_index : ('a -> bool) -> 'a t -> int option
val find_map : ('a -> 'b option) -> 'a t -> 'b option
val find_mapi : (int -> 'a -> 'b option) -> 'a t -> 'b option

(** {1 Comparison and conversion} *)

val equal : ('a -> 'a -> bool) -> 'a t -> 'a t -> bool
(** Whether two arrays have the same length and equal elements. *)

val compare : ('a -> 'a -> int) -> 'a t -> 'a t -> int
(** Orders by length, and then by the first elements that differ. *)

val of_array : 'a array -> 'a t
(** A copy of a fixed array. *)

val to_array : 'a t -> 'a array
(** A copy as a fixed array. *)

val of_list : 'a list -> 'a t
(** A new array of a list's elements. *)

val to_list : 'a t -> 'a list
(** The elements as a list. *)

val of_seq : 'a Seq.t -> 'a t
(** A new array of a sequence's elements. *)

val to_seq : 'a t -> 'a Seq.t
(** The elements, on demand. *)

val to_seq_rev : 'a t -> 'a Seq.t
(** The elements from the last, on demand. *)

val to_seq_reentrant : 'a t -> 'a Seq.t
(** [to_seq], allowing the length to change. *)

val to_seq_rev_reentrant : 'a t -> 'a Seq.t
(** [to_seq_rev], allowing the length to change. *)

(** {1 Capacity} *)

val capacity : 'a t -> int
(** How many elements fit before the array must move. *)

val ensure_capacity : 'a t -> int -> unit
(** Makes room for at least so many elements. *)

val ensure_extra_capacity : 'a t -> int -> unit
(** Makes room for at least so many more. *)

val set_capacity : 'a t -> int -> unit
(** Makes room for exactly so many, dropping the elements beyond. *)

val fit_capacity : 'a t -> unit
(** Gives back all spare room. *)

val reset : 'a t -> unit
(** Removes every element and gives back all room. *)

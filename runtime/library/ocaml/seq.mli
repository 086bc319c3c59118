(** Sequences whose elements are computed on demand, and again at each traversal. *)

type 'a t = unit -> 'a node
and +'a node = Nil | Cons of 'a * 'a t

(** {1 Consumers} *)

val is_empty : 'a t -> bool
(** Whether there is no first element. *)

val uncons : 'a t -> ('a * 'a t) option
(** The first element and the others, if any. *)

val length : 'a t -> int
(** The number of elements. *)

val iter : ('a -> unit) -> 'a t -> unit
(** Calls a function on each element. *)

val iteri : (int -> 'a -> unit) -> 'a t -> unit
(** [iter], passing the index too. *)

val fold_left : ('a -> 'b -> 'a) -> 'a -> 'b t -> 'a
(** Threads an accumulator through the elements. *)

val fold_lefti : ('a -> int -> 'b -> 'a) -> 'a -> 'b t -> 'a
(** [fold_left], passing the index too. *)

val for_all : ('a -> bool) -> 'a t -> bool
(** Whether every element passes a test. *)

val exists : ('a -> bool) -> 'a t -> bool
(** Whether some element passes a test. *)

val find : ('a -> bool) -> 'a t -> 'a option
(** The first element that passes a test, if any. *)

val find_index : ('a -> bool) -> 'a t -> int option
(** The index of the first element that passes a test, if any. *)

val find_map : ('a -> 'b option) -> 'a t -> 'b option
(** The first result that is not [None]. *)

val find_mapi : (int -> 'a -> 'b option) -> 'a t -> 'b option
(** [find_map], passing the index too. *)

val iter2 : ('a -> 'b -> unit) -> 'a t -> 'b t -> unit
(** [iter] in step, until either sequence ends. *)

val fold_left2 : ('a -> 'b -> 'c -> 'a) -> 'a -> 'b t -> 'c t -> 'a
(** [fold_left] in step, until either sequence ends. *)

val for_all2 : ('a -> 'b -> bool) -> 'a t -> 'b t -> bool
(** [for_all] in step, until either sequence ends. *)

val exists2 : ('a -> 'b -> bool) -> 'a t -> 'b t -> bool
(** [exists] in step, until either sequence ends. *)

val equal : ('a -> 'b -> bool) -> 'a t -> 'b t -> bool
(** Whether two sequences have the same length and equal elements. *)

val compare : ('a -> 'b -> int) -> 'a t -> 'b t -> int
(** Dictionary order. *)

(** {1 Producers} *)

val empty : 'a t
(** No elements. *)

val return : 'a -> 'a t
(** One element. *)

val singleton : 'a -> 'a t
(** Another name for [return]. *)

val cons : 'a -> 'a t -> 'a t
(** An element and then a sequence. *)

val init : int -> (int -> 'a) -> 'a t
(** The results of a function on 0, 1, ... up to a length; [Invalid_argument] if that is
    negative. *)

val unfold : ('b -> ('a * 'b) option) -> 'b -> 'a t
(** Steps a state, yielding an element each time, until the step gives [None]. *)

val repeat : 'a -> 'a t
(** One value without end. *)

val forever : (unit -> 'a) -> 'a t
(** The results of calling a function without end. *)

val cycle : 'a t -> 'a t
(** A sequence over and over; empty if it is. *)

val iterate : ('a -> 'a) -> 'a -> 'a t
(** [x], [f x], [f (f x)] and so on. *)

val ints : int -> int t
(** The integers upwards from one of them. *)

(** {1 Transformers} These force nothing until their result is forced. *)

val map : ('a -> 'b) -> 'a t -> 'b t
(** The result of a function on each element. *)

val mapi : (int -> 'a -> 'b) -> 'a t -> 'b t
(** [map], passing the index too. *)

val filter : ('a -> bool) -> 'a t -> 'a t
(** The elements that pass a test. *)

val filteri : (int -> 'a -> bool) -> 'a t -> 'a t
(** [filter], passing the index too. *)

val filter_map : ('a -> 'b option) -> 'a t -> 'b t
(** The contents of the results that are not [None]. *)

val scan : ('b -> 'a -> 'b) -> 'b -> 'a t -> 'b t
(** Every accumulator of [fold_left], the initial one first. *)

val take : int -> 'a t -> 'a t
(** At most so many leading elements; [Invalid_argument] for a negative count. *)

val drop : int -> 'a t -> 'a t
(** What [take] leaves. *)

val take_while : ('a -> bool) -> 'a t -> 'a t
(** The elements before the first that fails a test. *)

val drop_while : ('a -> bool) -> 'a t -> 'a t
(** What [take_while] leaves. *)

val group : ('a -> 'a -> bool) -> 'a t -> 'a t t
(** The runs of equal neighbours. The input is traversed more than once. *)

val memoize : 'a t -> 'a t
(** The same elements, each computed at most once. *)

exception Forced_twice
(** Raised by the result of [once]. *)

val once : 'a t -> 'a t
(** The same elements, but forcing a node again raises [Forced_twice]. *)

val transpose : 'a t t -> 'a t t
(** The columns of a sequence of rows. The input is traversed more than once. *)

val append : 'a t -> 'a t -> 'a t
(** One sequence and then the other. *)

val concat : 'a t t -> 'a t
(** All the sequences end to end. *)

val flat_map : ('a -> 'b t) -> 'a t -> 'b t
(** The resulting sequences end to end. *)

val concat_map : ('a -> 'b t) -> 'a t -> 'b t
(** Another name for [flat_map]. *)

val zip : 'a t -> 'b t -> ('a * 'b) t
(** Pairs in step, until either sequence ends. *)

val map2 : ('a -> 'b -> 'c) -> 'a t -> 'b t -> 'c t
(** [map] in step, until either sequence ends. *)

val interleave : 'a t -> 'a t -> 'a t
(** An element from each in turn, then the rest of the longer. *)

val sorted_merge : ('a -> 'a -> int) -> 'a t -> 'a t -> 'a t
(** One sorted sequence from two; the first wins ties. *)

val product : 'a t -> 'b t -> ('a * 'b) t
(** All pairs, by diagonals, so that either sequence may be infinite. *)

val map_product : ('a -> 'b -> 'c) -> 'a t -> 'b t -> 'c t
(** The result of a function on each pair of [product]. *)

val unzip : ('a * 'b) t -> 'a t * 'b t
(** The first components, and the second ones. *)

val split : ('a * 'b) t -> 'a t * 'b t
(** Another name for [unzip]. *)

val partition : ('a -> bool) -> 'a t -> 'a t * 'a t
(** The elements that pass a test, and those that fail it. *)

val partition_map : ('a -> ('b, 'c) Either.t) -> 'a t -> 'b t * 'c t
(** The [Left] results, and the [Right] ones. *)

(** {1 Dispensers} A dispenser gives the next element at each call, and then [None]. *)

val of_dispenser : (unit -> 'a option) -> 'a t
(** What a dispenser gives; good for one traversal. *)

val to_dispenser : 'a t -> unit -> 'a option
(** A new dispenser of the elements. *)

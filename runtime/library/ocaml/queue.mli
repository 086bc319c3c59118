(** Mutable first-in, first-out collections. Traversals start at the front, with the oldest
    element. *)

type !'a t

exception Empty
(** Raised on asking an empty queue for an element. *)

val create : unit -> 'a t
(** A new empty queue. *)

val copy : 'a t -> 'a t
(** An independent queue with the same elements. *)

val clear : 'a t -> unit
(** Removes every element. *)

val length : 'a t -> int
(** The number of elements, in constant time. *)

val is_empty : 'a t -> bool
(** Whether there are no elements. *)

val add : 'a -> 'a t -> unit
(** Puts an element at the back. *)

val push : 'a -> 'a t -> unit
(** Another name for [add]. *)

val peek : 'a t -> 'a
(** The front element, or [Empty]. *)

val peek_opt : 'a t -> 'a option
(** The front element, if any. *)

val top : 'a t -> 'a
(** Another name for [peek]. *)

val take : 'a t -> 'a
(** Removes and gives the front element, or raises [Empty]. *)

val take_opt : 'a t -> 'a option
(** Removes and gives the front element, if any. *)

val pop : 'a t -> 'a
(** Another name for [take]. *)

val drop : 'a t -> unit
(** [take] without the result. *)

val transfer : 'a t -> 'a t -> unit
(** Moves all of the first queue to the back of the second, in constant time. *)

val iter : ('a -> unit) -> 'a t -> unit
(** Calls a function on each element. *)

val fold : ('b -> 'a -> 'b) -> 'b -> 'a t -> 'b
(** Threads an accumulator through the elements. *)

val to_seq : 'a t -> 'a Seq.t
(** The elements, on demand. *)

val add_seq : 'a t -> 'a Seq.t -> unit
(** Adds each element of a sequence. *)

val of_seq : 'a Seq.t -> 'a t
(** A new queue of the elements of a sequence. *)

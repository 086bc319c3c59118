(** Mutable last-in, first-out collections. Traversals start at the top. *)

type !'a t

exception Empty
(** Raised on asking an empty stack for an element. *)

val create : unit -> 'a t
(** A new empty stack. *)

val copy : 'a t -> 'a t
(** An independent stack with the same elements. *)

val clear : 'a t -> unit
(** Removes every element. *)

val length : 'a t -> int
(** The number of elements, in constant time. *)

val is_empty : 'a t -> bool
(** Whether there are no elements. *)

val push : 'a -> 'a t -> unit
(** Puts an element on top. *)

val top : 'a t -> 'a
(** The top element, or [Empty]. *)

val top_opt : 'a t -> 'a option
(** The top element, if any. *)

val pop : 'a t -> 'a
(** Removes and gives the top element, or raises [Empty]. *)

val pop_opt : 'a t -> 'a option
(** Removes and gives the top element, if any. *)

val drop : 'a t -> unit
(** [pop] without the result. *)

val iter : ('a -> unit) -> 'a t -> unit
(** Calls a function on each element. *)

val fold : ('b -> 'a -> 'b) -> 'b -> 'a t -> 'b
(** Threads an accumulator through the elements. *)

val to_seq : 'a t -> 'a Seq.t
(** The elements that are there now. *)

val add_seq : 'a t -> 'a Seq.t -> unit
(** Pushes each element of a sequence. *)

val of_seq : 'a Seq.t -> 'a t
(** A new stack, with the sequence's last element on top. *)

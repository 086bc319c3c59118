(** References with indivisible operations. *)

type !'a t

val make : 'a -> 'a t
(** A new reference. *)

val make_contended : 'a -> 'a t
(** The same as [make], since there is one thread. *)

val get : 'a t -> 'a
(** The content. *)

val set : 'a t -> 'a -> unit
(** Replaces the content. *)

val exchange : 'a t -> 'a -> 'a
(** Replaces the content and gives the old one. *)

val compare_and_set : 'a t -> 'a -> 'a -> bool
(** Stores the second value if the content is [==] to the first, and says whether it did. *)

val fetch_and_add : int t -> int -> int
(** Adds to the content and gives the old one. *)

val incr : int t -> unit
(** Adds 1. *)

val decr : int t -> unit
(** Subtracts 1. *)

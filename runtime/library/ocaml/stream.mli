(** Sequences that are consumed as they are read. *)

type 'a t

exception Failure (** The first element is not what was wanted. *)
exception Error of string (** A later one is not. *)

(** Calls the function, with the number of elements consumed so far, whenever it needs another. [None] is the end. *)
val from : (int -> 'a option) -> 'a t

val of_list : 'a list -> 'a t (** A list's elements. *)
val of_string : string -> char t (** A string's characters. *)
val of_bytes : bytes -> char t (** The same for bytes. *)
val of_channel : in_channel -> char t (** What is left of a channel. *)
val iter : ('a -> unit) -> 'a t -> unit (** Consumes every element. *)
val next : 'a t -> 'a (** Consumes one, or raises [Failure]. *)
val empty : 'a t -> unit (** Raises [Failure] unless none is left. *)
val peek : 'a t -> 'a option (** The next, which stays. *)
val junk : 'a t -> unit (** Drops the next, if there is one. *)
val count : 'a t -> int (** How many have been consumed. *)
val npeek : int -> 'a t -> 'a list (** The next so many, or all that are left, which stay. *)

(** {1 What the expansion of stream syntax calls} *)

val sempty : 'a t (** No elements. *)
val ising : 'a -> 'a t (** One. *)
val icons : 'a -> 'a t -> 'a t (** One, then a stream's. *)
val iapp : 'a t -> 'a t -> 'a t (** One stream's, then another's. *)
val lsing : (unit -> 'a) -> 'a t (** As [ising], but computed when it is needed. *)
val lcons : (unit -> 'a) -> 'a t -> 'a t (** The same for [icons]. *)
val lapp : (unit -> 'a t) -> 'a t -> 'a t (** The same for [iapp]. *)
val slazy : (unit -> 'a t) -> 'a t (** A stream that is computed when it is needed. *)

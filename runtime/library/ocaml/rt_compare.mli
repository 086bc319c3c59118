(** Structural comparison, in constant stack. Meeting a function raises [Invalid_argument]. *)

(** The total order: -1, 0 or 1. NaN equals itself, and a value is not compared with itself. *)
val compare : 'a -> 'a -> int

val equal : 'a -> 'a -> bool (** [=]; like the rest but [notequal], false on meeting NaN. *)
val notequal : 'a -> 'a -> bool (** [<>]. *)
val lessthan : 'a -> 'a -> bool (** [<]. *)
val lessequal : 'a -> 'a -> bool (** [<=]. *)
val greaterthan : 'a -> 'a -> bool (** [>]. *)
val greaterequal : 'a -> 'a -> bool (** [>=]. *)

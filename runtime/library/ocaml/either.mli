(** A value of one of two types. *)

type ('a, 'b) t = Left of 'a | Right of 'b

val left : 'a -> ('a, 'b) t
(** [Left] as a function. *)

val right : 'b -> ('a, 'b) t
(** [Right] as a function. *)

val is_left : ('a, 'b) t -> bool
(** Whether it is a [Left]. *)

val is_right : ('a, 'b) t -> bool
(** Whether it is a [Right]. *)

val get_left : ('a, 'b) t -> 'a
(** The content of a [Left]; otherwise [Invalid_argument]. *)

val get_right : ('a, 'b) t -> 'b
(** The content of a [Right]; otherwise [Invalid_argument]. *)

val find_left : ('a, 'b) t -> 'a option
(** The content, if it is a [Left]. *)

val find_right : ('a, 'b) t -> 'b option
(** The content, if it is a [Right]. *)

val map_left : ('a1 -> 'a2) -> ('a1, 'b) t -> ('a2, 'b) t
(** Transforms a [Left]. *)

val map_right : ('b1 -> 'b2) -> ('a, 'b1) t -> ('a, 'b2) t
(** Transforms a [Right]. *)

val map : left:('a1 -> 'a2) -> right:('b1 -> 'b2) -> ('a1, 'b1) t -> ('a2, 'b2) t
(** Transforms either case. *)

val fold : left:('a -> 'c) -> right:('b -> 'c) -> ('a, 'b) t -> 'c
(** Case analysis as a function. *)

val retract : ('a, 'a) t -> 'a
(** The content of either case. *)

val iter : left:('a -> unit) -> right:('b -> unit) -> ('a, 'b) t -> unit
(** [fold] for an effect. *)

val for_all : left:('a -> bool) -> right:('b -> bool) -> ('a, 'b) t -> bool
(** [fold] for a test. *)

val equal : left:('a -> 'a -> bool) -> right:('b -> 'b -> bool) -> ('a, 'b) t -> ('a, 'b) t -> bool
(** Whether the cases are the same and their contents equal. *)

val compare : left:('a -> 'a -> int) -> right:('b -> 'b -> int) -> ('a, 'b) t -> ('a, 'b) t -> int
(** Orders by content, with [Left] first. *)

(** Values that may be absent. *)

type 'a t = 'a option = None | Some of 'a

val none : 'a option
(** [None]. *)

val some : 'a -> 'a option
(** [Some] as a function. *)

val value : 'a option -> default:'a -> 'a
(** The content, or else a default. *)

val get : 'a option -> 'a
(** The content; [Invalid_argument] on [None]. *)

val bind : 'a option -> ('a -> 'b option) -> 'b option
(** Passes the content, if any, to a step that may itself give [None]. *)

val join : 'a option option -> 'a option
(** Removes one layer. *)

val map : ('a -> 'b) -> 'a option -> 'b option
(** Transforms the content, if any. *)

val fold : none:'a -> some:('b -> 'a) -> 'b option -> 'a
(** Case analysis as a function. *)

val iter : ('a -> unit) -> 'a option -> unit
(** Calls a function on the content, if any. *)

val is_none : 'a option -> bool
(** Whether the value is absent. *)

val is_some : 'a option -> bool
(** Whether the value is present. *)

val equal : ('a -> 'a -> bool) -> 'a option -> 'a option -> bool
(** Whether both are absent, or have equal contents. *)

val compare : ('a -> 'a -> int) -> 'a option -> 'a option -> int
(** Orders by content, with [None] first. *)

val to_result : none:'e -> 'a option -> ('a, 'e) result
(** [Ok] of the content, or else the given error. *)

val to_list : 'a option -> 'a list
(** A list of at most one element. *)

val to_seq : 'a option -> 'a Seq.t
(** A sequence of at most one element. *)

(** Combinators. *)

external id : 'a -> 'a = "%identity"
(** Its argument. *)

val const : 'a -> 'b -> 'a
(** Its first argument. *)

val compose : ('b -> 'c) -> ('a -> 'b) -> 'a -> 'c
(** Applies the second function, then the first. *)

val flip : ('a -> 'b -> 'c) -> 'b -> 'a -> 'c
(** Swaps a function's arguments. *)

val negate : ('a -> bool) -> 'a -> bool
(** The opposite test. *)

val protect : finally:(unit -> unit) -> (unit -> 'a) -> 'a
(** Runs a function and then [finally], whether the function returns or raises. *)

exception Finally_raised of exn
(** Wraps an exception from [finally], and replaces the function's own outcome. *)

(** The outcome of something that may fail. *)

type ('a, 'e) t = ('a, 'e) result = Ok of 'a | Error of 'e

val ok : 'a -> ('a, 'e) result
(** [Ok] as a function. *)

val error : 'e -> ('a, 'e) result
(** [Error] as a function. *)

val value : ('a, 'e) result -> default:'a -> 'a
(** The value, or else a default. *)

val get_ok : ('a, 'e) result -> 'a
(** The value; [Invalid_argument] on an error. *)

val get_ok' : ('a, string) result -> 'a
(** The value; an error is raised as [Invalid_argument]. *)

val get_error : ('a, 'e) result -> 'e
(** The error; [Invalid_argument] on a value. *)

val error_to_failure : ('a, string) result -> 'a
(** The value; an error is raised as [Failure]. *)

val bind : ('a, 'e) result -> ('a -> ('b, 'e) result) -> ('b, 'e) result
(** Passes the value, if any, to a step that may itself fail. *)

val join : (('a, 'e) result, 'e) result -> ('a, 'e) result
(** Removes one layer. *)

val map : ('a -> 'b) -> ('a, 'e) result -> ('b, 'e) result
(** Transforms the value. *)

val map_error : ('e -> 'f) -> ('a, 'e) result -> ('a, 'f) result
(** Transforms the error. *)

val product : ('a, 'e) result -> ('b, 'e) result -> ('a * 'b, 'e) result
(** Both values, or the first error. *)

val fold : ok:('a -> 'c) -> error:('e -> 'c) -> ('a, 'e) result -> 'c
(** Case analysis as a function. *)

val retract : ('a, 'a) result -> 'a
(** The content of either case. *)

val iter : ('a -> unit) -> ('a, 'e) result -> unit
(** Calls a function on the value, if any. *)

val iter_error : ('e -> unit) -> ('a, 'e) result -> unit
(** Calls a function on the error, if any. *)

val is_ok : ('a, 'e) result -> bool
(** Whether it is a value. *)

val is_error : ('a, 'e) result -> bool
(** Whether it is an error. *)

val equal :
  ok:('a -> 'a -> bool) -> error:('e -> 'e -> bool) -> ('a, 'e) result -> ('a, 'e) result -> bool
(** Whether the cases are the same and their contents equal. *)

val compare :
  ok:('a -> 'a -> int) -> error:('e -> 'e -> int) -> ('a, 'e) result -> ('a, 'e) result -> int
(** Orders by content, with values before errors. *)

val to_option : ('a, 'e) result -> 'a option
(** The value, if any. *)

val to_list : ('a, 'e) result -> 'a list
(** The value in a list, or [[]]. *)

val to_seq : ('a, 'e) result -> 'a Seq.t
(** The value in a sequence, or an empty one. *)

(** Binding operators. *)
module Syntax : sig
  val ( let* ) : ('a, 'e) result -> ('a -> ('b, 'e) result) -> ('b, 'e) result
  (** [bind]. *)

  val ( and* ) : ('a, 'e) result -> ('b, 'e) result -> ('a * 'b, 'e) result
  (** [product]. *)

  val ( let+ ) : ('a, 'e) result -> ('a -> 'b) -> ('b, 'e) result
  (** [map]. *)

  val ( and+ ) : ('a, 'e) result -> ('b, 'e) result -> ('a * 'b, 'e) result
  (** [product]. *)
end

(** Failures of the system's services, as exceptions. *)

val interrupted : int (** The result of a call that a signal cut short, to be made again. *)
val bad_descriptor : int (** The result of a call on a closed descriptor. *)
val overflow : int (** The result of a call whose number does not fit. *)
val fail : int -> 'a (** Raises [Sys_error], or [Sys_blocked_io], for a negative result. *)
val check : int -> int (** A result, unless it is a failure. *)

(** [terminated path] is [path] as the system wants it. One that holds a zero byte names no file. *)
val terminated : string -> string

(** [on_path path service] calls [service] on the terminated path, and names it in a failure. *)
val on_path : string -> (string -> int) -> int

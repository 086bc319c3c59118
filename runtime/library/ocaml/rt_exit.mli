(** The end of a program. *)

open Rt_prim

val at_exit : (unit -> unit) -> unit (** Adds an action to be run before those added earlier. *)
val finish : unit -> unit (** Runs the actions not yet run, then flushes every channel. *)
val exit : int -> 'a (** Finishes, then ends the process with a status. *)

(** [describe argument e] is [e]'s name, then what [argument] makes of each of its arguments. *)
val describe : (obj -> string) -> exn -> string

val slot : exn -> obj (** The block that holds an exception's name and number. *)
val complain : string -> unit (** Reports an uncaught exception, given its description. *)
val fail : (exn -> unit) -> exn -> 'a (** Finishes, reports the exception, and ends with status 2. *)
val uncaught : exn -> 'a (** Fails with the plain report. *)
val handler : (exn -> unit) option ref (** The program's own report, which [Rt_report] prefers. *)

(** The end of a program that uses [Printexc], [Fun] or [Unix], whose reports ocamlopt words otherwise. *)

val uncaught : exn -> 'a (** As [Rt_exit.uncaught], but by the program's handler or [Printexc.to_string]. *)

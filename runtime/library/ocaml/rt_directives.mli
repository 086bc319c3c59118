(** The [@] directives in the formats of [Format]. *)

val print : Rt_oppen.t -> Rt_printf.piece list -> unit
(** Prints a format whose arguments are converted, carrying out the directives in its own text. *)

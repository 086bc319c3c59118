(** The interpreter of input formats. *)

val check_type : string -> string -> unit
(** Raises [Rt_scanner.Mismatch] unless the first text is a format of the same type as the
    second. *)

val count_readers : string -> int
(** How many [%r] a format has. *)

val values : Rt_scanner.t -> (Rt_scanner.t -> Rt_prim.obj) list -> string -> Rt_prim.obj list
(** Follows a format, with a reader for each [%r], and gives the values read, last first. *)

(** What compiled code calls when a check fails. A site is the string [FILE:LINE:COLUMN]. *)

val index : unit -> 'a (** Raises [Invalid_argument "index out of bounds"]. *)
val division : unit -> 'a (** Raises [Division_by_zero]. *)
val no_match : string -> 'a (** Raises [Match_failure] for a site. *)
val assertion : string -> 'a (** Raises [Assert_failure] for a site. *)

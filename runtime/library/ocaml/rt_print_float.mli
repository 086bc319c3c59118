(** The magnitude of a finite float as text, exactly rounded. Each function takes the precision
    first, as C's conversion of that name has it. *)

val fixed : int -> float -> string (** [%f]. *)
val exponent : int -> float -> string (** [%e]. *)
val general : int -> float -> string (** [%g]. *)
val hex : int -> float -> string (** [%h]; a negative precision asks for all the digits. *)
val with_point : string -> string (** Adds a point to a number that would read as an integer. *)
val to_string : float -> string (** [string_of_float], for any float. *)

(** The forcing of lazy values. *)

exception Undefined (** A lazy value needed its own result. *)

val force : 'a lazy_t -> 'a (** The result, computed at most once; so is an exception. *)
val is_forced : 'a lazy_t -> bool (** Whether the result is there. *)

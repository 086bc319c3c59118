(** Values that are computed when first needed. *)

type 'a t = 'a lazy_t

exception Undefined (** A lazy value needed its own result. *)

external force : 'a t -> 'a = "%lazy_force" (** The result, or the exception, computed once. *)
val force_val : 'a t -> 'a (** The same. *)
val is_val : 'a t -> bool (** Whether the result is there. *)
val from_fun : (unit -> 'a) -> 'a t (** Suspends a call. *)
val from_val : 'a -> 'a t (** One whose result is there. *)
val map : ('a -> 'b) -> 'a t -> 'b t (** Suspends a function of the result. *)
val map_val : ('a -> 'b) -> 'a t -> 'b t (** The same, but at once if the result is there. *)
val lazy_from_fun : (unit -> 'a) -> 'a t (** An old name for [from_fun]. *)
val lazy_from_val : 'a -> 'a t (** An old name for [from_val]. *)
val lazy_is_val : 'a t -> bool (** An old name for [is_val]. *)

(** The identities of exceptions and extension constructors. *)

val fresh : string -> Rt_prim.obj (** A new slot with this name, numbered after all earlier ones. *)

(** The identities of the exceptions and extension constructors that an expression defines. *)

val fresh : string -> Rt_prim.obj (** A new slot with this name, numbered after all earlier ones. *)

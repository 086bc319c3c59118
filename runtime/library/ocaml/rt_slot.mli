(** The identities of channels, and of the exceptions and extension constructors that an expression defines. *)

val next_number : unit -> int (** A number that no slot or channel has. *)
val fresh : string -> Rt_prim.obj (** A new slot with this name, numbered after all earlier ones. *)

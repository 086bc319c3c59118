(** Values as the runtime has them. Nothing here is checked. *)

type t

external repr : 'a -> t = "%identity" (** Forgets a value's type. *)
external obj : t -> 'a = "%identity" (** Gives it one. *)
external magic : 'a -> 'b = "%identity" (** Changes its type. *)
external is_int : t -> bool = "%obj_is_int" (** Whether it is an immediate value. *)
val is_block : t -> bool (** Whether it is not. *)
val first_non_constant_constructor_tag : int (** The least tag of a constructor with arguments. *)
val last_non_constant_constructor_tag : int (** The greatest. *)
val lazy_tag : int (** The tag of a pending lazy value. *)
val closure_tag : int (** Of a function. *)
val object_tag : int (** Of an exception's constructor. *)
val infix_tag : int (** Of nothing here. *)
val forward_tag : int (** Of a forced lazy value. *)
val no_scan_tag : int (** The least tag of a block that holds no values. *)
val abstract_tag : int (** Of nothing here. *)
val string_tag : int (** Of a string. *)
val double_tag : int (** Of a float. *)
val double_array_tag : int (** Of a flat array or record of floats. *)
val custom_tag : int (** Of an [int32], [int64] or [nativeint]. *)
val final_tag : int (** An old name for [custom_tag]. *)
val int_tag : int (** Of an immediate value. *)
val out_of_heap_tag : int (** Of nothing here. *)
val unaligned_tag : int (** Of nothing here. *)
val tag : t -> int (** A value's tag. *)
val size : t -> int (** A block's number of fields. *)
val field : t -> int -> t (** Reads a field. *)
val set_field : t -> int -> t -> unit (** Writes one. *)
val double_field : t -> int -> float (** Reads a field of a flat block. *)
val set_double_field : t -> int -> float -> unit (** Writes one. *)

(** A block with a constructor's tag and so many fields, each [()]. *)
val new_block : int -> int -> t

val with_tag : int -> t -> t (** A copy of a constructor's block, with another tag. *)
val dup : t -> t (** A shallow copy of a block that can be changed; any other value itself. *)

(** The constructors of exceptions and other extensible types. *)
module Extension_constructor : sig
  type t = extension_constructor

  val of_val : 'a -> t (** The one that made a value. *)
  val name : t -> string (** Its name. *)
  val id : t -> int (** A number that no other has. *)
end

val extension_constructor : 'a -> extension_constructor (** An old name for [of_val]. *)
val extension_name : extension_constructor -> string (** An old name for [name]. *)
val extension_id : extension_constructor -> int (** An old name for [id]. *)

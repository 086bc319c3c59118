(** The making of arrays, which are flat if their elements are floats. *)

val max_length : int (** The most elements in an array of words. *)
val max_float_length : int (** The most elements in an array of floats. *)

(** [make n v] has [n] copies of [v]. A bad length raises [Invalid_argument "Array.make"]. *)
val make : int -> 'a -> 'a array

(** Uninitialised floats. A bad length raises [Invalid_argument "Float.Array.create"]. *)
val create_float : int -> floatarray

(** A block of words as a proper array: itself, or a flat copy if the words are boxed floats. *)
val flatten : 'a array -> 'a array

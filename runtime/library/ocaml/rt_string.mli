(** What the lower modules need of strings. Every result is fresh. *)

val max_length : int (** The most bytes in a string. *)

(** Uninitialised bytes. A bad length raises [Invalid_argument "Bytes.create"]. *)
val create : int -> bytes

val make : int -> char -> string (** Copies of a character. *)
val sub : string -> int -> int -> string (** The part at an offset, of a length; unchecked. *)
val ( ^ ) : string -> string -> string (** One string after another. *)
val concat : string -> string list -> string (** The strings, with a separator between them. *)
val join : string list -> string (** The strings, one after another. *)
val join_reversed : string list -> string (** The same, from the last to the first. *)

(** [outside size offset count] tells whether that range fails to lie within [size] elements. *)
val outside : int -> int -> int -> bool

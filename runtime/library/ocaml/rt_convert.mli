(** The conversions of output formats, a function for each kind, so that a program links only the
    kinds that it uses. See docs/primitives.md. *)

(** Takes the letter, the flags, the width, the precision (-1 for none) and the argument. *)
type 'a t = char -> int -> int -> int -> 'a -> string

val int : int t (** [%d] and [%i]. *)
val unsigned : int t (** [%u], [%x], [%X] and [%o]. *)
val int32 : int32 t (** Any of those six, after [l]. *)
val int64 : int64 t (** The same after [L]. *)
val nativeint : nativeint t (** The same after [n]. *)
val fixed : float t (** [%f]. *)
val exponent : float t (** [%e] and [%E]. *)
val general : float t (** [%g] and [%G]. *)
val hex_float : float t (** [%h] and [%H]. *)
val caml_float : float t (** [%F]. *)
val string : string t (** [%s]. *)
val caml_string : string t (** [%S]. *)
val char : char t (** [%c]. *)
val caml_char : char t (** [%C]. *)
val bool : bool t (** [%b] and [%B]. *)

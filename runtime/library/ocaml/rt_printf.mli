(** The interpreter of output formats, for [Printf] and [Format]. *)

open Rt_prim

(** What a format asks to have printed. *)
type piece =
  | Literal of string  (** Text of the format, or [%%], in which [Format] looks for [@]. *)
  | Data of string  (** The text of a conversion, [%@] among them. *)
  | Call of (obj -> obj)  (** [%a] or [%t], waiting for the output device. *)
  | Flush  (** [%!]. *)

(** [collect format finish] is the curried function that takes the arguments of [format], then
    returns [finish pieces], with the pieces in order. It can be applied in part many times. *)
val collect : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> (piece list -> 'f) -> 'a

(** [discard format finish] takes the same arguments, converts none, and returns [finish ()]. *)
val discard : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> (unit -> 'f) -> 'a

(** [convert_one text size n] prints the boxed integer [n], whose size letter is [size], by the
    conversion that [text] is. *)
val convert_one : string -> char -> 'a -> string

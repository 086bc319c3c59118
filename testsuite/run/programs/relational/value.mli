(** What a cell of a table holds. *)
type t = Null | Int of int | Real of float | Text of string

exception Type_error of string * t * t

val compare : t -> t -> int
val of_string : string -> t
val to_string : t -> string
val of_bool : bool -> t
val is_true : t -> bool
val arith : [ `Add | `Sub | `Mul | `Div ] -> t -> t -> t

type t

val zero : t
val next : t -> t

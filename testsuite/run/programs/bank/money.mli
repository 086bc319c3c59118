type t = private int

val of_cents : int -> t
val of_string : string -> (t, [> `Bad_amount of string ]) result
val zero : t
val pp : Format.formatter -> t -> unit

module Infix : sig
  val ( + ) : t -> t -> t
  val ( - ) : t -> t -> t
end

(* This interface names Shop, whose implementation uses this module's values. *)
type t = { name : string; price : int }

val make : string -> int -> t
val label : Shop.currency -> t -> string

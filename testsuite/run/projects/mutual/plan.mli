(* There is no plan.ml, and only the types here are used. *)
type step = Look | Buy of Item.t

module type Printer = sig val print : step -> unit end

val never_used : step list
module Make (P : Printer) : sig val run : unit -> unit end
